import { NextResponse } from 'next/server'

export function middleware(request) {
  const url = new URL('/api/lookup?from=middleware', request.url)
  if (request.nextUrl.pathname === '/lookup') return NextResponse.rewrite(url.toString())
}
