import { execFile } from 'node:child_process'
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, type RequestListener } from 'node:http'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { openViewer } from '../../lib/verify/browser/viewer.js'
import { Hand } from '../../lib/verify/click/hand.js'
import { listen } from '../../lib/verify/system/loopback.js'
import { BIN, commitAll, git } from '../support/command.js'
import { readTree, writeTree } from '../support/trees.js'
import { browserOptions, copyApp, launchBrowser, PROJECT_ROOT, skipWhatNoTestReads } from './harness.js'

const PLANTED = join(PROJECT_ROOT, '__testfixtures__/apps/planted')

/** The command takes one path for its browser, and the packaged one needs flags too. */
async function browserEnv(dir: string) {
  const { executablePath, args, env = process.env } = await browserOptions()
  if (!args) return { ...env, CHROME_PATH: executablePath }
  const wrapper = join(dir, '.git/browser')
  writeFileSync(wrapper, `#!/bin/sh\nexec "${executablePath}" ${args.join(' ')} "$@"\n`)
  chmodSync(wrapper, 0o755)
  return { ...env, CHROME_PATH: wrapper }
}

describe('a migration with planted faults', () => {
  let app, result, report, statusBefore

  beforeAll(async () => {
    app = await copyApp(join(PLANTED, 'before'))
    const { dir } = app
    await skipWhatNoTestReads(dir)
    commitAll(dir)
    rmSync(join(dir, 'pages'), { recursive: true })
    writeTree(dir, { ...readTree(join(PLANTED, 'after')), '.env.local': 'PASSWORD=open\nAPI_TOKEN=t0ken-4711\n' })
    statusBefore = git(dir, ['status', '--short', '--ignored']).toString()
    const args = ['verify', '--click', '--json', '--cookie', 'password=open', '--report', '.git/report.html']
    const options = { cwd: dir, env: await browserEnv(dir) }
    result = await new Promise((resolve) =>
      execFile(process.execPath, [BIN, ...args], options, (error, stdout, stderr) =>
        resolve({ status: error?.code, stdout, stderr }),
      ),
    )
    if (!result.stdout.includes('"routes"')) throw new Error(result.stderr)
    report = JSON.parse(result.stdout)
  })
  afterAll(() => app?.remove())

  const routeOf = (name: string) => report.routes.find(({ route }) => route === name)
  const changesOf = ({ changes, pages }) => [...changes, ...pages.flatMap((page) => page.changes)]
  const kindsOf = (route, wanted: string) =>
    changesOf(route).flatMap(({ kind, verdict }) => (verdict === wanted ? kind : []))

  test('each fault is reported with its route, and nothing else is', () => {
    const found = report.routes.map((route) => [route.route, kindsOf(route, 'difference')])
    expect(Object.fromEntries(found.filter(([, kinds]) => kinds.length > 0))).toEqual({
      '/status': ['status'],
      '/redirect': ['redirect'],
      '/title': ['rendering', 'title'],
      '/html': ['text', 'links'],
      '/throws': ['browser-errors'],
      '/styles': ['screenshot'],
      '/leak': ['secret'],
      '/dialog': ['click-errors', 'click-text'],
      '/contact': ['click-requests'],
      '/fades': ['click-text'],
      '/menu': ['click-cookies', 'click-runs', 'click-loads'],
    })
    expect(result.status).toBe(1)
    expect(result.stderr).toMatch(/\/title\n[^]*title differs\n +- Opening hours\n +\+ Shop\n/)
  })

  test('a difference comes with the fewest steps that show it', () => {
    const differenceOn = (name: string) => changesOf(routeOf(name)).find(({ verdict }) => verdict === 'difference')
    expect(differenceOn('/dialog').steps).toEqual([
      'Open /dialog',
      'Click the button "Edit"',
      'Click the button "Save"',
    ])
    expect(differenceOn('/contact').before).toEqual(['POST /api/leave with sample@example.com'])
    expect(differenceOn('/menu')).toMatchObject({ steps: ['Open /menu'], after: ['password is removed'] })
    expect(differenceOn('/leak').after).toEqual(['API_TOKEN'])
  })

  test('it finds prerendered and linked URLs, gets behind the login, and names a route with no URL', () => {
    const urlsOf = (name: string) =>
      routeOf(name).pages.map(({ url, status }) => `${url} ${status.before} ${status.after}`)
    expect(urlsOf('/posts/[slug]')).toEqual(['/posts/caf%C3%A9 200 200', '/posts/gone 404 404'])
    expect(urlsOf('/books/[id]')).toEqual(['/books/7 200 200'])
    expect(urlsOf('/account')).toEqual(['/account 200 200'])
    expect(urlsOf('(not found)')).toEqual([expect.stringMatching(/ 404 404$/)])
    expect(report.routesWithoutUrl).toEqual(['/orders/[id]'])
  })

  test('what no migration can remove is a notice, and a clock is unstable', () => {
    expect(kindsOf(routeOf('/books/[id]'), 'notice')).toEqual(['rendering', 'cache-control'])
    expect(kindsOf(routeOf('/books/[id]'), 'gain')).toContain('text')
    expect(kindsOf(routeOf('/posts/[slug]'), 'notice')).toEqual(['text'])
    expect(routeOf('/account').result).toBe('unstable')
  })

  test('the working tree is as it was, and the report holds its screenshots', () => {
    expect(git(app.dir, ['status', '--short', '--ignored']).toString()).toBe(statusBefore)
    const html = readFileSync(join(app.dir, '.git/report.html'), 'utf8')
    expect(html.match(/alt="[^"]*: \/styles" src="data:image\/png/g)).toHaveLength(3)
  })
})

