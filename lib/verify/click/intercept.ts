import type { Page, Request, Route } from 'playwright-core'
import type { Side } from '../app/side.js'
import { windowOf } from '../browser/settle.js'
import { routeOf, spellingOf, targetOf } from '../crawl/urls.js'

export const SERVER_ACTION = 'a Server Action'
const MAX_BODY = 2000

/** What a page did that cannot be read from it afterwards. */
export interface Effects {
  /** The requests that were answered in the browser. */
  requests: string[]
  /** Dialogs, new tabs, downloads, and addresses outside the app. */
  opens: string[]
  /** The per-request routes that ran. */
  runs: string[]
  loads: number
}

export const noEffects = (): Effects => ({ requests: [], opens: [], runs: [], loads: 0 })

export interface Rules {
  mayAct: (url: string) => boolean
  isAllowed: (url: URL) => boolean
}

export type Target = Pick<Side, 'origin' | 'neutral' | 'build'>

/** The per-request route that a script's GET runs. A prefetch stops short of a page under app/, and of nothing else. */
export function routeRunBy(request: Request, { build, neutral }: Target): string | undefined {
  const target = targetOf(neutral(request.url()), '/')
  if (!target || request.method() !== 'GET' || !['fetch', 'xhr'].includes(request.resourceType())) return undefined
  const page = target.replace(/\/_next\/data\/[^/]+(?:\/index)?(.*)\.json(?=\?|$)/, '$1') || '/'
  const route = routeOf(page, build)
  const headers = request.headers()
  const stopsShort = route?.isAppPage ? 'next-router-prefetch' in headers : 'x-middleware-prefetch' in headers
  return route?.rendering === 'dynamic' && !stopsShort ? route.pattern : undefined
}

/** The body has a line of its own, so that one with a time in it leaves the address to be compared. */
function requestLines(request: Request, address: string, { neutral }: Target): string[] {
  const headers = request.headers()
  if ('next-action' in headers) return [SERVER_ACTION]
  const line = `${request.method()} ${address}`
  const boundary = /boundary=(.+)/.exec(headers['content-type'] ?? '')?.[1]
  const raw = request.postData() ?? ''
  const body = neutral(boundary ? raw.replaceAll(boundary, '') : raw).replace(/\s+/g, ' ')
  return body ? [line, `${line} with ${body.length > MAX_BODY ? 'a long body' : body}`] : [line]
}

/** Records what the page does in `current()`, and answers in the browser all that must not reach a server. */
export async function intercept(page: Page, side: Target, rules: Rules, current: () => Effects): Promise<void> {
  const opens = (line: string): void => void current().opens.push(side.neutral(line))
  page.on('domcontentloaded', () => current().loads++)
  page.on('download', (download) => opens(`a download of ${download.suggestedFilename()}`))
  page.on('filechooser', () => opens('a file chooser'))
  page.on('dialog', (dialog) => {
    opens(`a dialog (${dialog.type()}): ${dialog.message()}`)
    // "Delete everything?" gets a no.
    void (dialog.type() === 'beforeunload' ? dialog.accept() : dialog.dismiss()).catch(() => {})
  })

  function answer(route: Route, request: Request): Promise<void> {
    const url = new URL(request.url())
    const isApp = url.origin === side.origin
    const address = spellingOf(side.neutral(url.href), '/')
    const window = windowOf(request, page)
    // After a 204 the browser stays on its page.
    const stay = (): Promise<void> => route.fulfill({ status: 204 })
    if (request.method() !== 'GET' && (window || isApp || rules.isAllowed(url))) {
      // Next.js itself sends HEADs, to have a static page revalidated.
      if (request.method() !== 'HEAD') current().requests.push(...requestLines(request, address, side))
      return window ? stay() : route.fulfill({ json: {} })
    }
    if (window === 'new' || (window === 'same' && (!isApp || rules.mayAct(address)))) {
      opens(window === 'new' ? `a new tab at ${address}` : address)
      return stay()
    }
    const run = routeRunBy(request, side)
    if (run) current().runs.push(run)
    return route.fallback()
  }
  // The tab may close while a request waits.
  await page.context().route(/^https?:/, (route, request) => answer(route, request).catch(() => {}))
}
