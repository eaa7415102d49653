// Server and client code in one migrated app. ORIGINAL=1 checks the same expectations against the app as it was.
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { globby } from 'globby'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser, openTab, PROJECT_ROOT, serveApp } from './harness.js'
import { openHydrated } from './hydration.js'
import { migrate } from './sample-stages.js'

const isOriginal = process.env.ORIGINAL === '1'
let app: Awaited<ReturnType<typeof serveApp>>
let browser: Browser

beforeAll(async () => {
  app = await serveApp(join(PROJECT_ROOT, '__testfixtures__/apps/boundaries'), async (dir) => {
    if (!isOriginal) await migrate(dir, ['-t', 'router,query,events,routes'])
  })
  browser = await launchBrowser()
}, 240_000)

afterAll(async () => {
  await browser?.close()
  await app?.stop()
})

test.each([
  ['/', 'Seeds Sown here. Stock 1', 'Seeds Sown here. Stock 2'],
  ['/stock', 'Up to 3: Borage, 16 packets Sell', 'Up to 3: Borage, 15 packets Sell'],
  ['/shelf', 'Up to 3: Borage, 16 packets Sell', 'Up to 3: Borage, 15 packets Sell'],
  ['/theme', 'MOSS is moss'],
  ['/function', '2 kg', '3 kg'],
  ['/menu', 'Open', 'Open Chives'],
  ['/steps', '1. Dig 2. Sow Skip', '5. Dig 6. Sow Skip'],
  ['/lazy', 'Measured'],
  ['/listener', 'Quiet Knock', 'Heard Knock'],
  ['/spread?a=1', 'Props: none'],
])('%s', async (url, atFirst, afterClick = undefined) => {
  const { page, errors, close } = await openTab(browser, app.origin)
  const text = async () => (await page.innerText('body')).replace(/\s+|(?<=Stock)/g, ' ').trim()
  await openHydrated(page, url)
  await expect.poll(text, { timeout: 10_000 }).toBe(atFirst)
  if (typeof afterClick === 'string') {
    await page.click('button')
    await expect.poll(text, { timeout: 10_000 }).toBe(afterClick)
  }
  expect(errors).toEqual([])
  await close()
})

test('an API route still reads a constant that a page exported', async () => {
  expect(await (await fetch(`${app.origin}/api/size`)).json()).toEqual({ size: 3 })
})

test.skipIf(isOriginal)('every page moves, and the browser gets no secret and no Server Component', async () => {
  expect(await globby('pages/**', { cwd: app.dir })).toEqual(['pages/api/size.ts'])
  const scripts = await globby('.next/static/**/*.js', { cwd: app.dir, absolute: true })
  const bundle = (await Promise.all(scripts.map((file) => readFile(file, 'utf8')))).join('')
  expect(bundle).toContain('Chives')
  for (const text of ['supplier-key-9f3', 'audit-token-71c', 'server-only-markup']) expect(bundle).not.toContain(text)
})
