// Written by pages-to-app. This file is yours now: a later run keeps your edits.
// Carries out a Pages Router `push` or `replace` under app/. The helpers' Link and useRouter both end here.
import type { Route } from 'next'
import type { UrlObject } from 'url'
import { navigationEvents } from './events'
import {
  begin,
  currentScreen,
  currentTracker,
  isHashChange,
  isNavigating,
  issueTicket,
} from './progress'
import type { AppRouter } from './progress'
import {
  BASE_PATH,
  TRAILING_SLASH,
  decode,
  guessRoute,
  withoutBasePath,
} from './routes'
import { formatUrl } from './url'

export type Url = string | UrlObject
export type Method = 'push' | 'replace'

export type NavigateOptions = NonNullable<Parameters<AppRouter['push']>[1]> & {
  as?: Url | null
  shallow?: boolean
  locale?: string | false
}

export interface Caller {
  router: AppRouter
  nextCommit: () => Promise<boolean>
}

/**
 * Resolves with true once the new page is on screen, and with false when another navigation took over.
 * Where there is no <NavigationTracker />, `caller` stands in for it and no event is emitted.
 */
export function navigate(
  method: Method,
  to: Url,
  options: NavigateOptions = {},
  caller?: Caller,
): Promise<boolean> {
  if (typeof window === 'undefined')
    throw new Error(`router.${method} works only in the browser.`)
  const { as, shallow = false, ...appOptions } = options
  const href = resolveHere(as || to)
  const url = toAddress(href)
  if (url.origin !== window.location.origin)
    return Promise.resolve(loadDocument(method, url))

  function go(): Promise<boolean> | boolean {
    // The App Router would call an API route twice: as if it were a page, and then as a document.
    if (href.startsWith('/api/')) {
      navigationEvents.emit(
        'routeChangeStart',
        url.pathname + url.search + url.hash,
        { shallow },
      )
      return loadDocument(method, url)
    }
    const router = currentTracker()?.router ?? caller?.router
    const onlyHash = isHashChange(url)
    const isInPlace = (shallow || onlyHash) && staysOnPage(href)
    if (!router && !isInPlace) return loadDocument(method, url)

    const isSameUrl =
      url.href === (currentScreen()?.url ?? window.location).href
    const wasNavigating = isNavigating()
    const arrived = currentTracker()
      ? begin(url, shallow)
      : (caller?.nextCommit() ?? true)

    if (isInPlace) {
      window.history[
        method === 'push' && !isSameUrl ? 'pushState' : 'replaceState'
      ](null, '', url.href)
      if (options.scroll ?? onlyHash) scrollTo(url.hash)
    } else if (isSameUrl) {
      // A refresh would not stop the navigation that is under way, and on Next.js 15.3 it would wait for it.
      if (wasNavigating) router?.replace(href, appOptions)
      else router?.refresh()
      if (options.scroll !== false) scrollTo(url.hash)
    } else {
      router?.[method](href, appOptions)
    }
    return arrived
  }

  // Keeps a caller's `startTransition` pending until the navigation ends.
  issueTicket()

  // As under pages/, listeners hear of it only after React has applied the caller's own state changes.
  return Promise.resolve()
    .then(() => currentTracker()?.ready)
    .then(go)
}

/** Whether `href` changes only the search or the hash. After a refused Back, the address bar is on another page. */
export function staysOnPage(href: string): boolean {
  const { pathname } = toAddress(href)
  return (
    pathname === window.location.pathname &&
    pathname === (currentScreen()?.url.pathname ?? pathname)
  )
}

/** `formatUrl` from the given page. A search alone, such as '?page=2', keeps that page's params. */
export function resolveHref(
  to: Url,
  pattern: string,
  pathname: string,
): string {
  const path = pathname.replace(/(.)\/$/, '$1')
  if (!pattern.includes('[')) return formatUrl(to, path)
  const href = formatUrl(to, pattern)
  return /^[^?#]*\[/.test(href) ? formatUrl(to, path) : href
}

/** `resolveHref` from the page on screen. */
export function resolveHere(to: Url): Route {
  const screen = currentScreen()
  const pathname = withoutBasePath((screen?.url ?? window.location).pathname)
  return resolveHref(
    to,
    (screen ?? guessRoute(pathname)).pattern,
    pathname,
  ) as Route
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

function scrollTo(hash: string): void {
  const id = decode(hash.slice(1))
  const target =
    document.getElementById(id) ?? document.getElementsByName(id)[0]
  if (id === '' || id === 'top') window.scrollTo(0, 0)
  else target?.scrollIntoView()
}

function loadDocument(method: Method, url: URL): false {
  // The App Router refuses these too: such a URL is a script, and may have come from a visitor.
  if (url.protocol === 'javascript:')
    throw new Error('A javascript: URL is not a place to navigate to.')
  window.location[method === 'push' ? 'assign' : 'replace'](url.href)
  return false
}
