import { NOTE } from '../../../lib/note'
import { readBody } from '../../../lib/app-router/api-request'

async function handler(req) {
  const { rejection } = await readBody(req)
  if (rejection) return rejection

  return Response.json({ note: NOTE })
}

export {
  handler as GET,
  handler as POST,
  handler as PUT,
  handler as PATCH,
  handler as DELETE,
  handler as OPTIONS,
}
