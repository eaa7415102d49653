module.exports = (phase) => ({
  redirects: async () => [
    // The URLs that `i18n` served with the locale.
    { source: '/en', destination: '/', permanent: false },
    { source: '/en/:path*', destination: '/:path*', permanent: false },
    ...(await loadRedirects(phase)),
  ],
})

async function loadRedirects() {
  return [{ source: '/old', destination: '/', permanent: true }]
}
