// The navigation helpers as they are written into an app: trimmed to what it listens for.
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { migrateFiles, type Files } from '../support/migrate.js'
import { readTree, writeTree } from '../support/trees.js'
import { launchBrowser, openTab, PROJECT_ROOT, serveApp, type Server } from './harness.js'

const SOURCE = join(PROJECT_ROOT, '__testfixtures__/apps/navigation')

/** It listens as the real package does. */
const ANALYTICS: Files = {
  'node_modules/nextjs-google-analytics/package.json': '{ "name": "nextjs-google-analytics", "version": "2.3.7" }',
  'node_modules/nextjs-google-analytics/index.js': `
    const { useEffect } = require('react')
    const { Router } = require('next/router')
    exports.GoogleAnalytics = function GoogleAnalytics() {
      useEffect(() => {
        for (const event of ['routeChangeComplete', 'hashChangeComplete'])
          Router.events.on(event, (url) => (window.heard ??= []).push('complete ' + url))
      }, [])
      return null
    }`,
}

const helpers = new Map<string, string[]>()

/** Each app goes into a route group with its own root layout. Folders that start with `_` hold no routes. */
async function migrateEach(dir: string): Promise<void> {
  const nextVersion = process.env.NEXT_INSTALL ? '15.3.0' : '16.0.0'
  const manifest = JSON.stringify({ dependencies: { next: nextVersion, react: '19.0.0' } })
  for (const { name } of readdirSync(dir, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
    const { output } = await migrateFiles({ ...readTree(join(dir, name)), 'package.json': manifest })
    rmSync(join(dir, name), { recursive: true })
    const paths = Object.keys(output).filter((path) => path !== 'package.json')
    helpers.set(
      name,
      paths.flatMap((path) => /^lib\/navigation\/(.+)\.js$/.exec(path)?.[1] ?? []),
    )
    const placeOf = (path: string): string =>
      `app/(${name})/${path.startsWith('app/') ? `(app)${path.slice(3)}` : `_${path}`}`
    const textOf = (path: string): string => output[path]!.replace(/\.\.\/(lib|components)\//g, '../_$1/')
    writeTree(dir, Object.fromEntries(paths.map((path) => [placeOf(path), textOf(path)])))
  }
  writeTree(dir, { ...ANALYTICS, 'next.config.js': 'module.exports = { reactStrictMode: true }' })
}

let browser: Browser
let server: Server
beforeAll(async () => {
  server = await serveApp(SOURCE, migrateEach)
  browser = await launchBrowser()
}, 300_000)
afterAll(async () => {
  await browser?.close()
  await server?.stop()
})

async function visit(app: string, path = 'start') {
  const { page, errors, close } = await openTab(browser, server.origin)
  onTestFinished(close)
  await page.goto(`/${app}/${path}`)
  await page.waitForFunction('window.isHydrated')
  const click = (name: string) => page.getByText(name, { exact: true }).and(page.locator('a, button')).click()
  const heard = () => page.evaluate<string[]>('window.heard ?? []')
  /** Waits for these events, and sees that no other follows. */
  async function hears(...events: string[]) {
    const wanted = events.map((event) => event.replace(' ', ` /${app}/`))
    await expect.poll(heard, { timeout: 10_000 }).toEqual(wanted)
    await page.waitForTimeout(150)
    expect(await page.evaluate('window.heard?.splice(0) ?? []')).toEqual(wanted)
    expect(errors).toEqual([])
  }
  return { page, click, hears, heard }
}

describe('trimmed navigation helpers', { timeout: 60_000 }, () => {
  test('each app has only those that it needs', () => {
    expect(Object.fromEntries(helpers)).toEqual({
      awaited: ['router'],
      bar: ['events', 'link', 'router', 'tracker'],
      hook: ['route-change'],
      lazy: [],
      packaged: ['events', 'package-events', 'tracker'],
      views: ['events', 'tracker'],
    })
  })

  test('an awaited push ends on the new page, and on the same URL with new data', async () => {
    const { page } = await visit('awaited')
    const first = await page.evaluate<[boolean, string]>('go("/awaited/data")')
    expect(first).toEqual([true, expect.stringMatching(/^Data/)])
    const second = await page.evaluate<[boolean, string]>('go("/awaited/data")')
    expect(second).toEqual([true, expect.stringMatching(/^Data/)])
    expect(second).not.toEqual(first)
  })

  test.each(['hook', 'views', 'packaged'])(
    '%s: one completion for each navigation, and none for the load',
    async (app) => {
      const { page, click, hears } = await visit(app)
      await hears()
      for (const path of ['start', 'start?tab=2', 'data', 'start']) {
        await click(path)
        await hears(`complete ${path}`)
      }
      await page.goBack()
      await hears('complete data')
      await page.goForward()
      await hears('complete start')
      await click('start#part')
      await page.waitForURL(/#part/)
      await hears(...(app === 'packaged' ? ['complete start#part'] : []))
    },
  )

  test('a redirect completes once', async () => {
    const { click, hears } = await visit('views')
    await click('moved')
    await hears('complete data')
  })

  test('links, the singleton, Back and redirects start and complete', async () => {
    const { page, click, hears } = await visit('bar')
    await click('data')
    await hears('start data', 'complete data')
    const stamp = await page.innerText('output')
    await click('Sign out')
    await hears('start start', 'complete start')
    await page.goBack()
    await hears('start data', 'complete data')
    expect(await page.getAttribute('output', 'data-first')).not.toBe(stamp)
    await click('moved')
    await hears('start moved', 'start data', 'complete data')
  })

  test('a navigation that another takes over ends in an error', async () => {
    const { page, click, hears } = await visit('bar')
    await page.route(/bar\/data/, () => {})
    await click('data')
    await click('start?tab=2')
    await hears('start data', 'error data', 'start start?tab=2', 'complete start?tab=2')
  })

  test.each(['start', 'data'])('clicks on the current URL, %s, all end, however slow the browser is', async (path) => {
    const { page, click, heard } = await visit('bar', path)
    const session = await page.context().newCDPSession(page)
    await session.send('Emulation.setCPUThrottlingRate', { rate: 6 })
    for (const pause of [0, 5, 20, 60, 0, 200, 10, 0]) {
      await click(path)
      await page.waitForTimeout(pause)
    }
    const ends = async () => (await heard()).filter((event) => !event.startsWith('start'))
    await expect.poll(ends, { timeout: 20_000 }).toHaveLength(8)
    expect((await heard()).at(-1)).toBe(`complete /bar/${path}`)
  })

  test('a hash link of the page asks the server for nothing', async () => {
    const { page, hears } = await visit('bar', 'data')
    const stamp = await page.innerText('output')
    await page.evaluate('location.hash = "notes"')
    await page.goBack()
    await page.waitForTimeout(300)
    await hears()
    expect(await page.innerText('output')).toBe(stamp)
  })

  test('a dynamic component that fails to load leaves the page, and can be retried', async () => {
    const { page, click } = await visit('lazy')
    await page.evaluate('window.isOffline = true')
    await click('Toggle')
    await click('Offline')
    await page.getByText('Offline').waitFor()
    await page.evaluate('window.isOffline = false')
    await click('Offline')
    await page.getByText('Sales').waitFor()
    await click('Toggle')
    await click('Toggle')
    expect(await page.innerText('main')).toMatch(/Sales/)
  })
})
