import { expect, onTestFinished, test } from 'vitest'
import { serveExport } from '../lib/verify/app/export-server.js'
import { findSecrets, secretsIn, secretsInScripts } from '../lib/verify/app/secrets.js'
import { cacheControlLines, compareCacheControl, compareCookies } from '../lib/verify/compare/headers.js'
import { reportLeaks } from '../lib/verify/compare/leaks.js'
import { compareSitemaps } from '../lib/verify/crawl/sitemap.js'
import { folderWith } from './support/command.js'

const VALUE = 'p&ss "word"/<1>'
const inScript = (text: string) =>
  JSON.stringify(JSON.stringify(text)).replaceAll('&', '\\u0026').replaceAll('<', '\\u003c')

test.each([
  ['as it is', VALUE],
  ['in an attribute', 'p&amp;ss &quot;word&quot;/&lt;1&gt;'],
  ['in a URL', encodeURIComponent(VALUE)],
  ["in React's payload", inScript(VALUE)],
])('a private value is found %s', (_, text) => {
  expect(secretsIn(`<p>${text}</p>`, findSecrets([], { DATABASE: VALUE, OTHER: 'p&ss "word"/<2>' }))).toEqual([
    'DATABASE',
  ])
})

test('.env files count, and public or common values do not', () => {
  const dir = folderWith({
    '.env': 'HOST=db.internal\nDB_URL="pg://${HOST}/shop"\nMODE=production\nSITE=a.example\nNEXT_PUBLIC_SITE=$SITE',
    '.env.local': 'PASSWORD=letmein',
    'static/chunks/a.js': '"pg://db.internal/shop", "production", "a.example", "letmein", "/home/ann"',
  })
  expect(secretsInScripts(dir, findSecrets([dir], { HOME: '/home/ann' })).sort()).toEqual([
    'DB_URL',
    'HOST',
    'PASSWORD',
  ])
})

test('a value that the base gave away anywhere is no leak', () => {
  const page = { result: { changes: [] }, secrets: { before: [], after: ['OLD', 'NEW'] } }
  const { inScripts } = reportLeaks([page], { before: ['OLD'], after: ['BUNDLED'] })
  expect([...page.result.changes, ...inScripts].map(({ after }) => after)).toEqual([['NEW'], ['BUNDLED']])
})

const PER_REQUEST = 'private, no-cache, no-store, max-age=0, must-revalidate'

test.each([
  ['public, max-age=9', 'max-age=9,public', []],
  [undefined, 's-maxage=31536000', ['notice']],
  [undefined, PER_REQUEST, ['notice']],
  ['public, s-maxage=10', PER_REQUEST, ['difference']],
  [PER_REQUEST, 's-maxage=31536000', ['difference']],
  ['s-maxage=10', undefined, ['difference']],
])('Cache-Control from %s to %s', (before, after, verdicts) => {
  const lines = { before: cacheControlLines(before), after: cacheControlLines(after) }
  expect(compareCacheControl(lines, '200').map(({ verdict }) => verdict)).toEqual(verdicts)
})

test('a lost cookie is a difference, unless it only extended a session', () => {
  const changes = compareCookies('set-cookie', { before: ['cart', 'next-auth.session-token'], after: [] })
  expect(changes.map(({ verdict, before }) => `${verdict} ${before}`)).toEqual([
    'difference cart',
    'notice next-auth.session-token',
  ])
})

test('sitemaps are found through robots.txt and an index, and compared by their URLs alone', async () => {
  async function sideWith(...paths: string[]) {
    const entries = paths.map((path) => `<url><loc>https://shop.invalid${path}</loc><lastmod>${paths}</lastmod></url>`)
    const folder = folderWith({
      'robots.txt': 'Sitemap: https://shop.invalid/maps.xml',
      'maps.xml': '<sitemapindex><sitemap><loc>https://shop.invalid/0.xml</loc></sitemap></sitemapindex>',
      '0.xml': `<urlset>${entries.join('')}</urlset>`,
      '404.html': '',
    })
    const { origin, stop } = await serveExport(folder, '', 'localhost')
    onTestFinished(stop)
    return { origin, neutral: String, build: { basePath: '' } }
  }
  const sides = { before: await sideWith('/', '/a', '/b'), after: await sideWith('/b', '/') }
  expect(await compareSitemaps(sides, {}, () => false)).toMatchObject([
    { verdict: 'difference', before: ['https://shop.invalid/a'], after: [] },
  ])
})
