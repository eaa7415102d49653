import { NextResponse } from 'next/server'

export function middleware() {
  const nonce = crypto.randomUUID()
  const response = NextResponse.next()
  response.headers.set('Content-Security-Policy', `script-src 'self' 'nonce-${nonce}'`)
  return response
}
