// Runs getInitialProps from a page under app/. It now runs only on the server, on navigation too.
import { HAS_LOCALES } from '../facts'
import { asJson } from './data-result'
import { requestContext } from './request-context'
import type { RouteProps } from './request-context'
import { decodeParams } from './route-params'

export async function loadInitialProps<Result>(
  getInitialProps: (context: never) => Result,
  route: string,
  { params, searchParams }: RouteProps,
): Promise<Awaited<Result>> {
  const { req, res, query, resolvedUrl } = await requestContext(route, decodeParams(await params), await searchParams)
  const context = {
    req,
    res,
    query,
    pathname: route.replace(/(.)\/$/, '$1'),
    asPath: resolvedUrl,
    ...(HAS_LOCALES && { locale: (await params).locale }),
  }
  return asJson(await getInitialProps(context as never)) as Awaited<Result>
}
