// An `_app` that reads `pageProps`. With ORIGINAL=1 the same expectations run on the app before its migration.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { migrate } from './sample-stages.js'
import { sessionOn } from './session.js'

const session = sessionOn('props', async (dir) => {
  if (process.env.ORIGINAL) return
  await migrate(dir, ['--routes', '/'], [])
  expect(existsSync(join(dir, 'pages'))).toBe(false)
})

const heading = (name: string) => session.tab.page.getByRole('heading', { name, exact: true }).waitFor()

async function follow(href: string, title: string) {
  await session.tab.page.getByRole('link', { name: href, exact: true }).click()
  await heading(title)
}

async function open(url: string) {
  await session.tab.page.goto(url)
  await session.tab.page.waitForFunction('window.banners')
}

test.each([
  ['/', 'none', 'HOME'],
  ['/rooms/1?view=sea', 'In sea1', 'SEA1'],
  ['/rooms/old', 'In room2', 'ROOM2'],
  ['/guides/bay', 'Guides', 'BAY'],
  ['/guides/cove', 'Guides', 'COVE'],
])('the HTML of %s has the props in the shell', async (url, banner, title) => {
  const html = await (await fetch(session.server.origin + url)).text()
  expect(html).toContain(`<p id="banner">${banner}</p>`)
  expect(html).toContain(`<h1>${title}</h1>`)
})

test('a 404 stays one, and a static page stays static', async () => {
  expect((await fetch(`${session.server.origin}/rooms/gone`)).status).toBe(404)
  expect((await fetch(`${session.server.origin}/guides/bay`)).headers.get('x-nextjs-cache')).toBe('HIT')
})

test('the shell keeps its state, and changes together with the page', { timeout: 60_000 }, async () => {
  await open('/rooms/1')
  await session.tab.page.getByRole('button').click()
  await session.tab.page.locator('input').fill('kept')
  await follow('/rooms/1?view=sea', 'SEA1')
  expect(await session.tab.page.locator('input').inputValue()).toBe('kept')
  await follow('/guides/bay', 'BAY')
  await follow('/', 'HOME')
  await follow('/rooms/2', 'ROOM2')
  for (const title of ['HOME', 'BAY', 'SEA1', 'ROOM1']) {
    await session.tab.page.goBack()
    await heading(title)
  }
  const forward = ['In room1', 'In sea1', 'Guides', 'none']
  await expect
    .poll(() => session.tab.page.evaluate('window.banners'))
    .toEqual([...forward, 'In room2', ...forward.toReversed()])
  expect(await session.tab.page.getByRole('button').textContent()).toBe('1')
})

test('a navigation scrolls to the top, also through a redirect', { timeout: 60_000 }, async () => {
  await open('/rooms/1')
  await session.tab.page.evaluate('scrollTo(0, 1500)')
  await follow('/rooms/old', 'ROOM2')
  expect(await session.tab.page.locator('#banner').textContent()).toBe('In room2')
  await expect.poll(() => session.tab.page.evaluate('scrollY')).toBeLessThan(100)
})
