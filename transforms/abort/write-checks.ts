import type * as t from '@babel/types'
import type { Part } from '../../lib/source/edits.js'
import { capitalise, freeName } from '../../lib/source/names.js'
import { commentsAbove, joined, shiftLines, type Code } from '../../lib/source/statements.js'
import { closest, enclosingFunction, isCall, isFunction, methodName, parentOf, unwrap } from '../../lib/source/tree.js'
import { functionBehind, receiverOf } from '../shared/effects/effect.js'
import type { Check } from './checks.js'
import { guardCallback, guardFinalizer } from './guards.js'
import type { Plan } from './plan.js'
import { signalAt, type Signal } from './signal.js'
import type { Writer } from './writer.js'

/** `nextBook` for what `setBook` is given, or else `result`. It hides no other name. */
function answerName(writer: Writer, place: t.Node, setter: t.Node | undefined): string {
  const { file } = writer
  const declaration = setter && file.bindingOf(setter)?.declaration
  const pattern = declaration?.type === 'VariableDeclarator' ? declaration.id : undefined
  const state = pattern?.type === 'ArrayPattern' ? pattern.elements[0] : undefined
  const names = state?.type === 'Identifier' ? [`next${capitalise(state.name)}`, 'result'] : ['result', 'answer']
  const scope = closest(place, (outer) => isFunction(outer) && !enclosingFunction(outer))!
  return freeName(names, (name) => file.isNameTaken(name, scope) || !writer.claimName(name, parentOf(place)!))
}

function writeExit(writer: Writer, statement: t.Statement, { access }: Signal): void {
  const { file, edits } = writer
  const exit = `if (${access}aborted) return${writer.semicolon}`
  const block = parentOf(statement) as t.BlockStatement
  const above = block.body[block.body.indexOf(statement) - 1]
  if (!above) return writer.prepend(block, [exit])
  const lineBreak = `\n${writer.marginOf(statement)}`
  if (!writer.startsLine(statement)) return edits.insert(statement.start!, `if (${access}aborted) return; `)
  // Right below the wait, and so above any blank line.
  const gap = file.text.slice(above.end!, commentsAbove(file, statement).start!)
  edits.insert(above.end! + Math.max(gap.search(/\r?\n/), 0), lineBreak + exit)
}

function writeInPlace(
  writer: Writer,
  { kind, node: code, wait }: Exclude<Check, { kind: 'whole' }>,
  signal: Signal,
): void {
  const { file, edits, semicolon } = writer
  const parent = parentOf(code)!
  const condition = kind === 'exit' ? '' : `if (!${signal.access}aborted) `
  const statements: Code[] = []
  let guarded: Part[] = [code]
  if (wait) {
    const name = answerName(writer, code, receiverOf(wait)?.callee)
    const outer = parentOf(wait)!.type === 'ParenthesizedExpression' ? parentOf(wait)! : wait
    const call = receiverOf(wait)
    const isSpread = call?.arguments.length === 1 && writer.startsLine(outer) && file.commentsIn(code).length === 0
    if (isSpread) shiftLines(edits, wait, file.indentOf(wait), file.indentOf(code))
    const [before, after] = isSpread
      ? [file.text.indexOf('(', call.callee.end!) + 1, call.end! - 1]
      : [outer.start, outer.end]
    statements.push([`const ${name} = `, wait, semicolon])
    if (kind === 'exit') statements.push(`if (${signal.access}aborted) return${semicolon}`)
    guarded = [{ start: code.start, end: before }, name, { start: after, end: code.end }]
  }
  statements.push([condition, ...guarded, isFunction(parent) ? semicolon : ''])
  const margin = writer.marginOf(code)
  if (isFunction(parent)) writer.replaceBody(parent, statements)
  else if (parent.type === 'BlockStatement') edits.replace(code, ...joined(statements, `\n${margin}`))
  else edits.replace(code, ...writer.block(statements, margin))
}

/** Puts neighbours into one `if`. */
function writeRun(writer: Writer, run: t.Node[], { access }: Signal): void {
  const range = { start: run[0]!.start, end: run.at(-1)!.end }
  shiftLines(writer.edits, range, '', writer.indent)
  writer.edits.replace(range, `if (!${access}aborted) `, ...writer.block([[range]], writer.marginOf(range)))
}

function writeWhole(writer: Writer, node: t.Node, signal: Signal): void {
  const link = receiverOf(node)
  if (!link || methodName(link) === 'finally') return guardFinalizer(writer, node, signal)
  const isHandler = methodName(link) === 'catch' || link.arguments[0] !== node
  if (isHandler || isFunction(unwrap(node))) return guardCallback(writer, node, signal, false, true)
  const name = functionBehind(writer.file, node)?.params.length === 0 ? '' : answerName(writer, node, node)
  const call = [`if (!${signal.access}aborted) `, node, `(${name})${writer.semicolon}`]
  writer.edits.replace(
    node,
    `${name ? writer.parameter(name) : '()'} => `,
    ...writer.block([call], writer.marginOf(node)),
  )
}

/** The statements with a plain condition that follow this one without a gap. */
function runFrom(statement: t.Node, checks: Check[]): t.Node[] {
  const block = parentOf(statement)
  const siblings: t.Node[] = block?.type === 'BlockStatement' ? block.body : []
  const next = siblings[siblings.indexOf(statement) + 1]
  const goesOn = checks.some((check) => check.node === next && check.kind === 'condition' && !check.wait)
  return [statement, ...(goesOn ? runFrom(next!, checks) : [])]
}

export function writeChecks(writer: Writer, plan: Plan): void {
  for (const check of plan.checks) {
    const { node } = check
    if (!writer.claim(node)) continue
    const signal = signalAt(plan, node)
    if (check.kind === 'exit' && !check.wait) writeExit(writer, check.node, signal)
    else if (check.kind === 'whole') writeWhole(writer, node, signal)
    else {
      const run = check.wait || isCall(node) ? [node] : runFrom(node, plan.checks)
      for (const statement of run) writer.claim(statement)
      const isLong = node.type === 'ExpressionStatement' && node.loc!.start.line < node.loc!.end.line
      if (run.length > 1 || (isLong && !check.wait)) writeRun(writer, run, signal)
      else writeInPlace(writer, check, signal)
    }
  }
}
