// Written by pages-to-app. This file is yours now: a later run keeps your edits.
'use client'

// `router.query`, `isReady` and `asPath` as hooks. Unlike `useSearchParams` they need no Suspense boundary:
// a prerendered page keeps its HTML, and gets its search values just after hydration.
import { useRouter as usePagesRouter } from 'next/compat/router'
import {
  ReadonlyURLSearchParams,
  usePathname,
  useSearchParams,
} from 'next/navigation'
import type { ParsedUrlQuery } from 'querystring'
import { useMemo, useSyncExternalStore } from 'react'
import { readSuffix, subscribeToHash } from './address'
import { useRouteParams } from './params'
import { NOT_FOUND, useRoutePattern } from './route'
import { hasLateQuery, isPerRequest, isShell } from './routes'

const NO_SEARCH = new ReadonlyURLSearchParams()

/** `router.query[key]`. An array keeps its identity while its values are the same. */
export function useQueryValue(key: string): string | string[] | undefined {
  const value = useRouteQuery()[key]
  const json = Array.isArray(value) ? JSON.stringify(value) : null
  const array = useMemo(
    () => (json === null ? null : (JSON.parse(json) as string[])),
    [json],
  )
  return array ?? value
}

/** `router.query`: the search values and the route params. A param wins over a search key of the same name. */
export function useRouteQuery(): ParsedUrlQuery {
  const pagesRouter = usePagesRouter()
  const pattern = useRoutePattern()
  const routeParams = useRouteParams()
  const params = useAreParamsWithheld() ? null : routeParams
  const search = useSafeSearchParams().toString()
  // The pattern is a dependency so that a change made to one page's query never reaches the next page.
  const { query } = useMemo(
    () => ({ pattern, query: toQuery(search, params ?? {}) }),
    [pattern, search, params],
  )
  return pagesRouter ? pagesRouter.query : query
}

/** Whether this is the server's render, or the hydration, of a page that gets its params only in the browser. */
export function useAreParamsWithheld(): boolean {
  const pattern = useRoutePattern()
  return !useIsHydrated() && hasLateQuery(pattern)
}

/** `router.isReady`: whether the search values are known. */
export function useIsReady(): boolean {
  const pagesRouter = usePagesRouter()
  const pattern = useRoutePattern()
  const isHydrated = useIsHydrated()
  const search = useKnownSearch()
  if (pagesRouter) return pagesRouter.isReady
  return pattern === NOT_FOUND || isShell(pattern)
    ? isHydrated
    : search !== null
}

/** `router.asPath`: the path, search and hash, without the base path. */
export function useAsPath(): string {
  const pagesRouter = usePagesRouter()
  const pattern = useRoutePattern()
  const pathname = usePathname() ?? '/'
  const search = useAvailableSearch()?.toString() ?? ''
  const inBrowser = (): string =>
    pagesRouter ? '' : readSuffix(pathname, search)
  // As under pages/, a prerendered page has its whole URL at once, so a mount effect can save it as a return address.
  const atFirst = (): string =>
    typeof window === 'undefined' || isPerRequest(pattern)
      ? search && `?${search}`
      : inBrowser()
  const suffix = useSyncExternalStore(subscribeToHash, inBrowser, atFirst)

  if (pagesRouter) return pagesRouter.asPath
  return pattern === NOT_FOUND && pathname.startsWith('/_not-found')
    ? NOT_FOUND
    : pathname + suffix
}

/** `useSearchParams` that is empty until the search is known. */
export function useSafeSearchParams(): ReadonlyURLSearchParams {
  return useKnownSearch() ?? NO_SEARCH
}

/** A search string and route params in the shape of `router.query`. */
export function toQuery(
  search: string,
  params: ParsedUrlQuery,
): ParsedUrlQuery {
  const searchParams = new URLSearchParams(search)
  const entries = Array.from(searchParams.keys(), (key) => {
    const values = searchParams.getAll(key)
    return [key, values.length > 1 ? values : values[0]]
  })
  return {
    ...Object.fromEntries(entries),
    ...JSON.parse(JSON.stringify(params)),
  }
}

/** The search, or null while showing it would differ from the prerendered HTML. */
function useKnownSearch(): ReadonlyURLSearchParams | null {
  const pagesRouter = usePagesRouter()
  const pattern = useRoutePattern()
  const search = useAvailableSearch()
  const isHydrated = useIsHydrated()
  // As under pages/, a page with no params and no search has nothing to wait for.
  const isBare = !pattern.includes('[') && search?.toString() === ''
  const isServed = isPerRequest(pattern) && !hasLateQuery(pattern)
  return pagesRouter || isHydrated || isServed || isBare ? search : null
}

/** Calling `useSearchParams` during a prerender is what needs Suspense, so the call is left out there. */
function useAvailableSearch(): ReadonlyURLSearchParams | null {
  const pagesRouter = usePagesRouter()
  const pattern = useRoutePattern()
  // The build also tries to prerender the layouts of a per-request route.
  const isPrerender =
    typeof window === 'undefined' &&
    !pagesRouter &&
    (!isPerRequest(pattern) ||
      process.env.NEXT_PHASE === 'phase-production-build')
  const useSearch = isPrerender ? noSearch : useSearchParams
  return useSearch()
}

function useIsHydrated(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  )
}

function noSearch(): null {
  return null
}

function subscribeToNothing(): () => void {
  return () => {}
}
