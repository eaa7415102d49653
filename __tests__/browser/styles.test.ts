// Emotion, styled-components and styled-jsx. /stays is left under pages/, so one build shows before and after.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchBrowser, openTab, PROJECT_ROOT, serveApp } from './harness.js'
import { openHydrated } from './hydration.js'
import { migrate } from './sample-stages.js'

let app: Awaited<ReturnType<typeof serveApp>>
let browser: Browser

beforeAll(async () => {
  app = await serveApp(join(PROJECT_ROOT, '__testfixtures__/apps/styles'), async (dir) => {
    await migrate(dir, ['--routes', '/,/moved'])
    const files = ['app/page.js', 'app/moved/page.js', 'pages/stays.js']
    expect(files.filter((file) => !existsSync(join(dir, file)))).toEqual([])
  })
  browser = await launchBrowser()
}, 240_000)

afterAll(async () => {
  await browser?.close()
  await app?.stop()
})

const colours = (page: Page) => page.$$eval('main > *', (all) => all.map((item) => getComputedStyle(item).color))
const swatches = (blue: number) => [
  'rgb(1, 0, 0)',
  `rgb(2, 0, ${blue})`,
  'rgb(3, 0, 0)',
  'rgb(4, 0, 0)',
  'rgb(5, 0, 0)',
]

describe.each(['/stays', '/moved'])('%s', (path) => {
  test('is styled before any bundle runs', async () => {
    const { page, close } = await openTab(browser, app.origin)
    await page.route(/\.js(\?|$)/, (route) => route.abort())
    await page.goto(`${path}?blue=1`)
    expect(await colours(page)).toEqual(swatches(1))
    await close()
  })

  test("hydrates, and keeps the app's cache key", async () => {
    const { page, errors, close } = await openTab(browser, app.origin)
    await openHydrated(page, `${path}?blue=2`)
    // Emotion takes the name off the tag of a <Global> once that has mounted.
    await page.waitForSelector('style[data-emotion="paint-global"]', { state: 'attached' })
    expect(await colours(page)).toEqual(swatches(2))
    expect(await page.getByText('Emotion', { exact: true }).getAttribute('class')).toMatch(/\bpaint-/)
    expect(errors).toEqual([])
    await close()
  })

  test("serves each request its own rules once, and no other's", async () => {
    for (const blue of [31, 32, 32]) {
      const html = await (await fetch(`${app.origin}${path}?blue=${blue}`)).text()
      expect(html.match(/rgb\(2, 0, \d+\)/g)).toEqual([`rgb(2, 0, ${blue})`])
    }
  })
})

test('a stylesheet that comes with a later page still wins over Emotion', async () => {
  const { page, errors, close } = await openTab(browser, app.origin)
  await openHydrated(page, '/')
  expect(await colours(page)).toEqual(['rgb(1, 0, 0)', 'rgb(6, 0, 0)'])
  await page.getByRole('link').click()
  await expect.poll(() => colours(page), { timeout: 10_000 }).toEqual(swatches(9))
  expect(errors).toEqual([])
  await close()
})
