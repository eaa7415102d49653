// The App Router adds the base path and the trailing slash itself, but `history` and `location` do not.
import { HAS_BASE_PATH, HAS_TRAILING_SLASH } from '../facts'
import { BASE_PATH, TRAILING_SLASH } from './base-path'

/** What the address bar will show for an href. */
export function toAddress(href: string): URL {
  const url = new URL(href, window.location.href)
  if (href.startsWith('/') && !href.startsWith('//')) {
    const path = (HAS_BASE_PATH ? BASE_PATH + url.pathname : url.pathname).replace(/\/$/, '')
    const isFile = HAS_TRAILING_SLASH ? path.slice(path.lastIndexOf('/') + 1, -1).includes('.') : null
    url.pathname = HAS_TRAILING_SLASH && TRAILING_SLASH && !isFile ? `${path}/` : path
  }
  return url
}
