import type { Project, Route } from '../../../lib/project/model.js'
import { usesMaskedUrls } from '../next/masked-urls.js'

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
