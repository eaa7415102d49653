const translations = require('./next-i18next.config')

module.exports = {
  ...translations,
  reactStrictMode: true,
}
