const { i18n } = require('./next-i18next.config')

module.exports = (phase) => ({
  i18n,
  redirects: () => loadRedirects(phase),
})

async function loadRedirects() {
  return [{ source: '/old', destination: '/', permanent: true }]
}
