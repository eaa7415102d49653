// The expectations are what the app does under the Pages Router. ORIGINAL=1 runs them against it as it is.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { launchBrowser, openTab, PROJECT_ROOT, serveApp } from './harness.js'
import { migrate } from './sample-stages.js'

// The second run has to find the layouts of the first.
const RUNS = process.env.ORIGINAL ? [] : [['--routes', '/account,/blog'], []]

async function prepare(dir) {
  for (const flags of RUNS) await migrate(dir, ['-t', 'router,query,events,routes', ...flags])
  expect(existsSync(join(dir, 'pages/_app.js'))).toBe(RUNS.length === 0)
}

let browser, server, tab, page
beforeAll(async () => {
  server = await serveApp(join(PROJECT_ROOT, '__testfixtures__/apps/layouts'), prepare)
  browser = await launchBrowser()
}, 300_000)
afterAll(() => Promise.all([browser?.close(), server?.stop()]))
beforeEach(async () => {
  tab = await openTab(browser, server.origin)
  page = tab.page
})
afterEach(async () => {
  await tab.close()
  expect(tab.errors).toEqual([])
})

const frames = () => page.$$eval('[data-frame]', (all) => all.map(({ dataset }) => dataset.frame))
const shows = (heading) => page.getByRole('heading', { name: heading, exact: true }).waitFor()

async function open(path) {
  await page.goto(path)
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('#bar a')).some((key) => key.startsWith('__react')),
  )
}

async function follow(path, heading) {
  await page.click(`#bar a[href="${path}"]`)
  await shows(heading)
}

test('each page has its own layouts, once', { timeout: 60_000 }, async () => {
  const seen = {}
  for (const path of ['/', '/blog', '/blog/one', '/orders', '/offer', '/login', '/nowhere']) {
    await page.goto(path)
    seen[path] = await frames()
  }
  expect(seen).toEqual({
    '/': ['site'],
    '/blog': ['site', 'shelf'],
    '/blog/one': ['site'],
    '/orders': ['site', 'account'],
    '/offer': ['site', 'tea'],
    '/login': [],
    '/nowhere': ['site'],
  })
})

test('a layout keeps its state for as long as the pages share it', { timeout: 60_000 }, async () => {
  await open('/account')
  await page.click('#site')
  await page.click('#account')
  await follow('/orders', 'Orders')
  expect(await page.textContent('#account')).toBe('1')
  await follow('/blog/one', 'Post one')
  await follow('/blog/two', 'Post two')
  await follow('/offer', 'Offer of tea')
  await follow('/', 'Prices in GBP')
  await follow('/account', 'Profile')
  expect([await page.textContent('#site'), await page.textContent('#account')]).toEqual(['1', '0'])
  expect(await page.evaluate(() => window.starts)).toBe(1)
})

test('a guard stays above the layout, and nothing of its page is sent', { timeout: 60_000 }, async () => {
  const html = await (await fetch(`${server.origin}/vault`)).text()
  expect(html).toContain('Members only')
  expect(html).not.toContain('Gold')
  expect(html).not.toContain('Behind the painting')

  await page.context().addCookies([{ name: 'member', value: 'yes', url: server.origin }])
  await page.goto('/vault')
  await shows('Gold: 3')
  expect(await frames()).toEqual(['members', 'site'])
  await expect.poll(() => page.title()).toBe('Behind the painting')
})

test('a flag that is no wrapper follows the route', { timeout: 60_000 }, async () => {
  await open('/')
  expect(await page.getAttribute('main', 'data-theme')).toBe('light')
  await follow('/login', 'Login')
  expect(await page.getAttribute('main', 'data-theme')).toBe('dark')
})

test('a new page renders with its own address, and the shell renders again', { timeout: 60_000 }, async () => {
  await open('/account')
  await follow('/orders', 'Orders')
  await page.click('h1')
  expect(await page.evaluate(() => [window.shared, window.lastViewed])).toEqual(['/orders', '/orders'])
})

test("the app's own boundary catches in the browser, and the 500 page on the server", { timeout: 60_000 }, async () => {
  await open('/crash')
  await page.click('h1')
  await shows('Caught by the app')
  expect((await page.goto('/crash?server=1')).status()).toBe(500)
  await shows('Server error')
  expect(tab.errors.splice(0).filter((error) => error === 'Broken')).toEqual([])
})

test('global styles keep their order around those of components', { timeout: 60_000 }, async () => {
  await page.goto('/')
  const style = await page.$eval('#bar', (bar) => {
    const { color, fontStyle, fontWeight } = getComputedStyle(bar)
    return [color, fontStyle, fontWeight]
  })
  expect(style).toEqual(['rgb(1, 0, 0)', 'normal', '700'])
})
