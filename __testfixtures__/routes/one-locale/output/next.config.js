module.exports = {
  async redirects() {
    return [
      // The URLs that `i18n` served with the locale.
      { source: '/en', destination: '/', permanent: false },
      { source: '/en/:path*', destination: '/:path*', permanent: false },
    ]
  },
}
