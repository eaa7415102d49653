// ORIGINAL=1 runs these on the app as it was. All hold there but the served titles of several parts, such as
// `<title>Count {n}</title>`, which React 19 leaves empty under pages/.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tagsOf } from './page-tags.js'
import { migrate } from './sample-stages.js'
import { sessionOn } from './session.js'

const session = sessionOn('head', async (dir) => {
  if (process.env.ORIGINAL) return
  await migrate(dir, ['-t', 'router,query,events,routes'])
  expect(existsSync(join(dir, 'src/pages/_app.tsx'))).toBe(false)
})

const VIEWPORT = 'viewport=width=device-width, initial-scale=1, viewport-fit=cover'

function tags(title: string, changes: Record<string, string> = {}, ...more: string[]) {
  const named = { description: 'Boats and tides', 'og:title': 'Harbour', 'theme-color': '#003366', ...changes }
  const viewport = 'viewport' in changes ? [] : [VIEWPORT]
  return [title, ...[...Object.entries(named).map((entry) => entry.join('=')), ...viewport, ...more].sort()]
}

const counter = (count: number, changes = {}) =>
  tags(`Count ${count}`, { 'og:title': `Count ${count}`, ...changes }, 'og:image=/a.png', 'og:image=/b.png')

const PAGES = {
  '/about': tags('About | Harbour', { description: 'Who we are' }),
  '/counter': counter(0),
  '/late/1': tags('Harbour'),
  '/late/new': tags('Harbour'),
  '/visit': tags('Ahoy, stranger', { robots: 'nofollow', canonical: '/visit' }),
  '/posts/tides': tags('On tides', { description: 'Twice a day', canonical: '/posts/tides' }),
  '/': tags('Harbour'),
}
const LOST = tags('Lost | Harbour', { description: 'No such page' })

const shows = (expected: string[]) => expect.poll(() => tagsOf(session.tab.page), { timeout: 10_000 }).toEqual(expected)
const press = (name: string) => session.tab.page.getByRole('button', { name }).click()
const follow = (name: string) => session.tab.page.getByRole('link', { name, exact: true }).click()
const styleOf = (selector: string, name: string) =>
  session.tab.page.$eval(selector, (node, property) => getComputedStyle(node).getPropertyValue(property), name)

async function open(path: string) {
  await session.tab.page.goto(path)
  await session.tab.page.waitForSelector('next-route-announcer', { state: 'attached' })
}

test.each(Object.entries({ ...PAGES, '/nowhere': LOST }))(
  '%s serves and shows each tag once',
  async (path, expected) => {
    const html = await (await fetch(session.server.origin + path)).text()
    expect(await tagsOf(session.tab.page, html)).toEqual(expected)
    await open(path)
    await shows(expected)
  },
)

test('the tags follow links, and Back', async () => {
  await open('/')
  for (const [path, expected] of Object.entries(PAGES)) {
    await follow(path)
    await session.tab.page.waitForURL(path)
    await shows(expected)
  }
  await session.tab.page.goBack()
  await shows(PAGES['/posts/tides'])
})

test('the tags follow state, the last one wins, and the earlier one comes back', async () => {
  await open('/counter')
  await press('Add')
  await shows(counter(1))
  await press('Toggle')
  await shows(counter(1, { description: 'The dialog', viewport: 'width=500' }))
  await press('Toggle')
  await shows(counter(1))
})

test('the default title shows while the Head of the page is not rendered', async () => {
  await open('/late/1')
  await press('Load')
  await shows(tags('Petrel | Harbour', { description: 'All about Petrel' }))
  await press('Unload')
  await shows(tags('Harbour'))
})

test('a page whose data is not found shows the tags of the not-found page', async () => {
  await open('/visit?gone=1')
  await shows(LOST)
  await open('/about')
  await follow('/visit?gone=1')
  await shows(LOST)
})

test('a script runs once, JSON-LD follows state, and styles keep their order', async () => {
  expect(await (await fetch(`${session.server.origin}/counter`)).text()).toMatch(
    /<noscript[^>]*><link [^>]*no-script\.css/,
  )
  await open('/counter')
  await press('Add')
  await shows(counter(1))
  expect(await session.tab.page.evaluate('window.runs')).toBe(1)
  expect(await session.tab.page.locator('head > script[type="application/ld+json"]').allTextContents()).toEqual([
    '{"count":1}',
  ])
  expect(await styleOf('b', 'font-weight')).toBe('300')
  await expect.poll(() => styleOf('h1', 'font-style')).toBe('italic')
  expect(await styleOf('h1', 'color')).toBe('rgb(0, 0, 255)')
})

test("the app's CSS overrides a stylesheet of _document", async () => {
  await open('/')
  expect([await styleOf('h1', 'letter-spacing'), await styleOf('h1', 'color')]).toEqual(['2px', 'rgb(0, 0, 255)'])
})

test('an early inline script runs before any bundle', async () => {
  await session.tab.page.route(/\.js(\?|$)/, (route) => route.abort())
  await session.tab.page.goto('/chart')
  expect(await session.tab.page.evaluate('order.toSorted()')).toEqual(['document', 'inline'])
})

test.each(['/chart', '/'])('the early scripts of a page run once, from %s', async (start) => {
  await open(start)
  for (const path of ['/chart', '/about', '/chart']) {
    await follow(path)
    await session.tab.page.getByText(path === '/chart' ? 'Depths in metres' : 'About', { exact: true }).waitFor()
  }
  await expect
    .poll(() => session.tab.page.evaluate('order'), { timeout: 10_000 })
    .toEqual(['document', 'inline', 'file'])
})
