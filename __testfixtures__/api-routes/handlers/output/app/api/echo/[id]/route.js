import {
  readBody,
  readCookies,
  readQuery,
} from '../../../../lib/app-router/api-request'

async function handler(req, { params }) {
  const { body, rejection } = await readBody(req)
  if (rejection) return rejection

  const cookies = readCookies(req)
  const method = req.method
  const query = readQuery(req, await params)
  return Response.json({
    method,
    query,
    body,
    cookies,
    url: req.nextUrl.pathname + req.nextUrl.search,
    tag: req.headers.get('x-tag') ?? undefined,
  })
}

export {
  handler as GET,
  handler as POST,
  handler as PUT,
  handler as PATCH,
  handler as DELETE,
  handler as OPTIONS,
}
