import { NextResponse } from 'next/server'

const headers = { 'X-Middleware-Cache': 'no-cache' }

export function guard(request) {
  if (request.cookies.has('sid')) return NextResponse.next({ headers })
  const url = request.nextUrl.clone()
  url.pathname = '/login'
  return NextResponse.redirect(url, { headers })
}
