import type * as t from '@babel/types'
import type { Part } from '../../lib/source/edits.js'
import { freeName } from '../../lib/source/names.js'
import { replaceStatement, type Code } from '../../lib/source/statements.js'
import { contains, isFunction, parentOf, unwrap } from '../../lib/source/tree.js'
import { functionBehind } from '../shared/effects/effect.js'
import type { Plan } from './plan.js'
import { controllerName } from './signal.js'
import type { Writer } from './writer.js'

function returnCleanup(writer: Writer, steps: string[], margin: string): Part[] {
  const statements = steps.map((step) => step + writer.semicolon)
  return ['return () => ', ...(steps.length === 1 ? steps : writer.block(statements, margin)), writer.semicolon]
}

function mergeIntoFunction(writer: Writer, cleanup: t.Function, steps: string[]): void {
  const { file, semicolon } = writer
  const statements = steps.map((step) => step + semicolon)
  const { body } = cleanup
  if (body.type === 'BlockStatement') return writer.prepend(body, statements)
  const guard = !semicolon && /^[([`]/.test(file.codeOf(body)) ? ';' : ''
  writer.replaceBody(cleanup, [...statements, [guard, body, semicolon]])
}

function mergeIntoExit(writer: Writer, plan: Plan, exit: t.ReturnStatement, steps: string[]): void {
  const { file, edits } = writer
  const value = exit.argument && unwrap(exit.argument)
  const margin = file.indentOf(exit)
  if (isFunction(value)) return mergeIntoFunction(writer, value, steps)
  if (!value || file.isGlobal(value, 'undefined')) return edits.replace(exit, ...returnCleanup(writer, steps, margin))
  if (value.type === 'Identifier') {
    const call = `${value.name}${functionBehind(file, value) ? '' : '?.'}()`
    return edits.replace(exit, ...returnCleanup(writer, [...steps, call], margin))
  }
  const name = freeName(['cleanup'], (candidate) => file.isNameTaken(candidate, plan.effect.fn))
  const statements = [
    [`const ${name} = `, exit.argument!, writer.semicolon],
    returnCleanup(writer, [...steps, `${name}?.()`], margin),
  ]
  if (parentOf(exit)?.type === 'BlockStatement') replaceStatement(edits, exit, statements)
  else edits.replace(exit, ...writer.block(statements, margin))
}

function alwaysExits(statement: t.Node | null | undefined): boolean {
  if (statement?.type === 'BlockStatement') return statement.body.some(alwaysExits)
  if (statement?.type === 'IfStatement') return alwaysExits(statement.consequent) && alwaysExits(statement.alternate)
  return statement?.type === 'ReturnStatement' || statement?.type === 'ThrowStatement'
}

/** The offset, or the start of the comments on the lines just above it. */
function startWithComments(writer: Writer, offset: number): number {
  let start = offset
  for (const comment of writer.file.comments.filter(({ end }) => end! <= offset).reverse()) {
    if (!/^[ \t]*\r?\n[ \t]*$/.test(writer.file.text.slice(comment.end!, start)) || !writer.startsLine(comment)) break
    start = comment.start!
  }
  return start
}

/** Whether the effect's body is an expression or a single line, and must become a block of several. */
export const needsSpreading = ({ body }: t.Function): boolean =>
  body.type !== 'BlockStatement' || body.loc!.start.line === body.loc!.end.line

const statementsOf = ({ body }: t.Function): t.Node[] => (body.type === 'BlockStatement' ? body.body : [body])

function spreadBody(writer: Writer, fn: t.Function, first: t.Node, declaration: string, steps: string[]): void {
  const { file } = writer
  const { body } = fn
  const margin = file.indentOf(fn)
  const statements = statementsOf(fn)
  const comments = file
    .commentsIn(body)
    .filter(({ start }) => !statements.some((item) => item.start! < start! && start! < item.end!))
  const lines: Code[] = statements.flatMap((statement) => [
    ...(statement === first ? [declaration] : []),
    [statement, statement === body ? writer.semicolon : ''],
  ])
  if (!alwaysExits(body)) lines.push(returnCleanup(writer, steps, margin + writer.indent))
  writer.replaceBody(fn, [...comments.map((comment) => file.textOf(comment)), ...lines])
}

/** Ends the effect with its cleanup, after a blank line if its other statements have one between them. */
function appendCleanup(writer: Writer, statements: t.Node[], steps: string[]): void {
  const { file, edits } = writer
  const last = statements.at(-1)!
  const gaps = statements.slice(1).map(({ start }, position) => file.text.slice(statements[position]!.end!, start!))
  const lineBreak = gaps.some((gap) => /\n\s*\n/.test(gap)) ? '\n\n' : '\n'
  const comment = /^[ \t]*\/\/[^\r\n]*/.exec(file.text.slice(last.end!))?.[0] ?? ''
  const margin = file.indentOf(last)
  edits.insert(last.end! + comment.length, lineBreak + margin, ...returnCleanup(writer, steps, margin))
}

/** Declares the controller below the effect's opening guards, and aborts it on every way out after a request. */
export function addController(writer: Writer, plan: Plan): void {
  const { file, edits, semicolon } = writer
  const { fn } = plan.effect
  const name = controllerName(plan)
  const steps = [`${name}.abort()`, ...plan.resets.filter(({ after }) => !after).map(({ code }) => code)]
  for (const exit of plan.exits) mergeIntoExit(writer, plan, exit, steps)

  const statements = statementsOf(fn)
  let position = statements.findIndex((statement) => plan.sites.some((site) => contains(statement, site)))
  // `setLoading(true)` stays next to its request.
  while (statements[position - 1]?.type === 'ExpressionStatement') position--
  const first = statements[position]!
  const hasGuard = startsWithGuard(writer, first)
  // In a file without semicolons, a line that opens with `(` would continue the one above.
  const end = semicolon || (/^[([`]/.test(file.codeOf(first)) && !hasGuard ? ';' : '')
  const declaration = `const ${name} = new AbortController()${end}`
  if (needsSpreading(fn)) return spreadBody(writer, fn, first, declaration, steps)

  const start = startWithComments(writer, first.start! - (hasGuard ? 1 : 0))
  edits.insert(start, `${declaration}\n${file.indentOf(first)}`)
  if (!alwaysExits(fn.body)) appendCleanup(writer, statements, steps)
}

/** Whether the statement's line opens with the `;` of `;(async () => {})()`. */
function startsWithGuard(writer: Writer, statement: t.Node): boolean {
  return writer.file.text[statement.start! - 1] === ';' && writer.startsLine({ start: statement.start! - 1 })
}
