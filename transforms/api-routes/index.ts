import type { Finding } from '../../lib/findings/catalogue.js'
import type { FileChange, Project, Route } from '../../lib/project/model.js'
import { matchesFilter } from '../../lib/run/route-filters.js'
import type { RouteOutcome, Step, StepContext, StepResult } from '../../lib/run/step.js'
import { adaptTypes, findLostErrorPage, noteBareErrorPage, opensAppFolder } from './app-folder.js'
import { checkApp, checkPlace, routeFileOf } from './checks.js'
import { convertRoute, type Conversion } from './convert.js'
import { keepFetchesFresh } from './fresh-fetch.js'
import { findClientCode, findImporter } from './imports.js'
import { moveFiles, noticesOf } from './move.js'
import { findPresetHeader, findRewrite } from './request-rules.js'
import { findSharedStore } from './shared-stores.js'

interface Plan {
  /** Missing if the handler cannot be converted. The checks that need to know what it does are then not made. */
  conversion?: Conversion
  blockers: Finding[]
}

function planRoute({ project, frozen }: StepContext, route: Route): Plan {
  const failed = [...frozen].find((file) => file === route.file || project.imports(file, route.file))
  if (failed)
    return { blockers: [{ code: 'failed-check', file: failed, line: 1, message: 'The API route stays with it.' }] }
  const place = checkPlace(project, route)
  if (place && (project.exclusionOf(route.file) || !project.source(route.file))) return { blockers: [place] }
  const result = convertRoute(project, route)
  const conversion = 'code' in result ? undefined : result
  const blockers = [
    place,
    'code' in result ? result : undefined,
    conversion?.readsUrl ? findRewrite(project, route) : undefined,
    conversion && findPresetHeader(project, route, conversion.headers),
    findImporter(project, route),
    findClientCode(project, route),
  ]
  return { conversion, blockers: blockers.filter((blocker) => blocker !== undefined) }
}

const apiRoutesOf = (project: Project): Route[] =>
  project.routes.filter(({ router, kind }) => router === 'pages' && kind === 'handler')

function moveHandlers(context: StepContext, reportsHolds: boolean): StepResult {
  const { project, routeFilters } = context
  const all = apiRoutesOf(project)
  const appBlocker = all.length > 0 ? checkApp(project) : undefined
  const moving = new Map<Route, Conversion>()
  const holds = new Map<Route, Finding[]>()
  const unconverted = new Set<Route>()
  const hold = (route: Route, finding: Finding | undefined): boolean => {
    if (finding) holds.set(route, [...(holds.get(route) ?? []), { ...finding, routes: [route.id] }])
    return !!finding && moving.delete(route)
  }

  for (const route of all) {
    if (routeFilters.length > 0 && !routeFilters.some((filter) => matchesFilter(route, filter))) continue
    const { conversion, blockers } = planRoute(context, route)
    if (conversion) moving.set(route, conversion)
    else unconverted.add(route)
    for (const blocker of [appBlocker, ...blockers]) hold(route, blocker)
  }
  const holdSharer = (route: Route): boolean =>
    hold(
      route,
      findSharedStore(
        project,
        route,
        all.filter((other) => !moving.has(other)),
      ),
    )
  while ([...moving.keys()].some(holdSharer));

  let changes: FileChange[] = moveFiles(project, moving)
  const routeFiles = [...moving.keys()].map((route) => routeFileOf(project, route))
  if (moving.size > 0) changes = merged(changes, keepFetchesFresh(project.with(changes), routeFiles))
  const notices: Finding[] = []
  if (moving.size > 0 && opensAppFolder(context, project.with(changes))) {
    const lost = findLostErrorPage(project)
    for (const route of [...moving.keys()]) hold(route, lost)
    if (!lost) notices.push(...noteBareErrorPage(project))
    changes = lost ? [] : merged(changes, adaptTypes(project.with(changes)))
  }

  const outcomeOf = (route: Route): RouteOutcome => ({
    route: route.id,
    status: moving.has(route) ? 'moved' : 'stayed',
    rendering: 'dynamic',
    reasons: moving.has(route) ? [] : [...new Set(holds.get(route)?.map(({ code }) => code) ?? ['not selected'])],
    ...(unconverted.has(route) && { mayHaveMoreBlockers: true }),
  })
  return {
    changes,
    findings: [...(reportsHolds ? [...holds.values()].flat() : []), ...notices, ...noticesOf(moving)],
    routes: all.map(outcomeOf),
  }
}

/** Turns each plain handler under `pages/api` into a route handler. */
export const apiRoutesStep: Step = {
  transforms: ['api-routes'],
  picksRoutes: true,
  run: (context) => moveHandlers(context, !context.selected.has('routes')),
}

/** Runs again after `routes`, which can free a handler that imports from a page. This step reports those that stay. */
export const lateApiRoutesStep: Step = {
  transforms: ['api-routes'],
  picksRoutes: true,
  run: (context) => (context.selected.has('routes') ? moveHandlers(context, true) : { changes: [], findings: [] }),
}

function merged(first: FileChange[], second: FileChange[]): FileChange[] {
  const byPath = new Map(first.map((change) => [change.path, change]))
  for (const change of second) byPath.set(change.path, { ...byPath.get(change.path), ...change })
  return [...byPath.values()]
}
