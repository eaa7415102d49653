import { setTimeout as sleep } from 'node:timers/promises'
import type { Page, Request } from 'playwright-core'
import type { Side } from '../app/side.js'
import { plainTitle } from '../crawl/html.js'
import { squeeze } from '../crawl/tree.js'
import { spellingOf, targetOf } from '../crawl/urls.js'
import type { Shown } from '../model.js'
import { HOLD_STILL, STATE, type State } from './in-page.js'
import type { Tab } from './tab.js'

export const VIEWPORT = { width: 1280, height: 800 }
const MAX_HEIGHT = 8000
const STEP = 100
const CALM_STEPS = 5
/** How long a page may go on changing once it has loaded, and how long it may take in all. */
const MAX_RESTLESS = 3000
const MAX_WAIT = 15_000

// How `notFound()` and `redirect()` travel. They are no faults.
const SIGNAL = /^NEXT_(HTTP_ERROR_FALLBACK|NOT_FOUND|REDIRECT)/

/** Counts the requests that the page is waiting for. */
function watchRequests(page: Page): Set<Request> {
  const pending = new Set<Request>()
  const isEndless = (request: Request): boolean => ['eventsource', 'media'].includes(request.resourceType())
  const isPrefetch = (request: Request): boolean => {
    const headers = request.headers()
    return 'next-router-prefetch' in headers || `${headers.purpose}${headers['sec-purpose']}`.includes('prefetch')
  }
  page.on('request', (request) => {
    if (request.isNavigationRequest() && request.frame() === page.mainFrame()) pending.clear()
    if (!isEndless(request) && !isPrefetch(request)) pending.add(request)
  })
  // A response whose body is never read does not finish.
  page.on('response', (response) => {
    if (response.request().resourceType() === 'fetch')
      setTimeout(() => pending.delete(response.request()), 1000).unref()
  })
  page.on('requestfinished', (request) => pending.delete(request))
  page.on('requestfailed', (request) => pending.delete(request))
  return pending
}

/** Waits until the page has hydrated, asks for nothing more, and has stopped changing. */
async function settle({ page, errors }: Tab, pending: Set<Request>): Promise<State | undefined> {
  let last: State | undefined
  let [calm, restless] = [0, 0]
  for (const deadline = Date.now() + MAX_WAIT; Date.now() < deadline; await sleep(STEP)) {
    // A page in an endless loop never answers, and one that navigates fails to.
    const answer = page.evaluate<State>(STATE).catch(() => undefined)
    const now = await Promise.race([answer, sleep(MAX_WAIT, undefined, { ref: false })])
    const isLoaded = now !== undefined && now.isLoaded && pending.size === 0
    const isReady = isLoaded && (now.isHydrated || errors.length > 0)
    calm = isReady && JSON.stringify(now) === JSON.stringify(last) ? calm + 1 : 0
    if (isLoaded) restless += STEP
    last = now ?? last
    if (calm >= CALM_STEPS || restless >= MAX_RESTLESS) break
  }
  return last
}

async function photograph(page: Page, height: number): Promise<Buffer> {
  await page.evaluate(HOLD_STILL)
  const clip = { x: 0, y: 0, width: VIEWPORT.width, height: Math.min(Math.max(height, VIEWPORT.height), MAX_HEIGHT) }
  return page.screenshot({ fullPage: true, clip, animations: 'disabled' })
}

/** Opens a URL in a fresh tab, and reads what a visitor sees. */
export async function look(
  tab: Tab,
  { origin, neutral }: Pick<Side, 'origin' | 'neutral'>,
  url: string,
): Promise<Shown> {
  const { page, errors } = tab
  const pending = watchRequests(page)
  let wanted = origin + url
  page.on('request', (request) => {
    if (request.isNavigationRequest() && request.frame() === page.mainFrame()) wanted = request.url()
  })
  await page.goto(origin + url, { waitUntil: 'commit', timeout: 30_000 }).catch(() => {})
  const state = await settle(tab, pending)
  // After a navigation that was blocked, the address is that of the browser's own error page.
  const isOpen = state !== undefined && state.url.startsWith('http')
  const address = spellingOf(neutral(isOpen ? state.url : wanted), url)
  const linesOf = (text = ''): string[] => neutral(text).split('\n').map(squeeze).filter(Boolean)
  const picture = isOpen ? photograph(page, state.height).catch(() => undefined) : undefined
  return {
    'browser-url': [address],
    'browser-title': isOpen ? linesOf(plainTitle(state.title)) : [],
    'browser-text': isOpen ? linesOf(state.text) : ['(The page did not open.)'],
    screenshot: await Promise.race([picture, sleep(2 * MAX_WAIT, undefined, { ref: false })]),
    'browser-errors': [
      ...new Set(errors.filter((error) => !SIGNAL.test(error)).map((error) => squeeze(neutral(error)))),
    ].sort(),
    targets:
      isOpen && address.startsWith('/')
        ? [address, ...state.hrefs].flatMap((href) => targetOf(neutral(href), address) ?? [])
        : [],
  }
}
