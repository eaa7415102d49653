import { join } from 'node:path'
import { parse } from 'parse5'
import { describe, expect, onTestFinished, test } from 'vitest'
import { serveExport } from '../lib/verify/app/export-server.js'
import { readBuild } from '../lib/verify/app/manifests.js'
import { startCallIn } from '../lib/verify/app/start.js'
import { compareRoutes } from '../lib/verify/compare/routes.js'
import { Frontier } from '../lib/verify/crawl/frontier.js'
import { request } from '../lib/verify/crawl/request.js'
import { elementsIn } from '../lib/verify/crawl/tree.js'
import { targetOf } from '../lib/verify/crawl/urls.js'
import { renderHtml } from '../lib/verify/report/html.js'
import { folderWith } from './support/command.js'

const route = (pattern: string, more = {}) => ({
  pattern,
  regex: new RegExp(`^${pattern.replace(/\/\[\[.*/, '(/.*)?').replace(/\[\w+\]/g, '[^/]+')}/?$`),
  isApi: pattern.startsWith('/api'),
  rendering: 'static',
  paths: [],
  ...more,
})
const build = (routes: object[], more = {}) => ({ basePath: '', trailingSlash: false, locales: [], routes, ...more })

function visit(one: object, plan = {}) {
  const frontier = new Frontier({ before: one, after: one }, { urls: [], limit: 100, isSignedIn: false, ...plan })
  const urls = []
  for (let next = frontier.take(); next.length > 0; next = frontier.take()) urls.push(...next)
  return { urls: urls.filter((url) => !url.includes('no-such-page')).sort(), frontier }
}

describe('finding URLs', () => {
  test('they follow basePath, trailingSlash and the locales', () => {
    const routes = [
      route('/'),
      route('/feed.xml'),
      route('/tags/[tag]', { paths: ['/en/tags/é 100%', '/fr/tags/a%2Fb'] }),
      route('/help/[[...topic]]'),
    ]
    const settings = { basePath: '/shop', trailingSlash: true, locales: ['en', 'fr'], defaultLocale: 'en' }
    const { urls, frontier } = visit(build(routes, settings), { urls: ['/tags/x/', '/shop/tags/y/'] })
    const paths = ['/', '/feed.xml', '/fr/', '/fr/feed.xml', '/fr/help/', '/fr/tags/a%2Fb/', '/help/']
    expect(urls).toEqual([...paths, '/tags/%C3%A9%20100%25/', '/tags/x/', '/tags/y/'].map((path) => `/shop${path}`))
    expect(frontier.routeOf('/shop/fr/tags/x/?page=2')).toBe('/tags/[tag]')
  })

  test('the limit is shared among the routes, and spares the static ones', () => {
    const paths = (name: string) => [1, 2, 3, 4].map((id) => `/${name}/${id}`)
    const routes = [route('/'), ...['a', 'b'].map((name) => route(`/${name}/[id]`, { paths: paths(name) }))]
    const { urls, frontier } = visit(build(routes), { limit: 3 })
    expect(urls).toEqual(['/', '/a/1', '/a/2', '/b/1'])
    expect(frontier.beyondLimit).toBe(5)
  })

  test('an API route, or a sign-out while signed in, is requested only when named', () => {
    const app = build([route('/api/seed'), route('/logout')])
    expect(visit(app).urls).toEqual(['/logout'])
    expect([...visit(app, { isSignedIn: true }).frontier.skipped]).toEqual(['/api/seed', '/logout'])
    expect(visit(app, { isSignedIn: true, urls: ['/api/seed'] }).urls).toEqual(['/api/seed'])
  })

  test('a link that waits for a param is not followed', () => {
    const { frontier } = visit(build([]))
    for (const url of ['/a/[id]', '/a/undefined/b', '/a?id=null', '/a/null-safety', '/a?f[b]=1']) frontier.add(url)
    expect([...frontier.take(), ...frontier.take(), ...frontier.take()]).toEqual(['/a/null-safety', '/a?f[b]=1'])
  })

  test('no link leads off the origin', () => {
    const away = ['//a.example/', '/\\a.example', 'https://localhost/', 'http://localhost:81/', 'mailto:a@a.example']
    expect(away.flatMap((href) => targetOf(href, '/') ?? [])).toEqual([])
    expect(targetOf('../b?c#d', '/x/y/z')).toBe('/x/b?c')
  })
})

