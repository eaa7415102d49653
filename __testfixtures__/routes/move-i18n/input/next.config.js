module.exports = {
  i18n: { locales: ['en', 'fr'], defaultLocale: 'en', domains: [{ domain: 'example.fr', defaultLocale: 'fr' }] },
}
