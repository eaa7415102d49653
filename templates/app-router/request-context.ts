// The context that the Pages Router gave to a data function, as far as app/ can supply it.
import { draftMode, headers } from 'next/headers'
import type { ParsedUrlQuery } from 'querystring'
import { HAS_LOCALES } from '../facts'
import { parseCookies } from './parse-cookies'
import { resolveUrl } from './resolved-url'

export interface RouteProps {
  params: Promise<ParsedUrlQuery>
  searchParams: Promise<ParsedUrlQuery>
}

export interface RequestContext {
  req: { method: string; url: string; headers: Record<string, string>; cookies: Partial<Record<string, string>> }
  res: { statusCode: number; getHeader: () => undefined; setHeader: () => void }
  params?: ParsedUrlQuery
  query: ParsedUrlQuery
  resolvedUrl: string
  draftMode?: boolean
  preview?: boolean
}

/** `params` are the decoded ones. `req` has no body and no socket, and a page cannot write to `res`. */
export async function requestContext(
  route: string,
  params: ParsedUrlQuery,
  searchParams: ParsedUrlQuery,
): Promise<RequestContext> {
  const locale = HAS_LOCALES ? params.locale : undefined
  if (HAS_LOCALES) params = Object.fromEntries(Object.entries(params).filter(([key]) => key !== 'locale'))
  const resolvedUrl = resolveUrl(route, searchParams, params)
  const requestHeaders = Object.fromEntries((await headers()).entries())
  const cookies = parseCookies(requestHeaders.cookie)
  // `draftMode()` rewrites the Cookie header with what the middleware set on the response, so it is asked only if need be.
  const isDraft = '__prerender_bypass' in cookies && (await draftMode()).isEnabled
  return {
    req: { method: 'GET', url: resolvedUrl, headers: requestHeaders, cookies },
    // next-auth's `getServerSession` tries to renew its cookie.
    res: { statusCode: 200, getHeader: () => undefined, setHeader: () => undefined },
    params: route.includes('[') ? params : undefined,
    query: { ...searchParams, ...params },
    resolvedUrl,
    ...(HAS_LOCALES && { locale }),
    ...(isDraft && { draftMode: true, preview: true }),
  }
}
