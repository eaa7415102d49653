import type { Project, Route } from '../../../lib/project/model.js'
import { rewritesOfServer } from '../next/custom-server.js'
import { isListedAsLate } from '../helpers/route-facts.js'
import { hasLateQuery } from '../next/late-query.js'
import { usesMaskedUrls } from '../next/masked-urls.js'
import { isPerRequest, settingsOf } from '../next/per-request.js'

/** What the project alone does not tell of a file. */
export interface Circumstances {
  /** Set while `routes` brings the file under `app/`. */
  isMoving?: boolean
  /** Whether a page that runs the file must get its params only after hydration, as it did under `pages/`. */
  waitsForBrowser?: boolean
  /** Set for code that was written for `app/`: what its author meant by `router.pathname`, which is undefined there. */
  pathnameMeans?: 'path' | 'pattern'
}

/** The facts about where a file runs. `choices.ts` draws the conclusions. */
export class Placement {
  #routes?: readonly Route[]
  #isAlwaysServed?: boolean

  constructor(
    readonly project: Project,
    private readonly path: string,
    readonly circumstances: Circumstances = {},
  ) {}

  get routes(): readonly Route[] {
    return (this.#routes ??= this.project.routesReaching(this.path))
  }

  get runsUnderApp(): boolean {
    return !!this.circumstances.isMoving || this.routes.some(({ router }) => router === 'app')
  }

  get isOnlyUnderApp(): boolean {
    return this.isOnlyOn(({ router }) => router === 'app')
  }

  /** Whether `_app` or a root layout runs the file, which then also renders around the page for an unknown URL. */
  get isEverywhere(): boolean {
    const { appFile, rootLayouts } = this.project
    return this.project.reachedFrom([...rootLayouts, ...(appFile === undefined ? [] : [appFile])]).has(this.path)
  }

  get runsOnErrorPage(): boolean {
    return this.isEverywhere || this.routes.some(({ kind }) => kind === 'error')
  }

  /** Whether a layout runs the file, so that what it renders can outlive a page. */
  get isAbovePage(): boolean {
    return this.routes.some((route) => this.#isAbove(route))
  }

  get waitsForBrowser(): boolean {
    const isLate = (route: Route): boolean => hasLateQuery(route) || isListedAsLate(this.project, route.pattern)
    return this.circumstances.waitsForBrowser ?? this.routes.some(isLate)
  }

  /** Whether the server has the request's search wherever the file runs, and the build never renders the file. */
  get isAlwaysServed(): boolean {
    const { project } = this
    // The build finds that a page reads the request by rendering it, and renders its layouts meanwhile.
    const isLeftOutOfBuild = (route: Route): boolean =>
      !this.#isAbove(route) || settingsOf(project, route.entries, 'dynamic').includes('force-dynamic')
    const isServed = (route: Route): boolean => isPerRequest(project, route) && isLeftOutOfBuild(route)
    const isPossible = this.isOnlyUnderApp && !this.runsOnErrorPage && !this.waitsForBrowser
    return (this.#isAlwaysServed ??=
      isPossible && !project.config.settings.has('cacheComponents') && this.isOnlyOn(isServed))
  }

  /** The same, and not merely because a route has a `[param]`: such a page may load its data in the browser. */
  get isAlwaysReady(): boolean {
    return (
      this.isAlwaysServed && this.isOnlyOn((route) => isPerRequest(this.project, { ...route, hasOpenParams: false }))
    )
  }

  #isAbove({ entries, file }: Route): boolean {
    return this.project.reachedFrom(entries.filter((entry) => entry !== file)).has(this.path)
  }

  /** The one route that renders the file, if no other does. */
  get onlyRoute(): Route | undefined {
    return this.isOnlyInOwnPages(() => true) && this.routes.length === 1 ? this.routes[0] : undefined
  }

  /** Whether a URL with no pathname needs no `[param]` filled in. */
  get hasOnlyFixedRoutes(): boolean {
    const isFixed = ({ params }: Route): boolean => params.length === 0
    return this.circumstances.pathnameMeans ? this.routes.every(isFixed) : this.isOnlyInOwnPages(isFixed)
  }

  /** Whether the address bar always shows the path of the route that renders: nothing rewrites, masks or pads it. */
  get showsRealUrls(): boolean {
    const { trailingSlash, settings, unreadable } = this.project.config
    return (
      !trailingSlash &&
      !settings.has('rewrites') &&
      unreadable.length === 0 &&
      !middlewareMayRewrite(this.project) &&
      rewritesOfServer(this.project).length === 0 &&
      !usesMaskedUrls(this.project)
    )
  }

  /** Whether some route runs the file, and each of them passes the test. */
  isOnlyOn(test: (route: Route) => boolean): boolean {
    return this.routes.length > 0 && this.routes.every(test)
  }

  /** The same, where each must also be one of the app's own pages under `pages/`. */
  isOnlyInOwnPages(test: (route: Route) => boolean): boolean {
    const { project, path } = this
    // `_app` also renders the error page that Next.js supplies.
    const isEverywhere = project.appFile !== undefined && project.reachedFrom([project.appFile]).has(path)
    return !isEverywhere && this.isOnlyOn((route) => route.router === 'pages' && route.kind === 'page' && test(route))
  }
}

/** It rewrites with code that it imports, or with the header `x-middleware-rewrite`. next-auth's only redirects. */
function middlewareMayRewrite(project: Project): boolean {
  const path = project.middlewareFile
  if (path === undefined) return false
  const usesOtherCode = project
    .importsOf(path)
    .some(({ kind, specifier }) => kind !== 're-export' || specifier !== 'next-auth/middleware')
  const texts = usesOtherCode ? [] : (project.source(path)?.nodes('StringLiteral') ?? [])
  return usesOtherCode || texts.some(({ value }) => value.toLowerCase() === 'x-middleware-rewrite')
}
