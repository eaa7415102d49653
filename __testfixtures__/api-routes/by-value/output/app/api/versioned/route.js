import { readBody } from '../../../lib/app-router/api-request'

const VERSION_HEADER = 'X-Version'

async function handler(req) {
  const { rejection } = await readBody(req)
  if (rejection) return rejection

  return Response.json({}, { headers: { [VERSION_HEADER]: '2' } })
}

export {
  handler as GET,
  handler as POST,
  handler as PUT,
  handler as PATCH,
  handler as DELETE,
  handler as OPTIONS,
}
