export const settings = { site: 'Keep', password: 'made-up' }
