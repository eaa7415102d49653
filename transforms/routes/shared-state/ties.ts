// Which routes share state that only memory holds.
import type { Located } from '../../../lib/analysis/modules.js'
import { usesOfBinding, usesOfExport } from '../../../lib/analysis/uses.js'
import type { Place, Project, Route } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { namesDeclaredBy, outlineOf, type Unit } from '../../../lib/source/outline.js'
import { reactStatesOf } from './react-state.js'
import { reduxStatesOf } from './redux.js'
import type { State } from './state.js'
import { storeStatesOf } from './stores.js'
import { readersOf, writersOf } from './users.js'

/** A place that reads or writes state, and the pages that run it. */
export interface User {
  place: Place
  routes: Route[]
}

/** Handlers on some routes write the state at `place`, and other routes read it. */
export interface Tie {
  place: Place
  writers: User[]
  readers: User[]
}

/** The files whose routes run some code, `_app` among them. A file that `_app` loads may hold a page's code too. */
function filesRunning(project: Project, start: Located): Set<string> {
  const shell = project.reachedFrom(project.appFile ? [project.appFile] : [])
  const files = new Set<string>()
  const seen = new Set<Unit>()
  const queue = [start]
  for (const { file, node } of queue) {
    const unit = outlineOf(file).unitAt(node)
    if (!unit || seen.has(unit)) continue
    seen.add(unit)
    if (!shell.has(file.path) || file.path === project.appFile) {
      files.add(file.path)
      continue
    }
    const bindings = namesDeclaredBy(unit).flatMap((name) => file.topLevelBinding(name) ?? [])
    const uses = bindings.map((binding) => usesOfBinding(project, file, binding))
    if (unit.type === 'ExportDefaultDeclaration') uses.push(usesOfExport(project, file.path, 'default'))
    // What a module runs as it loads, it runs for `_app`.
    if (uses.length === 0) files.add(project.appFile!)
    queue.push(...uses.flatMap(({ found }) => found))
  }
  return files
}

function pagesRunning(project: Project, code: Located): Route[] {
  const files = [...filesRunning(project, code)].filter((path) => path !== project.appFile)
  return [...new Set(files.flatMap((path) => project.routesReaching(path)))].filter(({ kind }) => kind === 'page')
}

function tieOf(project: Project, state: State): Tie[] {
  const { handlers, loaders } = writersOf(project, state)
  const usersAt = (places: Located[], without: Route[] = []): User[] =>
    places
      .map((at) => ({
        place: placeOf(at.file, at.node),
        routes: pagesRunning(project, at).filter((route) => !without.includes(route)),
      }))
      .filter(({ routes }) => routes.length > 0)
  const writers = usersAt(handlers)
  if (writers.length === 0 || loaders.some((at) => filesRunning(project, at).has(project.appFile ?? ''))) return []
  const loading = loaders.flatMap((at) => pagesRunning(project, at))
  const readers = usersAt(readersOf(project, state), loading)
  const writing = new Set(writers.flatMap(({ routes }) => routes))
  // A flag that each of its readers can set is part of a layout, such as whether a menu is open.
  const isOfLayout = state.isFlag && readers.every(({ routes }) => routes.every((route) => writing.has(route)))
  return readers.length === 0 || isOfLayout ? [] : [{ place: placeOf(state.file, state.node), writers, readers }]
}

/** Each attempt at a move asks again. */
const known = new WeakMap<Project, Tie[]>()

export function tiesOf(project: Project): Tie[] {
  const ties =
    known.get(project) ??
    [...reactStatesOf(project), ...storeStatesOf(project), ...reduxStatesOf(project)].flatMap((state) =>
      tieOf(project, state),
    )
  known.set(project, ties)
  return ties
}
