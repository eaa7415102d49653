// Plain Next.js, or a helper? Each such choice for the router, its state and `<Link>` is made here, from where the
// routes that run the file are. The callers find out how the code uses a value, ask, and write the answer.
//
// `navigation/` asks for the routes as they are, so that a file works whether or not they move, and `routes` keeps it
// working as they do. Once every route's place is final, `support/choose-hooks` asks again and takes each helper out
// that is not needed, also one from an earlier run. docs/transforms/router.md has a table of all the choices.
import type { Route, RouteParam } from '../../../lib/project/model.js'
import type { LinkProps } from '../next/link-props.js'
import { hasListeners } from '../next/listeners.js'
import { packagesListen } from '../next/listening-packages.js'
import { readsRouteTables } from '../helpers/route-facts.js'
import { hasTypedRoutes } from '../next/settings.js'
import type { UrlHook } from './hooks.js'
import type { PathTest } from './path-tests.js'
import type { Placement } from './placement.js'

const kindOfParam = ({ params }: Route, key: string): RouteParam['kind'] | undefined =>
  params.find(({ name }) => name === key)?.kind

// Anything else is a param, or is encoded in the URL.
const hasPlainPath = ({ pattern }: Route): boolean => /^[\w./-]*$/.test(pattern)

/**
 * For `router.query.id`. The plain hook serves only if the key is a param of every route that runs the file, and none
 * has `getStaticProps`: while such a page prerenders under `pages/`, `useParams()` is null.
 */
export function hookForQueryKey(placement: Placement, key: string): 'useParams' | 'useQueryValue' {
  const isParam = placement.isOnlyInOwnPages((route) => route.data !== 'getStaticProps' && !!kindOfParam(route, key))
  return isParam ? 'useParams' : 'useQueryValue'
}

/** Whether `if (!id)` can stand for `if (!router.isReady)`: a required param is missing exactly until the router is ready. */
export const paramTellsReadiness = (placement: Placement, key: string): boolean =>
  hookForQueryKey(placement, key) === 'useParams' && placement.isOnlyOn((route) => kindOfParam(route, key) === 'single')

/**
 * `useParams()` under `app/`, where its values are no longer decoded. The plain hook stays if each read can be wrapped in
 * `decodeURIComponent`. `stringKeys` are the keys that the file reads, if it does nothing but read each as a string.
 */
export function hookForParams(
  placement: Placement,
  stringKeys: string[] | undefined,
): 'useParams' | 'useRouteParams' | 'useHydratedParams' {
  if (placement.waitsForBrowser) return 'useHydratedParams'
  const hasStrings = (route: Route): boolean =>
    stringKeys!.every((key) => route.router === 'app' && kindOfParam(route, key) === 'single')
  return stringKeys && !placement.runsOnErrorPage && placement.isOnlyOn(hasStrings) ? 'useParams' : 'useRouteParams'
}

/** The search as a whole. On a prerendered route of `app/`, the plain hook fails the build or empties the HTML. */
export const hookForSearch = (placement: Placement): 'useSearchParams' | 'useSafeSearchParams' =>
  placement.runsUnderApp && !placement.isAlwaysServed ? 'useSafeSearchParams' : 'useSearchParams'

/**
 * Where a key of the query comes from on all the routes under `app/` that run the file: a `single` param, a param of
 * any kind, or the search. Undefined if it takes a helper that looks in both. With no key, it is for the whole query.
 */
export function sourceOfKey(placement: Placement, key?: string): 'single' | 'params' | 'search' | undefined {
  if (!placement.isOnlyUnderApp) return undefined
  if (key === undefined)
    return !placement.isAbovePage && placement.isOnlyOn(({ params }) => params.length === 0) ? 'search' : undefined
  const kinds = new Set(placement.routes.map((route) => kindOfParam(route, key)))
  if (kinds.size === 1 && kinds.has(undefined)) return 'search'
  // The helpers of an earlier release withhold a param by their own list of routes.
  if (placement.waitsForBrowser && readsRouteTables(placement.project, 'navigation/query')) return undefined
  // With no value for an optional catch-all, the search could give the key.
  if (kinds.has(undefined) || kinds.has('optional-catch-all') || placement.isEverywhere) return undefined
  return kinds.has('catch-all') || placement.waitsForBrowser ? 'params' : 'single'
}

/** Whether `usePathname() === path` is what `router.pathname === path` was, on any route. */
export function comparesAsPattern(placement: Placement, path: string): boolean {
  const route = placement.project.routes.find(({ pattern }) => pattern === path)
  return route?.kind === 'page' && hasPlainPath(route) && placement.showsRealUrls
}

/** `router.pathname`, which is the pattern: `/books/[id]`. `comparedWith` is set if it is only compared with these texts. */
export function hookForPathname(placement: Placement, comparedWith?: string[]): 'usePathname' | 'useRoutePattern' {
  const { pathnameMeans } = placement.circumstances
  const isPlain =
    comparedWith?.every((path) => comparesAsPattern(placement, path)) ||
    (pathnameMeans ? pathnameMeans === 'path' : placement.isOnlyInOwnPages(hasPlainPath) && placement.showsRealUrls)
  return isPlain ? 'usePathname' : 'useRoutePattern'
}

