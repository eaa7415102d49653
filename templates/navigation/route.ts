'use client'

import { useRouter as usePagesRouter } from 'next/compat/router'
import { usePathname, useSelectedLayoutSegments, useServerInsertedHTML } from 'next/navigation'
import type { ParsedUrlQuery } from 'querystring'
import { createElement } from 'react'
import { HAS_LOCALES, HAS_PAGES } from '../facts'
import { decode, useRouteParams } from './params'

/** What `router.pathname` was: the route with its brackets, or '/404' for an unknown URL. */
export function useRoutePattern(known: string[] = []): string {
  const pagesRouter = HAS_PAGES ? usePagesRouter() : null
  const route = useMatchedRoute(known)
  const isNotFound = useIsNotFound()
  if (pagesRouter) return pagesRouter.pathname
  return isNotFound || (HAS_LOCALES && route === '/[...missing]') ? '/404' : route
}

/**
 * '/books/[id]' where `usePathname` gives '/books/7'.
 * The params do not show that a catch-all is optional, so pass any such route that matters.
 */
export function useMatchedRoute(known: string[] = []): string {
  return routePattern(usePathname() ?? '/', useRouteParams(), known)
}

/** '/books/[id]' for '/books/7' and the decoded params { id: '7' }. A known route that fits comes first. */
export function routePattern(pathname: string, params: ParsedUrlQuery, known: string[] = []): string {
  const segments = pathname.split('/').filter(Boolean).map(decode)
  const fill = (part: string): string | string[] =>
    part.startsWith('[') ? (params[part.replace(/^[[.]+|\]/g, '')] ?? (part.startsWith('[[') ? [] : part)) : part
  const match = known.find((route) => route.split('/').filter(Boolean).flatMap(fill).join('/') === segments.join('/'))
  for (const [name, value = ''] of Object.entries(params).reverse()) {
    if (Array.isArray(value)) segments.splice(-value.length, value.length, `[...${name}]`)
    else if (segments.includes(value)) segments[segments.lastIndexOf(value)] = `[${name}]`
  }
  return match ?? `/${segments.join('/')}`
}

/** The root layout can tell by its segment. Below it only the prerender can, so that leaves a mark for the browser. */
function useIsNotFound(): boolean {
  const pathname = usePathname() ?? '/'
  const segment = useSelectedLayoutSegments()?.[0]
  const isPrerender = pathname.startsWith('/_not-found')
  useServerInsertedHTML(() => isPrerender && createElement('template', { 'data-not-found': '' }))
  if (typeof document !== 'undefined') missingPath ??= document.querySelector('[data-not-found]') ? pathname : ''
  return isPrerender || segment === '/_not-found' || segment === '_not-found' || pathname === missingPath
}

let missingPath: string | undefined
