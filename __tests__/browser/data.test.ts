// Every expectation here also holds for the app as written: set ORIGINAL=1 to see that.
import { once } from 'node:events'
import { readdir, readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser, openTab, PROJECT_ROOT, serveApp } from './harness.js'
import { migrate } from './sample-stages.js'

const isMigrated = !process.env.ORIGINAL

let tide = 'low'
const gauge = createServer((_request, response) => response.end(tide))
let app
let browser

beforeAll(async () => {
  await once(gauge.listen(0, '127.0.0.1'), 'listening')
  process.env.TIDE_URL = `http://127.0.0.1:${gauge.address().port}`
  app = await serveApp(join(PROJECT_ROOT, '__testfixtures__/apps/data'), (dir) => isMigrated && migrate(dir, []))
  browser = await launchBrowser()
}, 300_000)

afterAll(async () => {
  gauge.close()
  await Promise.all([app?.stop(), browser?.close()])
})

const get = (path, headers = {}) => fetch(`${app.origin}/port${path}`, { headers, redirect: 'manual' })

async function textOf(tag, path, headers = {}) {
  const html = await (await get(path, headers)).text()
  const text = new RegExp(`<${tag}[^>]*>(.*?)</${tag}>`).exec(html)?.[1]
  return text?.replaceAll('&quot;', '"').replaceAll('&gt;', '>').replaceAll('&amp;', '&')
}

async function answerOf(path) {
  const { status, headers } = await get(path)
  // A prerendered redirect may repeat its header.
  return [status, headers.get('location')?.split(', ')[0]]
}

test('every page moves, which leaves only the API routes', async () => {
  expect((await readdir(join(app.dir, 'pages'))).length === 1).toBe(isMigrated)
})

test('static stays static, with its revalidate and its fallback', async () => {
  const manifest = JSON.parse(await readFile(join(app.dir, '.next/prerender-manifest.json'), 'utf8'))
  const routes = Object.entries(manifest.routes).filter(([path]) => !/^\/(_|404|500)/.test(path))
  expect(Object.fromEntries(routes.map(([path, route]) => [decodeURI(path), route.initialRevalidateSeconds]))).toEqual({
    '/': 3600,
    '/tide': 1,
    '/weather': 45,
    '/notices': false,
    '/ships/sea owl': false,
    '/ships/étoile': false,
    '/charts': false,
    '/charts/north/the narrows': false,
  })
  expect(await answerOf('/charts/south')).toEqual([404, undefined])
})

test('a revalidating page gets fresh data from fetch', async () => {
  expect(await textOf('h1', '/tide')).toBe('low')
  tide = 'high'
  await expect.poll(() => textOf('h1', '/tide'), { timeout: 20_000, interval: 300 }).toBe('high')
}, 30_000)

test('a page that reads nothing from the request is still rendered for each', async () => {
  expect(await textOf('h1', '/clock')).not.toBe(await textOf('h1', '/clock'))
})

test.each([
  ['/ships/sea%20owl', 'sea owl, 40 tons', 'Ship sea owl'],
  ['/ships/%C3%A9toile', 'étoile, 12 tons', 'Ship étoile'],
  ['/ships/100%25', '100%, 7 tons', 'Ship 100%'],
  ['/charts', 'all', 'Chart of all'],
  ['/charts/north/the%20narrows', 'north > the narrows', 'Chart of north > the narrows'],
])('the params of %s are decoded once, for the page and for its title', async (path, heading, title) => {
  expect([await textOf('h1', path), await textOf('title', path)]).toEqual([heading, title])
})

test.each([
  ['/ships/owl', 308, '/port/ships/sea%20owl'],
  ['/ships/ghost', 404, undefined],
  ['/berths/old', 307, '/port/berths/new'],
  ['/berths/sunk', 404, undefined],
  ['/gate?leave=1', 308, 'https://harbour.example/'],
  ['/cabins/a%20b?x=1', 307, '/port/gate?next=%2Fcabins%2Fa%2520b%3Fx%3D1'],
  ['/feeds/old', 301, '/port/feeds/new'],
])('%s answers %i', async (path, status, location) => {
  expect(await answerOf(path)).toEqual([status, location])
})

test('cookies, headers, the URL and the query arrive, and the param wins a clash', async () => {
  const headers = { cookie: 'sailor=ad%C3%A8le', 'x-flag': 'blue' }
  expect(await textOf('h1', '/gate')).toBe('stranger | no flag | /gate')
  expect(await textOf('h1', '/gate?a=1&a=2', headers)).toBe('adèle | blue | /gate?a=1&a=2')
  expect(await textOf('h1', '/berths/a%2520b?id=9&side=aft')).toBe('A%20B AFT')
  expect(JSON.parse(await textOf('h1', '/cabins/a%40b?id=9&t=1&t=2', headers))).toEqual({
    sailor: 'adèle',
    query: { id: 'a@b', t: ['1', '2'] },
    params: { id: 'a@b' },
  })
})

test.each([
  ['/sitemap.xml', 200, 'text/xml', '<urlset>3</urlset>'],
  ['/feeds/a%20b?limit=2', 200, 'application/rss+xml', '<rss>a b 2</rss>'],
  ['/feeds/gone', 410, 'application/rss+xml', '<rss>gone undefined</rss>'],
])('%s writes its own response', async (path, status, type, body) => {
  const response = await get(path)
  expect([response.status, response.headers.get('content-type'), await response.text()]).toEqual([status, type, body])
})

test('a feed that tests the method is told it', async () => {
  const answers = ['GET', 'POST', 'DELETE'].map(async (method) => {
    const response = await fetch(`${app.origin}/port/signals.xml`, { method })
    return `${response.status} ${await response.text()}`
  })
  expect(await Promise.all(answers)).toEqual(['200 GET', '405 POST', '405 DELETE'])
})

test('res.revalidate refreshes a page', async () => {
  const first = await textOf('h1', '/notices')
  expect(await textOf('h1', '/notices')).toBe(first)
  expect(await (await get('/api/refresh')).text()).toBe('ok')
  expect(await textOf('h1', '/notices')).not.toBe(first)
})

test.each([
  ['/almanac/1850', 200, 'public, s-maxage=10'],
  ['/almanac/lost', 404, 'public, s-maxage=10'],
  ['/almanac/torn', 500, 'public, s-maxage=10'],
])('%s has its constant headers', async (path, status, caching) => {
  const response = await get(path)
  const { headers } = response
  expect([response.status, headers.get('cache-control'), headers.get('x-robots-tag')]).toEqual([
    status,
    caching,
    'noindex',
  ])
})

test('a reader is given the headers, and a client gets an object with no prototype', async () => {
  expect(await textOf('h1', '/cargo', { 'x-manifest': 'tea=green' })).toBe('green')
})

test('getInitialProps serves a navigation, with an instance of a class in its props', async () => {
  const { page, errors, close } = await openTab(browser, app.origin)
  await page.goto('/port')
  await page.click('a')
  // In the browser, and only there, the Pages Router put the base path in `asPath`.
  const asPath = isMigrated ? '/log?day=2' : '/port/log?day=2'
  await expect.poll(() => page.textContent('h1'), { timeout: 15_000 }).toBe(`Day 2 at /log ${asPath}`)
  expect(errors).toEqual([])
  await close()
}, 30_000)
