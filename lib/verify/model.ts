/** What is read from a response. */
export const SERVED_ASPECTS = ['status', 'redirect', 'type', 'title', 'meta', 'canonical', 'text', 'links'] as const
/** What is read from a page in the browser, besides its screenshot. */
export const SHOWN_ASPECTS = ['browser-url', 'browser-title', 'browser-text', 'browser-errors'] as const

export type ServedAspect = (typeof SERVED_ASPECTS)[number]
export type ShownAspect = (typeof SHOWN_ASPECTS)[number]
export type Aspect = ServedAspect | ShownAspect | 'screenshot' | 'rendering' | 'route'

/** A response. Every aspect is a list of lines, so that one diff serves all. */
export interface Served extends Record<ServedAspect, string[]> {
  /** The paths on the app's origin that it links or redirects to. */
  targets: string[]
  /** How many of its elements look like a loading state with no text. */
  spinners?: number
  /** How Next.js made it, where that matters. */
  form?: 'shell' | 'fallback' | 'static-props' | 'client-error'
}

/** A page after hydration. */
export interface Shown extends Record<ShownAspect, string[]> {
  targets: string[]
  screenshot?: Buffer
}

export interface Pair<Value> {
  before: Value
  after: Value
}

/** Only a `difference` fails. */
export type Verdict = 'difference' | 'unstable' | 'notice' | 'gain'

export interface Change {
  kind: Aspect
  verdict: Verdict
  message: string
  /** The lines that only one side has. */
  before: string[]
  after: string[]
}

export interface PageResult {
  url: string
  /** The status that each side answered with. */
  status: Pair<string>
  changes: Change[]
  screenshots?: Pair<Buffer> & { diff?: Buffer }
}

export interface RouteResult {
  route: string
  rendering: Partial<Pair<string>>
  /** Those of the route as a whole. */
  changes: Change[]
  pages: PageResult[]
}

export interface Verification {
  base: { ref: string; commit: string }
  hasBrowser: boolean
  routes: RouteResult[]
  /** The dynamic routes for which no URL was found. */
  routesWithoutUrl: string[]
  limit: number
  /** How many URLs were found beyond the limit. */
  beyondLimit: number
  /** The routes and URLs that were not requested, because a GET there may do something. */
  skipped: string[]
  /** The other origins that pages asked for in vain. */
  blockedOrigins: string[]
  notes: string[]
}

export type Outcome = 'different' | 'unstable' | 'notice' | 'same' | 'unchecked'

export function outcomeOf(changes: Change[]): Outcome {
  const has = (wanted: Verdict): boolean => changes.some(({ verdict }) => verdict === wanted)
  return has('difference') ? 'different' : has('unstable') ? 'unstable' : has('notice') ? 'notice' : 'same'
}

export const changesOf = ({ changes, pages }: RouteResult): Change[] => [
  ...changes,
  ...pages.flatMap((page) => page.changes),
]

export function outcomeOfRoute(route: RouteResult): Outcome {
  const outcome = outcomeOf(changesOf(route))
  return route.pages.length === 0 && outcome !== 'different' ? 'unchecked' : outcome
}

export const hasDifference = ({ routes }: Verification): boolean =>
  routes.some((route) => outcomeOfRoute(route) === 'different')
