import { NextResponse } from 'next/server'

export function middleware(request) {
  const url = request.nextUrl.clone()
  url.hostname = 'stats.example'
  return url.pathname.startsWith('/stats') ? NextResponse.rewrite(url) : NextResponse.next()
}
