import { readBody } from '../../../lib/app-router/api-request'

async function ping(req) {
  const { rejection } = await readBody(req)
  if (rejection) return rejection

  return Response.json({ ok: true })
}

export {
  ping as GET,
  ping as POST,
  ping as PUT,
  ping as PATCH,
  ping as DELETE,
  ping as OPTIONS,
}
