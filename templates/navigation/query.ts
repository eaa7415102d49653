'use client'

import { useRouter as usePagesRouter } from 'next/compat/router'
import {
  ReadonlyURLSearchParams,
  useParams,
  usePathname,
  useSearchParams,
  useServerInsertedHTML,
} from 'next/navigation'
import type { ParsedUrlQuery } from 'querystring'
import { createElement, useMemo, useSyncExternalStore } from 'react'
import { HAS_LATE_QUERY, HAS_PAGES, HAS_SERVED_SEARCH } from '../facts'
import { readSuffix, subscribeToHash } from './address'
import { useHydratedParams } from './hydrated-params'
import { useIsQueryWithheld } from './late-query'
import { useRouteParams } from './params'
import { parseSearch } from './search-query'

const NO_SEARCH = new ReadonlyURLSearchParams()
const subscribeToNothing = () => (): void => undefined

// In a prerender `useSearchParams` throws, to ask for a Suspense boundary, which would take content out of the HTML.
const useSearchOrNull = HAS_SERVED_SEARCH
  ? orNullInPrerender(useSearchParams)
  : typeof window === 'undefined'
    ? () => null
    : useSearchParams

/** `useSearchParams` that needs no Suspense boundary: a prerendered page keeps its HTML, and has no search until hydration. */
export function useSafeSearchParams(): ReadonlyURLSearchParams {
  const search = useSearchOrNull()
  const isKnown = HAS_SERVED_SEARCH ? useIsSearchKnown() : useIsHydrated()
  return isKnown && search ? search : NO_SEARCH
}

/** `router.query[key]`. An array keeps its identity while its values are the same. */
export function useQueryValue(key: string): string | string[] | undefined {
  const value = useRouteQuery()[key]
  const json = Array.isArray(value) ? JSON.stringify(value) : null
  const array = useMemo(() => (json === null ? null : (JSON.parse(json) as string[])), [json])
  return array ?? value
}

/** `router.query`: the search values and the route params. A param wins over a search key of the same name. */
export function useRouteQuery(): ParsedUrlQuery {
  const pagesRouter = HAS_PAGES ? usePagesRouter() : null
  const pathname = usePathname()
  const params = HAS_LATE_QUERY ? useHydratedParams() : useRouteParams()
  const search = useSafeSearchParams().toString()
  // The pathname is a dependency so that a change made to one page's query never reaches the next page.
  const { query } = useMemo(() => ({ pathname, query: toQuery(search, params) }), [pathname, search, params])
  return pagesRouter ? pagesRouter.query : query
}

/** `router.query` on a route that is rendered for each request. A prerendered one needs `useRouteQuery`. */
export function useServedQuery(): ParsedUrlQuery {
  const pathname = usePathname()
  const params = useRouteParams()
  const search = useSearchParams()?.toString() ?? ''
  // The pathname is a dependency so that a change made to one page's query never reaches the next page.
  return useMemo(() => ({ pathname, query: toQuery(search, params) }), [pathname, search, params]).query
}

/** A search string and a copy of the route params, in the shape of `router.query`. */
export function toQuery(search: string, params: ParsedUrlQuery): ParsedUrlQuery {
  return { ...parseSearch(search), ...(JSON.parse(JSON.stringify(params)) as ParsedUrlQuery) }
}

/** `router.isReady`: whether the search is known. A page with no params and no search has nothing to wait for. */
export function useIsReady(): boolean {
  const pagesRouter = HAS_PAGES ? usePagesRouter() : null
  const hasParams = Object.keys(useParams() ?? {}).length > 0
  const hasSearch = useSearchOrNull()?.toString() !== ''
  const isKnown = HAS_SERVED_SEARCH ? useIsSearchKnown() : useIsHydrated()
  return pagesRouter ? pagesRouter.isReady : isKnown || !(hasParams || hasSearch)
}

/** False on the server, and while React hydrates what the server rendered. */
export function useIsHydrated(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  )
}

/** `router.asPath`: the path, search and hash. A prerendered page has them all as it hydrates, as under pages/. */
export function useAsPath(): string {
  const pagesRouter = HAS_PAGES ? usePagesRouter() : null
  const pathname = usePathname() ?? '/'
  const search = useSearchOrNull()?.toString() ?? ''
  const inBrowser = (): string => (pagesRouter ? '' : readSuffix(pathname, search))
  const isServed = HAS_SERVED_SEARCH ? useIsSearchServed() : false
  const atFirst = (): string => (isServed ? search && `?${search}` : typeof window === 'undefined' ? '' : inBrowser())
  const suffix = useSyncExternalStore(subscribeToHash, inBrowser, atFirst)
  if (pagesRouter) return pagesRouter.asPath
  return pathname.startsWith('/_not-found') ? '/404' : pathname + suffix
}

/** `router.asPath` on a route that is rendered for each request. A prerendered one needs `useAsPath`. */
export function useServedAsPath(): string {
  const pathname = usePathname() ?? '/'
  const search = useSearchParams()?.toString() ?? ''
  const inBrowser = (): string => readSuffix(pathname, search)
  const onServer = (): string => search && `?${search}`
  return pathname + useSyncExternalStore(subscribeToHash, inBrowser, onServer)
}

/** Whether showing the search agrees with the server's HTML. */
function useIsSearchKnown(): boolean {
  const pagesRouter = HAS_PAGES ? usePagesRouter() : null
  const isHydrated = useIsHydrated()
  const isServed = useIsSearchServed()
  const isWithheld = HAS_LATE_QUERY ? useIsQueryWithheld() : false
  return pagesRouter ? true : isHydrated || (isServed && !isWithheld)
}

/** Whether the server rendered this request with its search. It leaves a mark in the HTML, by which the browser tells. */
function useIsSearchServed(): boolean {
  const search = useSearchOrNull()
  // A `force-static` page is rendered with an empty search, whatever the visitor's is.
  const mark = search?.toString() ? 'data-with-search' : 'data-no-search'
  useServerInsertedHTML(() => search && createElement('template', { [mark]: '' }))
  return typeof document === 'undefined' ? search !== null : document.querySelector(`template[${mark}]`) !== null
}

function orNullInPrerender<Result>(read: () => Result): () => Result | null {
  return () => {
    try {
      return read()
    } catch {
      return null
    }
  }
}
