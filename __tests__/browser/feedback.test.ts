// link-status, loading-ui and remount on one app. A navigation is slow for as long as a test holds its request.
import { expect, test } from 'vitest'
import { hydrated, openHydrated } from './hydration.js'
import { migrate } from './sample-stages.js'
import { sessionOn } from './session.js'

const HINT = '[data-link-hint]'
const LOADER = '[data-navigation-loader]'

// The hint is written for next/link, and the second run swaps that for the helper's Link.
const session = sessionOn('feedback', (dir) =>
  migrate(dir, ['-t', 'link-status'], ['-t', 'loading-ui,remount', '--routes', '/log']),
)

const open = (url: string) => openHydrated(session.tab.page, url)
const link = (name: string) => session.tab.page.getByRole('link', { name, exact: true })
const heading = (name: string) => session.tab.page.getByRole('heading', { name }).waitFor()
const animations = () => session.tab.page.evaluate(() => document.getAnimations().length)
const boxes = () =>
  session.tab.page
    .locator('a, button, h1')
    .evaluateAll((all) => all.map((item) => item.getBoundingClientRect().toJSON()))

/** Holds the requests for a path until the returned function is called. */
async function hold(path: string) {
  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  await session.tab.page.route(
    (url) => url.pathname === path,
    (route) => released.then(() => route.continue()),
  )
  return release
}

/** The status, and the text that shows without JavaScript. */
async function crawl(url: string) {
  const response = await fetch(session.server.origin + url)
  const text = await session.tab.page.evaluate(
    (html) => {
      const { body } = new DOMParser().parseFromString(html, 'text/html')
      for (const node of body.querySelectorAll('script, template, [hidden]')) node.remove()
      return body.textContent
    },
    await response.text(),
  )
  return { status: response.status, text }
}

test('a slow link shows its hint and the loader, and keeps its place and its name', async () => {
  await open('/')
  const before = await boxes()
  const release = await hold('/tides/dover')
  await link('Dover tides').click()
  await link('Dover tides').locator(HINT).waitFor()
  await session.tab.page.locator(LOADER).waitFor()
  expect(await session.tab.page.locator(HINT).count()).toBe(1)
  expect(await boxes()).toEqual(before)
  const [line, anchor] = await Promise.all([
    session.tab.page.locator(HINT).boundingBox(),
    link('Dover tides').boundingBox(),
  ])
  expect(line!.x).toBeCloseTo(anchor!.x, 0)
  expect(line!.y + line!.height).toBeCloseTo(anchor!.y + anchor!.height, 0)
  await expect.poll(animations).toBe(2)
  release()
  await heading('Tides at dover')
  await expect.poll(() => session.tab.page.locator(`${HINT}, ${LOADER}`).count()).toBe(0)
})

test('both wait 150 ms, and stand still under reduced motion', async () => {
  await session.tab.page.emulateMedia({ reducedMotion: 'reduce' })
  await session.tab.page.clock.install({ time: 0 })
  await open('/')
  await session.tab.page.clock.pauseAt(3_600_000)
  const release = await hold('/tides/dover')
  await link('Dover tides').dispatchEvent('click')
  await session.tab.page.locator(HINT).waitFor({ state: 'attached' })
  await session.tab.page.clock.runFor(140)
  expect([
    await session.tab.page.locator(HINT).isVisible(),
    await session.tab.page.locator(LOADER).isVisible(),
  ]).toEqual([false, false])
  await session.tab.page.clock.resume()
  await session.tab.page.locator(HINT).waitFor()
  await session.tab.page.locator(LOADER).waitFor()
  expect(await animations()).toBe(0)
  release()
})

test('the loader follows a push, and Back to a page that is not cached', async () => {
  await open('/')
  let release = await hold('/tides/brest')
  await session.tab.page.getByRole('button', { name: 'Jump' }).click()
  await session.tab.page.locator(LOADER).waitFor()
  release()
  await heading('Tides at brest')
  await session.tab.page.locator(LOADER).waitFor({ state: 'detached' })

  await link('Home').click()
  await heading('Harbour')
  await session.tab.page.reload()
  await hydrated(session.tab.page)
  release = await hold('/tides/brest')
  await session.tab.page.evaluate(() => history.back())
  await session.tab.page.locator(LOADER).waitFor()
  release()
  await heading('Tides at brest')
  await session.tab.page.locator(LOADER).waitFor({ state: 'detached' })
})

test('a loading file shows while its page is on the way', async () => {
  // The loading file can only show once its prefetch has arrived.
  let isPrefetched = false
  await session.tab.page.route('**/greeting?*', async (route) => {
    const response = await route.fetch()
    await route.fulfill({ response })
    isPrefetched ||= (await response.text()).includes('data-page-skeleton')
  })
  await open('/')
  await expect.poll(() => isPrefetched, { timeout: 15_000 }).toBe(true)
  const release = await hold('/greeting')
  await link('Greeting').click()
  await session.tab.page.locator('[data-page-skeleton]').waitFor()
  release()
  await heading('Ahoy, sailor')
})

test('a crawler gets the same status and text', async () => {
  const nav = 'HomeDover tidesGreetingLogJump'
  expect(await crawl('/greeting')).toEqual({ status: 200, text: `${nav}Ahoy, sailor` })
  expect(await crawl('/log')).toEqual({ status: 200, text: `${nav}LogDay 3` })
  expect((await crawl('/tides/atlantis')).status).toBe(404)
})

test.each([
  ['/log?day=2', ''],
  ['/log/draft?day=2', 'calm'],
])('after a change of search on %s, the note is "%s"', async (url, note) => {
  await open(url)
  await session.tab.page.getByLabel('Note').fill('calm')
  await link('Day 3').click()
  await session.tab.page.waitForURL(/day=3/)
  expect(await session.tab.page.getByLabel('Note').inputValue()).toBe(note)
})
