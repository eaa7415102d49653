// An app with one locale, whose <Head>s never overlap, so that it needs no helper for them.
// ORIGINAL=1 runs these on it as it was.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tagsOf } from './page-tags.js'
import { migrate } from './sample-stages.js'
import { sessionOn } from './session.js'

const session = sessionOn('one-locale', async (dir) => {
  if (process.env.ORIGINAL) return
  await migrate(dir, [])
  expect(existsSync(join(dir, 'src/pages/_app.tsx'))).toBe(false)
  expect(existsSync(join(dir, 'src/lib/app-router/head.tsx'))).toBe(false)
})

const tags = (title: string, description = 'Lines and fares') => [title, `description=${description}`]
const read = async (html?: string) => (await tagsOf(session.tab.page, html)).filter((tag) => !/^viewport/.test(tag))
const shows = (expected: string[]) => expect.poll(() => read(), { timeout: 10_000 }).toEqual(expected)
const follow = (name: string) => session.tab.page.getByRole('link', { name, exact: true }).click()

async function open(path: string) {
  await session.tab.page.goto(path)
  await session.tab.page.waitForSelector('next-route-announcer', { state: 'attached' })
}

const PAGES = {
  '/fares': tags('Fares | Trams'),
  '/line': tags('Trams'),
  '/stop?name=Zoo': tags('Stop Zoo'),
  '/': tags('Trams'),
}

test.each(Object.entries({ ...PAGES, '/nowhere': tags('Trams') }))('%s has each tag once', async (path, expected) => {
  await open(path)
  await shows(expected)
  expect(await session.tab.page.locator('title').count()).toBe(1)
})

test.each(['/fares', '/line', '/nowhere'] as const)('%s serves its tags', async (path) => {
  const html = await (await fetch(session.server.origin + path)).text()
  expect(await read(html)).toEqual(path === '/fares' ? PAGES[path] : tags('Trams'))
})

test('the tags follow links', async () => {
  await open('/')
  for (const [path, expected] of Object.entries(PAGES)) {
    await follow(path)
    await session.tab.page.waitForURL(path)
    await shows(expected)
  }
})

test("the layout's tags show while the page renders none, and the page keeps its state", async () => {
  const { page } = session.tab
  await open('/line')
  await page.getByLabel('Note').fill('kept')
  for (const expected of [
    tags('Line 1', 'All stops of line 1'),
    tags('Line 2', 'All stops of line 2'),
    tags('Trams'),
  ]) {
    await page.getByRole('button').click()
    await shows(expected)
  }
  expect(await page.getByLabel('Note').inputValue()).toBe('kept')
})

test("a page whose data is not found has the layout's title", async () => {
  await open('/stop')
  await shows(tags('Trams'))
  await open('/fares')
  await follow('/stop')
  await session.tab.page.getByText('Lost').waitFor()
  await shows(tags('Trams'))
})

test('a title that an effect sets stays, until the next page', async () => {
  await open('/inbox')
  await session.tab.page.waitForLoadState('networkidle')
  expect(await read()).toEqual(tags('(3) Inbox'))
  await follow('/')
  await shows(tags('Trams'))
})

test("the app's CSS overrides the stylesheet of _app", async () => {
  await open('/')
  const style = await session.tab.page.$eval('h1', (node) => {
    const { color, fontStyle } = getComputedStyle(node)
    return [color, fontStyle]
  })
  expect(style).toEqual(['rgb(0, 0, 255)', 'italic'])
})

const get = (path: string) => fetch(session.server.origin + path)

test('the document, the router and the data functions have the locale', async () => {
  const html = await (await get('/timetable/monday')).text()
  expect(html).toContain('<html lang="nb"')
  expect(html).toContain('<h1>nb,nb,1</h1>')
})

test.each([
  ['/nb', '<h1>Home</h1>'],
  ['/nb/stop?name=Zoo', '<h1>Zoo</h1>'],
  ['/nb/timetable/monday', '<h1>nb,nb,1</h1>'],
  ['/prices', 'Two coins'],
  ['/nb/prices', 'Two coins'],
])('%s still answers', async (path, text) => expect(await (await get(path)).text()).toContain(text))

test.each(['/depot', '/nb/depot', '/NB/depot'])('middleware guards %s', async (path) => {
  expect(await (await get(path)).text()).not.toContain('Staff only')
})

test('middleware runs for the same URLs', async () => {
  const script = /\/_next\/static\/[^"]+\.js/.exec(await (await get('/')).text())![0]
  const responses = await Promise.all(['/fares', '/', script].map(get))
  expect(responses.map(({ headers }) => headers.get('x-locale'))).toEqual(['nb', null, null])
})
