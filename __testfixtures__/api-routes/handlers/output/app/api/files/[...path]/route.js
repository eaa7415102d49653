import { readBody } from '../../../../lib/app-router/api-request'

export async function GET(_req, { params }) {
  const { path } = await params
  return Response.json({ path })
}

async function methodNotAllowed(req) {
  const { rejection } = await readBody(req)
  if (rejection) return rejection

  return new Response(null, { status: 405 })
}

export {
  methodNotAllowed as HEAD,
  methodNotAllowed as POST,
  methodNotAllowed as PUT,
  methodNotAllowed as PATCH,
  methodNotAllowed as DELETE,
  methodNotAllowed as OPTIONS,
}
