// 404s, errors and hydration errors. `ORIGINAL=1` checks the same on the app before its migration.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser, openTab, PROJECT_ROOT, serveApp } from './harness.js'
import { migrate } from './sample-stages.js'

let app: Awaited<ReturnType<typeof serveApp>>
let browser: Browser

beforeAll(async () => {
  app = await serveApp(join(PROJECT_ROOT, '__testfixtures__/apps/failures'), async (dir) => {
    if (process.env.ORIGINAL) return
    await migrate(dir, [])
    expect(existsSync(join(dir, 'pages'))).toBe(false)
  })
  browser = await launchBrowser()
}, 240_000)

afterAll(async () => {
  await browser?.close()
  await app?.stop()
})

async function visit(path: string, look: (page: Page) => Promise<void>): Promise<void> {
  const { page, close } = await openTab(browser, app.origin)
  await page.goto(path)
  await page.waitForSelector('button:enabled')
  await look(page)
  await close()
}

const expectHeading = (page: Page, text: string) =>
  expect.poll(() => page.textContent('h1'), { timeout: 10_000 }).toBe(text)

async function follow(page: Page, name: string): Promise<void> {
  await page.getByRole('link', { name, exact: true }).click()
  await page.waitForURL(`**/find?q=${name}`)
}

test('a new search leaves the 404 page, and keeps the state of _app', () =>
  visit('/find?q=apple', async (page) => {
    await page.click('button')
    for (const q of ['none', 'nothing']) {
      await follow(page, q)
      await expectHeading(page, 'Nothing here')
    }
    await follow(page, 'pear')
    await expectHeading(page, 'Found pear')
    expect(await page.textContent('button')).toBe('1')
  }))

test('a new search leaves a 404 page that came as a document', () =>
  visit('/find?q=none', async (page) => {
    await follow(page, 'pear')
    await expectHeading(page, 'Found pear')
  }))

test('Back leaves the error page', () =>
  visit('/find?q=apple', async (page) => {
    await follow(page, 'broken')
    await expectHeading(page, 'We are sorry')
    await page.goBack()
    await expectHeading(page, 'Found apple')
  }))

test('_error is served for an unknown URL, and gets the props of its getInitialProps', async () => {
  const answer = await fetch(`${app.origin}/unknown`)
  expect([answer.status, (await answer.text()).includes('<h1>Nothing here</h1>')]).toEqual([404, true])
  await visit('/unknown', (page) => expect.poll(() => page.textContent('h1 + p')).toBe('Try another link'))
})

test.each([
  ['/guide/fi', 'fi'],
  ['/clock', 'en'],
])('%s is served with lang="%s"', async (path, language) => {
  expect(await (await fetch(app.origin + path)).text()).toMatch(new RegExp(`<html[^>]* lang="${language}"`))
})

test.each(['/find?q=pear', '/find?q=none', '/find?q=broken', '/unknown', '/clock'])(
  "%s has run each of the document's scripts once, and keeps what they set",
  (path) =>
    visit(path, async (page) => {
      const read = () => page.evaluate('[window.ran, document.documentElement.className, document.body.dataset.size]')
      await expect.poll(read, { timeout: 10_000 }).toEqual([['head', 'file', 'body'], 'paper dark', 'large'])
      expect(await page.getAttribute('html', 'id')).toBeNull()
    }),
)
