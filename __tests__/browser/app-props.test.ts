// An `_app.getInitialProps` that reads a cookie and redirects by route. With ORIGINAL=1 the same runs before the migration.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { hydrated, openHydrated } from './hydration.js'
import { migrate } from './sample-stages.js'
import { sessionOn } from './session.js'

const isOriginal = process.env.ORIGINAL === '1'
const session = sessionOn('lodge', async (dir) => {
  if (isOriginal) return
  await migrate(dir, ['--routes', '/desk'], [])
  expect(existsSync(join(dir, 'pages'))).toBe(false)
})

const request = (url: string, cookie = '') =>
  fetch(session.server.origin + url, { redirect: 'manual', headers: { cookie } })

const signIn = (value: string) =>
  session.tab.page.context().addCookies([{ name: 'member', value, url: session.server.origin }])

const follow = (href: string) => session.tab.page.getByRole('link', { name: href, exact: true }).click()

const shows = (...texts: string[]) =>
  expect
    .poll(() => session.tab.page.locator('#visit, button, h1').allTextContents(), { timeout: 10_000 })
    .toEqual(texts)

test('every route but one redirects a stranger, and sends nothing of its page', async () => {
  const answers = await Promise.all(['/', '/rooms/7', '/nowhere', '/desk'].map((url) => request(url)))
  expect(answers.map(({ status }) => status)).toEqual([307, 307, 307, 200])
  expect(answers[1].headers.get('location')).toBe('/desk')
  expect(await answers[0].text()).not.toContain('Hello')
})

test('the HTML has the props in the shell and in the page, and a 404 stays one', async () => {
  const html = await (await request('/', 'member=ash')).text()
  expect(html).toContain('<p id="visit">ash at /</p>')
  expect(html).toContain('<h1>Hello ash</h1>')
  for (const url of ['/rooms/0', '/nowhere']) expect((await request(url, 'member=ash')).status).toBe(404)
})

test('a navigation follows the cookie, and the new page never sees the old props', async () => {
  await openHydrated(session.tab.page, '/desk')
  await session.tab.page.getByRole('button').click()
  await follow('/rooms/7')
  await hydrated(session.tab.page)
  await shows('null at /desk', '1', 'Desk')
  await signIn('elm')
  await follow('/rooms/7')
  await shows('elm at /rooms/[id]', '1', 'Room 7 for elm')
})

test.skipIf(isOriginal)('a page with no data function gets them too, and Back is guarded', async () => {
  const { page } = session.tab
  await signIn('oak')
  await openHydrated(page, '/')
  await follow('/lockers')
  await shows('oak at /lockers', '0', 'Locker of oak')
  await page.context().clearCookies()
  await page.goBack()
  await shows('null at /desk', '0', 'Desk')
})
