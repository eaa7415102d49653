module.exports = {
  i18n: { locales: ['nb'], defaultLocale: 'nb' },
  redirects: async () => [{ source: '/prices', destination: '/fares', permanent: false }],
}
