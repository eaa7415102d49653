'use client'

import { useRouter as usePagesRouter } from 'next/compat/router'
import { useParams } from 'next/navigation'
import type { ParsedUrlQuery } from 'querystring'
import { useMemo } from 'react'
import { HAS_PAGES } from '../facts'

/** `useParams`, decoded. The object and its arrays keep their identity until a value changes. */
export function useRouteParams<T extends ParsedUrlQuery = Record<string, string | string[]>>(): T {
  const pagesRouter = HAS_PAGES ? usePagesRouter() : null
  const encoded = useParams() ?? {}
  const json = pagesRouter
    ? JSON.stringify(pickParams(pagesRouter.pathname, pagesRouter.query))
    : JSON.stringify(encoded, (_key, value: unknown) => (typeof value === 'string' ? decode(value) : value))
  return useMemo(() => JSON.parse(json) as T, [json])
}

/** `useParams` is null while pages/ prerenders. */
function pickParams(pattern: string, query: ParsedUrlQuery): ParsedUrlQuery {
  const isParam = (key: string): boolean => pattern.includes(`[${key}]`) || pattern.includes(`[...${key}]`)
  return Object.fromEntries(Object.entries(query).filter(([key]) => isParam(key)))
}

/** `decodeURIComponent` that leaves a stray % as it is. */
export function decode(value: string): string {
  try {
    return decodeURIComponent(value)
  } catch {
    return value
  }
}
