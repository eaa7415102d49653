import type { Project } from '../../../lib/project/model.js'
import { hasLateQuery } from '../next/late-query.js'
import { appPagesOf, renderingOf } from '../next/per-request.js'
import { helperPath, importersOfHelper } from './locate.js'

/** The exports of the `query` helper that do not care whether the server had the search. */
const ALIKE_ON_ANY_ROUTE = ['useIsHydrated', 'toQuery', 'useServedAsPath', 'useServedQuery']

export const takesSearch = (name: string): boolean => !ALIKE_ON_ANY_ROUTE.includes(name)

/** What is imported from the `query` helper by the files, helpers too, that a per-request page may run. */
export function servedImportsOfQuery(project: Project): { path: string; names: readonly string[] }[] {
  const helper = helperPath(project, 'navigation/query')
  const reaches = appPagesOf(project)
    .filter((route) => project.reachedFrom(route.entries).has(helper) && renderingOf(project, route) !== 'prerendered')
    .map((route) => project.reachedFrom(route.entries))
  return project
    .importersOf(helper)
    .filter((path) => reaches.some((reach) => reach.has(path)))
    .flatMap((path) =>
      project.importsOf(path).flatMap(({ target, names }) => (target === helper ? [{ path, names }] : [])),
    )
}

/** Without this the helper still works on such a route, and gives it the search after hydration. */
export const servesSearch = (project: Project): boolean =>
  !project.has(helperPath(project, 'navigation/query')) ||
  servedImportsOfQuery(project).some(({ names }) => names.length === 0 || names.some(takesSearch))

/** A page that is still to move counts, since by then the helper may be edited, and could not gain the code. */
export const mayHaveLateQuery = ({ routes }: Project): boolean =>
  routes.some((route) =>
    route.router === 'app' ? hasLateQuery(route) : route.kind === 'page' && route.hasOpenParams && !route.data,
  )

export function readsAsPath(project: Project): boolean {
  const helper = helperPath(project, 'navigation/query')
  const takesIt = (path: string): boolean =>
    project
      .importsOf(path)
      .some(
        ({ target, names }) =>
          target === helper && names.some((name) => name === 'useAsPath' || name === 'useServedAsPath'),
      )
  return (
    importersOfHelper(project, 'navigation/query').some(takesIt) ||
    importersOfHelper(project, 'navigation/compat-router').length > 0
  )
}
