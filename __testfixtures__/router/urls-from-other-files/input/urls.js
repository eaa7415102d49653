export const URLS = { home: '/', pattern: '/notes/[id]?id=7' }
export const noteUrl = (id) => `/notes/${id}`
