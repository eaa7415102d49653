export const ENDPOINT = '/api/logout'
export const asJson = () => ({ headers: { accept: 'application/json' } })
export const trace = (text) => console.debug(text)
