import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { prune } from '../../shared/edits/prune.js'
import { helperPath } from '../../shared/helpers/locate.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { findSpecialFile } from '../../shared/next/app-paths.js'
import { entriesOf, hold, reachedByMoves, type Pass, type Stage } from '../pass.js'
import { writeBareTags } from './bare-tags.js'
import { hasFirstHelper, importHelper, importsHead, mountProvider, unmountProvider } from './helper.js'
import { headsWithoutOverlap } from './overlaps.js'
import { planHead, type Plan } from './plan.js'
import { deleteUnused, removePieces } from './remove.js'
import { dropUnusedProps } from './unused-props.js'
import { writeFallbacks } from './write-fallbacks.js'
import { localName, readsProps, writeExports } from './write.js'

/** Of two changes to one file, the later one has both. */
const merged = (changes: FileChange[]): FileChange[] => [...new Map(changes.map((item) => [item.path, item])).values()]

export function writeMetadata(stage: Stage, plan = planHead(stage)): FileChange[] {
  const { project } = stage
  const tags = [...plan.fields.keys()].flatMap((level) => level.tags)
  const pieces = [...new Set(tags.flatMap(({ piece }) => (piece?.isConverted ? piece : [])))]
  const exported = new Map([...plan.fields].map(([{ file }, fields]) => [file, fields]))
  const changes = [...new Set([...exported.keys(), ...pieces.map(({ file }) => file)])].flatMap((file) => {
    const rewrite = new Rewrite(project, file)
    const fallbacks = plan.overrides.flatMap(({ move, fallback }) => (move.page === file.path && fallback) || [])
    writeExports(rewrite, exported.get(file) ?? [])
    const own = pieces.filter((piece) => piece.file === file)
    const extended = fallbacks.flatMap(({ results }) => results)
    writeFallbacks(rewrite, fallbacks, removePieces(rewrite.edits, own, extended))
    return rewrite.edits.isEmpty ? [] : [{ path: file.path, text: prune(file, rewrite.finish()) }]
  })
  return deleteUnused(stage, dropUnusedProps(project, changes))
}

/** The `routes` of `<DefaultHead>`, as the root layout writes them. */
function defaultsOf({ overrides }: Plan, metadata: string): Map<string, string> {
  const entries = new Map<string, string[]>()
  for (const { key, tag, move, chain } of overrides.filter(({ needsDefault }) => needsDefault)) {
    const route = move.route.kind === 'page' ? move.route.pattern : '/_not-found'
    const value = chain[0]!.tags.includes(tag) ? `${metadata}.${key}` : tag.fields?.[0]?.code.join('')
    if (value) entries.set(route, [...(entries.get(route) ?? []), `${key}: ${value}`])
  }
  return new Map([...entries].map(([route, own]) => [route, `{ ${own.join(', ')} }`]))
}

/** Gives each `<Head>` that is left the helper, and each document that shows one the provider. */
function installHelper(stage: Stage, plan: Plan): { changes: FileChange[]; findings: Finding[] } {
  const { project, root } = stage
  const globalError = findSpecialFile(project, root, 'global-error')
  // The helper for next/error has a plain title, unless the app has the `Head` helper anyway.
  const hasHelper = hasFirstHelper(project) || [...reachedByMoves(stage)].some((path) => importsHead(project, path))
  const nextError = hasHelper ? helperPath(project, 'app-router/next-error') : undefined
  const headsIn = (reached: Iterable<string>): string[] =>
    [...reached].filter((path) => path === nextError || importsHead(project, path))
  const inGlobalError = headsIn(globalError ? project.reachedFrom([globalError]) : [])
  const users = new Set([...headsIn(reachedByMoves(stage)), ...inGlobalError])
  const changes = [...users].flatMap((path) =>
    project.source(path) ? importHelper(project, project.source(path)!) : [],
  )
  const swapped = project.with(changes)
  if (inGlobalError.length > 0) changes.push(...(mountProvider(swapped, globalError!, new Map()) ?? []))

  const findings: Finding[] = []
  for (const layout of project.rootLayouts) {
    const below = stage.moves.filter((move) => entriesOf(stage, move).includes(layout))
    const moves = below.filter((move) => headsIn(project.reachedFrom(entriesOf(stage, move))).length > 0)
    const file = project.source(layout)
    const defaults =
      file && below.length > 0 ? defaultsOf(plan, localName(file, 'metadata')) : new Map<string, string>()
    if (moves.length === 0 && defaults.size === 0) continue
    const mounted = mountProvider(swapped, layout, defaults)
    if (mounted) changes.push(...mounted)
    else findings.push(hold(stage, moves, 'no-head-provider', { file: layout, line: 1 }, 'It has no `<body>`.'))
  }
  return { changes, findings }
}

/** Each tag of a `<Head>` becomes the first of these that shows the same: `metadata`, a plain tag, the `Head` helper. */
export const convertHead: Pass = (start) => {
  let stage = start
  const changes: FileChange[] = []
  function apply(more: FileChange[]): void {
    changes.push(...more)
    if (more.length > 0) stage = { ...stage, project: stage.project.with(more) }
  }

  const plan = planHead(stage)
  apply(writeMetadata(stage, plan))
  const withDefaults = plan.overrides.filter(({ needsDefault }) => needsDefault).map(({ move }) => move.page)
  if (!hasFirstHelper(stage.project)) apply(writeBareTags(stage.project, headsWithoutOverlap(stage, withDefaults)))
  apply(unmountProvider(stage.project))
  const helped = installHelper(stage, plan)
  apply(helped.changes)

  const withProps = [...plan.fields].filter(([, fields]) => readsProps(fields)).map(([{ file }]) => file.path)
  return {
    changes: merged(changes),
    findings: [...plan.findings, ...helped.findings],
    moves: stage.moves.map((move) => (withProps.includes(move.page) ? { ...move, metadataReadsProps: true } : move)),
  }
}
