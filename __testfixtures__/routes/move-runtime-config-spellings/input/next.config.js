const publicRuntimeConfig = { shop: 'Corner' }

const config = { reactStrictMode: true }
config.publicRuntimeConfig = publicRuntimeConfig

module.exports = config
