// The oracle is Next.js itself: its rules and matchers with `i18n` must take the same URLs as ours take without.
import { getMiddlewareMatchers } from 'next/dist/build/analysis/get-page-static-info.js'
import loadCustomRoutes from 'next/dist/lib/load-custom-routes.js'
import { modifyRouteRegex } from 'next/dist/lib/redirect-status.js'
import { getPathMatch } from 'next/dist/shared/lib/router/utils/path-match.js'
import { prepareDestination } from 'next/dist/shared/lib/router/utils/prepare-destination.js'
import { NextRequest, NextResponse } from 'next/server.js'
import { describe, expect, test, vi } from 'vitest'
import { projectFromFiles } from '../lib/project/load.js'
import { withLocales } from '../templates/config/locale-routes.js'
import { checkRouting } from '../transforms/routes/locales/several/checks.js'
import { wrapConfig } from '../transforms/routes/locales/several/config.js'
import { inEveryLocale, localizeMiddleware } from '../transforms/routes/locales/several/middleware.js'

const i18n = { locales: ['en', 'fr', 'pt-BR'], defaultLocale: 'en' }
const PATHS = ['', '/members', '/members/7', '/clubs/members', '/login', '/france', '/a/b/edit', '/api/members']
const URLS = ['', '/en', '/fr', '/pt-BR', '/FR'].flatMap((prefix) => PATHS.map((path) => prefix + path || '/'))
const PATTERNS = [
  '/',
  '/members',
  '/members/:path*',
  '/:slug',
  '/:path*',
  '/:path+',
  '/:a/:b/edit',
  '/((?!login|api).*)',
]

/** The URL as Next.js matched it under `i18n`. */
const withDefault = (url: string) => (/^\/(en|fr|pt-BR)(\/|$)/i.test(url) ? url : `/en${url === '/' ? '' : url}`)

describe.each(PATTERNS)('the pattern %s', (source) => {
  test('of a matcher takes the same URLs', () => {
    const takes = (patterns: string[], config: object, url: string) =>
      getMiddlewareMatchers(patterns, config).some(({ regexp }) => new RegExp(regexp).test(url))
    const ours = inEveryLocale(source, i18n.locales, false)
    expect(URLS.filter((url) => takes(ours, {}, url))).toEqual(
      URLS.filter((url) => takes([source], { i18n }, withDefault(url))),
    )
  })

  test('of a redirect leads to the same URLs', async () => {
    const name = /:\w+[*+]?/.exec(source)?.[0]
    const config = {
      i18n: { ...i18n, localeDetection: false },
      redirects: () => [{ source, destination: `/new/${name ?? 'x'}`, permanent: true }],
    }
    async function destinations(settings: object, spell: (url: string) => string) {
      const { redirects } = await (loadCustomRoutes.default ?? loadCustomRoutes)({
        ...settings,
        basePath: '',
        skipTrailingSlashRedirect: true,
      })
      return URLS.map((url) => {
        for (const { source: pattern, destination } of redirects) {
          const params = getPathMatch(pattern, {
            strict: true,
            removeUnnamedParams: true,
            regexModifier: modifyRouteRegex,
          })(spell(url))
          if (params) return `${url} ${prepareDestination({ destination, params, query: {} }).newUrl.toLowerCase()}`
        }
        return url
      })
    }
    expect(await destinations(await withLocales(config)(), (url) => url)).toEqual(
      await destinations(config, withDefault),
    )
  })
})

test('middleware sees the path without its locale, and redirects as it did', async () => {
  vi.stubEnv('I18N', JSON.stringify(i18n))
  const { withLocale } = await import('../templates/app-router/locale-proxy.js')
  const ask = async (path: string) => {
    const response = await withLocale(({ nextUrl, url }) =>
      NextResponse.redirect(new URL(`/${nextUrl.locale}/join?from=${nextUrl.pathname}`, url)),
    )(new NextRequest(`http://localhost${path}`))
    return response!.headers.get('location') ?? response!.status
  }
  expect(await Promise.all(['/members', '/FR/members', '/API/members'].map(ask))).toEqual([
    'http://localhost/join?from=/members',
    'http://localhost/fr/join?from=/members',
    404,
  ])
})

const SETTINGS = `i18n: ${JSON.stringify(i18n)}`
const PAGE = 'export default function Page() { return null }'

test.each([
  ['next.config.js', `module.exports = wrap({ ${SETTINGS} })`, 'locale-routes.js'],
  ['next.config.js', `module.exports = {}\nmodule.exports.i18n = ${JSON.stringify(i18n)}`, 'locale-routes.js'],
  ['next.config.mjs', `export default async function config(phase) { return { ${SETTINGS} } }`, 'locale-routes.mjs'],
  ['next.config.ts', `const config = { ${SETTINGS} }\nexport default config`, 'locale-routes.ts'],
])('%s with %s is wrapped, and a route keeps its name below [locale]', (path, text, helper) => {
  const before = projectFromFiles({ [path]: text, 'app/(shop)/[locale]/books/[id]/page.js': PAGE })
  const after = before.with(wrapConfig(before))
  expect(after.isSourceFile(helper)).toBe(true)
  expect(after.config).toMatchObject({
    hasLocaleSegment: true,
    unknownWrappers: before.config.unknownWrappers.map(({ name }) => ({ name })),
  })
  expect(after.routes).toMatchObject([
    { id: '/books/[id]', segments: ['[locale]', 'books', '[id]'], params: [{ name: 'id' }] },
  ])
})

test.each([
  ['export default function guard() {}', 'export default withLocale(guard)'],
  ['export const middleware = withAuth(() => {})', 'middleware = withLocale(withAuth(() => {}))'],
  ['const run = () => {}\nexport { run as middleware }', 'export default withLocale(run)'],
  ["export { default } from 'next-auth/middleware'", 'export default withLocale(handle)'],
  ["export function proxy() {}\nexport const config = { matcher: '/' }", "matcher: ['/', '/:locale([eE][nN])', "],
])('middleware as %s is wrapped', (text, expected) => {
  expect(localizeMiddleware(projectFromFiles({ 'middleware.js': text }), ['en'])[0].text).toContain(expected)
})

test.each([
  ["[{ source: '/:slug', destination: '/api/short' }]", /would come before \/about/],
  ["[{ source: '/files/:name', destination: '/static/:name' }]", /leads to no page/],
  ["({ fallback: [{ source: '/old/:path*', destination: '/api/old' }] })", /`fallback`/],
  ["[{ source: '/:locale/old', destination: '/about', locale: false }]", /sees the locale/],
])('the rewrites %s cannot be kept', (rules, message) => {
  const project = projectFromFiles({
    'next.config.js': `module.exports = { ${SETTINGS}, rewrites: () => ${rules} }`,
    'pages/about.js': PAGE,
  })
  expect(() => checkRouting(project, i18n.locales)).toThrow(message)
})
