import type { Value } from '../../../lib/analysis/value.js'
import type { Project, Route } from '../../../lib/project/model.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { ANY_TARGET, targetsOf, type Target } from '../../shared/next/url-targets.js'

const ORIGIN = /^(?:[a-z][a-z\d+.-]*:(?:\/\/[^/?#]*)?|\/\/[^/?#]*)/i

export const isAbsolute = ({ start }: Target): boolean => ORIGIN.test(start)

/** Any of the route's URLs. */
export const targetOfRoute = ({ pattern }: Pick<Route, 'pattern'>): Target => ({
  start: pattern.replace(/\[\[?\.\.\.[^/]*/, ':rest*').replaceAll(/\[[^/]*/g, ':param'),
  isWhole: true,
})

/** The paths in this app that a URL may have. `here` gives the routes on which a lone search, `?page=2`, is resolved. */
export function pathsOf(url: Target, here: () => Route[] = () => []): Target[] {
  const { start, isWhole } = url
  if (start.startsWith('#')) return []
  if (start.startsWith('?') || (isWhole && start === '')) return here().map(targetOfRoute)
  if (!isAbsolute(url)) return [start.startsWith('/') ? url : ANY_TARGET]
  // The host may be the app's own. That is assumed only where the start of the path is written out.
  const path = start.replace(ORIGIN, '')
  return (isWhole ? /^\/[^/:]/ : /^\/[^/:]+[/?#]/).test(path) ? [{ start: path, isWhole }] : []
}

/** The paths in this app that an href or the argument of `prefetch` may have. */
export function pathsAt(project: Project, url: Value): Target[] {
  const here = (): Route[] => project.routesReaching(url.file.path).filter(({ router }) => router === 'app')
  return targetsOf(valuesOf(project), url).flatMap((target) => pathsOf(target, here))
}

/** The files that the pages under `app/` run. */
export function filesUnderApp(project: Project): ReadonlySet<string> {
  const pages = project.routes.filter(({ router, kind }) => router === 'app' && kind !== 'handler')
  return project.reachedFrom([...new Set(pages.flatMap(({ entries }) => entries))])
}

/** A `source` of next.config or a `matcher` as a route pattern that matches at least as much: `/a/:b*` is `/a/[[...rest]]`. */
export function patternOfSource({ start, isWhole }: Target): string {
  const segments = start.split('/').slice(1)
  const special = segments.findIndex((segment) => /[*+?({\\]/.test(segment))
  const end = special >= 0 ? special : isWhole ? segments.length : Math.max(0, segments.length - 1)
  const parts = segments.slice(0, end).map((segment) => (segment.includes(':') ? '[param]' : segment))
  return `/${(isWhole && special < 0 ? parts : [...parts, '[[...rest]]']).join('/')}`
}
