module.exports = { pageExtensions: ['api.js'] }
