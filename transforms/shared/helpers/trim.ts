import type * as t from '@babel/types'
import { neededInFile } from '../../../lib/analysis/closure.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { Edits } from '../../../lib/source/edits.js'
import { ImportEdits } from '../../../lib/source/import-edits.js'
import { exportsOf, type Export } from '../../../lib/source/module-exports.js'
import { declarationOf, isExportList, outlineOf, type Unit } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { commentsAbove, rewriteList, wholeLines } from '../../../lib/source/statements.js'
import { isWritten } from '../../../lib/source/tree.js'
import { removeWithComments } from './fold.js'

/** A comment that stands alone between two statements heads a section, and goes when the section's start changes. */
function removeHeading(edits: Edits, statement: t.Node, previous: t.Node | undefined): void {
  const { file } = edits
  const gap = { start: previous?.end, end: commentsAbove(file, statement).start }
  for (const comment of previous ? file.commentsIn(gap) : [])
    if (comment.loc!.start.line > previous!.loc!.end.line) edits.remove(wholeLines(file, comment))
}

/** An export that reads a variable which the kept code only sets. Linters refuse such a variable, so that export stays. */
function readerOfUnreadState(file: SourceFile, kept: Set<Unit>): string | undefined {
  const outline = outlineOf(file)
  const reads = ({ references }: Binding, units: Set<Unit>): boolean =>
    references.some((reference) => !isWritten(reference) && units.has(outline.unitAt(reference)!))
  const variables = file.bindings.filter(({ kind, scope }) => kind === 'let' && scope === file.program)
  const unread = variables.filter((binding) => kept.has(outline.unitAt(binding.identifier)!) && !reads(binding, kept))
  const isReader = ({ statement, specifier }: Export): boolean =>
    unread.some((binding) => reads(binding, neededInFile(file, [specifier ?? statement])))
  return exportsOf(file).find(isReader)?.name
}

/** The module with these exports alone, and only the declarations and imports that they need. */
export function trimTo(file: SourceFile, names: ReadonlySet<string>, { withTypes = true } = {}): string {
  const edits = new Edits(file)
  const outline = outlineOf(file)
  const wanted = exportsOf(file).filter(({ name }) => names.has(name))
  const exported = new Set<t.Node>(wanted.map(({ statement, specifier }) => specifier ?? statement))
  const effects = outline.effects.filter((unit) => unit.type !== 'VariableDeclaration')
  const kept = neededInFile(file, [...exported, ...effects], { withTypes })
  const reader = readerOfUnreadState(file, kept)
  if (reader !== undefined && !names.has(reader)) return trimTo(file, new Set([...names, reader]), { withTypes })

  file.program.body.forEach((statement, position) => {
    if (statement.type === 'ImportDeclaration' || exported.has(statement)) return
    const items: t.Node[] = isExportList(statement) ? statement.specifiers : [statement]
    const dropped = items.filter((item) => !kept.has(item))
    const declaration = declarationOf(statement)
    if (dropped.length === items.length) removeWithComments(edits, statement)
    else if (declaration !== statement) edits.remove({ start: statement.start, end: declaration.start })
    else return rewriteList(edits, items, new Map(dropped.map((item) => [item, []])))
    removeHeading(edits, statement, file.program.body[position - 1])
  })

  const imports = new ImportEdits(edits)
  for (const binding of file.bindings) {
    const isUsed = binding.references.some((reference) => kept.has(outline.unitAt(reference)!))
    if (binding.kind === 'import' && !isUsed) imports.remove(binding)
  }
  imports.apply()
  return `${edits
    .toString()
    .replace(/\n{3,}/g, '\n\n')
    .trim()}\n`
}
