const path = require('path')

module.exports = {
  i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },
  localePath: path.resolve('./texts'),
}
