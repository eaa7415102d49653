import { NextResponse } from 'next/server'

export function middleware({ nextUrl, url }) {
  return NextResponse.rewrite(new URL(`/${nextUrl.locale}/about`, url))
}

export const config = { matcher: '/om' }
