// An `_app` that reads `pageProps`. With ORIGINAL=1 the same expectations run on the app before its migration.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { launchBrowser, openTab, PROJECT_ROOT, serveApp } from './harness.js'
import type { Tab } from './harness.js'
import { migrate } from './sample-stages.js'

let server: Awaited<ReturnType<typeof serveApp>>
let browser: Awaited<ReturnType<typeof launchBrowser>>
let tab: Tab

beforeAll(async () => {
  server = await serveApp(join(PROJECT_ROOT, '__testfixtures__/apps/props'), async (dir) => {
    if (process.env.ORIGINAL) return
    await migrate(dir, { sample: 'props', name: 'moved in two runs', runs: [['--routes', '/'], []] })
    expect(existsSync(join(dir, 'pages'))).toBe(false)
  })
  browser = await launchBrowser()
}, 240_000)

afterAll(async () => {
  await browser?.close()
  await server?.stop()
})

beforeEach(async () => {
  tab = await openTab(browser, server.origin)
})

afterEach(async () => {
  await tab.close()
  expect(tab.errors).toEqual([])
})

const heading = (name: string) => tab.page.getByRole('heading', { name, exact: true }).waitFor()

async function follow(href: string, title: string) {
  await tab.page.getByRole('link', { name: href, exact: true }).click()
  await heading(title)
}

async function open(url: string) {
  await tab.page.goto(url)
  await tab.page.waitForFunction('window.banners')
}

test.each([
  ['/', 'none', 'HOME'],
  ['/rooms/1?view=sea', 'In sea1', 'SEA1'],
  ['/rooms/old', 'In room2', 'ROOM2'],
  ['/guides/bay', 'Guides', 'BAY'],
  ['/guides/cove', 'Guides', 'COVE'],
])('the HTML of %s has the props in the shell', async (url, banner, title) => {
  const html = await (await fetch(server.origin + url)).text()
  expect(html).toContain(`<p id="banner">${banner}</p>`)
  expect(html).toContain(`<h1>${title}</h1>`)
})

test('a 404 stays one, and a static page stays static', async () => {
  expect((await fetch(`${server.origin}/rooms/gone`)).status).toBe(404)
  expect((await fetch(`${server.origin}/guides/bay`)).headers.get('x-nextjs-cache')).toBe('HIT')
})

test('the shell keeps its state, and changes together with the page', { timeout: 60_000 }, async () => {
  await open('/rooms/1')
  await tab.page.getByRole('button').click()
  await tab.page.locator('input').fill('kept')
  await follow('/rooms/1?view=sea', 'SEA1')
  expect(await tab.page.locator('input').inputValue()).toBe('kept')
  await follow('/guides/bay', 'BAY')
  await follow('/', 'HOME')
  await follow('/rooms/2', 'ROOM2')
  for (const title of ['HOME', 'BAY', 'SEA1', 'ROOM1']) {
    await tab.page.goBack()
    await heading(title)
  }
  const forward = ['In room1', 'In sea1', 'Guides', 'none']
  await expect
    .poll(() => tab.page.evaluate('window.banners'))
    .toEqual([...forward, 'In room2', ...forward.toReversed()])
  expect(await tab.page.getByRole('button').textContent()).toBe('1')
})

test('a navigation scrolls to the top, also through a redirect', { timeout: 60_000 }, async () => {
  await open('/rooms/1')
  await tab.page.evaluate('scrollTo(0, 1500)')
  await follow('/rooms/old', 'ROOM2')
  expect(await tab.page.locator('#banner').textContent()).toBe('In room2')
  await expect.poll(() => tab.page.evaluate('scrollY')).toBeLessThan(100)
})
