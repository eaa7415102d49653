// What a visitor does on each side of the helpers app. The two sides must record the same.
import type { Page } from 'playwright-core'

export interface Visitor {
  page: Page
  /** '/old' or '/new' */
  side: string
  open: (path: string) => Promise<void>
  click: (name: string) => Promise<void>
  /** Runs a script in the page, where `side` is in scope, and notes its result. */
  run: (script: string) => Promise<void>
  /** Waits until the page is at rest, and notes its URL, content and new events. */
  see: () => Promise<void>
  note: (value: unknown) => void
}

/** Keeps the server from answering for /item/held until the returned function is called. */
export async function holdItem(page: Page) {
  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.route(/item\/held/, (route) => released.then(() => route.continue()).catch(() => {}))
  return release
}

function steps(start: string, ...actions: string[]) {
  return async ({ open, click, run, see }: Visitor) => {
    await open(start)
    await see()
    for (const action of actions) {
      await (/[.(]/.test(action) ? run(action) : click(action))
      await see()
    }
  }
}

const traverse = (delta: number) =>
  `new Promise((done) => { navigation.oncurrententrychange = () => done(); history.go(${delta}) })`
const BACK = traverse(-1)
const FORWARD = traverse(1)

export const journeys: Record<string, (visitor: Visitor) => Promise<void>> = {
  'a static page with no search': steps('/static', 'values.atMount'),
  'a static page with a search and a hash': steps(
    '/static?tag=a&tag=b%20c&flag#part',
    '[values.atMount, recorded.mounts]',
  ),
  'a per-request page, where the param wins': steps('/item/a%20b@c?id=2&tag=x', 'values.atMount'),
  'a param is decoded once': steps('/item/100%2525'),
  'a prerendered catch-all': steps('/docs/a%20b/c?tag=1', 'router.push(side + "/docs")'),
  'a catch-all rendered on demand': steps('/docs/%C3%A9?tag=1'),
  'a static route beside a dynamic one': steps('/item/add'),
  'a param page that waits for isReady': steps('/wait/7'),
  'links, Back and Forward': steps('/start', 'static', 'item', BACK, BACK, FORWARD),
  'the forms of a link': steps('/start', 'prevented', 'object', 'as', 'replace', BACK, 'legacy'),
  'the same URL': steps('/item/1', 'item', 'router.replace(compatRouter.asPath)', 'static', 'static'),
  'shallow navigations': steps(
    '/item/1',
    'router.push({ query: { id: 1, page: 3 } }, { shallow: true })',
    'shallow',
    BACK,
    'router.replace(side + "/item/1?page=4", { shallow: true })',
    'router.replace(compatRouter.asPath)',
    'router.push(side + "/static", { shallow: true })',
    BACK,
  ),
  'hash changes': steps('/item/1', 'hash', 'hash', 'router.push({ hash: "other" })', BACK, 'item'),
  'a server redirect': steps('/static', 'moved', 'item', 'router.push(side + "/item/moved")', BACK),
  'values on the first render after a push': steps(
    '/start#from',
    'router.push(side + "/static?tag=a%20b#part")',
    'values.atMount',
  ),
  'an awaited push': steps(
    '/start',
    'router.push(side + "/item/3").then((ok) => [ok, document.querySelector("h1").innerText, recorded.events.length])',
    'router.push(side + "/item/[id]?id=4&tag=x")',
    'router.push(side + "/item/[id]", { as: side + "/item/5" })',
    'router.push(location.href.replace("/5", "/6"))',
    'router.prefetch(side + "/static")',
  ),
  'the singletons': steps(
    '/item/1?tag=x',
    '[liveRouter.pathname, liveRouter.route, liveRouter.asPath, liveRouter.query, liveRouter.basePath]',
    'Router.push(side + "/static?a=1")',
    '[liveRouter.pathname, liveRouter.asPath, liveRouter.query, liveRouter.isReady]',
    'liveRouter.replace(side + "/item/[id]", side + "/item/2")',
  ),
  'a router passed to its own push': steps(
    '/item/1?tag=x',
    'compatRouter.query.page = "2"; compatRouter.push(compatRouter, undefined, { shallow: true })',
    'recorded.compat',
  ),
  'identities hold while values do': steps(
    '/item/1?tag=a&tag=b',
    'router.push(side + "/item/1?tag=a&tag=b&page=2")',
    'hash',
    '[recorded.router, recorded.params, recorded.tag, recorded.compat]',
  ),
  'a listener in each page hears each completion once': steps('/start', 'static', 'moved', 'recorded.heard'),
  'a push from a mount effect': steps('/bounce', 'history.length'),
  'a shallow push from a mount effect': steps('/defaults', 'static', BACK),
  'a page that pushes on arrival': steps('/start', 'void router.push(side + "/bounce")'),
  'a throw cancels a link, a push and Back': steps(
    '/start',
    'item',
    'edit',
    'static',
    'router.push(side + "/static").catch((error) => error.message)',
    BACK,
  ),
  'a leave warning can be lifted in the same click': steps('/start', 'edit', 'save', 'item', 'edit', 'discard'),
  beforePopState: steps('/start', 'static', 'item', 'beforePopState(({ as }) => as.includes("start"))', BACK, BACK),
  'a leave warning that puts the URL back': steps(
    '/start',
    'item',
    'edit',
    'window.restoresUrl = true',
    BACK,
    'recorded.mounts',
  ),
  'a shallow replace after a refused Back': steps(
    '/start',
    'static',
    'beforePopState(() => false)',
    BACK,
    'router.replace(compatRouter.asPath, { shallow: true })',
  ),
  'an auth guard that hides on start and checks on complete': steps(
    '/start',
    'window.isGuarded = true',
    'item',
    'router.push(side + "/item/secret")',
    'recorded.params',
    BACK,
    'recorded.params',
  ),
  'a router kept from the first render': steps(
    '/start',
    'item',
    'firstRouter.push({ query: { id: 2, tag: "x" } })',
    'firstRouter.push("#part")',
    'firstRouter.replace("../static?tag=y")',
    'firstRouter.push({ query: { page: 2 } }, { shallow: true })',
    'recorded.layout',
  ),
  scrolling: steps(
    '/item/1',
    'router.push("#far").then(() => scrollY > 0)',
    'scrollTo(0, 0); router.push("#far").then(() => scrollY > 0)',
    'router.push(side + "/item/1?page=2", { shallow: true }).then(() => scrollY > 0)',
    'router.push(side + "/static", { scroll: false }).then(() => scrollY > 0)',
    'router.push(side + "/start").then(() => scrollY > 0)',
  ),

  async 'a link that does not announce itself'({ page, open, click, run, see }) {
    await open('/start')
    await click('unannounced')
    await page.getByRole('heading', { name: 'item' }).waitFor()
    await see()
    await run(BACK)
    await see()
  },

  async 'a superseded navigation'({ page, open, run, see }) {
    await open('/start')
    const release = await holdItem(page)
    for (const next of ['/static', '/static']) {
      await run('window.first = router.push(side + "/item/held"); undefined')
      await page.getByRole('progressbar').waitFor()
      await page.waitForTimeout(100)
      await run(`router.push(side + "${next}")`)
      await see()
    }
    release()
    await run('window.first')
    await see()
  },

  async 'the progress bar shows while a link loads'({ page, open, click, see }) {
    await open('/start')
    const release = await holdItem(page)
    await click('held')
    await page.getByRole('progressbar').waitFor()
    release()
    await see()
  },

  async 'Ctrl-click and external URLs announce nothing'({ page, open, click, run, see }) {
    await open('/start')
    // A 204 answer leaves the page where it is.
    await page.route('http://elsewhere.invalid/', (route) => route.fulfill({ status: 204 }))
    await page.getByRole('link', { name: 'static' }).click({ modifiers: ['ControlOrMeta'] })
    await click('external')
    await run('router.push("http://elsewhere.invalid/")')
    await see()
  },

  async 'an API route is called once, for a document'({ page, open, click, note }) {
    const calls: string[] = []
    page.on('response', (response) => {
      if (response.url().includes('/api/') && response.status() === 307) calls.push(response.request().resourceType())
    })
    await open('/start')
    await page.getByRole('link', { name: 'leave' }).hover()
    await click('leave')
    await page.getByRole('heading', { name: 'static' }).waitFor()
    note(calls)
  },

  async 'a prefetch loads no data'({ page, open, run, note }) {
    await open('/start')
    await run('router.prefetch(side + "/item/9")')
    await page.waitForTimeout(200)
    const before = Date.now()
    await run('router.push(side + "/item/9")')
    note(parseInt(await page.innerText('output')) >= before)
  },

  async 'the served HTML'({ page, side, open, note }) {
    await open('/start')
    const root = page.url().split(side)[0]
    for (const path of ['/static?tag=a', '/item/a%20b?tag=a&tag=b', '/docs/a%20b/c?tag=a', '/docs/late?tag=a']) {
      const response = await page.request.get(root + side + path)
      note([response.status(), /<pre>(.+?)<\/pre>/.exec(await response.text())![1]])
    }
    for (const id of ['gone', 'moved', 'broken']) {
      const url = page.url().replace('/start', `/item/${id}`)
      note((await page.request.get(url, { maxRedirects: 0 })).status())
    }
  },
}
