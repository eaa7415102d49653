import { posix } from 'node:path'
import type { Project, Route } from '../../lib/project/model.js'
import type { StepContext, StepResult } from '../../lib/run/step.js'
import { appPagesOf, isPerRequest } from '../shared/next/per-request.js'
import { createBeside, fileBeside, isNamed } from '../shared/edits/segment-file.js'
import { costOfLoading, type Cost } from './costs.js'
import { costOfSize } from './size.js'

const isBelow = (route: Route, path: string): boolean => path.startsWith(`${posix.dirname(route.file)}/`)

/** A `loading` file wraps its page and every route in the folders below, but not the layout or template beside it. */
function costFor(project: Project, route: Route): Cost | undefined {
  const covered = appPagesOf(project).filter(({ file }) => isBelow(route, file))
  const outside = [fileBeside(route, 'layout'), fileBeside(route, 'template')]
  const inside = ({ entries }: Route): string[] =>
    entries.filter((path) => isBelow(route, path) && !outside.includes(path))
  const costOf = (page: Route): Cost | undefined =>
    costOfLoading(project, inside(page)) ?? costOfSize(project, page, inside(page))
  const own = costOf(route)
  if (own) return own
  for (const other of covered.filter((item) => item !== route)) {
    const cost = isPerRequest(project, other)
      ? costOf(other)
      : { file: other.file, line: 1, message: 'It is prerendered, and could show its content only with JavaScript.' }
    if (cost) return { ...cost, message: `The file would also cover ${other.id}. ${cost.message}` }
  }
  return undefined
}

/** Gives each per-request route a `loading` file, or a notice of what one would cost. */
export function addLoadingFiles({ project, frozen }: StepContext): StepResult {
  const result: StepResult = { changes: [], findings: [] }
  const covering: Route[] = []
  const outermostFirst = appPagesOf(project).sort((a, b) => a.file.split('/').length - b.file.split('/').length)
  for (const route of outermostFirst) {
    const hasOne =
      route.entries.some((path) => isNamed(path, 'loading')) || covering.some((above) => isBelow(above, route.file))
    // A slot or an intercepted route is a part of another page, such as a dialog.
    const isPart = /\/(@|\(\.)/.test(route.file)
    if (hasOne || isPart || !isPerRequest(project, route)) continue
    const cost = costFor(project, route)
    const change = createBeside(project, route, 'loading', 'app-router/page-skeleton', 'PageSkeleton')
    if (cost) result.findings.push({ code: 'loading-skipped', ...cost, routes: [route.id] })
    else if (!frozen.has(change.path) && !project.isOffLimits(change.path)) {
      result.changes.push(change)
      covering.push(route)
    }
  }
  return result
}
