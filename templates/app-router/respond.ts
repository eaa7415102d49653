// Runs a getServerSideProps that writes its own response, such as a sitemap, from a route handler.
import { notFound } from 'next/navigation'
import { parse } from 'querystring'
import type { ParsedUrlQuery } from 'querystring'
import type { DataResult } from './data-result'
import { requestContext } from './request-context'
import { BASE_PATH } from '../navigation/base-path'

type HeaderValue = string | number | readonly string[]

export async function respondWith(
  getServerSideProps: (context: never) => unknown,
  route: string,
  request: Request,
  params: ParsedUrlQuery = {},
): Promise<Response> {
  const headers = new Headers()
  const chunks: BlobPart[] = []
  let hasEnded = false
  const res = {
    statusCode: 200,
    setHeader(name: string, value: HeaderValue) {
      headers.delete(name)
      for (const item of [value].flat()) headers.append(name, String(item))
      return res
    },
    writeHead(status: number, ...rest: (string | Record<string, HeaderValue>)[]) {
      res.statusCode = status
      const given = rest.find((item) => typeof item === 'object') ?? {}
      for (const [name, value] of Object.entries(given)) res.setHeader(name, value)
      return res
    },
    write(chunk: BlobPart) {
      chunks.push(chunk)
      return true
    },
    end(chunk?: BlobPart) {
      if (chunk) chunks.push(chunk)
      hasEnded = true
      return res
    },
  }

  const context = await requestContext(route, params, parse(new URL(request.url).search.slice(1)))
  const result = (await getServerSideProps({ ...context, res } as never)) as DataResult | undefined
  if (!hasEnded && result?.notFound) notFound()
  if (!hasEnded && result?.redirect) {
    const { destination, permanent, statusCode = permanent ? 308 : 307 } = result.redirect
    res.writeHead(statusCode, { location: destination.startsWith('/') ? BASE_PATH + destination : destination })
  }
  const body = new Blob(chunks)
  return new Response(body.size > 0 ? body : null, { status: res.statusCode, headers })
}

/** The same for one that tests `req.method`. */
export const respondToAnyMethod: typeof respondWith = (getServerSideProps, route, request, params) => {
  const withMethod = (context: { req: object }) =>
    getServerSideProps({ ...context, req: { ...context.req, method: request.method } } as never)
  return respondWith(withMethod, route, request, params)
}
