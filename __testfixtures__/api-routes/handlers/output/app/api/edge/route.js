export const runtime = 'edge'

export function GET(request) {
  return Response.json({ kind: request.nextUrl.searchParams.get('kind') })
}

function methodNotAllowed() {
  return new Response('Use GET', { status: 405 })
}

export {
  methodNotAllowed as HEAD,
  methodNotAllowed as POST,
  methodNotAllowed as PUT,
  methodNotAllowed as PATCH,
  methodNotAllowed as DELETE,
  methodNotAllowed as OPTIONS,
}
