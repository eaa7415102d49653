import type { NextApiRequest } from 'next'
import type { NextRequest } from 'next/server'
import { readBody, readCookies } from '../../../lib/app-router/api-request'

interface WaterRequest extends NextApiRequest {
  body: { ids: string[] }
}

export async function POST(req: NextRequest) {
  const { body, rejection } = await readBody<WaterRequest['body']>(req)
  if (rejection) return rejection

  const cookies = readCookies(req)
  // Only the gardener may water.
  if (req.headers.get('authorization') !== 'gardener')
    return new Response(null, { status: 401 })
  return Response.json({
    watered: body.ids.map((id) => id.trim()),
    by: cookies.name,
  })
}

async function methodNotAllowed(req: NextRequest) {
  const { rejection } = await readBody(req)
  if (rejection) return rejection

  // Only the gardener may water.
  if (req.headers.get('authorization') !== 'gardener')
    return new Response(null, { status: 401 })
  return new Response(null, { status: 405 })
}

export {
  methodNotAllowed as GET,
  methodNotAllowed as PUT,
  methodNotAllowed as PATCH,
  methodNotAllowed as DELETE,
  methodNotAllowed as OPTIONS,
}
