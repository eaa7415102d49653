import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { Edits, type Range } from '../../lib/source/edits.js'
import { isHookCall, topStatementOf } from '../../lib/source/hooks.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { shiftLines, wholeLines } from '../../lib/source/statements.js'
import { contains, findAll, parentOf } from '../../lib/source/tree.js'

export const bindingsIn = (file: SourceFile, owner: t.Function, statement: t.Node): Binding[] =>
  file.bindings.filter(
    ({ identifier, scope }) => contains(statement, identifier) && (scope === owner || scope === owner.body),
  )

/** A constant or a function that only computes, so that another component can declare it too. */
export function isMovable(statement: t.Node): boolean {
  const isConstant =
    statement.type === 'VariableDeclaration' && statement.kind === 'const' && statement.declarations.length === 1
  return (
    (isConstant || statement.type === 'FunctionDeclaration') &&
    findAll(statement, 'AwaitExpression').length === 0 &&
    !findAll(statement, 'CallExpression').some(isHookCall)
  )
}

/** A statement of the owner, those that are computed from it, and every other place that reads one of them. */
export function dependentsOf(
  file: SourceFile,
  owner: t.Function,
  root: t.Node,
): { statements: t.Node[]; uses: t.Node[] } {
  const statements = new Set([root])
  const uses: t.Node[] = []
  for (const statement of statements) {
    for (const reference of bindingsIn(file, owner, statement).flatMap(({ references }) => references)) {
      const holder = topStatementOf(owner, reference)
      const hasJsx = holder && findAll(holder, 'JSXElement').length > 0
      if (holder && isMovable(holder) && !hasJsx) statements.add(holder)
      else if (parentOf(reference)?.type !== 'JSXClosingElement') uses.push(reference)
    }
  }
  return { statements: [...statements].sort((a, b) => a.start! - b.start!), uses }
}

/** The variables of the owner, and of callbacks in it, that the nodes read from outside themselves. */
export function freeLocals(file: SourceFile, nodes: t.Node[]): Binding[] {
  const bindings = nodes.flatMap((node) => file.referencesIn(node)).flatMap((item) => file.bindingOf(item) ?? [])
  return [...new Set(bindings)].filter(
    ({ scope, identifier }) => scope !== file.program && !nodes.some((node) => contains(node, identifier)),
  )
}

/** Those of the statements that the node needs, in their order. */
export function neededBy(file: SourceFile, node: t.Node, statements: t.Node[]): t.Node[] {
  const needed = new Set([node])
  for (const part of needed)
    for (const { identifier } of freeLocals(file, [part]))
      for (const statement of statements) if (contains(statement, identifier)) needed.add(statement)
  return statements.filter((statement) => needed.has(statement))
}

/** The text of a range, for a line with this indentation. */
export function reindented(file: SourceFile, range: Range, indent: string): string {
  const edits = new Edits(file)
  shiftLines(edits, range, file.indentOf(range), indent)
  return edits.textOf(range)
}

/** A component for the top level of the file. `lines` are its statements, already indented after their first line. */
export function componentText(file: SourceFile, signature: string, lines: string[], value: t.Node): string {
  const { indent, semicolon } = file.style
  const isTall = file.textOf(value).includes('\n')
  const result = isTall
    ? `(\n${indent.repeat(2)}${reindented(file, value, indent.repeat(2))}\n${indent})`
    : file.textOf(value)
  const body = lines.map((line) => `${indent}${line}\n`).join('')
  return `function ${signature} {\n${body}${isTall ? '\n' : ''}${indent}return ${result}${semicolon}\n}`
}

/** Removes statements, which are in source order. Neighbours go as one, so that no stray blank line is left. */
export function removeStatements(edits: Edits, statements: t.Node[]): void {
  const runs: Range[] = []
  for (const { start, end } of statements) {
    const last = runs.at(-1)
    if (last && edits.file.text.slice(last.end!, start!).trim() === '') last.end = end
    else runs.push({ start, end })
  }
  for (const run of runs) edits.remove(wholeLines(edits.file, run))
}
