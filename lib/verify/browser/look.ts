import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from 'playwright-core'
import type { Side } from '../app/side.js'
import { CONTROLS } from '../click/in-page.js'
import type { Control } from '../click/steps.js'
import { plainTitle } from '../crawl/html.js'
import { squeeze } from '../crawl/tree.js'
import { spellingOf, targetOf } from '../crawl/urls.js'
import type { Shown } from '../model.js'
import { HOLD_STILL, STATE } from './in-page.js'
import { evaluate, settle, watchRequests } from './settle.js'
import type { Tab } from './tab.js'

export const VIEWPORT = { width: 1280, height: 800 }
const MAX_HEIGHT = 8000
const PACE = { calmSteps: 5, maxRestless: 3000, maxWait: 15_000 }

// How `notFound()` and `redirect()` travel. They are no faults.
const SIGNAL = /^NEXT_(HTTP_ERROR_FALLBACK|NOT_FOUND|REDIRECT)/

export const linesOf = (text: string): string[] => text.split('\n').map(squeeze).filter(Boolean)

export const errorLines = (errors: string[], neutral: Side['neutral']): string[] =>
  [...new Set(errors.filter((error) => !SIGNAL.test(error)).map((error) => squeeze(neutral(error))))].sort()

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
  const state = await settle(tab, pending, STATE, PACE)
  // After a navigation that was blocked, the address is that of the browser's own error page.
  const isOpen = state !== undefined && state.url.startsWith('http')
  const address = spellingOf(neutral(isOpen ? state.url : wanted), url)
  const controls = isOpen ? await evaluate<Control[]>(page, CONTROLS) : undefined
  const picture = isOpen ? photograph(page, state.height).catch(() => undefined) : undefined
  return {
    'browser-url': [address],
    'browser-title': isOpen ? linesOf(neutral(plainTitle(state.title))) : [],
    'browser-text': isOpen ? linesOf(neutral(state.text)) : ['(The page did not open.)'],
    screenshot: await Promise.race([picture, sleep(2 * PACE.maxWait, undefined, { ref: false })]),
    'browser-errors': errorLines(errors, neutral),
    controls,
    targets:
      isOpen && address.startsWith('/')
        ? [address, ...state.hrefs].flatMap((href) => targetOf(neutral(href), address) ?? [])
        : [],
  }
}