test('the browser sends only GETs, reaches another origin only when allowed, and gives it no credentials', async () => {
  const log: string[] = []
  const serve = async (name: string, answer: RequestListener) => {
    const server = createServer((request, response) => {
      const { method, url, headers } = request
      if (url !== '/favicon.ico') log.push([name, method, url, headers.authorization, headers.cookie].join(' ').trim())
      answer(request, response)
    })
    const { origin, stop } = await listen(server, 'localhost')
    onTestFinished(stop)
    return origin
  }
  const other = await serve('other', (_, response) => response.end())
  const origin = await serve('app', ({ url }, response) => {
    if (url === '/hop') return response.writeHead(302, { location: `${other}/hopped` }).end()
    response.writeHead(200, { 'content-type': 'text/html' })
    response.end(`<img src="/hop"><img src="${other}/direct"><script src="https://cdn.invalid/_next/a.js"></script>
      <script>fetch('/', { method: 'POST' }).catch(() => {}); document.write(document.cookie)</script>`)
  })
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const requestsWith = async (allowed: string[]) => {
    const viewer = await openViewer(browser, { authorization: 'key', cookie: 'a=b' }, allowed)
    const side = { origin, neutral: String, build: { assetPrefix: 'https://cdn.invalid', basePath: '' } }
    expect((await viewer.view(side, '/').finally(viewer.close))['browser-text']).toEqual(['a=b'])
    return [...new Set(log.splice(0))].sort()
  }
  const own = ['app GET / key a=b', 'app GET /_next/a.js', 'app GET /hop key a=b']
  expect(await requestsWith([])).toEqual(own)
  expect(await requestsWith([other])).toEqual([...own, 'other GET /direct', 'other GET /hopped'])
})

test('what a click sends or opens is recorded, and reaches no server', async () => {
  const log: string[] = []
  const serve = async (html: string) => {
    const server = createServer(({ method, url }, response) => {
      if (url !== '/favicon.ico') log.push(`${method} ${url}`)
      response.writeHead(200, { 'content-type': 'text/html' }).end(html)
    })
    const { origin, stop } = await listen(server, 'localhost')
    onTestFinished(stop)
    return origin
  }
  const other = await serve('')
  const actions = [
    ["fetch('/a', { method: 'DELETE' })", 'DELETE /a'],
    ["fetch('/h', { method: 'HEAD' }).then(() => alert('Answered'))", 'a dialog (alert): Answered'],
    ["navigator.sendBeacon('/b')", 'POST /b'],
    ['document.forms[0].submit()', 'POST /form'],
    ["confirm('Sure?') && fetch('/confirmed')", 'a dialog (confirm): Sure?'],
    ["location = '/api/reset'", '/api/reset'],
    [`location = '${other}/pay'`, `${other}/pay`],
    ['document.links[0].click()', 'a download of a.txt'],
    ["window.open('/tab')", 'a new tab at /tab'],
  ]
  const buttons = actions.map(([code], index) => `<button onclick="${code}">${index}</button>`)
  const origin = await serve(
    `${buttons}<form method="post" action="/form"></form><a download="a.txt" href="data:,a"></a>`,
  )
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const viewer = await openViewer(browser, {}, [])
  onTestFinished(viewer.close)
  const side = {
    origin,
    neutral: (text: string) => text.replaceAll(origin, 'http://localhost'),
    build: { assetPrefix: '', basePath: '', locales: [], routes: [] },
  }
  const rules = { mayAct: (url: string) => url.startsWith('/api'), isAllowed: viewer.isAllowed }
  const hand = await Hand.on(await viewer.open(side), side, rules)
  await hand.take({ action: 'open', url: '/' })
  for (const [index, [, effect]] of actions.entries()) {
    await hand.take({ action: 'click', control: { role: 'button', name: String(index), nth: 0 } })
    const effects = () => hand.observe().then((seen) => [...seen['click-requests'], ...seen['click-opens']])
    await expect.poll(effects, { timeout: 15_000 }).toEqual([effect])
  }
  expect(log).toEqual(['GET /'])
})
