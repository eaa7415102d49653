// The App Router takes a URL only as a finished string.
import type { ParsedUrlQueryInput } from 'querystring'
import type { UrlObject } from 'url'

const PLACEHOLDER_ORIGIN = 'http://app.invalid'
const PARAM_SEGMENT = /\/\[(\[)?(\.\.\.)?([^/[\]]+)\]\]?(?=\/|$)/g

/** '/books?tag=a&tag=b' for '/books' and { tag: ['a', 'b'] }. */
export function withQuery(pathname: string, query?: ParsedUrlQueryInput | null): string {
  const search = formatQuery(query)
  return search || !pathname ? `${pathname}?${search}` : pathname
}

/** '/books/7?tab=reviews' for `{ pathname: '/books/[id]', query: { id: 7, tab: 'reviews' } }`. It takes no host. */
export function toHref({ pathname, query, hash }: Pick<UrlObject, 'pathname' | 'query' | 'hash'>): string {
  const search = new URLSearchParams(typeof query === 'string' ? query : formatQuery(query))
  const path = pathname?.replace(PARAM_SEGMENT, (segment, optional: string, catchAll: string, name: string) => {
    if (!search.has(name) && !optional) return segment
    const text = search
      .getAll(name)
      .map(encodeURIComponent)
      .join(catchAll ? '/' : '%2C')
    search.delete(name)
    return optional && !text ? '' : `/${text}`
  })
  return (path === '' ? '/' : (path ?? '')) + prefixed('?', search.toString()) + prefixed('#', hash ?? '')
}

/**
 * Takes any href that the Pages Router took.
 * `{ pathname: '/books/[id]', query: { id: 7, tab: 'reviews' } }` becomes '/books/7?tab=reviews'.
 * An href with no pathname, or a relative one, starts from `currentPattern`.
 */
export function formatUrl(url: string | UrlObject, currentPattern?: string): string {
  const href = collapseSlashes(typeof url === 'string' ? url : joinParts(url))
  if (href.startsWith('#') || /^[a-z][a-z\d+.-]*:/i.test(href)) return href
  // Left for the browser to resolve. A lone '?' drops the current search.
  if (!href.startsWith('/') && !currentPattern) return href || '?'

  const { pathname, search, searchParams, hash } = new URL(href, PLACEHOLDER_ORIGIN + (currentPattern ?? ''))
  const filled = fillParams(pathname, searchParams)
  return (filled ?? pathname + search) + hash
}

/** Moves values from the search into the [param]s of the pathname. Null if it has none, or a value is missing. */
function fillParams(pathname: string, search: URLSearchParams): string | null {
  // In one pass: `getAll` and `delete` would read the whole search for each [param].
  const unused = new Map<string, string[]>()
  search.forEach((value, key) => {
    const values = unused.get(key) ?? []
    values.push(value)
    unused.set(key, values)
  })
  let isComplete = true
  const filled = pathname.replace(PARAM_SEGMENT, (_segment, optional: string, catchAll: string, name: string) => {
    const values = unused.get(name) ?? []
    unused.delete(name)
    if (values.length === 0 && !optional) isComplete = false
    const text = catchAll ? values.map(encodeURIComponent).join('/') : encodeURIComponent(values.join())
    return optional && !text ? '' : `/${text}`
  })
  if (!isComplete || filled === pathname) return null
  const rest = new URLSearchParams(Array.from(search).filter(([key]) => unused.has(key))).toString()
  return (filled || '/') + (rest && `?${rest}`)
}

function joinParts(url: UrlObject): string {
  const pathname = (url.pathname ?? '').replace(/[?#]/g, encodeURIComponent)
  const query = typeof url.query === 'string' ? url.query : formatQuery(url.query)
  const search = ((url.search ?? '') || query).replace('#', '%23')
  const origin = formatOrigin(url)
  const path = origin.includes('//') ? prefixed('/', pathname) : pathname
  return origin + path + prefixed('?', search) + prefixed('#', url.hash ?? '')
}

function formatOrigin({ protocol, slashes, auth, host, hostname, port }: UrlObject): string {
  const scheme = protocol ? protocol.replace(/:?$/, ':') : ''
  const name = hostname?.includes(':') ? `[${hostname}]` : hostname
  const server = (host ?? '') || (name ? name + (port ? `:${port}` : '') : '')
  const user = auth && server ? `${encodeURIComponent(auth).replace(/%3A/i, ':')}@` : ''
  const hasSlashes = !!slashes || (server && /^$|https?|ftp|file/.test(scheme))
  return scheme + (hasSlashes ? '//' : '') + user + server
}

/** As under pages/, a value such as `undefined` or an object gives an empty one. */
function formatQuery(query?: ParsedUrlQueryInput | null): string {
  const search = new URLSearchParams()
  for (const [key, value] of Object.entries(query ?? {})) {
    for (const item of Array.isArray(value) ? value : [value]) {
      const isPrintable = ['string', 'number', 'boolean'].includes(typeof item) && !Number.isNaN(item)
      search.append(key, isPrintable ? String(item) : '')
    }
  }
  return search.toString()
}

/** The Pages Router reads '//a' and '/a//b' as '/a' and '/a/b'. */
function collapseSlashes(href: string): string {
  return href.replace(
    /^([a-z][a-z\d+.-]*:\/\/)?([^?]*)/i,
    (_start, scheme: string | undefined, path: string) => (scheme ?? '') + path.replace(/[/\\]+/g, '/'),
  )
}

function prefixed(prefix: string, text: string): string {
  return !text || text.startsWith(prefix) ? text : prefix + text
}
