// The oracle is Next.js itself: a matcher with `i18n`, and its rewritten form without.
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { withoutAssets, withoutRoot } from '../transforms/routes/locales/single/patterns.js'

const { getMiddlewareMatchers } = createRequire(import.meta.url)('next/dist/build/analysis/get-page-static-info') as {
  getMiddlewareMatchers: (matcher: string, config: object) => [{ regexp: string }]
}

const PATHS = ['/', '/a', '/a/b', '/api/x', '/logo.png', '/_next/static/chunks/main.js', '/_next/image']

const matched = (matcher: string, config: object, toInternal: (path: string) => string): string[] =>
  PATHS.filter((path) => new RegExp(getMiddlewareMatchers(matcher, config)[0].regexp).test(toInternal(path)))

test.each([
  '/',
  '/a/:path*',
  '/:path*',
  '/:path+',
  '/:team',
  '/:team/:rest*',
  '/(.*)',
  '/(.*?)',
  '/(a|.*\\.png|.*)',
  '/((?!api|_next/static|_next/image|favicon.ico).*)',
  '/((?!api).*)',
  '/((?!.+\\.[\\w]+$|_next).*)',
  '/:path((?!a$)[^.]*)',
])('%s matches the same URLs without i18n', (matcher) => {
  const withLocale = (path: string) => (path.startsWith('/_next/') ? path : `/en${path === '/' ? '' : path}`)
  const before = matched(matcher, { i18n: { locales: ['en'] } }, withLocale)
  expect(matched(withoutAssets(withoutRoot(matcher)), {}, (path) => path)).toEqual(before)
})
