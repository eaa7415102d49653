export const sizes = { small: 3 }

export const connect = () => console.info('connected')
