import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { migrateFiles } from '../support/migrate.js'
import { readTree, writeTree } from '../support/trees.js'
import { launchBrowser, openTab, PROJECT_ROOT, serveApp } from './harness.js'

const inputOf = (name: string) => join(PROJECT_ROOT, '__testfixtures__/repair', name, 'input')

let server: Awaited<ReturnType<typeof serveApp>>
let browser: Awaited<ReturnType<typeof launchBrowser>>

// The routes of several fixtures make one app, so that one build serves. Before the repair it does not build.
beforeAll(async () => {
  server = await serveApp(inputOf('search-params'), async (dir) => {
    const files = Object.assign(
      {},
      ...['head', 'use-client', 'search-params', 'dead-members'].map((name) => readTree(inputOf(name))),
    )
    delete files['app/stock/page.js']
    delete files['app/layout.js']
    rmSync(join(dir, 'app'), { recursive: true })
    writeTree(dir, (await migrateFiles(files, { transforms: ['repair'] })).output)
  })
  browser = await launchBrowser()
}, 240_000)

afterAll(async () => {
  await browser?.close()
  await server?.stop()
})

const htmlOf = async (path: string) => (await fetch(server.origin + path)).text()

test('pages that read the search keep their HTML', async () => {
  expect(await htmlOf('/')).toContain('<h1>Home</h1>')
  expect(await htmlOf('/list?order=age')).toContain('<h1>By ')
  expect(await htmlOf('/reset?email=a')).toContain('<input value="a"')
  expect((await fetch(`${server.origin}/missing`)).status).toBe(404)
})

test('the search, the query, the title and the split page work in the browser', async () => {
  const { page } = await openTab(browser, server.origin)
  await page.goto('/list?order=age')
  await page.getByText('By age').waitFor()
  await page.goto('/?q=fern')
  await expect.poll(() => page.locator('input').inputValue()).toBe('fern')
  await page.goto('/plants/ivy')
  await page.getByRole('button', { name: 'Soil' }).click()
  await page.getByRole('button', { name: 'soil', exact: true }).click()
  await page.getByText('Like ivy').waitFor()
  await page.goto('/basket')
  expect(await page.title()).toBe('Basket (0)')
  await page.goto('/faq/pots')
  expect(await page.title()).toBe('Questions')
})
