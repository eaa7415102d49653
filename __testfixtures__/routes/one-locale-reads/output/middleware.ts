import { NextResponse } from 'next/server'
import { locale } from './lib/locale'

export function middleware() {
  const response = NextResponse.next()
  response.headers.set('Content-Language', locale)
  return response
}

export const config = { matcher: ['/((?!_next/)(?!api|favicon.ico).+)', '/account/:path*'] }
