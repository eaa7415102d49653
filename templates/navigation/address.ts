// The search and hash as the address bar spells them. Next.js has no hook for the hash, and re-encodes the search.
import { HAS_BASE_PATH, HAS_LOCALES } from '../facts'
import { splitLocale } from '../app-router/locales'
import { withoutBasePath } from './base-path'

// The address bar changes after a new page has rendered, but on Back before the old one has left.
const nearby: { last?: URL; next?: URL } = {}

/** Lets the page that is about to render see its hash from the start. */
export function expectUrl(url: URL): void {
  nearby.next = url
}

/** Whether `url` is the one that `usePathname` and `useSearchParams` describe. */
export function isUrlOf(url: URL, pathname: string, search: string): boolean {
  const path = HAS_BASE_PATH ? withoutBasePath(url.pathname) : url.pathname
  return (
    (HAS_LOCALES ? splitLocale(path).path === splitLocale(pathname).path : path === pathname) &&
    url.searchParams.toString() === search
  )
}

/** What follows the pathname in the URL that is being rendered. */
export function readSuffix(pathname: string, search: string): string {
  const current = new URL(window.location.href)
  const url = [current, nearby.next, nearby.last].find((other) => other && isUrlOf(other, pathname, search))
  if (url === current) nearby.last = current
  return url ? url.search + url.hash : search && `?${search}`
}

export function subscribeToHash(onChange: () => void): () => void {
  window.addEventListener('hashchange', onChange)
  return () => window.removeEventListener('hashchange', onChange)
}
