import { NextResponse } from 'next/server'

export default function proxy(request) {
  const { pathname } = request.nextUrl
  const url = request.nextUrl.clone()
  url.pathname = `${pathname}`
  url.searchParams.set('host', request.headers.get('host'))
  return NextResponse.rewrite(url)
}
