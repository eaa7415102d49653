import { NextResponse, type NextRequest } from 'next/server'

export function middleware(request: NextRequest) {
  const response = NextResponse.next()
  response.headers.set('Content-Language', request.nextUrl.locale)
  return response
}

export const config = { matcher: ['/((?!api|favicon.ico).*)', '/account/:path*'] }
