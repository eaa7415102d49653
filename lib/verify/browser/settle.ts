import { setTimeout as sleep } from 'node:timers/promises'
import type { Page, Request } from 'playwright-core'
import type { State } from './in-page.js'
import type { Tab } from './tab.js'

const STEP = 100
const MAX_SILENCE = 15_000

export interface Pace {
  /** How many readings in a row must be the same. */
  calmSteps: number
  /** How long a page may go on changing once it has loaded, and how long it may take in all. */
  maxRestless: number
  maxWait: number
}

/** Undefined if the page gives no answer: one in an endless loop never does, and one that navigates fails to. */
export const evaluate = <Result>(page: Page, expression: string): Promise<Result | undefined> =>
  Promise.race([
    page.evaluate<Result>(expression).catch(() => undefined),
    sleep(MAX_SILENCE, undefined, { ref: false }),
  ])

/** Counts the requests that the page is waiting for, and the prefetches that `matters` picks. */
export function watchRequests(page: Page, matters: (prefetch: Request) => boolean = () => false): Set<Request> {
  const pending = new Set<Request>()
  const isEndless = (request: Request): boolean => ['eventsource', 'media'].includes(request.resourceType())
  const isPrefetch = (request: Request): boolean => {
    const headers = request.headers()
    return 'next-router-prefetch' in headers || `${headers.purpose}${headers['sec-purpose']}`.includes('prefetch')
  }
  page.on('request', (request) => {
    if (windowOf(request, page) === 'same') pending.clear()
    if (!isEndless(request) && (!isPrefetch(request) || matters(request))) pending.add(request)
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

/** Where a request loads a document. Undefined if it loads none. */
export function windowOf(request: Request, page: Page): 'same' | 'frame' | 'new' | undefined {
  if (!request.isNavigationRequest()) return undefined
  try {
    const frame = request.frame()
    return frame === page.mainFrame() ? 'same' : frame.page() === page ? 'frame' : 'new'
  } catch {
    // The first request of a new tab comes before its frame.
    return 'new'
  }
}

/** Waits until the page has hydrated, asks for nothing more, and `expression` has stopped changing. */
export async function settle(
  { page, errors }: Tab,
  pending: Set<Request>,
  expression: string,
  { calmSteps, maxRestless, maxWait }: Pace,
): Promise<State | undefined> {
  let last: State | undefined
  let [calm, restless] = [0, 0]
  for (const deadline = Date.now() + maxWait; Date.now() < deadline; await sleep(STEP)) {
    const now = await evaluate<State>(page, expression)
    const isLoaded = now !== undefined && now.isLoaded && pending.size === 0
    const isReady = isLoaded && (now.isHydrated || errors.length > 0)
    calm = isReady && JSON.stringify(now) === JSON.stringify(last) ? calm + 1 : 0
    if (isLoaded) restless += STEP
    last = now ?? last
    if (calm >= calmSteps || restless >= maxRestless) return last
  }
  // A request that is still open, such as a long poll, is not waited for a second time.
  pending.clear()
  return last
}
