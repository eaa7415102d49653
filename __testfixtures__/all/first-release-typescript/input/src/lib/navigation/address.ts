// Written by pages-to-app. This file is yours now: a later run keeps your edits.
// The search and hash as the address bar spells them. Next.js has no hook for the hash, and re-encodes the search.
import { withoutBasePath } from './routes'

let lastSeen: URL | undefined
let upcoming: URL | undefined

/** A new page renders before the address bar changes. This lets it see its hash from the start. */
export function expectUrl(url: URL): void {
  upcoming = url
}

/** Whether `url` is the one that `usePathname` and `useSearchParams` describe. */
export function isUrlOf(url: URL, pathname: string, search: string): boolean {
  return (
    withoutBasePath(url.pathname) === pathname &&
    url.searchParams.toString() === search
  )
}

/** What follows the pathname in the URL that is being rendered. */
export function readSuffix(pathname: string, search: string): string {
  const current = new URL(window.location.href)
  const url = [current, upcoming, lastSeen].find(
    (candidate) => candidate && isUrlOf(candidate, pathname, search),
  )
  if (url === current) lastSeen = current
  return url ? url.search + url.hash : search && `?${search}`
}

export function subscribeToHash(onChange: () => void): () => void {
  window.addEventListener('hashchange', onChange)
  return () => window.removeEventListener('hashchange', onChange)
}
