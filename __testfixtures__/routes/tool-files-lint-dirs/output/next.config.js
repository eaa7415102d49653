module.exports = { eslint: { dirs: ['app', 'widgets'] } }
