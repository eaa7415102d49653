// What `_app` chooses by a page's statics became layout files. A page that moves now gets today's choice, but those
// that moved before keep the old one, and have lost the statics by which to choose again.
import { posix } from 'node:path'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project, Route } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { findSpecialFile } from '../../shared/next/app-paths.js'
import { attempt, Obstacle } from '../../shared/next/obstacle.js'
import { readApp } from '../app/model/model.js'
import { findRegion } from '../app/model/region.js'
import { staticOf } from '../app/model/statics.js'
import { layerFinder } from '../app/layouts/index.js'
import { fitsLayoutFile, joinLayers, layersOfFile, type Layer } from '../app/layouts/layers.js'
import { Names, PAGE, PLACEHOLDER } from '../app/layouts/names.js'
import { withBlankPage } from './regenerate.js'
import { routesBelow } from './shell-files.js'

/** The layouts between the root layout and a route under `app/`, outermost first. */
export const layoutsAbove = (project: Project, { entries }: Route, root: string): string[] =>
  entries
    .filter((path) => path.startsWith(`${posix.dirname(root)}/`) && path !== root)
    .filter((path) => findSpecialFile(project, posix.dirname(path), 'layout') === path)
    .sort((a, b) => a.split('/').length - b.split('/').length)

const layersAbove = (names: Names, route: Route, root: string): Layer[] =>
  layoutsAbove(names.project, route, root).flatMap((path) => layersOfFile(names, path) ?? [])

/** Layers as their author would write them. */
export const codeOfLayers = (names: Names, layers: readonly Layer[]): string =>
  joinLayers(layers, names.project.isTypeScript)
    .replaceAll(PAGE, '…')
    .replace(PLACEHOLDER, (placeholder) => names.get(placeholder)!.local)
    .replace(/\s+/g, ' ')

const keyOf = (layers: readonly Layer[]): string => layers.map(({ key }) => key).join()

/** The moved routes that are still wrapped as `past`, the app with its earlier `_app`, wrapped some kind of page. */
export function findLayoutDrift(present: Project, layout: string, past: Project): Finding[] {
  const [project, blank] = withBlankPage(present, layout)
  const [app, oldApp] = [project, past].map((version) => attempt(() => readApp(version)))
  if (!app || app instanceof Obstacle || oldApp instanceof Obstacle) return []
  const names = new Names(project)
  const [layersNow, layersThen] = [layerFinder(names, app), layerFinder(names, oldApp)]
  const samples = [blank, ...project.routes.filter(({ router, kind }) => router === 'pages' && kind === 'page')]
  const changes = samples.flatMap((route) => {
    const [now, then] = [layersNow(route), layersThen(route)]
    return now instanceof Obstacle || then instanceof Obstacle ? [] : [{ route, now, then }]
  })
  const moved = routesBelow(project, layout).map((route) => ({
    id: route.id,
    key: keyOf(layersAbove(names, route, layout)),
  }))
  return changes.flatMap(({ route, now, then }): Finding[] => {
    // A page that has gained a guard says nothing about the pages that never had one.
    if (keyOf(now) === keyOf(then) || (then.length === 0 && route !== blank)) return []
    // Once one moved route has the new layout, the user has sorted them.
    const isFollowed = now.length > 0 && moved.some(({ key }) => key.startsWith(keyOf(now)))
    const stale = moved.filter(({ key }) => key === keyOf(then)).map(({ id }) => id)
    // A change of the default is reported once, for the blank page.
    const isRepeat =
      route !== blank && changes.some((other) => other.route === blank && keyOf(other.then) === keyOf(then))
    if (isFollowed || stale.length === 0 || isRepeat) return []
    const [wanted, old] = [now, then].map((layers) =>
      layers.length > 0 ? `\`${codeOfLayers(names, layers)}\`` : 'nothing',
    )
    const message = `\`_app\` now puts ${wanted} around pages that had ${old}. The routes that already moved are as before: ${stale.join(', ')}.`
    return [{ code: 'shell-drift', ...placeOf(app.file, findRegion(app)?.nodes[0] ?? app.render), message }]
  })
}

/** A merge follows a renamed file, so `Page.auth = true` from a branch can land in a page that has moved, where nothing reads it. */
export function findIdleStatics(project: Project, layout: string): Finding[] {
  const app = attempt(() => readApp(project))
  if (!app || app instanceof Obstacle) return []
  const names = new Names(project)
  const layersFor = layerFinder(names, app)
  return routesBelow(project, layout).flatMap((route): Finding[] => {
    const [set] = app.uses.statics.flatMap(({ name }) => {
      const found = attempt(() => staticOf(project, route.file, name))
      // A static that a wrapper or another file sets was never taken off the page.
      const isOwn = found && !(found instanceof Obstacle) && found.site && found.file.path === route.file
      return isOwn ? { name, place: placeOf(found.file, found.site!) } : []
    })
    const wanted = set ? layersFor(route) : []
    if (!set || wanted instanceof Obstacle) return []
    const present = layersAbove(names, route, layout).map(({ key }) => key)
    const absent = wanted.filter((layer) => fitsLayoutFile(names, layer) && !present.includes(layer.key))
    if (absent.length === 0) return []
    const message = `${route.id} has already moved, so \`${set.name}\` does not get it the \`${codeOfLayers(names, absent)}\` of \`_app\`. Put it below a layout that renders that.`
    return [{ code: 'shell-drift', ...set.place, message }]
  })
}
