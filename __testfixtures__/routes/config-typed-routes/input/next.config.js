module.exports = { typedRoutes: true }
