module.exports = { basePath: '/port' }
