import type { Project, Route } from '../../../lib/project/model.js'
import { defaultComponent } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isFunction, keyName } from '../../../lib/source/tree.js'
import { isOfAnyHelper, valuesOf } from '../../shared/next/app-values.js'
import { appPagesOf, isPerRequest } from '../../shared/next/per-request.js'
import { mayLeadTo, type Target } from '../../shared/next/url-targets.js'
import { sourcesMatching, type Stage } from '../pass.js'
import { mayMatch, readMiddleware, type Middleware } from './middleware.js'
import { rulesOfConfig, type Rule } from './rules.js'

/** Whether the app's code names `getInitialProps` anywhere that `_app` leads. */
function appMayLoadProps(project: Project): boolean {
  const namesIt = (file: SourceFile): boolean =>
    (['MemberExpression', 'ObjectProperty', 'ObjectMethod', 'ClassProperty', 'ClassMethod'] as const).some((type) =>
      file.nodes(type).some((node) => keyName(node) === 'getInitialProps'),
    )
  const reached = project.reachedFrom(project.appFile ? [project.appFile] : [])
  return sourcesMatching(project, reached, /getInitialProps/).some(namesIt)
}

/** The pages under `pages/` for which a request runs code. A wrapper from a package may add a `getInitialProps`. */
function perRequestPagesOf(project: Project): Route[] {
  const pages = project.routes.filter(
    ({ router, kind, data }) => router === 'pages' && kind === 'page' && data !== 'getStaticProps',
  )
  const isWrapped = (path: string): boolean =>
    valuesOf(project)
      .ofExport(path, 'default')
      .some((value) => value.library && !/^(react|next\/.*)$/.test(value.library.source) && !isOfAnyHelper(value))
  if (pages.length === 0 || appMayLoadProps(project) || (project.appFile && isWrapped(project.appFile))) return pages
  return pages.filter(({ data, file }) => data || isWrapped(file))
}

/** Whether a page under `app/` loads data on the server. The Pages Router asked middleware again for such a page. */
function loadsData({ project, moves }: Stage, route: Route): boolean {
  const move = moves.find(({ page }) => page === route.file)
  if (move || route.router === 'pages') return (move?.route ?? route).data !== undefined
  const file = project.source(route.file)
  const component = file && defaultComponent(file)
  return isFunction(component) && !!component.async
}

/** The URLs that a page under `app/` must not prefetch: that would run code, or ask middleware too early. */
export class UnsafeUrls {
  #routes: Set<Route>
  #rules: Rule[] = []
  #perRequestAppPages?: Route[]

  constructor(private readonly stage: Stage) {
    const { project } = stage
    this.#routes = new Set([...project.routes.filter(({ kind }) => kind === 'handler'), ...perRequestPagesOf(project)])
    const rules = rulesOfConfig(project)
    const middleware = readMiddleware(project)
    this.#addRules(rules)
    if (middleware) this.#addMiddleware(middleware)
    // A rule may also lead to a URL that middleware matches.
    this.#addRules(rules)
  }

  /** One rule may lead to another, so this goes on until it finds no more. */
  #addRules(rules: Rule[]): void {
    const leadsToUnsafe = (rule: Rule): boolean =>
      !this.#rules.includes(rule) && (rule.isProxy || rule.destinations.some((target) => this.has(target)))
    for (let rule = rules.find(leadsToUnsafe); rule; rule = rules.find(leadsToUnsafe)) this.#rules.push(rule)
  }

  #addMiddleware(middleware: Middleware): void {
    const { patterns, noCache, ignoresPrefetches, redirects, rewrites, mayTurnAway } = middleware
    // The Pages Router followed no redirect of a prefetch. It did follow a rewrite, and so called an API route too.
    const isUnsafe =
      noCache ||
      ignoresPrefetches ||
      redirects.some((target) => this.has(target)) ||
      rewrites.some((target) => !target.start.startsWith('/api/') && this.has(target, { exceptApi: true }))
    if (isUnsafe) this.#rules.push(...patterns.map((pattern) => ({ pattern, destinations: [] })))
    const guarded = mayTurnAway ? this.stage.project.routes.filter((route) => mayMatch(middleware, route)) : []
    for (const route of guarded) if (route.kind === 'page' && loadsData(this.stage, route)) this.#routes.add(route)
  }

  /** Whether the URL may be one of them. `exceptApi` leaves out those under `/api/`. */
  has(target: Target, { exceptApi = false } = {}): boolean {
    const routes = this.#routesAt(target)
    const hasFixedRoute = isExact(target) && routes.some(({ params }) => params.length === 0)
    const counts = ({ pattern }: Pick<Route, 'pattern'>): boolean => !exceptApi || !pattern.startsWith('/api/')
    const applies = (rule: Rule): boolean =>
      mayLeadTo(target, rule) &&
      !(rule.comesAfterPages && hasFixedRoute) &&
      !(rule.extension && isExact(target) && !target.start.includes(rule.extension))
    return [...routes.filter((route) => this.#routes.has(route)), ...this.#rules.filter(applies)].some(counts)
  }

  /** Whether it may be a page under `app/` whose data function runs for `prefetch={true}`. */
  isPerRequestPage(target: Target): boolean {
    const { project, moves } = this.stage
    const pages = (this.#perRequestAppPages ??= appPagesOf(project).filter((route) => {
      const move = moves.find(({ page }) => page === route.file)
      return move ? move.isPerRequest : isPerRequest(project, route)
    }))
    return this.#routesAt(target).some((route) => pages.includes(route))
  }

  /** Whether only a route handler or an API route can answer. */
  isHandler(url: Target): boolean {
    const routes = url.start.startsWith('/') && isExact(url) ? this.#routesAt(url) : []
    return routes.length > 0 && routes.every(({ kind }) => kind === 'handler')
  }

  /** The routes that may answer. `/books/new` is not `/books/[id]`. */
  #routesAt(target: Target): Route[] {
    const routes = this.stage.project.routes.filter((route) => route.kind !== 'error' && mayLeadTo(target, route))
    const fixed = isExact(target) ? routes.filter(({ params }) => params.length === 0) : []
    return fixed.length > 0 ? fixed : routes
  }
}

/** Whether all of the path is known. */
function isExact({ start, isWhole }: Target): boolean {
  const [path] = start.split(/[?#]/)
  return (isWhole || path !== start) && !/[:[]/.test(path!)
}
