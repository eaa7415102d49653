// Runs getStaticPaths from `generateStaticParams`.
import type { ParsedUrlQuery } from 'querystring'

interface StaticPaths {
  paths: readonly (string | { params: object })[]
}

export async function loadStaticParams(
  getStaticPaths: (context: never) => StaticPaths | Promise<StaticPaths>,
  route: string,
): Promise<ParsedUrlQuery[]> {
  const { paths } = await getStaticPaths({} as never)
  return paths.map((path) => (typeof path === 'string' ? paramsIn(path, route) : withEmptyLists(path.params)))
}

/** { id: '7' } for '/books/7' and '/books/[id]'. */
function paramsIn(path: string, route: string): ParsedUrlQuery {
  const segments = path.split('/').filter(Boolean).map(decodeURIComponent)
  const params: ParsedUrlQuery = {}
  for (const part of route.split('/').filter(Boolean)) {
    const value = part.includes('[...') ? segments.splice(0) : segments.shift()
    if (part.startsWith('[')) params[part.replace(/^\[+(\.\.\.)?|\]+$/g, '')] = value
  }
  return params
}

/** The root of an optional catch-all could be given as null or false. */
function withEmptyLists(params: object): ParsedUrlQuery {
  const entries = Object.entries(params) as [string, string | string[] | false | null | undefined][]
  return Object.fromEntries(entries.map(([key, value]) => [key, value === false ? [] : (value ?? [])]))
}
