'use client'

// The route's params, decoded. `useParams` leaves them encoded under app/, and is null while pages/ prerenders.
import { useRouter as usePagesRouter } from 'next/compat/router'
import { useParams } from 'next/navigation'
import type { ParsedUrlQuery } from 'querystring'
import { useMemo } from 'react'

/** The object and its arrays keep their identity until a value changes, so they are safe as dependencies. */
export function useRouteParams<T extends ParsedUrlQuery = Record<string, string | string[]>>(): T {
  const pagesRouter = usePagesRouter()
  const appParams = useParams()
  const json = JSON.stringify(pagesRouter ? pickParams(pagesRouter.pathname, pagesRouter.query) : decodeAll(appParams))
  return useMemo(() => JSON.parse(json) as T, [json])
}

function pickParams(pattern: string, query: ParsedUrlQuery): ParsedUrlQuery {
  const isParam = (key: string): boolean => pattern.includes(`[${key}]`) || pattern.includes(`[...${key}]`)
  return Object.fromEntries(Object.entries(query).filter(([key]) => isParam(key)))
}

function decodeAll(params: ParsedUrlQuery | null): ParsedUrlQuery {
  const decoded: ParsedUrlQuery = {}
  for (const [key, value] of Object.entries(params ?? {})) {
    if (value !== undefined) decoded[key] = Array.isArray(value) ? value.map(decode) : decode(value)
  }
  return decoded
}

export function decode(value: string): string {
  try {
    return decodeURIComponent(value)
  } catch {
    return value
  }
}
