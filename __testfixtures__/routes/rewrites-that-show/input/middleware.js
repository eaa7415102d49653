import { NextResponse } from 'next/server'

export const config = { matcher: ['/old/:path*'] }

export function middleware(request) {
  const url = request.nextUrl.clone()
  url.pathname = '/' + request.headers.get('x-area') + request.nextUrl.pathname
  return NextResponse.rewrite(url)
}
