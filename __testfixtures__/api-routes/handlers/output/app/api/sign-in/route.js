import { readBody } from '../../../lib/app-router/api-request'
import { redirect, setHeader } from '../../../lib/app-router/api-response'

export async function POST(req) {
  const { body, rejection } = await readBody(req)
  if (rejection) return rejection

  const headers = new Headers()
  headers.set('Access-Control-Allow-Origin', '*')

  try {
    const name = body.name.trim()
    setHeader(headers, 'Set-Cookie', [
      `name=${encodeURIComponent(name)}; Path=/`,
      'seen=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT',
    ])
    return redirect('/welcome', { status: 303, headers })
  } catch {
    return Response.json({ error: 'No name' }, { status: 400, headers })
  }
}

export async function OPTIONS(req) {
  const { rejection } = await readBody(req)
  if (rejection) return rejection

  return new Response(null, { headers: { 'Access-Control-Allow-Origin': '*' } })
}

async function methodNotAllowed(req) {
  const { rejection } = await readBody(req)
  if (rejection) return rejection

  return Response.json(
    { error: 'Use POST' },
    { status: 405, headers: { 'Access-Control-Allow-Origin': '*' } },
  )
}

export {
  methodNotAllowed as GET,
  methodNotAllowed as PUT,
  methodNotAllowed as PATCH,
  methodNotAllowed as DELETE,
}
