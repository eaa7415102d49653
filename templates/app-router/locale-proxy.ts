import { NextRequest, NextResponse } from 'next/server'
import { defaultLocale, locales } from './locales'

/** Gives middleware the `nextUrl` that `i18n` gave it: a `locale`, and a `pathname` without it. */
export function withLocale<Request extends NextRequest, Rest extends unknown[]>(
  middleware: (request: Request, ...rest: Rest) => unknown,
) {
  return async (request: NextRequest, ...rest: Rest) => {
    const { basePath, pathname, origin } = request.nextUrl
    // No rewrite can tell '/API/members' from an API route, so it would be a page in a locale named 'API'.
    if (/^\/api\//i.test(pathname) && !pathname.startsWith('/api/')) return new NextResponse(null, { status: 404 })
    const nextConfig = { basePath, i18n: { locales, defaultLocale } }
    const response = await middleware(new NextRequest(request, { nextConfig }) as Request, ...rest)
    const location = response instanceof Response ? response.headers.get('location') : null
    // Next.js took the default locale off a redirect.
    const prefix = `${origin}${basePath}/${defaultLocale}`
    const tail = location?.startsWith(prefix) ? location.slice(prefix.length) : undefined
    const bare = tail !== undefined && /^([/?#]|$)/.test(tail) && `${origin}${basePath}/${tail.replace(/^\//, '')}`
    if (!(response instanceof Response) || !bare) return response as Response | undefined
    const redirect = new NextResponse(null, response)
    redirect.headers.set('location', bare)
    return redirect
  }
}
