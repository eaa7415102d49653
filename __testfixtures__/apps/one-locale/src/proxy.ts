import { NextResponse, type NextRequest } from 'next/server'

export function proxy({ nextUrl, url }: NextRequest) {
  if (nextUrl.pathname === '/depot') return NextResponse.redirect(new URL('/fares', url))
  return NextResponse.next({ headers: { 'x-locale': nextUrl.locale } })
}

export const config = { matcher: '/((?!api).*)' }
