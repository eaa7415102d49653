import { cp, readFile, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { PROJECT_ROOT, launchBrowser, openTab, serveApp } from './harness.js'
import type { Server } from './harness.js'
import { holdItem, journeys } from './helper-journeys.js'
import type { Visitor } from './helper-journeys.js'

// One build, with the harder settings. The sample apps cover the default ones, and so does PLAIN_URLS=1.
const config = process.env.PLAIN_URLS
  ? { basePath: '', trailingSlash: false }
  : { basePath: '/shop', trailingSlash: true }

type Snapshot = { stamp?: string; isBusy?: boolean; events: unknown[] }

const SNAPSHOT = `({
  url: location.pathname + location.search + location.hash,
  entries: history.length,
  heading: document.querySelector('h1')?.innerText,
  values: JSON.parse(document.querySelector('pre')?.innerText ?? 'null'),
  stamp: document.querySelector('output')?.innerText,
  asPath: window.values?.asPath,
  isReady: window.values?.isReady,
  search: window.values?.search,
  isBusy: !!document.querySelector('[role=progressbar]'),
  events: window.recorded?.events ?? [],
})`

async function setConstants(file: string, values: Record<string, unknown>) {
  let source = await readFile(file, 'utf8')
  for (const [name, value] of Object.entries(values)) {
    source = source.replace(new RegExp(`(const ${name} = )\\S+`), `$1${JSON.stringify(value)}`)
  }
  await writeFile(file, source)
}

/** The templates as they are, with all that they can do. `navigation.test.ts` has the trimmed ones. */
async function installHelpers(dir: string) {
  for (const path of ['navigation', 'facts.ts', 'app-router/locales.ts', 'app-router/refresh-on-back.tsx'])
    await cp(join(PROJECT_ROOT, 'templates', path), join(dir, 'lib', path), { recursive: true })
  await setConstants(join(dir, 'lib/navigation/base-path.ts'), {
    BASE_PATH: config.basePath,
    TRAILING_SLASH: config.trailingSlash,
  })
  const { version } = createRequire(join(dir, 'package.json'))('next/package.json') as { version: string }
  await setConstants(join(dir, 'lib/facts.ts'), { MUST_REFRESH_SAME_URL: parseInt(version) < 16 })
  await writeFile(
    join(dir, 'next.config.js'),
    `module.exports = ${JSON.stringify({ reactStrictMode: true, ...config })}`,
  )
}

let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
}, 60_000)
afterAll(() => browser?.close())

