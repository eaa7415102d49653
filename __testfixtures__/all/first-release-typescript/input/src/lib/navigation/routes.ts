// Written by pages-to-app. This file is yours now: a later run keeps your edits.
// What the App Router does not tell client code about this app's routes.
// Keep these values in step with next.config and the app/ folder.
import type { ParsedUrlQuery } from 'querystring'

export const BASE_PATH: string = '/orchard'

export const TRAILING_SLASH: boolean = false

/** The routes that have a [param]. */
const DYNAMIC_ROUTES: string[] = ['/trees/[id]']

/** The routes that are rendered for each request. A prerendered route must not be listed here. */
const PER_REQUEST_ROUTES: string[] = ['/trees/[id]']

/** Those of them that load their data in the browser. They are not ready until they hydrate. */
const SHELL_ROUTES: string[] = []

/** The shells that have no query until they hydrate, so that code behind `if (!id)` may use `window`. */
const LATE_QUERY_ROUTES: string[] = []

export function hasLateQuery(pattern: string): boolean {
  return LATE_QUERY_ROUTES.includes(pattern)
}

export function isShell(pattern: string): boolean {
  return SHELL_ROUTES.includes(pattern)
}

export function isPerRequest(pattern: string): boolean {
  return PER_REQUEST_ROUTES.includes(pattern)
}

/** The pathname without the base path. */
export function withoutBasePath(pathname: string): string {
  return `${pathname}/`.startsWith(`${BASE_PATH}/`)
    ? pathname.slice(BASE_PATH.length) || '/'
    : pathname
}

/** The route with its brackets: '/books/[id]' for '/books/7' and { id: '7' }. The params are decoded ones. */
export function routePattern(pathname: string, params: ParsedUrlQuery): string {
  const names = (values: ParsedUrlQuery): string =>
    Object.keys(values).sort().join('/')
  const listed = DYNAMIC_ROUTES.find((pattern) => {
    const found = matchParams(pattern, pathname)
    return found !== null && names(found) === names(params)
  })
  return listed ?? inferPattern(pathname, params)
}

/** The likeliest route for a pathname whose params are not known. */
export function guessRoute(pathname: string): {
  pattern: string
  params: ParsedUrlQuery
} {
  for (const pattern of DYNAMIC_ROUTES) {
    const params = matchParams(pattern, pathname)
    if (params) return { pattern, params }
  }
  return { pattern: inferPattern(pathname, {}), params: {} }
}

function matchParams(pattern: string, pathname: string): ParsedUrlQuery | null {
  const segments = segmentsOf(pathname)
  const params: ParsedUrlQuery = {}
  for (const part of pattern.split('/').filter(Boolean)) {
    const name = part.replace(/^\[+(\.\.\.)?|\]+$/g, '')
    if (segments.length === 0) return part.startsWith('[[') ? params : null
    if (part.includes('[...')) params[name] = segments.splice(0)
    else if (part.startsWith('[')) params[name] = segments.shift()
    else if (part !== segments.shift()) return null
  }
  return segments.length === 0 ? params : null
}

/** For a route that is not listed: puts each param's name where its value is, from the right. */
function inferPattern(pathname: string, params: ParsedUrlQuery): string {
  const segments = segmentsOf(pathname)
  for (const [name, value = ''] of Object.entries(params).reverse()) {
    if (Array.isArray(value))
      segments.splice(-value.length, value.length, `[...${name}]`)
    else if (segments.includes(value))
      segments[segments.lastIndexOf(value)] = `[${name}]`
  }
  return `/${segments.join('/')}`
}

function segmentsOf(pathname: string): string[] {
  return pathname.split('/').filter(Boolean).map(decode)
}

/** `decodeURIComponent` that leaves a stray % as it is. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
