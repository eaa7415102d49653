import type { Build } from '../app/manifests.js'
import type { Pair } from '../model.js'
import { pathOf, routeOf, urlOf, withBasePath } from './urls.js'

const MISSING_PATH = '/pages-to-app-no-such-page'
export const MISSING_ROUTE = '(not found)'
const OTHER_ROUTE = '(no route)'

export const SIGN_OUT = /\b(log|sign)[-_]?(out|off)\b/i
/** A link in a shell, written before the params were known. */
export const UNFILLED = /[/=]((\[|%5B)+[\w.]+(\]|%5D)+|undefined|null|NaN)([/?&#]|$)/

export interface Plan {
  /** Paths that the user named. */
  urls: string[]
  limit: number
  isSignedIn: boolean
}

/** The URLs that are still to be visited. The limit is spread over the routes, so that no large one uses it up. */
export class Frontier {
  readonly skipped = new Set<string>()
  readonly #seen = new Set<string>()
  readonly #certain: string[] = []
  readonly #waiting = new Map<string, { urls: string[]; taken: number }>()
  readonly #missing: string
  #left: number

  constructor(
    private readonly builds: Pair<Build>,
    private readonly plan: Plan,
  ) {
    this.#left = plan.limit
    this.#missing = urlOf(MISSING_PATH, builds.before)
    for (const url of plan.urls) this.#addCertain(withBasePath(url, builds.before))
    this.#addCertain(this.#missing)
    const both = [builds.before, builds.after]
    for (const build of both) {
      for (const { pattern } of build.routes) {
        // An optional catch-all also answers with no param.
        const path = pattern.replace(/\/\[\[\.\.\.[^\]]+\]\]$/, '') || '/'
        if (path.includes('[')) continue
        if (!this.#skips(urlOf(path, build))) this.#addCertain(urlOf(path, build))
        for (const locale of build.locales) this.add(urlOf(`/${locale}${path}`, build))
      }
    }
    for (const build of both)
      for (const path of build.routes.flatMap(({ paths }) => paths)) this.add(urlOf(path, build))
  }

  routeOf(url: string): string {
    if (url === this.#missing) return MISSING_ROUTE
    return (routeOf(url, this.builds.before) ?? routeOf(url, this.builds.after))?.pattern ?? OTHER_ROUTE
  }

  /** Adds a URL that was found, which counts towards the limit. */
  add(url: string): void {
    if (this.#seen.has(url) || UNFILLED.test(url) || url.includes('/_next/') || this.#skips(url)) return
    this.#seen.add(url)
    const route = this.routeOf(url)
    if (!this.#waiting.has(route)) this.#waiting.set(route, { urls: [], taken: 0 })
    this.#waiting.get(route)!.urls.push(url)
  }

  /** The next URLs to visit: at first the certain ones, then one for each of the routes that have had the fewest. */
  take(): string[] {
    if (this.#certain.length > 0) return this.#certain.splice(0)
    // A route that has had no URL goes before one whose search or locale varies.
    const queues = [...this.#waiting]
      .filter(([, { urls }]) => urls.length > 0)
      .sort(([one, a], [other, b]) => a.taken - b.taken || +other.includes('[') - +one.includes('['))
      .slice(0, this.#left)
    this.#left -= queues.length
    return queues.map(([, queue]) => {
      queue.taken++
      return queue.urls.shift()!
    })
  }

  get beyondLimit(): number {
    return [...this.#waiting.values()].reduce((sum, { urls }) => sum + urls.length, 0)
  }

  #addCertain(url: string): void {
    if (!this.#seen.has(url)) this.#certain.push(url)
    this.#seen.add(url)
  }

  /** A GET of `/api/seed` may empty a database, and one of `/logout` ends the session that the other pages need. */
  mayAct(url: string): boolean {
    const path = pathOf(url, this.builds.before) ?? url
    return /^\/api(\/|$)/.test(path) || (this.plan.isSignedIn && SIGN_OUT.test(url))
  }

  #skips(url: string): boolean {
    const isRisky = !this.#seen.has(url) && this.mayAct(url)
    if (isRisky) this.skipped.add(url)
    return isRisky
  }
}
