import { withLocales } from './locale-routes.mjs'

export default withLocales({ i18n: { locales: ['en', 'he'], defaultLocale: 'en', localeDetection: false } })
