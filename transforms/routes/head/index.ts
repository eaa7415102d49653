import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { pruneWithLocals } from '../../shared/edits/prune.js'
import { findSpecialFile } from '../../shared/next/app-paths.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { entriesOf, hold, reachedByMoves, type Pass, type Stage } from '../pass.js'
import { importHelper, importsHead, mountProvider } from './helper.js'
import { planHead, type Plan } from './plan.js'
import { deleteUnused, removePieces } from './remove.js'
import { localName, readsProps, writeExports } from './write.js'

function writeMetadata(stage: Stage, plan: Plan): FileChange[] {
  const pieces = [
    ...new Set(
      [...plan.fields.keys()].flatMap(({ tags }) => tags.flatMap(({ piece }) => (piece?.isConverted ? piece : []))),
    ),
  ]
  const exported = new Map([...plan.fields].map(([{ file }, fields]) => [file, fields]))
  const changes = [...new Set([...exported.keys(), ...pieces.map(({ file }) => file)])].flatMap((file) => {
    const rewrite = new Rewrite(stage.project, file)
    writeExports(rewrite, exported.get(file) ?? [])
    removePieces(
      rewrite.edits,
      pieces.filter((piece) => piece.file === file),
    )
    return rewrite.edits.isEmpty ? [] : [{ path: file.path, text: pruneWithLocals(file, rewrite.finish()) }]
  })
  return deleteUnused(stage, changes)
}

/** The `defaults` of `<HeadProvider>`, as the root layout writes them. */
function defaultsOf({ defaults }: Plan, metadata: string): Map<string, string> {
  return new Map(
    [...defaults].map(([route, tags]) => {
      const entries = tags.flatMap(({ key, tag, isInRoot }) => {
        const value = isInRoot ? `${metadata}.${key}` : tag.fields?.[0]?.code.join('')
        return value ? [`${key}: ${value}`] : []
      })
      return [route, `{ ${entries.join(', ')} }`]
    }),
  )
}

/** Gives each `<Head>` that is left the helper, and each document that shows one the provider. */
function installHelper(stage: Stage, plan: Plan): { changes: FileChange[]; findings: Finding[] } {
  const { project, root } = stage
  const globalError = findSpecialFile(project, root, 'global-error')
  const headsIn = (reached: Iterable<string>): string[] => [...reached].filter((path) => importsHead(project, path))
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
    const file = moves.length > 0 ? project.source(layout) : undefined
    const mounted = file && mountProvider(swapped, layout, defaultsOf(plan, localName(file, 'metadata')))
    if (mounted) changes.push(...mounted)
    else if (file)
      findings.push(hold(stage, moves, 'no-head-provider', { file: layout, line: 1 }, 'It has no `<body>`.'))
  }
  return { changes, findings }
}

/** `<Head>` becomes `metadata` wherever that gives the same tags, and the `Head` helper elsewhere. */
export const convertHead: Pass = (stage) => {
  const plan = planHead(stage)
  const converted = writeMetadata(stage, plan)
  const helped = installHelper({ ...stage, project: stage.project.with(converted) }, plan)
  const withProps = [...plan.fields].filter(([, fields]) => readsProps(fields)).map(([{ file }]) => file.path)
  return {
    // Of two changes to one file, the later one has both.
    changes: [...new Map([...converted, ...helped.changes].map((change) => [change.path, change])).values()],
    findings: [...plan.findings, ...helped.findings],
    moves: stage.moves.map((move) => (withProps.includes(move.page) ? { ...move, metadataReadsProps: true } : move)),
  }
}
