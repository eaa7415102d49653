const { i18n } = require('./next-i18next.config')
const { withLocales } = require('./locale-routes')

module.exports = withLocales({ i18n })
