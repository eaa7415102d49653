import type * as t from '@babel/types'
import type { Binding } from './bindings.js'
import { Edits } from './edits.js'
import { ImportEdits } from './import-edits.js'
import { SourceFile } from './source-file.js'
import { wholeLines } from './statements.js'
import { contains, parentOf } from './tree.js'

const isUnused = ({ references, declaration }: Binding): boolean =>
  references.every((reference) => contains(declaration, reference))

/** A top-level statement with the comments that sit right above it. */
export function withLeadingComments(file: SourceFile, statement: t.Node): { start: number; end: number } {
  let start = statement.start!
  for (const comment of file.comments.toReversed()) {
    const isAbove = comment.end! <= start && /^[ \t]*\r?\n[ \t]*$/.test(file.text.slice(comment.end!, start))
    if (isAbove && comment.start === file.lineStart(comment.start!) && comment.loc!.start.line > 1)
      start = comment.start!
  }
  return { start, end: statement.end! }
}

function pruneOnce(file: SourceFile, wasUsed: (name: string) => boolean): string {
  const edits = new Edits(file)
  const imports = new ImportEdits(edits)
  const topLevel = file.bindings.filter(({ scope }) => scope === file.program)
  const isDead = (binding: Binding): boolean => isUnused(binding) && wasUsed(binding.name)
  for (const binding of topLevel) if (binding.kind === 'import' && isDead(binding)) imports.remove(binding)
  for (const statement of file.program.body) {
    const declared = topLevel.filter(({ kind, identifier }) => kind !== 'import' && contains(statement, identifier))
    const isExported = statement.type.startsWith('Export') || parentOf(statement)?.type !== 'Program'
    if (declared.length > 0 && !isExported && declared.every(isDead))
      edits.remove(wholeLines(file, withLeadingComments(file, statement)))
  }
  imports.apply()
  return edits.toString()
}

/** Removes the imports and top-level declarations that `original` used and `text` no longer does. */
export function pruneUnused(original: SourceFile, text: string, path = original.path): string {
  const wasUsed = (name: string): boolean => {
    const binding = original.topLevelBinding(name)
    return !!binding && !isUnused(binding)
  }
  const pruned = pruneOnce(new SourceFile(path, text), wasUsed)
  return pruned === text ? text : pruneUnused(original, pruned, path)
}
