// Which routes share state that only memory holds.
import { closureOf, importUsesIn, neededInFile } from '../../../lib/analysis/closure.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { usesOfBinding, usesOfExport } from '../../../lib/analysis/uses.js'
import type { Place, Project, Route } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { assignedMember, namesDeclaredBy, outlineOf, type Unit } from '../../../lib/source/outline.js'
import { enclosingFunction } from '../../../lib/source/tree.js'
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
    if (assignedMember(unit) && project.routes.some((route) => route.file === file.path)) {
      // `Page.getLayout = …`, which `_app` renders.
      files.add(project.appFile ?? '')
      continue
    }
    if (!shell.has(file.path) || file.path === project.appFile) {
      files.add(file.path)
      continue
    }
    const bindings = namesDeclaredBy(unit).flatMap((name) => file.topLevelBinding(name) ?? [])
    const uses = bindings.map((binding) => usesOfBinding(project, file, binding))
    if (unit.type === 'ExportDefaultDeclaration') uses.push(usesOfExport(project, file.path, 'default'))
    // What a module runs as it loads, it runs for `_app`.
    if (uses.length === 0) files.add(project.appFile!)
    // What is loaded with `import()` may be for `_app`, or for any page that has the file.
    if (uses.some(({ hasUnknown }) => hasUnknown)) files.add(project.appFile!).add(file.path)
    queue.push(...uses.flatMap(({ found }) => found))
  }
  return files
}

/** The files that a page loads for itself. What only `Page.getLayout = …` names is part of the shell. */
function filesOfPage(project: Project, { file: path }: Route): ReadonlySet<string> {
  const page = project.source(path)
  const statics = page ? outlineOf(page).units.filter(assignedMember) : []
  if (!page || statics.length === 0) return project.reachedFrom([path])
  const own = neededInFile(page, outlineOf(page).unitsExporting('default'), { without: new Set(statics) })
  const uses = [...own].flatMap((node) => (statics.includes(node) ? [] : importUsesIn(project, { file: page, node })))
  const { units } = closureOf(
    project,
    uses.map(({ target }) => target),
  )
  return new Set([path, ...[...units.keys()].map((file) => file.path)])
}

const knownFiles = new WeakMap<Route, ReadonlySet<string>>()

function ownFilesOf(project: Project, route: Route): ReadonlySet<string> {
  if (!knownFiles.has(route)) knownFiles.set(route, filesOfPage(project, route))
  return knownFiles.get(route)!
}

function pagesRunning(project: Project, code: Located): Route[] {
  const files = [...filesRunning(project, code)].filter((path) => path !== project.appFile)
  const routes = new Set(files.flatMap((path) => project.routesReaching(path)))
  return [...routes].filter(
    (route) => route.kind === 'page' && files.some((path) => ownFilesOf(project, route).has(path)),
  )
}

function tieOf(project: Project, state: State): Tie[] {
  // A provider that only a page renders loses its state on a navigation anyway.
  const isOfPage =
    !!enclosingFunction(state.node) && !state.bridge && !filesRunning(project, state).has(project.appFile ?? '')
  if (isOfPage || state.isRestored?.()) return []
  const { handlers, loaders } = writersOf(project, state)
  const usersAt = (places: Located[], without: Route[] = []): User[] =>
    places
      .map((at) => ({
        place: placeOf(at.file, at.node),
        routes: pagesRunning(project, at).filter((route) => !without.includes(route)),
      }))
      .filter(({ routes }) => routes.length > 0)
  const writers = usersAt(handlers)
  const loaded = writers.length > 0 ? loaders.flatMap((at) => [...filesRunning(project, at)]) : []
  if (writers.length === 0 || loaded.includes(project.appFile ?? '')) return []
  // A layout's effect restores it too.
  const loading = loaded.flatMap((path) => project.routesReaching(path))
  const readers = usersAt(readersOf(project, state), loading)
  const writing = new Set(writers.flatMap(({ routes }) => routes))
  // A flag that each of its readers can set is part of a layout, such as whether a menu is open.
  const isOfLayout = state.isFlag?.() && readers.every(({ routes }) => routes.every((route) => writing.has(route)))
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
