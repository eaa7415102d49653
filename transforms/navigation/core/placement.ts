import type { Project, Route } from '../../../lib/project/model.js'
import { usesMaskedUrls } from '../../shared/next/masked-urls.js'

/** Where a file runs. It decides which hook gives what the Pages Router gave. */
export class Placement {
  readonly routes: readonly Route[]
  /** `_app` also renders the error page that Next.js supplies. */
  readonly isEverywhere: boolean

  constructor(
    private readonly project: Project,
    path: string,
  ) {
    this.routes = project.routesReaching(path)
    this.isEverywhere = project.appFile !== undefined && project.reachedFrom([project.appFile]).has(path)
  }

  get runsUnderApp(): boolean {
    return this.routes.some(({ router }) => router === 'app')
  }

  /** The one route that renders the file, if no other does. */
  get onlyRoute(): Route | undefined {
    return this.#isOnlyPages(() => true) && this.routes.length === 1 ? this.routes[0] : undefined
  }

  /** Whether a URL with no pathname needs no `[param]` filled in. */
  get hasOnlyFixedRoutes(): boolean {
    return this.#isOnlyPages(({ params }) => params.length === 0)
  }

  /** Whether `usePathname()` is what `router.pathname` was. */
  get isPathnameThePattern(): boolean {
    return this.#isOnlyPages(isPlainPath) && this.#showsRealUrls()
  }

  /** Whether `useParams()` has the key whenever `router.query` had it. While `getStaticProps` prerenders, it has not. */
  hasParam(key: string, kinds = ['single', 'catch-all', 'optional-catch-all']): boolean {
    const hasKey = ({ params }: Route): boolean => params.some(({ name, kind }) => name === key && kinds.includes(kind))
    return this.#isOnlyPages((route) => route.data !== 'getStaticProps' && hasKey(route))
  }

  /** Whether comparing `usePathname()` with this text gives what comparing `router.pathname` gave, on any route. */
  isFixedPage(path: string): boolean {
    const route = this.project.routes.find(({ pattern }) => pattern === path)
    return route?.kind === 'page' && isPlainPath(route) && this.#showsRealUrls()
  }

  #isOnlyPages(test: (route: Route) => boolean): boolean {
    const isOwnPage = (route: Route): boolean => route.router === 'pages' && route.kind === 'page' && test(route)
    return !this.isEverywhere && this.routes.length > 0 && this.routes.every(isOwnPage)
  }

  #showsRealUrls(): boolean {
    const { config, middlewareFile } = this.project
    const rewrites = middlewareFile !== undefined && /rewrite|import/.test(this.project.text(middlewareFile) ?? '')
    const isUnknown = config.unreadable.length > 0
    return (
      !config.trailingSlash &&
      !config.settings.has('rewrites') &&
      !rewrites &&
      !isUnknown &&
      !usesMaskedUrls(this.project)
    )
  }
}

// Anything else is a param, or is encoded in the URL.
const isPlainPath = ({ pattern }: Route): boolean => /^[\w./-]*$/.test(pattern)
