export const URLS = { home: '/', logout: '/api/logout', pattern: '/notes/[id]?id=7' }
export const noteUrl = (id) => `/notes/${id}`
