export default { i18n: { locales: ['en', 'he'], defaultLocale: 'en', localeDetection: false } }
