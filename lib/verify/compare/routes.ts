import type { Build, BuiltRoute } from '../app/manifests.js'
import { shapeOf } from '../crawl/urls.js'
import type { Change, PageResult, Pair, RouteResult } from '../model.js'
import { changeOf } from './lines.js'

function renderingOf(route: BuiltRoute | undefined): string | undefined {
  if (route?.rendering === 'shell') return 'static shell'
  return route?.revalidate ? `static (${route.revalidate} s)` : route?.rendering
}

function compareRendering(before: BuiltRoute, after: BuiltRoute): Change[] {
  const lines = { before: [renderingOf(before)!], after: [renderingOf(after)!] }
  if (before.rendering === 'shell' && after.rendering === 'dynamic')
    return changeOf('rendering', 'notice', 'was a static shell, and is now per request', lines)
  const hasPeriods = before.revalidate !== undefined && after.revalidate !== undefined
  const isSame =
    (before.rendering === 'dynamic') === (after.rendering === 'dynamic') &&
    (!hasPeriods || before.revalidate === after.revalidate)
  return isSame ? [] : changeOf('rendering', 'difference', 'differs', lines)
}

/** Every route of either build, with the pages that were visited under its name. */
export function compareRoutes(builds: Pair<Build>, visited: Map<string, PageResult[]>): RouteResult[] {
  const patterns = [builds.before, builds.after].flatMap(({ routes }) => routes.map(({ pattern }) => pattern))
  const results = new Map<string, RouteResult>()
  for (const route of [...patterns, ...visited.keys()]) {
    const shape = shapeOf(route)
    if (results.has(shape)) continue
    const [before, after] = [builds.before, builds.after].map(({ routes }) =>
      routes.find(({ pattern }) => shapeOf(pattern) === shape),
    )
    const pages = [...visited].flatMap(([name, found]) => (shapeOf(name) === shape ? found : []))
    // With no URL to show it, only the builds can tell that a route has gone.
    const gone = before && !after && pages.length === 0 ? [route] : []
    const changes =
      before && after
        ? compareRendering(before, after)
        : changeOf('route', 'difference', 'is gone', { before: gone, after: [] })
    if ((before ?? after)?.isApi && pages.length + changes.length === 0) continue
    results.set(shape, {
      route,
      rendering: { before: renderingOf(before), after: renderingOf(after) },
      changes,
      pages: pages.sort((one, other) => one.url.localeCompare(other.url, 'en', { numeric: true })),
    })
  }
  const key = ({ route }: RouteResult): string => route.replace(/^\(/, '~')
  return [...results.values()].sort((one, other) => (key(one) < key(other) ? -1 : 1))
}
