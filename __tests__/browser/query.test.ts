// The query, the path and the address bar. With ORIGINAL=1 the same expectations run on the app before its migration.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { migrate } from './sample-stages.js'
import { sessionOn } from './session.js'

const session = sessionOn('query', async (dir) => {
  if (process.env.ORIGINAL) return
  await migrate(dir, ['--routes', '/find'], [])
  expect(existsSync(join(dir, 'pages'))).toBe(false)
})

const heading = (name: string) => session.tab.page.getByRole('heading', { name, exact: true }).waitFor()
const htmlOf = async (url: string) => (await fetch(session.server.origin + url)).text()

async function open(url: string) {
  await session.tab.page.goto(url)
  await session.tab.page.waitForFunction('window.isHydrated')
}

test('a per-request page has its search on the server, also in the layout', async () => {
  const html = await htmlOf('/find?q=tea&tag=a&tag=b')
  expect(html).toContain('<h1>tea: a+b (2)</h1>')
  expect(html).toContain('tea after tea')
  await open('/find?q=tea')
  expect(await session.tab.page.innerText('#search')).toBe('tea after tea')
  await session.tab.page.getByRole('button').click()
  await heading('a b: x+y (2)')
  expect(new URL(session.tab.page.url()).search).toBe('?q=a+b&tag=x&tag=y')
})

test.each(['tea', 'green%20tea'])(
  'the prerendered page of %s keeps its HTML, and gets its search later',
  async (item) => {
    const name = decodeURIComponent(item)
    const html = await htmlOf(`/shop/${item}?size=big&q=cup`)
    expect(html).toContain(`<h1>${name} in any size</h1>`)
    expect(html).not.toContain('cup after')
    await open(`/shop/${item}?size=big&q=cup`)
    await heading(`${name} in big`)
    expect(await session.tab.page.innerText('#search')).toBe('cup after none')
  },
)

test('what waits for a param runs only in the browser, in the page and above it', async () => {
  const response = await fetch(`${session.server.origin}/notes/7`)
  expect([response.status, await response.text()]).toEqual([200, expect.stringContaining('<h1>Loading</h1>')])
  await open('/notes/7')
  await heading(`Note 7 at ${new URL(session.server.origin).hostname}`)
  expect(await session.tab.page.innerText('#draft')).toBe('no draft')
})

test.each([
  ['/help', '/help/[[...topic]]'],
  ['/help/a%20b/c', '/help/[[...topic]]'],
  ['/team/admin/admin', '/team/[team]/admin'],
  ['/shop/shop', '/shop/[item]'],
  ['/shop/tea/missing', '/404'],
])('%s has the pattern %s', async (url, pattern) => {
  await open(url)
  const found = await session.tab.page.innerText('#pattern')
  // An app with no 404 page of its own had the pattern of `_error`.
  expect(found.replace('/_error', '/404')).toBe(pattern)
  const mark = await session.tab.page.locator('nav a').first().getAttribute('class')
  expect(mark).toBe(pattern.startsWith('/shop') ? 'in-shop' : 'outside')
})

test('the query keeps a key that replaceState takes out of the address', async () => {
  await open('/coupon?code=TEN')
  await session.tab.page.waitForURL(({ search }) => search === '')
  await session.tab.page.waitForTimeout(200)
  expect(await session.tab.page.innerText('h1')).toBe('Coupon: TEN')
  await session.tab.page.getByRole('link', { name: '/shop/tea' }).click()
  await heading('tea in any size')
  await session.tab.page.goBack()
  await session.tab.page.waitForURL('**/coupon')
})

test.each([
  ['/tabs#second', 'Tab second'],
  ['/faq#open', 'Open'],
])('a link to %s shows its hash', async (href, title) => {
  await open('/')
  await session.tab.page.getByRole('link', { name: href }).click()
  await heading(title)
})

test('a replace with the pattern and the real path stays where it is', async () => {
  await open('/?q=tea')
  await session.tab.page.getByText('tea after none').waitFor()
  await session.tab.page.getByRole('button').click()
  await session.tab.page.waitForTimeout(200)
  expect(session.tab.page.url()).toBe(`${session.server.origin}/?q=tea`)
  expect(await session.tab.page.innerText('#search')).toBe('tea after none')
})
