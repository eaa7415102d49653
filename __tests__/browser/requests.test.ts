// Cookies, `fetch` and caching settings. Every expectation also holds for the app as written: set ORIGINAL=1 to see that.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { migrate } from './sample-stages.js'
import { sessionOn } from './session.js'

const isMigrated = !process.env.ORIGINAL

/** Answers each request with how many it has had for that path. */
const counts = new Map<string | undefined, number>()
const counter = createServer(({ url }, response) => {
  counts.set(url, (counts.get(url) ?? 0) + 1)
  response.end(String(counts.get(url)))
})
afterAll(() => void counter.close())

const session = sessionOn('requests', async (dir) => {
  await once(counter.listen(0, '127.0.0.1'), 'listening')
  process.env.COUNTER_URL = `http://127.0.0.1:${(counter.address() as AddressInfo).port}`
  if (isMigrated) await migrate(dir, ['--with', 'api-routes'])
})

async function headingOf(path: string, headers: Record<string, string> = {}): Promise<string | undefined> {
  const html = await (await fetch(session.server.origin + path, { headers })).text()
  return /<h1>(.*?)<\/h1>/.exec(html)?.[1]
}

test('every route moves', () => {
  expect(existsSync(join(session.server.dir, 'pages'))).toBe(!isMigrated)
})

describe.each(['/cookies/inlined', '/cookies/called', '/cookies/initial', '/api/cookies'])('%s', (path) => {
  test('gets the first of two cookies, without quotes, and one that is badly encoded', async () => {
    const cookies = ['sid=narrow; sid=wide', 'sid="q"', 'sid=100%', 'sid=a%20b', `a=1;${' '.repeat(4000)}x; sid=late`]
    const seen = await Promise.all(cookies.map((cookie) => headingOf(path, { cookie })))
    expect(seen).toEqual(['narrow', 'q', '100%', 'a b', 'late'])
  })

  test('sees a cookie that the middleware sets on the request, and not one that it sets on the response', async () => {
    expect(await headingOf(path, { cookie: 'sid=sent', 'x-sets': 'request' })).toBe('from middleware')
    expect(await headingOf(path, { cookie: 'sid=sent', 'x-sets': 'response' })).toBe('sent')
    expect(await headingOf(path, { 'x-sets': 'response' })).toBe('undefined')
  })
})

test.each(['/repeats/inlined', '/repeats/request', '/repeats/client', '/options', '/api/options'])(
  '%s makes all of its requests, on each visit',
  async (path) => {
    const url = `${path}?name=${randomUUID()}`
    expect([await headingOf(url), await headingOf(url)]).toEqual(['1,2,3', '4,5,6'])
  },
)

test('a static page stays static with its own revalidate, and leaves no answer for the next build', async () => {
  const built = join(session.server.dir, '.next')
  const { routes } = JSON.parse(await readFile(join(built, 'prerender-manifest.json'), 'utf8'))
  expect(routes['/static/revalidating'].initialRevalidateSeconds).toBe(1)
  expect(routes['/static/built-1'].initialRevalidateSeconds).toBe(false)
  expect(await headingOf('/static/built-1')).toBe('1,2')
  expect([await headingOf('/static/later'), await headingOf('/static/later')]).toEqual(['1,2', '1,2'])
  expect(existsSync(join(built, 'cache/fetch-cache'))).toBe(false)
})

test('a revalidation fetches afresh', async () => {
  const first = await headingOf('/static/revalidating')
  await expect.poll(() => headingOf('/static/revalidating'), { timeout: 30_000, interval: 300 }).not.toBe(first)
})

test('with staleTimes in the config, a link still asks the server for a per-request page', async () => {
  const { page } = session.tab
  await page.context().addCookies([{ name: 'u', value: 'ada', url: session.server.origin }])
  await page.goto('/')
  await page.waitForFunction(() => Object.keys(document.querySelector('a')!).some((key) => key.startsWith('__react')))
  await page.getByText('Me', { exact: true }).click()
  await page.getByText('Account of ada').click()
  await page.context().addCookies([{ name: 'u', value: 'bob', url: session.server.origin }])
  await page.getByText('Me', { exact: true }).click()
  expect(await page.getByText('Account of').textContent()).toBe('Account of bob')
})
