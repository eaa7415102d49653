export const db = { books: [] }
