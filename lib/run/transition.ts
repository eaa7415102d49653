import type { FileChange, Project } from '../project/model.js'

/** One set of changes, with the project on both sides of it. */
export interface Transition {
  before: Project
  after: Project
  changes: readonly FileChange[]
  /** Every path that is written, moved away or deleted. */
  touched: ReadonlySet<string>
}

export function transitionOf(before: Project, given: readonly FileChange[], after = before.with(given)): Transition {
  // A move that names no text keeps the text. From here on, only a deletion has none.
  const changes = given.map((change) =>
    change.from === undefined ? change : { ...change, text: change.text ?? before.text(change.from) ?? '' },
  )
  const touched = new Set(changes.flatMap(({ path, from }) => (from === undefined ? [path] : [path, from])))
  return { before, after, changes, touched }
}

/** The file that a change rewrites or moves. A new file has none. */
export const originOf = (before: Project, { path, from = path }: FileChange): string | undefined =>
  before.has(from) ? from : undefined
