import { posix } from 'node:path'
import type { Route } from '../../../../lib/project/model.js'
import { freeName } from '../../../../lib/source/names.js'
import { findSpecialFile } from '../../../shared/next/app-paths.js'
import type { Stage } from '../../pass.js'
import { layersOfFile, type Layer } from './layers.js'
import { wordFor } from './layout-file.js'
import type { Names } from './names.js'

/** A page of `pages/`, moving or not, and the layers that layout files must put around it. */
export interface LayeredPage {
  route: Route
  layers: readonly Layer[]
  isMoving: boolean
}

/** A folder with a layout, and how many segments of the URL lead to it. */
interface Base {
  folder: string
  depth: number
}

export interface FolderPlan {
  folders: Map<Route, string>
  layouts: { folder: string; layers: readonly Layer[]; routes: Route[] }[]
}

const isGroup = (segment: string): boolean => /^\(.*\)$/.test(segment)

function commonStart<Item>(lists: (readonly Item[])[], identify: (item: Item) => string): readonly Item[] {
  const [first = []] = lists
  const end = first.findIndex((item, position) =>
    lists.some((list) => !list[position] || identify(list[position]) !== identify(item)),
  )
  return end < 0 ? first : first.slice(0, end)
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  return [...new Set(items.map(keyOf))].map((key) => items.filter((item) => keyOf(item) === key))
}

class Planner {
  readonly plan: FolderPlan = { folders: new Map(), layouts: [] }

  constructor(
    private readonly stage: Stage,
    private readonly names: Names,
  ) {}

  /** The layouts that `app/` already has, each with all the layers from the root down to it. */
  existing(): (Base & { layers: Layer[]; segments: string[] })[] {
    const { project, root } = this.stage
    const folders = project.sourceFiles
      .filter((path) => path.startsWith(`${root}/`) && findSpecialFile(project, posix.dirname(path), 'layout') === path)
      .map((path) => posix.dirname(path))
      .filter((folder) => folder !== root)
    const own = new Map(
      folders.map((folder) => [folder, layersOfFile(this.names, findSpecialFile(project, folder, 'layout')!)]),
    )
    return folders.flatMap((folder) => {
      const chain = folders
        .filter((outer) => `${folder}/`.startsWith(`${outer}/`))
        .sort()
        .map((outer) => own.get(outer))
      const segments = folder
        .slice(root.length + 1)
        .split('/')
        .filter((segment) => !isGroup(segment))
      if (chain.some((layers) => !layers?.length)) return []
      return { folder, depth: segments.length, segments, layers: chain.flatMap((layers) => layers!) }
    })
  }

  /** `neighbours` are all the routes that are, or will be, below the base. */
  place(base: Base, layeredPages: LayeredPage[], neighbours: Route[]): void {
    for (const { route } of layeredPages.filter(({ layers, isMoving }) => isMoving && layers.length === 0)) {
      const segments = route.segments.slice(base.depth)
      const isOpen = (group: string): boolean => !this.#isWrapped(base.folder, [`(${group})`, ...segments])
      const detour = this.#isWrapped(base.folder, segments)
        ? [`(${freeName(['plain'], (group) => !isOpen(group))})`]
        : []
      this.plan.folders.set(route, [base.folder, ...detour, ...segments].join('/'))
    }
    const wrapped = layeredPages.filter(({ layers }) => layers.length > 0)
    for (const sharing of groupBy(wrapped, ({ layers }) => layers[0]!.key)) {
      if (!sharing.some(({ isMoving }) => isMoving)) continue
      const routes = sharing.map(({ route }) => route)
      const layers = commonStart(
        sharing.map((page) => page.layers),
        ({ key }) => key,
      )
      const inner = this.#baseFor(base, routes, neighbours, wordFor(this.names, layers))
      this.plan.layouts.push({ folder: inner.folder, layers, routes })
      this.place(
        inner,
        sharing.map((page) => ({ ...page, layers: page.layers.slice(layers.length) })),
        routes,
      )
    }
  }

  /** Whether `app/` already has a layout or a template in one of the folders that the segments lead through. */
  #isWrapped(folder: string, segments: string[]): boolean {
    return segments.some((_, position) =>
      ['layout', 'template'].some((name) =>
        findSpecialFile(this.stage.project, [folder, ...segments.slice(0, position + 1)].join('/'), name),
      ),
    )
  }

  /** The deepest folder that the routes share. It is above any `[param]`, where a layout would be mounted again for each value. */
  #baseFor(outer: Base, routes: Route[], neighbours: Route[], word: string): Base {
    const shared = commonStart(
      routes.map(({ segments }) => segments),
      String,
    )
    const firstParam = shared.findIndex((segment) => segment.startsWith('['))
    const wanted = shared.slice(outer.depth, firstParam < 0 ? undefined : firstParam)
    const segments = this.#isWrapped(outer.folder, wanted) ? [] : wanted
    const depth = outer.depth + segments.length
    const folder = [outer.folder, ...segments].join('/')
    const isUsed = (path: string): boolean =>
      this.plan.layouts.some((layout) => layout.folder === path) ||
      this.stage.project.files.some((file) => file.startsWith(`${path}/`))
    const isBelow = (route: Route): boolean => commonStart([route.segments, shared], String).length >= depth
    const isAlone = neighbours.every((route) => routes.includes(route) || !isBelow(route))
    if (segments.length > 0 && isAlone && !isUsed(folder)) return { folder, depth }
    const group = freeName([word, `${word}-`], (name) => name.endsWith('-') || isUsed(`${folder}/(${name})`))
    return { folder: `${folder}/(${group})`, depth }
  }
}

/** Finds each moving page a folder whose layouts are exactly its layers, under those of earlier runs where they fit. */
export function planFolders(stage: Stage, names: Names, layeredPages: LayeredPage[]): FolderPlan {
  const planner = new Planner(stage, names)
  const root = { folder: stage.root, depth: 0, layers: [], segments: [] }
  const bases = [...planner.existing().sort((a, b) => b.layers.length - a.layers.length), root]
  const baseOf = ({ route, layers }: LayeredPage): (typeof bases)[number] =>
    bases.find(
      (base) =>
        commonStart([base.layers, layers], ({ key }) => key).length === base.layers.length &&
        commonStart([base.segments, route.segments], String).length === base.depth,
    )!
  const pages = stage.project.routes.filter(({ kind }) => kind === 'page')
  const neighbours = [
    ...layeredPages.map(({ route }) => route),
    ...pages.filter(({ id }) => !layeredPages.some(({ route }) => route.id === id)),
  ]
  for (const sharing of groupBy(layeredPages, (page) => baseOf(page).folder)) {
    const base = baseOf(sharing[0]!)
    planner.place(
      base,
      sharing.map((page) => ({ ...page, layers: page.layers.slice(base.layers.length) })),
      neighbours,
    )
  }
  return planner.plan
}
