import type { ParsedUrlQuery } from 'querystring'
import { useMemo } from 'react'

/** The search in the shape of `router.query`: one object for each search, with an array for a repeated key. */
export function useSearchQuery(searchParams: URLSearchParams | null): ParsedUrlQuery {
  const search = searchParams?.toString() ?? ''
  return useMemo(() => parseSearch(search), [search])
}

export function parseSearch(search: string): ParsedUrlQuery {
  // In one pass: a visitor chooses how many keys there are, and `getAll` reads them all for each.
  const query = new Map<string, string | string[]>()
  new URLSearchParams(search).forEach((value, key) => {
    const earlier = query.get(key)
    if (Array.isArray(earlier)) earlier.push(value)
    else query.set(key, earlier === undefined ? value : [earlier, value])
  })
  return Object.fromEntries(query)
}
