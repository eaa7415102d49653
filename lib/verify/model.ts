import type { Control } from './click/steps.js'

/** What is read from a response. */
export const SERVED_ASPECTS = [
  'status',
  'redirect',
  'type',
  'title',
  'meta',
  'canonical',
  'text',
  'links',
  'cache-control',
  'set-cookie',
] as const
/** What is read from a page in the browser, besides its screenshot. */
export const SHOWN_ASPECTS = ['browser-url', 'browser-title', 'browser-text', 'browser-errors'] as const

export type ServedAspect = (typeof SERVED_ASPECTS)[number]
export type ShownAspect = (typeof SHOWN_ASPECTS)[number]
/** What is read after each step of `--click`. */
export type ClickAspect =
  `click-${'control' | 'url' | 'title' | 'text' | 'fields' | 'classes' | 'cookies' | 'errors' | 'loads' | 'requests' | 'opens' | 'runs'}`
export type Aspect =
  | ServedAspect
  | ShownAspect
  | ClickAspect
  | 'screenshot'
  | 'rendering'
  | 'route'
  | 'secret'
  | 'sitemap'

/** A response. Every aspect is a list of lines, so that one diff serves all. */
export interface Served extends Record<ServedAspect, string[]> {
  /** The paths on the app's origin that it links or redirects to. */
  targets: string[]
  /** The names of the private variables whose values are in it. */
  secrets?: string[]
  /** How many of its elements look like a loading state with no text. */
  spinners?: number
  /** How Next.js made it, where that matters. */
  form?: 'shell' | 'fallback' | 'static-props' | 'client-error'
}

/** A page after hydration. */
export interface Shown extends Record<ShownAspect, string[]> {
  targets: string[]
  controls?: Control[]
  screenshot?: Buffer
}

/** A page after a step. `click-control` names the step's control if it was out of reach. */
export interface Observed extends Record<ClickAspect, string[]> {
  /** The URL at which the step began. */
  from: string
  historyIndex: number
  /** The lines of its text whose opacity is 0, and those of them that are in the viewport. */
  transparent: string[]
  transparentInView: string[]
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
  /** What a visitor does to see it, and how each side looks then. */
  steps?: string[]
  screenshots?: Pair<Buffer>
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

/** How much `--click` did. */
export interface Clicks {
  pages: number
  steps: number
  limit: number
  /** How many controls were found beyond the limit. */
  beyondLimit: number
  /** How many were covered or gone on the base when their turn came. */
  outOfReach: number
}

export interface Verification {
  base: { ref: string; commit: string }
  hasBrowser: boolean
  clicks?: Clicks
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
