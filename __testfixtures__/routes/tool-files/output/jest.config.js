module.exports = { collectCoverageFrom: ['app/**/*.js'] }
