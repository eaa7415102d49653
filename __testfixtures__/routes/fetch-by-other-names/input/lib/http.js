export const http = { get: fetch }
