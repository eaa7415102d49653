import { posix } from 'node:path'
import { specialNameOf } from '../../shared/boundaries/server-code.js'
import { findSpecialFile } from '../../shared/next/app-paths.js'
import { mayBeNotFound } from '../data/statuses.js'
import { entriesOf, type Move, type Stage } from '../pass.js'
import { LevelReader, type Level } from './levels.js'
import type { Chain } from './precedence.js'
import type { Sites } from './sites.js'

export interface Chains {
  moving: Map<Move, Chain>
  /** What this run gives the root layout must suit the pages that a later run moves. */
  staying: Chain[]
}

/** A `<Head>` in a shared wrapper stays unless all that render the wrapper do so once, always, and move now. */
function keepWhatOthersRender(stage: Stage, sites: Sites, reader: LevelReader, levels: Level[]): void {
  const { project, staying } = stage
  const read = new Set(levels.map(({ file }) => file.path))
  const others = project.routes
    .filter(({ kind, router }) => kind !== 'handler' && (router === 'app' || staying.length > 0))
    .flatMap(({ entries }) => entries.filter((path) => !read.has(path)))
    .concat(findSpecialFile(project, stage.root, 'global-error') ?? [])
  const unsure = new Set(
    [
      ...levels.flatMap(({ unsureSites }) => unsureSites),
      ...[...new Set(others)].flatMap((path) => [...sites.ofEntry(path).keys()]),
    ].map(({ node }) => node),
  )
  for (const piece of reader.pieces) if (piece.sharedSite && unsure.has(piece.sharedSite)) piece.isConverted = false
}

export function readChains(stage: Stage, sites: Sites): Chains {
  const { project, before } = stage
  const reader = new LevelReader(stage, sites)
  const layouts = new Map<string, Level>()
  const layoutAt = (path: string | undefined): Level[] => {
    const file = path === undefined ? undefined : project.source(path)
    if (file && !layouts.has(file.path)) layouts.set(file.path, reader.read(file, !before.has(file.path)))
    return file ? [layouts.get(file.path)!] : []
  }
  // After `notFound()` the browser keeps the metadata of the page that called it, so only JSX can change the tags.
  const isNotFoundCalled = [...stage.moves.map(({ route }) => route), ...stage.staying].some((route) =>
    mayBeNotFound(before, route),
  )

  const moving = new Map<Move, Chain>()
  for (const move of stage.moves) {
    const file = project.source(move.page)
    const above = entriesOf(stage, move)
      .filter((path) => specialNameOf(path) === 'layout')
      .sort((a, b) => posix.dirname(a).length - posix.dirname(b).length)
    const isConvertible = move.route.kind === 'page' || !isNotFoundCalled
    if (file) moving.set(move, [...above.flatMap(layoutAt), reader.read(file, isConvertible, move)])
  }
  const root = layoutAt(findSpecialFile(project, stage.root, 'layout'))
  const staying = stage.staying.flatMap(({ file: path }): Chain[] => {
    const file = project.source(path)
    return file ? [[...root, reader.readAsItIs(file)]] : []
  })
  keepWhatOthersRender(stage, sites, reader, [...moving.values(), ...staying].flat())
  return { moving, staying }
}
