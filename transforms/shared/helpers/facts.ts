import semver from 'semver'
import type { Project } from '../../../lib/project/model.js'
import { importersOfHelper, isHelperFile } from './locate.js'
import { mayHaveLateQuery, readsAsPath, servesSearch } from './query-facts.js'
import { hasSuperjsonPlugin } from '../next/props-plugins.js'
import { NAVIGATION_FACTS } from '../next/navigation-facts.js'
import { hasTypedRoutes } from '../next/settings.js'

/** True too for a folder with no routes, such as a workspace package: either router may run its code. */
function hasPages({ routes, absentPages }: Project): boolean {
  const pages = routes.filter(({ kind }) => kind !== 'handler')
  return pages.length === 0 || absentPages.length > 0 || pages.some(({ router }) => router === 'pages')
}

const hasBasePath = ({ config, routes }: Project): boolean =>
  config.basePath !== '' || config.unreadable.some(({ setting }) => setting === 'basePath') || routes.length === 0

const MAY_HAVE_STYLES = /<style\b|['"]stylesheet['"]/
const MAY_HAVE_VIEWPORT = /['"]viewport['"]/

/** A `<Head>` may be given its tags by a file that imports its own, or that it imports. The root layout has a plain `<head>`. */
function mayBeInHead(project: Project, pattern: RegExp): boolean {
  const heads = importersOfHelper(project, 'app-router/head').filter((path) => !project.rootLayouts.includes(path))
  const isNear = (path: string): boolean =>
    heads.some((head) => head === path || project.imports(head, path) || project.imports(path, head))
  return project
    .sourceFilesMatching(pattern)
    .some((path) => !isHelperFile(project, path) && !project.rootLayouts.includes(path) && isNear(path))
}

/** How each boolean of `templates/facts.ts` is computed. */
export const FACTS: Record<string, (project: Project) => boolean> = {
  HAS_PAGES: hasPages,
  HAS_SUPERJSON: hasSuperjsonPlugin,
  HAS_BASE_PATH: hasBasePath,
  HAS_TYPED_ROUTES: hasTypedRoutes,
  LACKS_PREINIT_TYPES: ({ isTypeScript, dependencies }) =>
    isTypeScript && semver.lt(semver.coerce(dependencies.get('@types/react-dom')) ?? '0.0.0', '18.3.0'),
  HEAD_HAS_STYLES: (project) => mayBeInHead(project, MAY_HAVE_STYLES),
  HEAD_HAS_VIEWPORT: (project) => mayBeInHead(project, MAY_HAVE_VIEWPORT),
  HAS_LOCALES: ({ config }) => config.hasLocaleSegment,
  HAS_HEAD_HELPER: (project) => importersOfHelper(project, 'app-router/head').length > 0,
  HAS_REDUX_PERSIST: ({ dependencies }) => dependencies.has('redux-persist'),
  LOADS_STORE_STATE: (project) =>
    hasPages(project) ||
    project.sourceFilesMatching(/[.'"`]get(ServerSide|Static)Props\b/).some((path) => !isHelperFile(project, path)),
  SHARES_PAGE_PROPS: (project) =>
    project.rootLayouts.some((path) => project.importsOf(path).some(({ names }) => names.includes('PagePropsRoot'))),
  HAS_SERVED_SEARCH: (project) => hasPages(project) || servesSearch(project),
  HAS_LATE_QUERY: mayHaveLateQuery,
  HAS_AS_PATH: readsAsPath,
  ...NAVIGATION_FACTS,
}
