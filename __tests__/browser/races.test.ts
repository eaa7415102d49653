// Each page asks for `a` and then for `b`, and the answer for `a` is held back until the one for `b` has been read.
// The pages as written are served too, under /before, to show that the race is real.
import { cp, mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { migrate } from './sample-stages.js'
import { PROJECT_ROOT } from './harness.js'
import { sessionOn } from './session.js'

const session = sessionOn('races', async (dir) => {
  await migrate(dir, ['-t', 'abort'])
  const source = join(PROJECT_ROOT, '__testfixtures__/apps/races')
  await cp(join(source, 'lib'), join(dir, 'before'), { recursive: true })
  await mkdir(join(dir, 'pages/before'))
  for (const name of await readdir(join(source, 'pages'))) {
    const text = await readFile(join(source, 'pages', name), 'utf8')
    await writeFile(join(dir, 'pages/before', name), text.replaceAll('../lib/', '../../before/'))
  }
})

/** Runs in the page. Notes each request that is over: read to its end, or cancelled. */
function noteEndings(): void {
  const endings: string[] = []
  Object.assign(window, { endings })
  const [{ fetch }, { json }, { send }] = [window, Response.prototype, XMLHttpRequest.prototype]
  window.fetch = (...args) =>
    fetch(...args).catch((error) => {
      endings.push('cancelled')
      throw error
    })
  Response.prototype.json = function () {
    return json.call(this).finally(() => endings.push('read'))
  }
  XMLHttpRequest.prototype.send = function (body) {
    this.addEventListener('loadend', () => endings.push(this.status === 0 ? 'cancelled' : 'read'))
    send.call(this, body)
  }
}

function gate() {
  let open!: () => void
  const opened = new Promise<void>((resolve) => (open = resolve))
  return { open, opened }
}

async function startVisit(path: string) {
  const { page } = session.tab
  const [asked, released] = [gate(), gate()]
  await page.addInitScript(noteEndings)
  await page.route('**/api/**', async (route) => {
    const url = new URL(route.request().url())
    const key = url.searchParams.get('key') ?? route.request().postDataJSON().key
    const thing = url.pathname.split('/').at(-1)!
    if (key === 'a') asked.open()
    if (key === 'a') await released.opened
    const lists: Record<string, string[]> = { shells: [`shell ${key}`], mosses: key === 'a' ? ['a'] : ['b', 'b'] }
    await route.fulfill({ json: lists[thing] ?? { name: `${thing} ${key}` } })
  })
  await page.goto(path)
  const endings = () => page.evaluate(() => (window as unknown as { endings: string[] }).endings)
  /** Waits until so many requests are over, and React has nothing left to do. */
  async function settled(count: number): Promise<void> {
    await page.waitForFunction((least) => (window as unknown as { endings: string[] }).endings.length >= least, count)
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestIdleCallback(done))))
  }
  const text = () => page.locator('p, button, label').first().textContent()
  return { page, asked: asked.opened, release: released.open, endings, settled, text }
}

async function race(path: string) {
  const visit = await startVisit(path)
  await visit.asked
  const second = visit.page.waitForResponse('**/api/**')
  await visit.page.getByRole('button').first().click()
  await second
  await expect.poll(visit.endings).toContain('read')
  visit.release()
  await visit.settled(2)
  return visit
}

test.each([
  ['imported-function', 'kiln a'],
  ['service-object', 'loom a'],
  ['function-from-hook', 'tide a'],
  ['wrapper-returns-failure', 'hive a'],
  ['shared-promise', 'atlas a'],
  ['imported-write', 'stamp a'],
])('as written, %s ends on the late answer', async (name, shown) => {
  expect(await (await race(`/before/${name}`)).text()).toBe(shown)
})

test.each([
  ['imported-function', 'kiln b', 'cancelled'],
  ['service-object', 'loom b', 'cancelled'],
  ['function-from-hook', 'tide b', 'read'],
  ['wrapper-returns-failure', 'hive b', 'read'],
  ['shared-promise', 'atlas b', 'read'],
  ['imported-write', 'stamp b', 'read'],
  ['imported-append', 'shell b, shell a', 'read'],
])('%s ends on "%s", and the first request is %s', async (name, shown, ending) => {
  const { text, endings } = await race(`/${name}`)
  expect(await text()).toBe(shown)
  expect((await endings()).sort()).toEqual([ending, 'read'])
})

test('a button that shares the function still loads', async () => {
  const { page, settled, text, endings } = await race('/service-object')
  await page.getByText('Refresh').click()
  await settled(3)
  expect([await text(), (await endings()).at(-1)]).toEqual(['loom b', 'read'])
})

test('a shared promise still gives its answer to a later caller', async () => {
  const { page, text } = await race('/shared-promise')
  await page.getByRole('button').click()
  await expect.poll(text).toBe('atlas a')
})

test('both writes are stored', async () => {
  const { page } = await race('/imported-write')
  expect(await page.evaluate(() => [localStorage['stamp-a'], localStorage['stamp-b']])).toEqual(['stamp a', 'stamp b'])
})

test('behind a lock, the only answer is shown', async () => {
  const { page, asked, release, settled, text } = await startVisit('/imported-busy-lock')
  await asked
  await page.getByRole('button').click()
  release()
  await settled(1)
  expect(await text()).toBe('lantern a')
})

test.each([
  ['/before/package-client', 'b', '1'],
  ['/package-client', 'b', '2'],
  ['/package-client', '', '0'],
])('%s, with "a" and then "%s" typed, finds %s', async (path, second, shown) => {
  const { page, asked, release, settled, text } = await startVisit(path)
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('input')!).some((key) => key.startsWith('__react')),
  )
  await page.getByRole('textbox').fill('a')
  await asked
  await page.getByRole('textbox').fill(second)
  await settled(second ? 1 : 0)
  release()
  await settled(second ? 2 : 1)
  expect(await text()).toBe(shown)
})
