import { withoutLocale, type Build, type BuiltRoute } from '../app/manifests.js'
import { NEUTRAL_ORIGIN } from '../app/side.js'

const parse = (href: string, from: string): URL | undefined =>
  URL.canParse(href, NEUTRAL_ORIGIN + from) ? new URL(href, NEUTRAL_ORIGIN + from) : undefined

/** The path and search that a link on the page `from` leads to. Undefined if it leaves the app's origin. */
export function targetOf(href: string, from: string): string | undefined {
  const url = parse(href, from)
  return url?.origin === NEUTRAL_ORIGIN && url.protocol === 'http:' ? url.pathname + url.search : undefined
}

/** One spelling for all the ways to write an address. */
export function spellingOf(href: string, from: string): string {
  const url = parse(href, from)
  if (!url) return href
  url.search = url.searchParams.toString()
  const spelled = url.href.replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase())
  return url.origin === NEUTRAL_ORIGIN && url.protocol === 'http:' ? spelled.slice(NEUTRAL_ORIGIN.length) : spelled
}

/** The URL at which a build serves one of its paths, with no redirect. */
export function urlOf(path: string, { basePath, trailingSlash, defaultLocale }: Build): string {
  const local = withoutLocale(path, defaultLocale ? [defaultLocale] : [])
  // In a manifest, only the characters that would split a path are escaped.
  const encoded = encodeURI(local)
    .replace(/%25(2F|3F|23|5C)/gi, '%$1')
    .replace(/[?#]/g, encodeURIComponent)
  const bare = (basePath + encoded).replace(/\/$/, '')
  return bare === '' || (trailingSlash && !/\.\w+$/.test(encoded)) ? `${bare}/` : bare
}

const isBelow = (url: string, basePath: string): boolean => `${url.split('?')[0]}/`.startsWith(`${basePath}/`)

export const withBasePath = (url: string, { basePath }: Build): string =>
  isBelow(url, basePath) ? url : basePath + url.replace(/^\/(?=\?|$)/, '')

/** A URL's path as the router sees it. Undefined outside the base path. */
export function pathOf(url: string, { basePath, locales }: Build): string | undefined {
  if (!isBelow(url, basePath)) return undefined
  return withoutLocale(url.split('?')[0]!.slice(basePath.length) || '/', locales)
}

export function routeOf(url: string, build: Build): BuiltRoute | undefined {
  const path = pathOf(url, build)
  if (path === undefined) return undefined
  const isStaticMatch = ({ pattern }: BuiltRoute): boolean => encodeURI(pattern) === path.replace(/(?<=.)\/$/, '')
  return build.routes.find((route) => isStaticMatch(route) || route.regex.test(path))
}

/** A route is the same one if only its params were renamed. */
export const shapeOf = (pattern: string): string => pattern.replace(/(\[+(?:\.\.\.)?)[^\]]+/g, '$1')
