import type { NextRequest } from 'next/server'
import { whoIs } from '../../../lib/backend'
import { readBody } from '../../../lib/app-router/api-request'
import { withFreshFetch } from '../../../lib/app-router/fresh-fetch'

export const GET = withFreshFetch(async (req: NextRequest) => {
  const response = await whoIs(req.headers.get('cookie') ?? undefined)
  return Response.json({ name: await response.text() })
})

async function methodNotAllowed(req: NextRequest) {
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
