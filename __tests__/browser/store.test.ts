import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser, openTab, PROJECT_ROOT, serveApp } from './harness.js'
import { openHydrated } from './hydration.js'
import { migrate } from './sample-stages.js'

let server: Awaited<ReturnType<typeof serveApp>>
let browser: Awaited<ReturnType<typeof launchBrowser>>

// ORIGINAL=1 runs the same expectations on the app as it was.
beforeAll(async () => {
  server = await serveApp(join(PROJECT_ROOT, '__testfixtures__/apps/store'), async (dir) => {
    if (process.env.ORIGINAL) return
    await migrate(dir, [])
    expect(readdirSync(join(dir, 'pages')).sort()).toEqual(['_app.tsx', 'cached.tsx'])
  })
  browser = await launchBrowser()
}, 240_000)

afterAll(async () => {
  await browser?.close()
  await server?.stop()
})

async function served(path: string) {
  const html = await (await fetch(server.origin + path)).text()
  return [...html.matchAll(/<(h1|h2|button)>([^<]*)/g)].map((match) => match[2])
}

test('the served HTML has the state of its own request, in the page and above it', async () => {
  expect(await Promise.all(['/?name=ash', '/?name=elm', '/shelf/top'].map(served))).toEqual([
    ['Header has ash', '0 clicks, 1 hydrations', 'Tree has ash'],
    ['Header has elm', '0 clicks, 1 hydrations', 'Tree has elm'],
    ['Header has top', '0 clicks, 1 hydrations', 'Shelf has top'],
  ])
  expect(await served('/about')).toEqual(['Header has nothing', '0 clicks, 0 hydrations', 'About has nothing'])
  expect((await fetch(`${server.origin}/?name=gone`)).status).toBe(404)
})

test('the browser keeps one store, and each navigation hydrates it once', async () => {
  const { page, errors } = await openTab(browser, server.origin)
  const shows = (...texts: string[]) =>
    expect.poll(() => page.locator('h1, h2, header button').allTextContents(), { timeout: 10_000 }).toEqual(texts)
  await openHydrated(page, '/')
  await page.click('header button')
  await shows('Header has oak', '1 clicks, 1 hydrations', 'Tree has oak')
  await page.click('text=Ash')
  await shows('Header has ash', '1 clicks, 2 hydrations', 'Tree has ash')
  await page.click('text=Shelf')
  await shows('Header has top', '1 clicks, 3 hydrations', 'Shelf has top')
  await page.click('text=Elm')
  await shows('Header has elm', '1 clicks, 4 hydrations', 'Tree has elm')
  await page.goBack()
  const counts = '1 clicks, 5 hydrations'
  await shows('Header has top', counts, 'Shelf has top')
  await page.click('text=About')
  await shows('Header has top', counts, 'About has top')
  expect(errors).toEqual([])
})

test('a page that stays is hydrated as before', async () => {
  expect(await served('/cached')).toEqual(['Header has yew', '0 clicks, 1 hydrations', 'Cached has yew'])
  const { page, errors } = await openTab(browser, server.origin)
  await openHydrated(page, '/cached')
  await page.click('header button')
  await page.click('text=Fir')
  await expect
    .poll(() => page.locator('h1, header button').allTextContents(), { timeout: 10_000 })
    .toEqual(['1 clicks, 2 hydrations', 'Cached has fir'])
  expect(errors).toEqual([])
})