test.each([
  [{ rendering: 'static' }, { rendering: 'dynamic' }, ['difference']],
  [{ rendering: 'dynamic' }, { rendering: 'static' }, ['difference']],
  [{ revalidate: 60 }, { revalidate: false }, ['difference']],
  [{ revalidate: 60 }, { revalidate: undefined }, []],
  [{ rendering: 'shell' }, { rendering: 'dynamic' }, ['notice']],
  [{ rendering: 'shell' }, { rendering: 'static' }, []],
  [{}, undefined, ['difference']],
])('rendering: %j to %j gives %j', (before, after, verdicts) => {
  const builds = { before: build([route('/a/[id]', before)]), after: build(after ? [route('/a/[slug]', after)] : []) }
  expect(compareRoutes(builds, new Map()).flatMap(({ changes }) => changes.map(({ verdict }) => verdict))).toEqual(
    verdicts,
  )
})

test('an API route is listed only if it has gone', () => {
  const builds = { before: build([route('/api/a'), route('/api/b')]), after: build([route('/api/a')]) }
  expect(compareRoutes(builds, new Map())).toMatchObject([{ route: '/api/b', changes: [{ kind: 'route' }] }])
})

test('a build is read from any distDir, with its locales', () => {
  const dir = folderWith({
    'build/next/BUILD_ID': 'id',
    'build/next/routes-manifest.json': JSON.stringify({
      i18n: { locales: ['en', 'fr'], defaultLocale: 'en' },
      staticRoutes: ['/', '/about', '/me', '/404'].map((page) => ({ page, regex: '' })),
      dynamicRoutes: ['/a/[id]', '/b/[id]'].map((page) => ({ page, regex: '' })),
    }),
    'build/next/server/pages-manifest.json': JSON.stringify({
      '/en/about': 'a.html',
      '/en/a/[id]': 'b.html',
      '/me': 'c.js',
    }),
    'build/next/prerender-manifest.json': JSON.stringify({
      routes: { '/en': { srcRoute: null, initialRevalidateSeconds: 9 } },
      dynamicRoutes: { '/b/[id]': {} },
    }),
  })
  expect(
    readBuild(dir, dir)!.routes.map(({ pattern, rendering, revalidate }) => [pattern, rendering, revalidate]),
  ).toEqual([
    ['/', 'static', 9],
    ['/about', 'static', false],
    ['/me', 'dynamic', undefined],
    ['/a/[id]', 'shell', false],
    ['/b/[id]', 'static', undefined],
  ])
})

test('an export is served as a static host serves it', async () => {
  const dir = folderWith({
    'out/index.html': 'home',
    'out/a b.html': 'a',
    'out/c/index.html': 'c',
    'out/404.html': 'no',
    x: 'x',
  })
  const { origin, stop } = await serveExport(join(dir, 'out'), '/shop', '127.0.0.1')
  onTestFinished(stop)
  const urls = ['/shop', '/shop/a%20b', '/shop/c/?q', '/a%20b', '/shop/%', '/shop/../x']
  const answers = await Promise.all(urls.map((url) => request({ origin, neutral: String }, url, {})))
  expect(answers.map(({ status, text }) => `${status} ${text}`)).toEqual([
    '200 home',
    '200 a',
    '200 c',
    ...Array(3).fill('404 no'),
  ])
})

test.each([
  ['next start -p $PORT', 'next start'],
  ['prisma migrate deploy && dotenv -e ../.env -- next start', 'dotenv -e ../.env -- next start'],
  ['concurrently "worker" "npx next start"', undefined],
  ['node server.js', undefined],
])('of the start script %s, %s is run', (script, call) => expect(startCallIn(script)).toBe(call))

test("in the report, the app's text stays text", () => {
  const text = `"'></title><script>alert(1)</script><iframe>`
  const changes = [{ kind: 'text', verdict: 'difference', message: 'differs', before: [`a ${text}`], after: ['a b'] }]
  const screenshots = { before: Buffer.from('a'), after: Buffer.from('b') }
  const pages = [{ url: text, status: { before: '200', after: '200' }, changes, screenshots }]
  const html = renderHtml({
    base: { ref: text, commit: 'abc' },
    routes: [{ route: text, rendering: {}, changes, pages }],
    routesWithoutUrl: [text],
    skipped: [text],
    blockedOrigins: [],
    notes: [],
  })
  const tags = elementsIn(parse(html)).map(({ tagName }) => tagName)
  expect(tags.filter((tag) => /script|iframe|img/.test(tag))).toEqual(['img', 'img'])
  expect(html).toContain('&lt;script&gt;alert(1)')
})
