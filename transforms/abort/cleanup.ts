import type * as t from '@babel/types'
import type { Part } from '../../lib/source/edits.js'
import { freeName } from '../../lib/source/names.js'
import { insertAfter, joined, replaceStatement, shiftLines, type Code } from '../../lib/source/statements.js'
import { contains, isFunction, parentOf, unwrap } from '../../lib/source/tree.js'
import { functionBehind } from './effect.js'
import type { Plan } from './plan.js'
import { controllerName } from './signal.js'
import type { Writer } from './writer.js'

function returnCleanup(writer: Writer, steps: string[], margin: string): Part[] {
  const statements = steps.map((step) => step + writer.semicolon)
  return ['return () => ', ...(steps.length === 1 ? steps : writer.block(statements, margin)), writer.semicolon]
}

function mergeIntoFunction(writer: Writer, cleanup: t.Function, steps: string[]): void {
  const { file, edits, semicolon } = writer
  const statements = steps.map((step) => step + semicolon)
  const { body } = cleanup
  if (body.type === 'BlockStatement') return writer.prepend(body, statements)
  const gap = /\s*$/.exec(file.text.slice(0, body.start!))![0]
  if (!gap.includes('\n')) shiftLines(edits, body, '', writer.indent)
  const guard = !semicolon && /^[([`]/.test(file.textOf(body)) ? ';' : ''
  const block = writer.block([...statements, [guard, body, semicolon]], file.indentOf(cleanup))
  edits.replace({ start: body.start! - gap.length, end: body.end }, ' ', ...block)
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

function alwaysExits(statement: t.Statement | null | undefined): boolean {
  if (statement?.type === 'BlockStatement') return statement.body.some(alwaysExits)
  if (statement?.type === 'IfStatement') return alwaysExits(statement.consequent) && alwaysExits(statement.alternate)
  return statement?.type === 'ReturnStatement' || statement?.type === 'ThrowStatement'
}

/** The start of a statement, or of the comments on the lines just above it. */
function startWithComments(writer: Writer, statement: t.Node): number {
  let start = statement.start!
  for (const comment of writer.file.comments.filter(({ end }) => end! <= statement.start!).reverse()) {
    if (!/^[ \t]*\r?\n[ \t]*$/.test(writer.file.text.slice(comment.end!, start)) || !writer.startsLine(comment)) break
    start = comment.start!
  }
  return start
}

/** Declares the controller below the effect's opening guards, and aborts it on every way out after a request. */
export function addController(writer: Writer, plan: Plan): void {
  const { file, edits, semicolon } = writer
  const { fn } = plan.effect
  const name = controllerName(plan)
  const declaration = `const ${name} = new AbortController()`
  const steps = [`${name}.abort()`, ...plan.resets.filter(({ after }) => !after).map(({ call }) => file.textOf(call))]
  const { body } = fn
  const statements: t.Node[] = body.type === 'BlockStatement' ? body.body : [body]
  const first = statements.find((statement) => plan.sites.some((site) => contains(statement, site)))!
  // In a file without semicolons, a line that opens with `(` would continue the one above.
  const end = semicolon || (/^[([`]/.test(file.textOf(first)) && !startsWithGuard(writer, first) ? ';' : '')
  for (const exit of plan.exits) mergeIntoExit(writer, plan, exit, steps)

  if (body.type !== 'BlockStatement' || body.loc!.start.line === body.loc!.end.line) {
    const margin = file.indentOf(fn)
    const lines: Code[] = statements.flatMap((statement) => [
      ...(statement === first ? [declaration + end] : []),
      [statement, statement === body ? semicolon : ''],
    ])
    if (body.type !== 'BlockStatement' || !alwaysExits(body))
      lines.push(returnCleanup(writer, steps, margin + writer.indent))
    const gap = /\s*$/.exec(file.text.slice(0, body.start!))![0]
    const comments = file
      .commentsIn(body)
      .filter((comment) => !statements.some((item) => contains(item, comment as never)))
    const block = writer.block([...comments.map((comment) => file.textOf(comment)), ...lines], margin)
    return edits.replace({ start: body.start! - gap.length, end: body.end }, ' ', ...block)
  }

  const margin = file.indentOf(first)
  const anchor = startsWithGuard(writer, first) ? { ...first, start: first.start! - 1 } : first
  edits.insert(startWithComments(writer, anchor), ...joined([declaration + end, ''], `\n${margin}`))
  if (alwaysExits(body)) return
  const last = body.body.at(-1)!
  const isAiry = body.body.some(
    (item, at) => at > 0 && /\n\s*\n/.test(file.text.slice(body.body[at - 1]!.end!, item.start!)),
  )
  const lastMargin = file.indentOf(last)
  if (!isAiry) return insertAfter(edits, last, [returnCleanup(writer, steps, lastMargin)])
  const tail = /^[ \t]*\/\/[^\r\n]*/.exec(file.text.slice(last.end!))?.[0] ?? ''
  edits.insert(last.end! + tail.length, `\n\n${lastMargin}`, ...returnCleanup(writer, steps, lastMargin))
}

/** Whether the statement's line opens with the `;` of `;(async () => {})()`. */
function startsWithGuard(writer: Writer, statement: t.Node): boolean {
  return writer.file.text[statement.start! - 1] === ';' && writer.startsLine({ start: statement.start! - 1 })
}
