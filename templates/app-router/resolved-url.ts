// A page is not told its URL. This rebuilds the `resolvedUrl` of getServerSideProps.
import type { ParsedUrlQuery } from 'querystring'

/** '/books/7?tab=reviews' for '/books/[id]', { tab: 'reviews' } and the decoded params { id: '7' }. */
export function resolveUrl(route: string, searchParams: ParsedUrlQuery, params: ParsedUrlQuery = {}): string {
  const pathname = route.replace(/\/\[+(?:\.\.\.)?([^\]]+)\]+/g, (_segment, name: string) =>
    listOf(params[name])
      .map((value) => `/${encodeURIComponent(value)}`)
      .join(''),
  )
  const search = new URLSearchParams()
  for (const [key, values] of Object.entries(searchParams)) {
    for (const value of listOf(values)) search.append(key, value)
  }
  const query = search.toString()
  return (pathname || '/') + (query && `?${query}`)
}

function listOf(value: string | string[] = []): string[] {
  return Array.isArray(value) ? value : [value]
}
