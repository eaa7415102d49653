// Carries out a Pages Router `push` or `replace` under app/. The helpers' Link and useRouter both end here.
import type { UrlObject } from 'url'
import { begin, currentScreen, currentTracker, isHashChange, isNavigating, issueTicket } from './progress'
import type { AppRouter } from './progress'
import { BASE_PATH, TRAILING_SLASH, guessRoute, withoutBasePath } from './routes'
import { formatUrl } from './url'

export type Url = string | UrlObject
export type Method = 'push' | 'replace'

export type NavigateOptions = NonNullable<Parameters<AppRouter['push']>[1]> & {
  as?: Url | null
  shallow?: boolean
  locale?: string | false
}

/** Resolves with true once the new page is on screen, and with false when another navigation took over. */
export function navigate(
  method: Method,
  to: Url,
  { as, shallow = false, ...options }: NavigateOptions = {},
  routerWithoutTracker?: AppRouter,
): Promise<boolean> {
  if (typeof window === 'undefined') throw new Error(`router.${method} works only in the browser.`)
  const href = resolveHere(as || to)
  const url = toAddress(href)
  if (url.origin !== window.location.origin) return Promise.resolve(loadDocument(method, url))

  // Keeps a caller's `startTransition` pending until the navigation ends.
  issueTicket()

  // As under pages/, listeners hear of it only after React has applied the caller's own state changes.
  return Promise.resolve()
    .then(() => currentTracker()?.ready)
    .then(() => {
      const router = currentTracker()?.router
      const from = currentScreen()?.url
      if (!router || !from) {
        if (!routerWithoutTracker) return loadDocument(method, url)
        routerWithoutTracker[method](href, options)
        return true
      }

      const onlyHash = isHashChange(url)
      const isSameUrl = url.href === from.href
      const isAtRest = !isNavigating()
      const arrived = begin(url, shallow)

      if (shallow && !onlyHash && url.pathname === from.pathname) {
        window.history[method === 'push' && !isSameUrl ? 'pushState' : 'replaceState'](null, '', url.href)
        if (options.scroll) window.scrollTo(0, 0)
      } else if (isSameUrl && !onlyHash) {
        // A refresh alone would wait for the navigation that is under way, and not stop it.
        if (!isAtRest) router.replace(href, options)
        router.refresh()
        if (options.scroll !== false) window.scrollTo(0, 0)
      } else {
        router[method](href, options)
      }
      return arrived
    })
}

/** `formatUrl` from the given page. A search alone, such as '?page=2', keeps that page's params. */
export function resolveHref(to: Url, pattern: string, pathname: string): string {
  const path = pathname.replace(/(.)\/$/, '$1')
  if (!pattern.includes('[')) return formatUrl(to, path)
  const href = formatUrl(to, pattern)
  return /^[^?#]*\[/.test(href) ? formatUrl(to, path) : href
}

/** `resolveHref` from the page on screen. */
export function resolveHere(to: Url): string {
  const screen = currentScreen()
  const pathname = withoutBasePath((screen?.url ?? window.location).pathname)
  return resolveHref(to, (screen ?? guessRoute(pathname)).pattern, pathname)
}

/** What the address bar will show: with the base path, and the trailing slash as configured. */
function toAddress(href: string): URL {
  const url = new URL(href, window.location.href)
  if (href.startsWith('/')) {
    const path = (BASE_PATH + url.pathname).replace(/\/$/, '')
    const isFile = /\.[^/]+$/.test(path)
    url.pathname = TRAILING_SLASH && !isFile ? `${path}/` : path
  }
  return url
}

function loadDocument(method: Method, url: URL): false {
  // The App Router refuses these too: such a URL is a script, and may have come from a visitor.
  if (url.protocol === 'javascript:') throw new Error('A javascript: URL is not a place to navigate to.')
  window.location[method === 'push' ? 'assign' : 'replace'](url.href)
  return false
}
