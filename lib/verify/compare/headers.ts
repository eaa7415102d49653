import type { Aspect, Change } from '../model.js'
import { changeOf, hunksOf, isEmpty, joined, type Lines } from './lines.js'

// What Next.js itself sends for a static page under app/, and for one that is rendered per request.
const OWN_CACHE_CONTROL = [
  's-maxage=31536000',
  's-maxage=31536000, stale-while-revalidate',
  'max-age=0, must-revalidate, no-cache, no-store, private',
]
const SESSION_COOKIE = /^(__Secure-|__Host-)?(next-auth|authjs)\./

/** The directives of a `Cache-Control` header in one order, as one line or none. */
export function cacheControlLines(header = ''): string[] {
  const directives = header.toLowerCase().match(/[^,\s]+/g)
  return directives ? [directives.sort().join(', ')] : []
}

export function compareCacheControl(lines: Lines, status: string): Change[] {
  if (isEmpty(joined(hunksOf(lines)))) return []
  const isOwn = (line: string): boolean => OWN_CACHE_CONTROL.includes(line)
  // Under pages/ a page with no data function has no such header, and each router caches its 404 page in its own way.
  const isExpected =
    lines.after.every(isOwn) && (lines.before.length === 0 || (status === '404' && lines.before.every(isOwn)))
  return isExpected
    ? changeOf('cache-control', 'notice', 'is now the one that Next.js sends under app/', lines)
    : changeOf('cache-control', 'difference', 'differs', lines)
}

/** Compares sorted lines that each start with the name of a cookie. */
export function compareCookies(kind: Aspect, lines: Lines): Change[] {
  const { before, after } = joined(hunksOf(lines))
  const renewals = before.filter((line) => SESSION_COOKIE.test(line) && !line.endsWith(' is removed'))
  return [
    ...changeOf(kind, 'difference', 'differ', { before: before.filter((line) => !renewals.includes(line)), after }),
    ...changeOf(kind, 'notice', 'no longer extend the session (session-not-renewed)', { before: renewals, after: [] }),
  ]
}
