// A page is not told its URL. This rebuilds the `resolvedUrl` of getServerSideProps.
import type { ParsedUrlQuery } from 'querystring'

/** '/books?tab=reviews' for '/books' and { tab: 'reviews' }. */
export function withSearch(pathname: string, searchParams: ParsedUrlQuery): string {
  const pairs = Object.entries(searchParams).flatMap(([key, values = []]) => [values].flat().map((item) => [key, item]))
  return pairs.length > 0 ? `${pathname}?${new URLSearchParams(pairs).toString()}` : pathname
}

/** The same for a route with params: '/books/7' for '/books/[id]' and the decoded params { id: '7' }. */
export function resolveUrl(route: string, searchParams: ParsedUrlQuery, params: ParsedUrlQuery = {}): string {
  const pathname = route.replace(/\/\[+(?:\.\.\.)?([^\]]+)\]+/g, (_segment, name: string) =>
    [params[name] ?? []]
      .flat()
      .map((value) => `/${encodeURIComponent(value)}`)
      .join(''),
  )
  return withSearch(pathname || '/', searchParams)
}
