import { NOTES } from '../../../../lib/notes'
import { readBody } from '../../../../lib/app-router/api-request'
import { end, send, sendJson } from '../../../../lib/app-router/api-response'

export const maxDuration = 20

export async function GET(_req, { params }) {
  const { id } = await params

  // A missing note gives an empty body.
  return sendJson(NOTES.find((note) => note.id === id))
}

export async function DELETE(req, { params }) {
  const { rejection } = await readBody(req, '1kb')
  if (rejection) return rejection

  const { id } = await params

  return sendJson({ id }, { status: 204 })
}

async function handlePutOrPatch(req, { params }) {
  const { body, rejection } = await readBody(req, '1kb')
  if (rejection) return rejection

  const { id } = await params

  if (!body.text) {
    return send('A note needs text', { status: 422 })
  }
  return Response.json({ id, text: body.text })
}

export { handlePutOrPatch as PUT, handlePutOrPatch as PATCH }

async function methodNotAllowed(req) {
  const { rejection } = await readBody(req, '1kb')
  if (rejection) return rejection

  const method = req.method

  return end(`No ${method} here`, {
    status: 405,
    headers: { Allow: 'GET, PUT, PATCH, DELETE' },
  })
}

export {
  methodNotAllowed as HEAD,
  methodNotAllowed as POST,
  methodNotAllowed as OPTIONS,
}
