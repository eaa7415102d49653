import type * as t from '@babel/types'
import type { Binding } from '../../../lib/source/bindings.js'
import { Edits } from '../../../lib/source/edits.js'
import { ImportEdits } from '../../../lib/source/import-edits.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { commentsAbove, wholeLines } from '../../../lib/source/statements.js'
import { contains, findAll, isFunction, moduleStatementOf, unwrap } from '../../../lib/source/tree.js'

function isRemovable({ kind, declaration, identifier }: Binding, statement: t.Node): boolean {
  if (statement === declaration) return kind === 'type' || kind === 'function' || kind === 'class'
  if (statement.type !== 'VariableDeclaration' || statement.declarations.length > 1) return false
  const { id, init } = statement.declarations[0]!
  return id === identifier && !!init && (isFunction(unwrap(init)) || findAll(statement, 'CallExpression').length === 0)
}

/**
 * Removes the imports, types and constants that `before` used and its edited text no longer does.
 * Unlike `pruneUnused`, it keeps a constant whose value calls something.
 */
export function pruneInert(before: SourceFile, text: string): string {
  const file = new SourceFile(before.path, text)
  const edits = new Edits(file)
  const imports = new ImportEdits(edits)
  for (const binding of file.bindings.filter(({ scope }) => scope === file.program)) {
    const statement = moduleStatementOf(binding.identifier)
    const isUsed = binding.references.some((reference) => !contains(statement, reference))
    if (isUsed || before.topLevelBinding(binding.name)?.references.length === 0) continue
    if (binding.kind === 'import') imports.remove(binding)
    else if (isRemovable(binding, statement))
      edits.remove(wholeLines(file, { start: commentsAbove(file, statement).start, end: statement.end }))
  }
  imports.apply()
  if (!edits.isEmpty) return pruneInert(before, edits.toString())
  return text.replace(/^(\r?\n)+/, '').replace(/(\r?\n)(\r?\n)+$/, '$1')
}
