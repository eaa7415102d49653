export const publicRuntimeConfig = { shop: 'Corner' }
