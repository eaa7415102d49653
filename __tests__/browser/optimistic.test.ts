import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { launchBrowser, openTab, PROJECT_ROOT, serveApp } from './harness.js'
import type { Tab } from './harness.js'
import { migrate } from './sample-stages.js'

// What an owner would add after the run: the hooks, and a guard that can cancel.
const STATUS = `'use client'
import { useEffect } from 'react'
import { navigationEvents } from '../lib/navigation/events'
import { useOptimisticNavigation } from '../lib/navigation/optimistic'
import { useOptimisticAsPath, useOptimisticRoutePattern } from '../lib/navigation/optimistic-route'

export function Status() {
  const status = { ...useOptimisticNavigation(), pattern: useOptimisticRoutePattern(['/notes/new', '/notes/[id]']), asPath: useOptimisticAsPath() }
  useEffect(() => void Object.assign(window, { navigationEvents }), [])
  return <pre>{JSON.stringify(status)}</pre>
}`

let server: Awaited<ReturnType<typeof serveApp>>
let browser: Awaited<ReturnType<typeof launchBrowser>>
let tab: Tab
let release: () => void

beforeAll(async () => {
  server = await serveApp(join(PROJECT_ROOT, '__testfixtures__/apps/optimistic'), async (dir) => {
    await migrate(dir, ['-t', 'optimistic-links'])
    const layout = join(dir, 'app/layout.tsx')
    const text = (await readFile(layout, 'utf8')).replace('<Nav />', '<Nav /><Status />')
    await writeFile(layout, `import { Status } from '../components/status'\n${text}`)
    await writeFile(join(dir, 'components/status.tsx'), STATUS)
    // A helper has only what the app imports, so a run adds the hooks.
    await migrate(dir, ['-t', 'optimistic-links'])
  })
  browser = await launchBrowser()
}, 240_000)

afterAll(async () => {
  await browser?.close()
  await server?.stop()
})

// No page arrives until the test releases it.
beforeEach(async () => {
  tab = await openTab(browser, server.origin)
  const released = new Promise<void>((resolve) => (release = resolve))
  await tab.page.route(/_rsc=/, (route) => released.then(() => route.continue()))
  await tab.page.goto('/shop/')
  await tab.page.waitForFunction('window.navigationEvents')
  await tab.page.evaluate(`window.changes = 0
    new MutationObserver(() => changes++).observe(document.querySelector('nav'), { subtree: true, attributes: true })`)
}, 30_000)

afterEach(async () => {
  await tab.close()
  expect(tab.errors).toEqual([])
})

const click = (name: string, options = {}) =>
  tab.page.locator('a, button').getByText(name, { exact: true }).click(options)

const SCREEN = `({
  marked: [...document.querySelectorAll('[aria-current]')].map((link) => link.text).join(),
  isInSection: !!document.querySelector('[data-selected=true]'),
  heading: document.querySelector('h1')?.innerText,
  shown: document.querySelector('output').innerText,
  seen: document.body.dataset.seen,
  ...JSON.parse(document.querySelector('pre')?.innerText ?? '{}'),
})`

const shows = (expected: object) =>
  expect.poll(() => tab.page.evaluate(SCREEN), { timeout: 10_000 }).toMatchObject(expected)

test('the mark moves on the click, and content and effects wait for the page', async () => {
  await click('Note')
  await shows({ marked: 'Note', isInSection: true, isNavigating: true, heading: 'Home', shown: '/', seen: '/' })
  await shows({ pathname: '/notes/1/', pattern: '/notes/[id]', asPath: '/notes/1/?tab=2#end' })
  release()
  await shows({ marked: 'Note', isNavigating: false, heading: 'Note', shown: '/notes/1/', seen: '/notes/1/' })
  await tab.page.goBack()
  await shows({ marked: 'Home', isInSection: false, isNavigating: false, heading: 'Home' })
})

test('the mark follows a push in a transition', async () => {
  await click('Push')
  await shows({ marked: 'About', isNavigating: true, heading: 'Home' })
  release()
  await shows({ marked: 'About', isNavigating: false, heading: 'About' })
})

test('the last click wins', async () => {
  await click('About')
  await shows({ marked: 'About' })
  await click('New')
  await shows({ marked: 'New', pattern: '/notes/new', heading: 'Home' })
  release()
  await shows({ marked: 'New', isNavigating: false, heading: 'New note' })
})

test('a click on the current page takes the mark back', async () => {
  await click('About')
  await shows({ marked: 'About' })
  await click('Home')
  await shows({ marked: 'Home' })
  release()
  await shows({ marked: 'Home', isNavigating: false, heading: 'Home' })
})

test('a redirect leaves the mark where the visitor lands', async () => {
  await click('Moved')
  await shows({ marked: 'Moved', heading: 'Home' })
  release()
  await shows({ marked: 'About', isNavigating: false, heading: 'About' })
})

test('Ctrl-click and a cancelled navigation never move the mark', async () => {
  await click('About', { modifiers: ['ControlOrMeta'] })
  await click('Refused')
  await tab.page.evaluate(`navigationEvents.on('routeChangeStart', () => { throw new Error('Stay') })`)
  await click('About')
  await expect.poll(() => tab.errors).toEqual(['Stay'])
  tab.errors.pop()
  await shows({ marked: 'Home', isNavigating: false })
  expect(await tab.page.evaluate('changes')).toBe(0)
})

test('the served HTML has the mark, and the same file works under pages/', async () => {
  const html = await (await tab.page.request.get('/shop/about/')).text()
  expect(html.match(/aria-current="page"[^>]*>\w+/g)).toEqual([expect.stringMatching(/>About$/)])
  await tab.page.goto('/shop/old/')
  await shows({ marked: 'Old', heading: 'Old', seen: '/old/' })
})
