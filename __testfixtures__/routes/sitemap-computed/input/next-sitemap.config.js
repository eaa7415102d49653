module.exports = { siteUrl: 'https://example.test', exclude: async () => require('./hidden.json') }
