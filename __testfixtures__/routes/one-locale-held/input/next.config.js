const config = {}
config.i18n = { locales: ['en'], defaultLocale: 'en' }

module.exports = config
