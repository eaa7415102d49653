const translations = require('./next-i18next.config')

module.exports = {
  ...translations,
  i18n: undefined,
  async redirects() {
    return [
      // The URLs that `i18n` served with the locale.
      { source: '/en', destination: '/', permanent: false },
      { source: '/en/:path*', destination: '/:path*', permanent: false },
    ]
  },
  reactStrictMode: true,
}
