// What must wait for a click, and Back. With ORIGINAL=1 the same expectations run on the app before its migration.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { hydrated, openHydrated } from './hydration.js'
import { migrate } from './sample-stages.js'
import { sessionOn } from './session.js'

// The second run turns /logout into a route handler, after the links to it have moved.
const RUNS = ['/,/desk,/report,/login,/members,/account,/news,/done,/edit', '/logout']

const session = sessionOn('clicks', async (dir) => {
  if (process.env.ORIGINAL) return
  await migrate(dir, ...RUNS.map((routes) => ['--routes', routes]))
  expect(readdirSync(join(dir, 'pages')).sort()).toEqual(['_app.js', 'api', 'legacy.js', 'sign-out.js'])
  expect(readdirSync(join(dir, 'app/logout'))).toEqual(['route.js'])
  expect(readdirSync(join(dir, 'lib/navigation'))).not.toContain('tracker.js')
})

const link = (name: string) => session.tab.page.getByRole('link', { name, exact: true })
const heading = (name: string) => session.tab.page.getByRole('heading', { name, exact: true }).waitFor()
const open = (url: string) => openHydrated(session.tab.page, url)
const setCookie = (name: string, value: string) =>
  session.tab.page.context().addCookies([{ name, value, url: session.server.origin }])
const signIn = () => setCookie('sid', '1')
const signOut = () => session.tab.page.context().clearCookies()

async function follow(name: string, title: string) {
  await link(name).click()
  await heading(title)
}

/** The links whose targets have run, once for each run. */
async function runs() {
  const cookies = await session.tab.page.context().cookies()
  return cookies.flatMap(({ name }) => /^ran-(\w+)/.exec(name)?.[1] ?? [])
}

describe('looking at a page', () => {
  test('runs no route handler, API route or page under pages/, in view or on hover', async () => {
    const { page } = session.tab
    await open('/desk')
    for (const item of await page.locator('main a').all()) await item.hover()
    await hydrated(page)
    expect(await runs()).toEqual([])
  })

  test.each(['handler', 'page', 'list', 'component'])(
    'leaves the link "%s" to run once, on the click',
    async (name) => {
      await open('/desk')
      await link(name).click()
      // The Pages Router stays at /logout, whose own redirect it does not notice.
      await session.tab.page.waitForURL(/\/log(in|out)/)
      expect(await runs()).toEqual([name])
    },
  )

  test('loads no data of a moved page, even for a wrapper that is given `prefetch`', async () => {
    await open('/desk')
    await setCookie('name', 'new')
    await follow('report', 'Report on new')
  })
})

describe('middleware', () => {
  test('with x-middleware-cache decides on each click, and on Back', async () => {
    await open('/')
    await signIn()
    await follow('Members', 'Members')
    await follow('Done', 'Done')
    await signOut()
    await follow('Members', 'Login')
    await signIn()
    await follow('Members', 'Members')
    await follow('Done', 'Done')
    await signOut()
    await session.tab.page.goBack()
    await heading('Login')
  })

  test('turns away a visitor who was signed in when the link came into view', async () => {
    await signIn()
    await open('/')
    await signOut()
    await follow('Members', 'Login')
  })

  test('decides on the click for a per-request page, with no header', async () => {
    await signIn()
    await open('/')
    await signOut()
    await follow('Account', 'Login')
  })

  test('is asked again for a getStaticProps page, with no header', async () => {
    await open('/')
    await signIn()
    // The Pages Router asks as the pointer enters the link.
    const answered = process.env.ORIGINAL && session.tab.page.waitForResponse(/news\.json/)
    await link('News').hover()
    await answered
    await hydrated(session.tab.page)
    await follow('News', 'News')
  })
})

describe('Back and Forward', () => {
  const field = (label: string) => session.tab.page.getByLabel(label).inputValue()
  const seeds = () => session.tab.page.evaluate('window.seeds')

  test('mount a per-request page once, with fresh props, and the shell keeps its state', async () => {
    const { page } = session.tab
    await open('/')
    await open('/edit')
    await page.getByRole('button').click()
    for (const name of ['new', 'newer']) {
      await follow('Done', 'Done')
      await setCookie('name', name)
      await page.goBack()
      await heading(`Edit ${name}`)
      expect([await field('Name'), await field('Uncontrolled')]).toEqual([name, name])
    }
    await expect.poll(seeds).toEqual(['old', 'new', 'newer'])
    await page.goForward()
    await heading('Done')
    expect(await page.getByRole('button').innerText()).toBe('Count 1')
  })

  test('keep the state across a search change, and seed a child that mounts with fresh props', async () => {
    const { page } = session.tab
    await open('/edit')
    await page.getByLabel('Name').fill('typed')
    await follow('Preview', 'Preview')
    await setCookie('name', 'new')
    await page.goBack()
    await heading('Edit new')
    expect([await field('Name'), await field('Uncontrolled')]).toEqual(['typed', 'new'])
  })

  test('load nothing across a hash change', async () => {
    const { page } = session.tab
    await open('/edit')
    await page.getByLabel('Name').fill('typed')
    await link('Notes').click()
    await page.waitForURL(/#notes/)
    await hydrated(page)
    const requests: string[] = []
    page.on('request', (request) => void (request.url().includes('edit') && requests.push(request.url())))
    await page.goBack()
    await hydrated(page)
    expect([await field('Name'), requests]).toEqual(['typed', []])
  })

  // The Pages Router leaves this to the browser, so there is nothing to compare with.
  test.skipIf(process.env.ORIGINAL)('restore the scroll position, also from a short page', async () => {
    const { page } = session.tab
    await open('/edit')
    await page.evaluate('new Promise((done) => { onscroll = () => done(); scrollTo(0, 1500) })')
    await follow('Done', 'Done')
    await page.goBack()
    await heading('Edit old')
    await expect.poll(() => page.evaluate('scrollY')).toBe(1500)
  })

  test("reach the app's own popstate listener once", async () => {
    const { page } = session.tab
    await open('/edit')
    await follow('Done', 'Done')
    await page.evaluate("window.heard = []; addEventListener('popstate', () => heard.push(location.pathname))")
    await page.goBack()
    await heading('Edit old')
    expect(await page.evaluate('heard')).toEqual(['/edit'])
  })
})
