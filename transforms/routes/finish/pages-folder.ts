import { listMovedRoutes } from '../../shared/helpers/route-facts.js'
import type { Pass } from '../pass.js'

/** With the last page, `_app`, `_document` and the error pages go. One that other code still imports stays. */
export const removeSpecialPages: Pass = ({ project, before, staying }) => {
  const errorPages = project.routes
    .filter(({ router, kind }) => router === 'pages' && kind === 'error')
    .map(({ file }) => file)
  // A default 404 page was there only to be copied.
  if (staying.length > 0) return { changes: errorPages.filter((path) => !before.has(path)).map((path) => ({ path })) }
  const special = [project.appFile, project.documentFile, ...errorPages].filter((path) => path !== undefined)
  const imported = new Set(
    project.sourceFiles
      .filter((path) => !special.includes(path))
      .flatMap((path) => project.importsOf(path).map(({ target }) => target)),
  )
  return { changes: special.filter((path) => !imported.has(path)).map((path) => ({ path })) }
}

export const listRoutes: Pass = ({ project, moves }) => {
  const pages = moves.filter(({ route, page }) => route.kind === 'page' && !/\/route\.[\w.]+$/.test(page))
  return {
    changes: listMovedRoutes(
      project,
      pages.map(({ route, isPerRequest, waitsForBrowser }) => ({
        pattern: route.pattern,
        isPerRequest,
        hasLateQuery: !!waitsForBrowser,
        isShell: isPerRequest && !route.data,
      })),
    ),
  }
}
