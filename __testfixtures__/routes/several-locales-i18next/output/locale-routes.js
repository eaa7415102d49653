// The App Router ignores `i18n`. This takes it out of the config, and does its work with redirects and rewrites:
// the routes are in a `[locale]` folder, and a URL with no locale is rewritten to the default one.

const prefixed = (prefix, path) => prefix + (path === '/' ? '' : path)
const anyCase = (names) =>
  `(?:${names.join('|').replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`)})`

/** Keeps a source that starts with a param, such as `/:slug`, from taking a locale for its value. */
function withoutLocale(source, { locales }) {
  const guard = `(?!(?:${locales.join('|')}|_next)(?:/|$)|$)`
  const rest = { '(': '', '*': '.+)?', '+': '.+)', '': '[^/]+)' }
  return source.replace(
    /^\/(:\w+|(?=\())([(*+]?)/,
    (_, name, mark) => `/${name}(${guard}${rest[mark]}`,
  )
}

/** A rule of the app's own, for each spelling of its URLs. `lead` gives the destination in a locale. */
function inEveryLocale(rules, i18n, lead) {
  return rules.flatMap((rule) => {
    const bare = rule.source.replace(
      new RegExp(`^/${i18n.defaultLocale}(/|$)`),
      '/',
    )
    if (rule.locale === false)
      return bare === rule.source
        ? [rule]
        : [rule, { ...rule, source: withoutLocale(bare, i18n) }]
    const { destination } = rule
    const to = (locale) =>
      lead && destination?.startsWith('/')
        ? { destination: lead(destination, locale) }
        : {}
    const others =
      Object.keys(to('')).length > 0
        ? i18n.locales
        : [`(${i18n.locales.join('|')})`]
    return [
      ...others.map((locale) => ({
        ...rule,
        source: prefixed(`/${locale}`, rule.source),
        ...to(locale),
      })),
      {
        ...rule,
        source: withoutLocale(rule.source, i18n),
        ...to(i18n.defaultLocale),
      },
    ]
  })
}

/** A document request for `/` goes to the locale of the cookie, or else to the first known one in Accept-Language. */
function detection({ locales, defaultLocale }, slash) {
  const languageOf = (locale) => locale.replace(/-.*/, '')
  // 'pt' asks for 'pt-BR', unless 'pt' is a locale or another 'pt-' comes first.
  const ownerOf = (name) =>
    locales.includes(name)
      ? name
      : locales.find((one) => languageOf(one) === name)
  const namesOf = (locale) =>
    [locale, languageOf(locale)].filter((name) => ownerOf(name) === locale)
  const unknown = `(?:(?! *${anyCase(locales.flatMap(namesOf))}[;,])[^,]*,)* *`
  const cookie = (names) => ({
    type: 'cookie',
    key: 'NEXT_LOCALE',
    value: anyCase(names),
  })
  // A link to `/` leads to the default locale.
  const navigation = { type: 'header', key: 'rsc' }
  return locales
    .filter((locale) => locale !== defaultLocale)
    .flatMap((locale) => {
      const redirect = {
        source: '/',
        destination: `/${locale}${slash}`,
        permanent: false,
      }
      const value = `${unknown}${anyCase(namesOf(locale))}(?:[;,].*)?`
      return [
        { ...redirect, has: [cookie([locale])], missing: [navigation] },
        {
          ...redirect,
          has: [{ type: 'header', key: 'accept-language', value }],
          missing: [navigation, cookie(locales)],
        },
      ]
    })
}

function localize({ i18n, ...config }) {
  if (!i18n) return config
  const { locales, defaultLocale } = i18n
  return {
    ...config,
    env: { ...config.env, I18N: JSON.stringify({ locales, defaultLocale }) },
    headers: async () => inEveryLocale((await config.headers?.()) ?? [], i18n),
    redirects: async () => [
      ...(i18n.localeDetection === false
        ? []
        : detection(i18n, config.trailingSlash ? '/' : '')),
      ...inEveryLocale(
        (await config.redirects?.()) ?? [],
        i18n,
        (path, locale) =>
          locale === defaultLocale ? path : prefixed(`/${locale}`, path),
      ),
    ],
    async rewrites() {
      const own = (await config.rewrites?.()) ?? []
      const { beforeFiles = [], afterFiles = [] } = Array.isArray(own)
        ? { afterFiles: own }
        : own
      // API routes and files are not in `[locale]`.
      const lead = (path, locale) =>
        /^\/(api|_next)([/?]|$)|^[^?]*\.\w+(\?|$)/.test(path)
          ? path
          : prefixed(`/${locale}`, path)
      return {
        beforeFiles: [
          // Public files answer under the default prefix too. API routes never did.
          {
            source: `/${defaultLocale}/:path((?!(?:api|${locales.join('|')})/).+\\.\\w+)`,
            destination: '/:path',
          },
          ...inEveryLocale(beforeFiles, i18n, lead),
        ],
        afterFiles: [
          ...inEveryLocale(afterFiles, i18n, lead),
          // A source matches in any case, so these make '/pt-br' into 'pt-BR'.
          ...locales.map((locale) => ({
            source: `/${locale}/:path*`,
            destination: `/${locale}/:path*`,
          })),
          { source: '/', destination: `/${defaultLocale}` },
          {
            source: '/:path((?!api/).+)',
            destination: `/${defaultLocale}/:path`,
          },
        ],
        fallback: [],
      }
    },
  }
}

function withLocales(config) {
  return async (...args) =>
    localize(await (typeof config === 'function' ? config(...args) : config))
}

module.exports = { withLocales }
