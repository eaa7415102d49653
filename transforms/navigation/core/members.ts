// What the Pages Router object has, and which transform converts each part.

export const NAVIGATION_METHODS = new Set(['push', 'replace', 'prefetch', 'back', 'forward'])

/** These need no router afterwards: each becomes a plain name, such as `window.location.reload`. */
export const FREE_MEMBERS = new Set(['reload', 'events', 'beforePopState'])

export const LOCALE_FIELDS = new Set(['locale', 'locales', 'defaultLocale', 'domainLocales', 'isLocaleDomain'])

/** These describe the current URL, and each becomes a hook. */
export const STATE_FIELDS = new Set([
  ...['query', 'pathname', 'route', 'asPath', 'basePath', 'isReady', 'isFallback', 'isPreview'],
  ...LOCALE_FIELDS,
])

export function transformOf(member: string | undefined): 'router' | 'query' | 'events' {
  if (member === 'query') return 'query'
  return member === 'events' || member === 'beforePopState' ? 'events' : 'router'
}
