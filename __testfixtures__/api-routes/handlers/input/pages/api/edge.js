export const config = { runtime: 'edge' }

export default function handler(request) {
  if (request.method !== 'GET') return new Response('Use GET', { status: 405 })
  return Response.json({ kind: request.nextUrl.searchParams.get('kind') })
}