describe('the helpers', { timeout: 60_000 }, () => {
  let server: Server
  beforeAll(async () => {
    server = await serveApp(join(PROJECT_ROOT, '__testfixtures__/apps/helpers'), installHelpers)
  }, 300_000)
  afterAll(() => server?.stop())

  async function visit(side: string) {
    const { page, errors, close } = await openTab(browser, server.origin)
    onTestFinished(close)
    const notes: unknown[] = []
    const note = (value: unknown) =>
      void notes.push(JSON.parse(JSON.stringify(value ?? null).replaceAll(`${side}/`, '/…/')))
    let last: Snapshot = { events: [] }

    const visitor: Visitor = {
      page,
      side,
      note,
      async open(path) {
        await page.goto(config.basePath + side + path)
        await page.waitForFunction('window.isHydrated && window.values?.isReady !== false')
        // The Pages Router emits a lone beforeHistoryChange as it reads a static page's search. The helpers do not.
        await page.evaluate('if (recorded.events?.[0][0] === "beforeHistoryChange") recorded.events.shift()')
      },
      click: (name) =>
        page.getByText(name, { exact: true }).and(page.locator('a, button')).click({ noWaitAfter: true }),
      run: async (script) => note(await page.evaluate(`{ const side = '${side}'; ${script} }`)),
      async see() {
        let now = await page.evaluate<Snapshot>(SNAPSHOT)
        for (let stillFor = 0; stillFor < 2;) {
          await page.getByRole('progressbar').waitFor({ state: 'detached' })
          await page.waitForTimeout(40)
          const next = await page.evaluate<Snapshot>(SNAPSHOT)
          stillFor = JSON.stringify(next) === JSON.stringify(now) && !next.isBusy ? stillFor + 1 : 0
          now = next
        }
        const { stamp, events, ...rest } = now
        note({ ...rest, hasNewData: stamp !== last.stamp, events: events.slice(last.events.length), errors })
        last = now
      },
    }
    return { ...visitor, notes, errors }
  }

  test.each(Object.entries(journeys))('as under pages/: %s', async (_name, journey) => {
    const [before, after] = await Promise.all([visit('/old'), visit('/new')])
    await Promise.all([journey(before), journey(after)])
    expect(before.notes).not.toEqual([])
    expect(after.notes).toEqual(before.notes)
  })

  test.each(['/old', '/new'])('a link under %s emits each event once', async (side) => {
    const { page, open, click, see } = await visit(side)
    await open('/start')
    await click('item')
    await see()
    const args = [`${config.basePath}${side}/item/1${config.trailingSlash ? '/' : ''}`, { shallow: false }]
    expect(await page.evaluate('recorded.events')).toEqual([
      ['routeChangeStart', ...args],
      ['beforeHistoryChange', ...args],
      ['routeChangeComplete', ...args],
    ])
  })

  test.each(['/old', '/new'])('useRouter under %s keeps its identity', async (side) => {
    const { page, open, run } = await visit(side)
    await open('/static')
    await run('firstRouter.push("?tag=a").then(() => firstRouter.push("#part"))')
    expect(await page.evaluate('[recorded.router, location.search + location.hash]')).toEqual([['new'], '?tag=a#part'])
  })

  test.each([
    ['redirects to the page on screen', 'moved', 'routeChangeComplete'],
    ['is not found', 'gone', 'routeChangeComplete'],
    ['throws', 'broken', 'routeChangeError'],
  ])('a navigation ends, once, when the page %s', async (_name, id, end) => {
    const { page, open, run, see } = await visit('/new')
    await open('/start')
    await run(`router.push(side + "/item/${id}")`)
    await see()
    const events = await page.evaluate<string[]>('recorded.events.map(([name]) => name)')
    expect(events.filter((name) => /Complete|Error/.test(name))).toEqual([end])
  })

  test.each(['/old', '/new'])('Back under %s mounts a per-request page with fresh props', async (side) => {
    const { page, open, run, see } = await visit(side)
    await open('/item/1')
    const before = await page.innerText('output')
    await run('router.push(side + "/static")')
    await page.goBack()
    await page.getByRole('heading', { name: 'item' }).waitFor()
    await see()
    const stamp = await page.innerText('output')
    expect(stamp).not.toBe(before)
    expect(await page.getAttribute('output', 'data-first')).toBe(stamp)
    expect(await page.evaluate('recorded.mounts')).toEqual(['item', 'static', 'item'])
  })

  test('Back restores the scroll position of a per-request page, also from a short page', async () => {
    const { page, open, run } = await visit('/new')
    await open('/item/1')
    await run('new Promise((done) => { onscroll = () => done(); scrollTo(0, 1500) })')
    await run('router.push(side + "/static").then(() => { document.getElementById("far").style.marginTop = 0 })')
    await page.goBack()
    await page.getByRole('heading', { name: 'item' }).waitFor()
    await expect.poll(() => page.evaluate('scrollY')).toBe(1500)
  })

  test('a page that an auth guard hides still redirects', async () => {
    const { page, open, click, run } = await visit('/new')
    await open('/static')
    await run('window.isGuarded = true')
    await click('moved')
    await page.getByRole('heading', { name: 'start' }).waitFor()
    await page.getByRole('progressbar').waitFor({ state: 'detached' })
    expect(await page.evaluate('recorded.events.at(-1)[0]')).toBe('routeChangeComplete')
  })

  test('Link and useRouter work with no tracker, and emit nothing', async () => {
    const { page, open, click, errors } = await visit('/new')
    await page.addInitScript('window.hasNoTracker = true')
    await open('/start')
    await click('prevented')
    await click('object')
    await page.getByText('"id":"a b"').waitFor()
    await page.evaluate('router.push("/new/item/1")')
    await page.getByText('"id":"1"').waitFor()
    const stamp = await page.innerText('output')
    await click('shallow')
    await page.getByText('"page":"2"').waitFor()
    expect(await page.evaluate(SNAPSHOT)).toMatchObject({ stamp, events: [] })
    expect(errors).toEqual([])
  })

  test('clicks on the current URL leave no progress bar, however slow the browser is', async () => {
    const { page, open, see } = await visit('/new')
    await open('/item/1')
    const session = await page.context().newCDPSession(page)
    await session.send('Emulation.setCPUThrottlingRate', { rate: 6 })
    for (const pause of [0, 5, 20, 60, 0, 150, 10, 0]) {
      // The bar moves the link, so a real pointer could miss it.
      await page.getByRole('link', { name: 'item' }).dispatchEvent('click')
      await page.waitForTimeout(pause)
    }
    await see()
    const events = await page.evaluate<string[]>('recorded.events.map(([name]) => name)')
    expect(events.filter((name) => /Complete|Error/.test(name))).toHaveLength(8)
    expect(events.at(-1)).toBe('routeChangeComplete')
  })

  test('the not-found page hydrates, and is the route /404', async () => {
    const { page, open, see, errors } = await visit('/new')
    const path = `/nothing${config.trailingSlash ? '/' : ''}?a=1`
    await open(path)
    await see()
    expect(await page.evaluate('recorded.layout')).toEqual([['/404', null]])
    // Next.js 15.3 gives the page itself no sign that it is the not-found page.
    const pattern = (await page.evaluate<string>('next.version')).startsWith('15.3') ? '/new/nothing' : '/404'
    expect(JSON.parse(await page.innerText('h1'))).toEqual([pattern, `/new${path}`, true, { a: '1' }])
    expect(errors).toEqual([])
  })

  test('a plain anchor changes asPath and emits nothing', async () => {
    const { page, open, click, see } = await visit('/new')
    await open('/start')
    await click('anchor')
    await see()
    expect(await page.evaluate('[values.asPath.split("#")[1], recorded.events]')).toEqual(['plain', undefined])
  })

  test('useLinkStatus and useTransition are pending until the page arrives', async () => {
    const { page, open, click, run, see } = await visit('/new')
    await open('/start')
    const release = await holdItem(page)
    const asked = page.waitForRequest(/item\/held/)
    await click('held')
    await asked
    await page.waitForTimeout(100)
    expect(await page.locator('[data-pending=true]').count()).toBe(1)
    await run('startTransition(() => void router.push(side + "/item/held?again"))')
    await page.waitForTimeout(100)
    expect(await page.getByText('In transition').count()).toBe(1)
    release()
    await see()
    expect(await page.innerText('h1')).toBe('item')
  })
})
