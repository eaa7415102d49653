// What the server kept to itself, what a guard hid, and redirects below a guard.
// ORIGINAL=1 checks the same expectations against the app as it was.
import { readFile } from 'node:fs/promises'
import { globby } from 'globby'
import { expect, test } from 'vitest'
import { openHydrated } from './hydration.js'
import { migrate } from './sample-stages.js'
import { sessionOn } from './session.js'

const isOriginal = process.env.ORIGINAL === '1'
const session = sessionOn('guards', (dir) => isOriginal || migrate(dir, []))

const request = (url: string, cookie = '') =>
  fetch(session.server.origin + url, { redirect: 'manual', headers: { cookie } })

test.skipIf(isOriginal)('every page moves', async () => {
  expect(await globby('pages/**', { cwd: session.server.dir })).toEqual([])
})

test('the components of _document render, and what they are given stays on the server', async () => {
  const html = await (await request('/')).text()
  const scripts = await globby('.next/static/**/*.js', { cwd: session.server.dir, absolute: true })
  const bundle = (await Promise.all(scripts.map((file) => readFile(file, 'utf8')))).join('')
  for (const tag of ['"stamp" content="Keep true"', '"owner" content="Keep true"', '"stats" content="S-1"'])
    expect(html).toContain(tag)
  expect(bundle).toContain('Sign in')
  expect((html + bundle).match(/private-(in|beside)[\w-]*/g)).toBeNull()
})

test.each([
  '/gate',
  '/silent',
  '/swapped',
  '/note',
  '/slot',
  '/wrapped',
  '/section',
  '/loaded',
  '/staff',
  '/staff/menu',
])('what the guard of %s hides is not in the HTML, and shows once it lets it through', async (url) => {
  const text = `hidden-${url.split('/').at(-1)}`
  expect(await (await request(url)).text()).not.toContain(text)
  const { page } = session.tab
  await page.context().addCookies([{ name: 'badge', value: '1', url: session.server.origin }])
  await page.goto(url)
  await page.getByText(text).waitFor()
})

test.each(['/office', '/yard'])('%s keeps its statuses below its layout', async (url) => {
  const answers = await Promise.all([request(url), request(`${url}?room=0`), request(url, 'badge=1')])
  expect(answers.map(({ status }) => status)).toEqual([307, 404, 200])
})

test('a link to a page below a guard is redirected', async () => {
  const { page } = session.tab
  await openHydrated(page, '/?from=start')
  await page.getByRole('link', { name: 'Office' }).click()
  await page.waitForURL(({ pathname, search }) => pathname === '/' && search === '')
  expect(await page.innerText('h1')).toBe('Home')
})

test('a page keeps its statuses below a layout that only the browser renders', async () => {
  const urls = ['/porch', '/porch?to=home', '/porch?room=0', '/sheds/tools', '/sheds/gone']
  const answers = await Promise.all(urls.map((url) => request(url)))
  expect(answers.map(({ status }) => status)).toEqual([200, 307, 404, 200, 404])
  expect(answers[3].headers.get('x-nextjs-cache')).toBe('HIT')
  const { page } = session.tab
  await page.goto('/porch')
  await page.getByRole('heading', { name: 'Porch' }).waitFor()
  await page.goto('/porch?room=0')
  await page.getByText('could not be found').waitFor()
})
