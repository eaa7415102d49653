import { readBody, readQuery } from '../../../../lib/app-router/api-request'

async function handler(req, { params }) {
  const { rejection } = await readBody(req)
  if (rejection) return rejection

  const query = readQuery(req, await params)
  return Response.json({ query })
}

export {
  handler as GET,
  handler as POST,
  handler as PUT,
  handler as PATCH,
  handler as DELETE,
  handler as OPTIONS,
}
