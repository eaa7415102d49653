// An href with no pathname starts from the current route, as it did under pages/.
import type { UrlObject } from 'url'
import { formatUrl } from './url'

/** `formatUrl` from the given page. A search alone, such as '?page=2', keeps that page's params. */
export function resolveHref(to: string | UrlObject, pattern: string, pathname: string): string {
  const path = pathname.replace(/(.)\/$/, '$1')
  if (!pattern.includes('[')) return formatUrl(to, path)
  const href = formatUrl(to, pattern)
  return /^[^?#]*\[/.test(href) ? formatUrl(to, path) : href
}
