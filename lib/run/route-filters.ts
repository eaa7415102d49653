import { closest } from 'fastest-levenshtein'
import type { Project, Route } from '../project/model.js'
import { Refusal } from './refusal.js'

/** Whether a value of `--routes` names the route. `*` is one segment and `**` any number; brackets are literal. */
export function matchesFilter({ pattern }: Route, filter: string): boolean {
  const segments = filter.split('/').filter(Boolean)
  const source = segments.map((segment) => {
    if (segment === '**') return '(/.+)?'
    return `/${segment.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replaceAll('*', '[^/]*')}`
  })
  return new RegExp(`^${source.join('')}$`).test(pattern === '/' ? '' : pattern)
}

/** The files that the chosen routes do not run. The error pages and `_document` move with the first route, so they count. */
export function filesOutside(project: Project, filters: readonly string[]): string[] {
  const chosen = project.routes.filter(
    (route) => route.kind === 'error' || filters.some((filter) => matchesFilter(route, filter)),
  )
  const reached = project.reachedFrom([
    ...chosen.flatMap(({ entries }) => entries),
    ...(project.documentFile ? [project.documentFile] : []),
  ])
  return project.sourceFiles.filter((path) => !reached.has(path))
}

/** Refuses a filter that names no page. One that has moved already counts, so that a command can be run again. */
export function assertFiltersMatch(routes: readonly Route[], filters: readonly string[]): void {
  const pages = routes.filter(({ kind }) => kind !== 'error')
  const unknown = filters.find((filter) => !pages.some((route) => matchesFilter(route, filter)))
  if (unknown === undefined) return
  const hint =
    pages.length > 0
      ? ` The nearest is ${closest(
          unknown,
          pages.map(({ pattern }) => pattern),
        )}.`
      : ''
  throw new Refusal(`--routes ${unknown} names no route.${hint}`)
}
