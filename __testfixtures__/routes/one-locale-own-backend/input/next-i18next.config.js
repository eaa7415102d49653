module.exports = { i18n: { defaultLocale: 'en', locales: ['en'] }, localeExtension: 'yaml' }
