import { posix } from 'node:path'
import { isFreePath } from '../../../lib/project/letter-case.js'
import type { FileChange, Project, Route } from '../../../lib/project/model.js'
import { freeName } from '../../../lib/source/names.js'
import { relocatedText, renameFiles } from '../../shared/edits/relocate.js'
import { listMovedRoutes } from '../../shared/helpers/route-facts.js'
import type { Pass } from '../pass.js'

const ERROR_COMPONENTS: Record<string, string> = {
  '/404': 'not-found-message',
  '/500': 'server-error-message',
  '/_error': 'error-message',
}

/** Left under pages/, an error page would still be prerendered, without the providers of `_app`. */
function asComponents(project: Project, root: string, routes: readonly Route[]): FileChange[] {
  const newPath = ({ id, file }: Route): string => {
    const at = (name: string): string => `${root}/${name}${posix.extname(file)}`
    const copy = ['not-found', 'error', 'error-page']
      .map(at)
      .find((path) => project.source(file) && project.text(path) === relocatedText(project, file, path))
    return copy ?? at(freeName([ERROR_COMPONENTS[id]!], (name) => !isFreePath(project, at(name))))
  }
  return routes.length > 0 ? renameFiles(project, new Map(routes.map((route) => [route.file, newPath(route)]))) : []
}

/** With the last page, `_app`, `_document` and the error pages go. One that other code still imports is kept. */
export const removeSpecialPages: Pass = ({ project, before, staying, root }) => {
  const errorRoutes = project.routes.filter(({ router, kind }) => router === 'pages' && kind === 'error')
  const errorPages = errorRoutes.map(({ file }) => file)
  // A default 404 page was there only to be copied.
  if (staying.length > 0) return { changes: errorPages.filter((path) => !before.has(path)).map((path) => ({ path })) }
  const special = [project.appFile, project.documentFile, ...errorPages].filter((path) => path !== undefined)
  const imported = new Set(
    project.sourceFiles
      .filter((path) => !special.includes(path))
      .flatMap((path) => project.importsOf(path).map(({ target }) => target)),
  )
  const removals = special.filter((path) => !imported.has(path)).map((path) => ({ path }))
  const stillUsed = errorRoutes.filter(({ file }) => imported.has(file))
  return { changes: [...removals, ...asComponents(project.with(removals), root, stillUsed)] }
}

/** Adds the moved routes to the lists in the `navigation/routes` helper, if the app has it. */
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