/** Whether the route's pattern and each of its real paths give the same answer. */
function answersAlike(route: Route, { kind, text }: PathTest): boolean {
  const { pattern, params } = route
  if (params.length === 0) return hasPlainPath(route)
  const start = pattern.slice(0, pattern.indexOf('['))
  // '/help/[[...topic]]' also answers '/help'.
  const shared = params[0]!.kind === 'optional-catch-all' ? start.replace(/(.)\/$/, '$1') : start
  if (kind === 'other' || kind === 'key' || !/^[\w./-]*$/.test(start + text)) return false
  return kind === 'includes' ? shared.includes(text) : shared.startsWith(text) || !text.startsWith(start)
}

/** The same choice for a file that only `app/` runs, from all that its code does with the pattern. */
export function hookForTestedPathname(
  placement: Placement,
  tests: PathTest[],
): 'usePathname' | 'useMatchedRoute' | 'useRoutePattern' {
  if (!placement.isOnlyUnderApp || !placement.showsRealUrls) return 'useRoutePattern'
  const pages = placement.project.routes.filter(({ kind }) => kind === 'page')
  // An unknown URL had the pattern '/404'. That page is prerendered, and hydration leaves its attributes as they are.
  // To leave it loads a document, so no `key` sees the change.
  const isAlikeWhenMissing = ({ kind, text, onlyMarks }: PathTest): boolean =>
    kind === 'equals'
      ? pages.some(({ pattern }) => pattern === text)
      : kind === 'key' || (kind !== 'other' && onlyMarks())
  if (placement.runsOnErrorPage && !tests.every(isAlikeWhenMissing)) return 'useRoutePattern'
  const isAlike = (test: PathTest): boolean =>
    test.kind === 'equals'
      ? comparesAsPattern(placement, test.text)
      : placement.routes.every((route) => route.kind === 'error' || answersAlike(route, test))
  return tests.every(isAlike) ? 'usePathname' : 'useMatchedRoute'
}

/** The parts of the router that take a helper for as long as `pages/` may run the file. `query` is the query as a whole. */
export const HOOK_FOR_FIELD: Readonly<Record<string, UrlHook>> = {
  query: 'useRouteQuery',
  asPath: 'useAsPath',
  isReady: 'useIsReady',
  isFallback: 'useIsFallback',
  isPreview: 'useIsPreview',
}

/** What the URL of a push is. */
export type UrlForm =
  | 'text'
  /** A text that starts from `router.pathname`, and so has the `[params]` of the current route. */
  | 'text-of-own-pattern'
  /** `'/books/[id]?id=7'`, or `{ pathname: '/books/[id]', query }`. */
  | 'to-fill-in'
  /** `{ query }`, or a value that may be such an object. */
  | 'relative'

/** What a URL needs before the plain router takes it. `helper` if nothing is enough. */
export function urlNeedsOf(placement: Placement, form: UrlForm): 'nothing' | 'formatting' | 'helper' {
  if (form === 'text-of-own-pattern') return placement.hasOnlyFixedRoutes ? 'nothing' : 'formatting'
  if (form === 'relative') return placement.hasOnlyFixedRoutes ? 'formatting' : 'helper'
  return form === 'text' ? 'nothing' : 'formatting'
}

/** One call of `push`, `replace` or `prefetch`. */
export interface RouterCall {
  method: string
  url: UrlForm
  leadsToApi: boolean
  /** It shows another URL than it renders, or has an option other than `scroll`. */
  hasPagesArguments: boolean
  /** Something may wait for its promise. */
  isResultUsed: boolean
}

/** Whether the call needs the helper's `useRouter`, because the plain one would do something else with it. */
export function needsHelperRouter(placement: Placement, call: RouterCall): boolean {
  const { project } = placement
  if (call.hasPagesArguments || call.isResultUsed || hasTypedRoutes(project)) return true
  if (call.method !== 'prefetch') return call.leadsToApi || urlNeedsOf(placement, call.url) === 'helper'
  // Next.js 15 would keep a per-request page's data from before a sign-in.
  const hasPerRequest = project.routes.some(({ data }) => data !== undefined && data !== 'getStaticProps')
  return hasPerRequest && parseInt(project.nextVersion ?? '15') < 16
}

/** Whether `router.replace(asPath)` becomes `router.refresh()`. Listeners heard a helper's `replace`, and would not hear that. */
export const canRefresh = (placement: Placement, isHelperRouter: boolean, keepsErrorPages: boolean): boolean =>
  placement.routes.every(({ router, kind }) => router === 'app' || (kind === 'error' && !keepsErrorPages)) &&
  !(isHelperRouter && hasListeners(placement.project)) &&
  !packagesListen(placement.project)

/** Whether a link under `app/` needs the helper's `Link`, which applies the Pages Router's rules at run time. */
export const needsHelperLink = (placement: Placement, link: LinkProps): boolean =>
  link.isForPages || link.mayBeForPages || (link.isRelative && placement.routes.some(({ params }) => params.length > 0))

/** Who learns of a navigation only from the helpers' `Link` and `useRouter`. */
export interface Audience {
  /** The app's own listeners for a start, under either router. */
  listensForStart: boolean
  /** The loader and the optimistic pathname, which exist only under `app/`. */
  hasPendingUi: boolean
}

/** Whether all the links and pushes of a file take the helpers, so that each announces its navigation. */
export const mustAnnounce = (placement: Placement, audience: Audience): boolean =>
  audience.listensForStart || (audience.hasPendingUi && !placement.isOnlyOn(({ router }) => router === 'pages'))
