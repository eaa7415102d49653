// What a journey can do and see in a sample app, under either router.
import type { Browser, Page, Request } from 'playwright-core'
import { openTab } from './harness.js'

export type Observed = Record<string, unknown>

export interface Journey {
  name: string
  run: (visit: Visit) => Promise<Observed>
  /** Literal values among what the original app shows, so that two broken apps cannot agree. */
  shows: Observed
  /** The values that `abort` is meant to change. Everything else stays as in the original app. */
  fixed?: Observed
  /** Needs the document to outlive a move between routes, which it does not from one router to the other. */
  crossesRoutes?: true
  /** An error that the app throws on purpose. Whether it surfaces as uncaught is not compared. */
  throws?: RegExp
}

export interface Sample {
  name: string
  basePath: string
  /** The array on `window` that the app reports to. Its first entry is written when the app has mounted. */
  log: string
  journeys: Journey[]
}

export interface Served {
  status: number
  location: string | undefined
  headers: Record<string, string>
  body: string
  /** The markup without scripts, which repeat the props, and without React's comments. */
  html: string
  title: string | undefined
  heading: string | undefined
}

export interface Hold {
  reached: Promise<unknown>
  /** Lets the requests go, and waits until each has been answered or aborted. */
  release: () => Promise<void>
}

export async function observe(browser: Browser, origin: string, sample: Sample, journey: Journey): Promise<Observed> {
  const { page, errors, close } = await openTab(browser, origin)
  try {
    const observed = await journey.run(new Visit(page, sample))
    return { ...observed, errors: errors.filter((message) => !journey.throws?.test(message)) }
  } catch (error) {
    const text = await page.locator('body').innerText()
    throw new Error(`Stuck at ${page.url()}\n${text}\nUncaught: ${errors.join('; ') || 'nothing'}`, { cause: error })
  } finally {
    await close()
  }
}

export class Visit {
  /** Calls to the app's API, as `GET /api/search?text=dal`. */
  readonly calls: string[] = []
  /** Those of the calls that got no answer. */
  readonly aborted: string[] = []
  documentLoads = 0
  readonly page: Page
  private readonly sample: Sample
  private readonly endings = new Map<Request, () => void>()
  private readonly ended = new Map<Request, Promise<void>>()

  constructor(page: Page, sample: Sample) {
    this.page = page
    this.sample = sample
    const isCall = (request: Request): boolean => request.url().includes('/api/')
    const describe = (request: Request): string => `${request.method()} ${withoutOrigin(request.url())}`

    page.on('request', (request) => {
      this.ended.set(request, new Promise((end) => this.endings.set(request, end)))
      if (request.isNavigationRequest()) this.documentLoads++
      if (isCall(request)) this.calls.push(describe(request))
    })
    page.on('requestfinished', (request) => this.endings.get(request)?.())
    page.on('requestfailed', (request) => {
      if (isCall(request)) this.aborted.push(describe(request))
      this.endings.get(request)?.()
    })
  }

  /** Loads a path below the base path, waits until the app has mounted, and gives the status. */
  async open(path: string): Promise<number | undefined> {
    const response = await this.page.goto(this.sample.basePath + path)
    await this.mounted()
    return response?.status()
  }

  /** Asks the server alone: no script runs and no redirect is followed. */
  async served(path: string): Promise<Served> {
    const response = await this.page.request.get(this.sample.basePath + path, { maxRedirects: 0 })
    const headers = response.headers()
    const body = await response.text()
    const html = body.replaceAll(/<script\b.*?<\/script>|<!--.*?-->/gs, '')
    const inside = (tag: string): string | undefined => new RegExp(`<${tag}\\b[^>]*>(.*?)</${tag}>`).exec(html)?.[1]
    const [title, heading] = [inside('title'), inside('h1')]
    return { status: response.status(), location: headers.location, headers, body, html, title, heading }
  }

  async click(name: string): Promise<void> {
    const named = { name, exact: true }
    await this.page.getByRole('link', named).or(this.page.getByRole('button', named)).click()
  }

  async submit(label: string, value: string): Promise<void> {
    await this.page.getByLabel(label).fill(value)
    await this.page.getByLabel(label).press('Enter')
  }

  async setCookie(name: string, value: string): Promise<void> {
    await this.page.context().addCookies([{ name, value, domain: '127.0.0.1', path: '/' }])
  }

  /** Waits until the page shows exactly this text, and has run the effects that follow. */
  async see(text: string): Promise<void> {
    // Looking only inside <main> leaves out Next's route announcer, which repeats the heading.
    await this.page.locator('main').getByText(text, { exact: true }).first().waitFor()
    await this.mounted()
  }

  async logged(entry: string): Promise<void> {
    await this.page.waitForFunction(([log, wanted]) => window[log]?.includes(wanted), [this.sample.log, entry])
    await this.settle()
  }

  /** Keeps matching requests from the server until they are released. */
  async hold(pattern: RegExp): Promise<Hold> {
    const held: Request[] = []
    let arrive: (value?: unknown) => void
    let letGo: (value?: unknown) => void
    const reached = new Promise((resolve) => (arrive = resolve))
    const released = new Promise((resolve) => (letGo = resolve))

    await this.page.route(pattern, async (route) => {
      held.push(route.request())
      arrive()
      await released
      await route.continue()
    })
    return {
      reached,
      release: async () => {
        letGo()
        await Promise.all(held.map((request) => Promise.race([this.ended.get(request), answerTo(request)])))
        await this.settle()
      },
    }
  }

  /** Gives React the frames that it needs to render what has arrived and to run its effects. */
  async settle(): Promise<void> {
    // Unlike evaluate, this starts again when a move between the routers replaces the document.
    await this.page.waitForFunction(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
      await new Promise((idle) => requestIdleCallback(idle, { timeout: 500 }))
      return true
    })
  }

  url(): string {
    return withoutOrigin(this.page.url())
  }

  text(selector: string): Promise<string> {
    return this.page.locator(selector).innerText()
  }

  texts(selector: string): Promise<string[]> {
    return this.page.locator(selector).allInnerTexts()
  }

  count(selector: string): Promise<number> {
    return this.page.locator(selector).count()
  }

  style(selector: string, property: string): Promise<string> {
    return this.page.locator(selector).evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), property)
  }

  async log(): Promise<string[]> {
    const read = (): Promise<string[]> => this.page.evaluate((log) => window[log], this.sample.log)
    // After Back, a page shows from the cache and its navigation completes only with the fresh data.
    // A journey may hold a request on purpose, so the wait is bounded.
    await this.page.waitForTimeout(300)
    for (let tries = 0; tries < 30 && (await read()).at(-1)?.startsWith('start'); tries++) {
      await this.page.waitForTimeout(100)
    }
    return read()
  }

  private async mounted(): Promise<void> {
    await this.page.waitForFunction((log) => window[log]?.length > 0, this.sample.log)
    await this.settle()
  }
}

async function answerTo(request: Request): Promise<void> {
  const response = await request.response()
  // A response whose body is never read does not finish, and only the API's GETs are sure to be read.
  if (request.url().includes('/api/') && request.method() === 'GET') await response?.finished()
}

function withoutOrigin(url: string): string {
  return url.slice(new URL(url).origin.length)
}
