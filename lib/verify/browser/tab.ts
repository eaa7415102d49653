import type { Browser, BrowserContextOptions, Page } from 'playwright-core'

export interface Tab {
  page: Page
  /** Uncaught errors, hydration errors among them. */
  errors: string[]
  close: () => Promise<void>
}

export interface TabOptions extends BrowserContextOptions {
  /** Whether a request may go to this URL of another origin. */
  allows?: (url: URL) => boolean
}

/** A tab with its own cookies and history that can reach only `origin`, against which `page.goto` resolves. */
export async function openTab(browser: Browser, origin: string, { allows, ...options }: TabOptions = {}): Promise<Tab> {
  const context = await browser.newContext({ baseURL: origin, ...options })
  context.setDefaultTimeout(15_000)
  await context.route(
    (url) => url.origin !== origin && !allows?.(url),
    (route) => route.abort(),
  )
  const page = await context.newPage()
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  return { page, errors, close: () => context.close() }
}
