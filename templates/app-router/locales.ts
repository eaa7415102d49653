/** From `i18n` in next.config, by way of `withLocales`. */
export const { locales, defaultLocale } = JSON.parse(process.env.I18N ?? '{ "locales": [], "defaultLocale": "" }') as {
  locales: string[]
  defaultLocale: string
}

/** '/fr/works' is 'fr' and '/works'. The case of the prefix does not matter. */
export function splitLocale(href: string): { locale?: string; path: string } {
  const first = /^\/([^/?#]*)/.exec(href)?.[1]?.toLowerCase()
  const locale = locales.find((known) => known.toLowerCase() === first)
  return { locale, path: locale ? href.slice(locale.length + 1).replace(/^\/?/, '/') : href }
}

/** The default locale, API routes and an href that names its locale get no prefix. */
export function addLocale(href: string, locale: string | false): string {
  const isPage = /^\/(?!\/|api([/?#]|$))/.test(href)
  if (!locale || locale === defaultLocale || !isPage || splitLocale(href).locale) return href
  return `/${locale}${href.replace(/^\/(?=[?#]|$)/, '')}`
}
