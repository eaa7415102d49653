'use client'

import type { ParsedUrlQuery } from 'querystring'
import { useIsQueryWithheld } from './late-query'
import { useRouteParams } from './params'

const NO_PARAMS = {}

/** The decoded params. A page in a (late-query) folder has none until hydration. */
export function useHydratedParams<T extends ParsedUrlQuery = Record<string, string | string[]>>(): T {
  const params = useRouteParams<T>()
  return useIsQueryWithheld() ? (NO_PARAMS as T) : params
}
