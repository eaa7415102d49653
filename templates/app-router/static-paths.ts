// Runs getStaticPaths from `generateStaticParams`.
import type { ParsedUrlQuery } from 'querystring'
import { HAS_LOCALES } from '../facts'
import { defaultLocale, splitLocale } from './locales'

interface StaticPaths {
  paths: readonly (
    | string
    | (true extends typeof HAS_LOCALES ? { params: object; locale?: string } : { params: object })
  )[]
}

export async function loadStaticParams(
  getStaticPaths: (context: never) => StaticPaths | Promise<StaticPaths>,
  route: string,
): Promise<ParsedUrlQuery[]> {
  const { paths } = await getStaticPaths({} as never)
  if (HAS_LOCALES) {
    // A path that names no locale is for the default one.
    return paths.map((path) => {
      if (typeof path !== 'string') return { ...withEmptyLists(path.params), locale: path.locale ?? defaultLocale }
      const { locale = defaultLocale, path: rest } = splitLocale(path)
      return { ...paramsIn(rest, route), locale }
    })
  }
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
