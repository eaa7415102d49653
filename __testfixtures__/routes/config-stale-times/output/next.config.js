module.exports = { experimental: { staleTimes: { dynamic: 0 } } }
