import type { Project } from '../../../lib/project/model.js'
import { hasLateQuery } from '../next/late-query.js'
import { appPagesOf, renderingOf } from '../next/per-request.js'
import { helperPath, importersOfHelper } from './locate.js'

/** Without this the helper still works on such a route, and gives it the search after hydration. */
export function servesSearch(project: Project): boolean {
  const helper = helperPath(project, 'navigation/query')
  if (!project.has(helper)) return true
  return appPagesOf(project).some(
    (route) => project.reachedFrom(route.entries).has(helper) && renderingOf(project, route) !== 'prerendered',
  )
}

/** A page that is still to move counts, since by then the helper may be edited, and could not gain the code. */
export const mayHaveLateQuery = ({ routes }: Project): boolean =>
  routes.some((route) =>
    route.router === 'app' ? hasLateQuery(route) : route.kind === 'page' && route.hasOpenParams && !route.data,
  )

export function readsAsPath(project: Project): boolean {
  const helper = helperPath(project, 'navigation/query')
  const takesIt = (path: string): boolean =>
    project.importsOf(path).some(({ target, names }) => target === helper && names.includes('useAsPath'))
  return (
    importersOfHelper(project, 'navigation/query').some(takesIt) ||
    importersOfHelper(project, 'navigation/compat-router').length > 0
  )
}
