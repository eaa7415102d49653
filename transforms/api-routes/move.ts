import type { Finding } from '../../lib/findings/catalogue.js'
import type { FileChange, Project, Route } from '../../lib/project/model.js'
import { renameFiles } from '../shared/edits/relocate.js'
import { routeFileOf } from './checks.js'
import type { Conversion } from './convert.js'

type Moving = ReadonlyMap<Route, Conversion>

/** Writes the route files, and points the imports of their types at them. */
export function moveFiles(project: Project, moving: Moving): FileChange[] {
  const converted = project.with([...moving].map(([{ file }, { text }]) => ({ path: file, text })))
  const renames = new Map([...moving.keys()].map((route) => [route.file, routeFileOf(project, route)]))
  return renameFiles(converted, renames).map((change) => (change.from ? { ...change, format: true } : change))
}

export function noticesOf(moving: Moving): Finding[] {
  const notice = (code: Finding['code'], routes: Route[], message: string): Finding[] =>
    routes[0] ? [{ code, file: routes[0].file, line: 1, message, routes: routes.map(({ id }) => id) }] : []
  const where = (test: (conversion: Conversion) => boolean): Route[] =>
    [...moving].filter(([, conversion]) => test(conversion)).map(([route]) => route)
  return [
    ...notice(
      'api-differences',
      where(({ isEdge }) => !isEdge),
      'These API routes are now route handlers.',
    ),
    ...where(({ mayHang }) => mayHang).flatMap((route) =>
      notice('api-no-answer', [route], 'It can end without responding.'),
    ),
  ]
}
