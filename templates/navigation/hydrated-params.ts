'use client'

import type { ParsedUrlQuery } from 'querystring'
import { useRouteParams } from './params'
import { useAreParamsWithheld } from './query'

const NO_PARAMS = {}

/** The decoded params. A page that is prepared in the browser has none until hydration, as under pages/. */
export function useHydratedParams<T extends ParsedUrlQuery = Record<string, string | string[]>>(): T {
  const params = useRouteParams<T>()
  return useAreParamsWithheld() ? (NO_PARAMS as T) : params
}
