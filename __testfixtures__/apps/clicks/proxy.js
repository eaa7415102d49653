import { NextResponse } from 'next/server'

export function proxy(request) {
  const response = request.cookies.has('sid')
    ? NextResponse.next()
    : NextResponse.redirect(new URL('/login', request.url))
  if (request.nextUrl.pathname === '/members') response.headers.set('x-middleware-cache', 'no-cache')
  return response
}

export const config = { matcher: ['/members', '/account', '/news'] }
