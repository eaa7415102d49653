import type { Route } from '../../lib/project/model.js'
import { Refusal } from '../../lib/run/refusal.js'
import { matchesFilter } from '../../lib/run/route-filters.js'

export const chosenPages = (routes: readonly Route[], filters: readonly string[]): Route[] =>
  routes.filter((route) => route.kind === 'page' && filters.some((filter) => matchesFilter(route, filter)))

/** Refuses wildcards that take in every page. Routes that are named one by one were each chosen. */
export function assertNotWholeApp(routes: readonly Route[], filters: readonly string[]): void {
  const isWhole = chosenPages(routes, filters).length === chosenPages(routes, ['/**']).length
  if (isWhole && filters.some((filter) => filter.includes('*')))
    throw new Refusal(`remount does not run on the whole app, and --routes ${filters.join(',')} names every page.`)
}
