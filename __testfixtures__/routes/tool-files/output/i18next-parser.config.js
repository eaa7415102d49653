module.exports = { input: ['app/**/*.js', 'components/**/*.js'], keepRemoved: false }
