import { NextResponse } from 'next/server'

export const config = { matcher: ['/cookies/:path*', '/api/cookies'] }

export function middleware(request) {
  const sets = request.headers.get('x-sets')
  if (!sets) return NextResponse.next()
  if (sets === 'request') request.cookies.set('sid', 'from middleware')
  const response = NextResponse.next({ request })
  if (sets === 'response') response.cookies.set('sid', 'from middleware')
  return response
}
