const config = { reactStrictMode: true }

module.exports = config
