import type { Project } from '../project/model.js'
import { originOf, type Transition } from './transition.js'

/** What a whole run does to one file. */
export interface FileOutcome {
  path: string
  action: 'created' | 'modified' | 'moved' | 'deleted'
  /** The old path of a moved file. */
  from?: string
}

/** The history of a file that a run wrote. */
export interface Lineage {
  /** The file of the original project that it stems from. */
  origin?: string
  /** A step asked for it to be formatted. */
  format: boolean
}

export function traceLineage(transitions: readonly Transition[]): Map<string, Lineage> {
  const lineages = new Map<string, Lineage>()
  for (const { before, after, changes, touched } of transitions) {
    const next = changes
      .filter(({ text }) => text !== undefined)
      .map((change): [string, Lineage] => {
        const parent = originOf(before, change)
        const earlier = parent === undefined ? undefined : lineages.get(parent)
        const format = Boolean(change.format || earlier?.format)
        return [change.path, { origin: earlier ? earlier.origin : parent, format }]
      })
    for (const [path, lineage] of next) lineages.set(path, lineage)
    for (const path of touched) if (!after.has(path)) lineages.delete(path)
  }
  return lineages
}

function sharedLength(original: string, text: string): number {
  const lines = new Set(original.split('\n').map((line) => line.trim()))
  return text.split('\n').reduce((sum, line) => sum + (lines.has(line.trim()) ? line.trim().length : 0), 0)
}

/** The difference between the two ends of a run. Of the files that a split leaves, the most alike is the moved one. */
export function netChanges(before: Project, after: Project, lineages: ReadonlyMap<string, Lineage>): FileOutcome[] {
  const outcomes: FileOutcome[] = []
  const heirs = new Map<string, string[]>()
  for (const [path, { origin }] of lineages) {
    if (before.has(path)) {
      if (before.text(path) !== after.text(path)) outcomes.push({ path, action: 'modified' })
    } else if (origin === undefined || after.has(origin)) outcomes.push({ path, action: 'created' })
    else heirs.set(origin, [...(heirs.get(origin) ?? []), path])
  }
  for (const from of before.files.filter((path) => !after.has(path))) {
    const likeness = (path: string): number => sharedLength(before.text(from) ?? '', after.text(path) ?? '')
    const [path, ...others] = (heirs.get(from) ?? []).sort((a, b) => likeness(b) - likeness(a))
    outcomes.push(path === undefined ? { path: from, action: 'deleted' } : { path, action: 'moved', from })
    for (const other of others) outcomes.push({ path: other, action: 'created' })
  }
  return outcomes.sort((a, b) => (a.path < b.path ? -1 : 1))
}
