import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { FileChange, Route } from '../../../../lib/project/model.js'
import { findSpecialFile } from '../../../shared/next/app-paths.js'
import { attempt, Obstacle } from '../../../shared/next/obstacle.js'
import { readApp, type AppModel } from '../model/model.js'
import { findRegion } from '../model/region.js'
import { moveOutOfApp } from '../model/shared-code.js'
import { mayRedirectOrMiss } from '../../data/statuses.js'
import { holdFor, holdingAll } from '../../obstacle.js'
import type { Move, Stage } from '../../pass.js'
import { exportAll } from './exports.js'
import { planFolders, type LayeredPage } from './folders.js'
import { fitsLayoutFile, layersOf, type Layer } from './layers.js'
import { layoutFile } from './layout-file.js'
import { Names } from './names.js'
import { editedPage } from './page-edit.js'
import { noteRemounts } from './remounts.js'
import { mayWithhold } from './withholding.js'

/**
 * The layers of a page: those for layout files, and those inside them that only the page can render.
 * A page that can redirect or answer 404 renders a guard or a Suspense boundary itself, after its data has loaded.
 */
function divide(names: Names, route: Route, layers: Layer[]): [outer: Layer[], inner: Layer[]] {
  const costsStatus = (layer: Layer): boolean =>
    !!route.data && mayWithhold(names, layer) && mayRedirectOrMiss(names.project, route)
  const first = layers.findIndex((layer) => !fitsLayoutFile(names, layer) || costsStatus(layer))
  return first < 0 ? [layers, []] : [layers.slice(0, first), layers.slice(first)]
}

export function layerFinder(
  names: Names,
  app: AppModel | undefined,
): (route: Route, path?: string) => Layer[] | Obstacle {
  const region = app && findRegion(app)
  return (route, path) => (region ? attempt(() => layersOf(names, app, region, route, path)) : [])
}

function editPage(
  stage: Stage,
  names: Names,
  app: AppModel | undefined,
  move: Move,
  inner: Layer[],
): FileChange | Finding {
  const statics = [...new Set(app?.uses.statics.map(({ name }) => name))]
  const text =
    statics.length === 0
      ? stage.project.text(move.page)
      : attempt(() => editedPage(names, move.route, move.page, statics, inner))
  return text instanceof Obstacle ? holdFor(stage, [move], text) : { path: move.page, text }
}

/**
 * Exports the components that a `getLayout` of another file renders, so that its body can be written out. As a call it
 * would hide the layouts in it, which other pages share and must not mount again.
 */
export const exportLayoutParts = holdingAll(({ project, moves }) => {
  const names = new Names(project)
  const layersFor = layerFinder(names, readApp(project))
  for (const { route } of moves) layersFor(route)
  return { changes: exportAll(names.unexported) }
})

/** A guard or a default layout that is defined in `_app` gets a file of its own, for layouts to import. */
export const shareLayoutCode = holdingAll(({ project, moves }) => {
  const app = readApp(project)
  if (!app) return {}
  const names = new Names(project)
  const layersFor = layerFinder(names, app)
  const notFound = project.routes.filter(({ router, id }) => router === 'pages' && id === '/404')
  const layers = [...moves.map(({ route }) => route), ...notFound].map((route) => layersFor(route))
  const used = layers.flatMap((found) =>
    found instanceof Obstacle ? [] : found.flatMap(({ code }) => names.usedIn(code)),
  )
  const own = used.flatMap(({ importable, homes }) => (importable ? [] : homes.filter(({ file }) => file === app.file)))
  return {
    changes: moveOutOfApp(
      project,
      app.file,
      own.map(({ binding }) => binding),
    ),
  }
})

/** Turns what `_app` makes of each page's statics into layout files, and gives each page a folder below its own. */
export const extractLayouts = holdingAll((stage) => {
  const { project, moves, staying } = stage
  const app = readApp(project)
  const names = new Names(project)
  const layersFor = layerFinder(names, app)
  const layeredPages: LayeredPage[] = []
  const inPages = new Map<Route, Layer[]>()
  const results: (FileChange | Finding)[] = []

  for (const route of [...moves.map((move) => move.route), ...staying]) {
    const move = moves.find((candidate) => candidate.route === route)
    const layers = layersFor(route)
    if (layers instanceof Obstacle) {
      if (move) results.push(holdFor(stage, [move], layers))
      continue
    }
    const [outer, inner] = divide(names, route, layers)
    layeredPages.push({ route, layers: outer, isMoving: !!move })
    if (!move) continue
    inPages.set(route, inner)
    results.push(editPage(stage, names, app, move, inner))
  }
  const holds = results.filter((result) => 'code' in result)
  if (holds.length > 0) return { findings: holds }

  const { folders, layouts } = planFolders(stage, names, layeredPages)
  return {
    changes: [
      ...results.filter((result) => 'path' in result).filter(({ path, text }) => text !== project.text(path)),
      ...layouts.map(({ folder, layers, routes }) => layoutFile(names, folder, layers, routes[0]!.file)),
    ],
    findings: noteRemounts(names, layeredPages, inPages),
    moves: moves.map((move) => ({ ...move, folder: folders.get(move.route)! })),
  }
})

/** Reports the layout that `pages/500` loses. `global-error` shows that page outside the shell, where the layout would miss its providers. */
export const noteErrorLayout = holdingAll(({ project, root }) => {
  const route = project.routes.find(({ router, id }) => router === 'pages' && id === '/500')
  if (!route || findSpecialFile(project, root, 'error')) return {}
  const layers = layerFinder(new Names(project), readApp(project))(route)
  if (!(layers instanceof Obstacle) && layers.length === 0) return {}
  return { findings: [{ code: 'error-layout', file: route.file, line: 1, message: '`_app` put a layout around it.' }] }
})

/** `not-found` is below no layout but the root's, so it renders its own. */
export const wrapNotFound = holdingAll((stage) => {
  const app = readApp(stage.project)
  const move = stage.moves.find(({ route }) => route.kind === 'error')
  if (!app || !move) return {}
  const names = new Names(stage.project)
  const layers = layerFinder(names, app)(move.route, move.page)
  if (layers instanceof Obstacle) throw layers
  const result = editPage(stage, names, app, move, layers)
  return 'code' in result ? { findings: [result] } : { changes: [result] }
})
