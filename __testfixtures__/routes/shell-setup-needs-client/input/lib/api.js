export const api = { base: 'https://tides.example', get: (path) => ({ url: api.base + path }) }
