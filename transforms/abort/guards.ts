import type * as t from '@babel/types'
import type { Part } from '../../lib/source/edits.js'
import { freeName } from '../../lib/source/names.js'
import { prependToBody, shiftLines } from '../../lib/source/statements.js'
import {
  contains,
  isCall,
  isFunction,
  isMember,
  parentOf,
  returnsOf,
  unwrap,
  withWrappers,
} from '../../lib/source/tree.js'
import { functionBehind, receiverOf } from '../shared/effects/effect.js'
import { globalPathOf, importPathsOf } from '../shared/effects/names.js'
import { isLink, linkAfter } from '../shared/effects/promises.js'
import type { Signal } from './signal.js'
import type { Writer } from './writer.js'

/** A name for a caught error that hides no variable at `place`, such as a component's `error` state. */
function errorName({ file }: Writer, place: t.Node): string {
  const isVisible = (name: string): boolean =>
    file.bindings.some((binding) => binding.name === name && contains(binding.scope, place))
  return freeName(['error', 'cause'], isVisible)
}

function exitStatement(writer: Writer, { access, value }: Signal, rethrows: boolean, param?: t.Node | null): string {
  const error = param?.type === 'Identifier' ? param.name : `${value}.reason`
  return `if (${access}aborted) ${rethrows ? `throw ${error}` : 'return'}${writer.semicolon}`
}

/** Puts the statements of a block inside `open { … } close`, one level deeper. */
function nestBlock(writer: Writer, block: t.BlockStatement, open: string, close: (margin: string) => Part[]): void {
  const { edits, indent } = writer
  const margin = writer.marginOf(block)
  writer.deepen({ start: block.start! + 1, end: block.end })
  shiftLines(edits, block, '', indent)
  edits.replace(block, ...writer.block([[open, block, ...close(margin + indent)]], margin))
}

/** Turns `(error) => report(error)` into a function that does so unless the signal is aborted. */
function guardExpression(writer: Writer, fn: t.Function, { access }: Signal): void {
  writer.replaceBody(fn, [[`if (!${access}aborted) `, fn.body, writer.semicolon]])
}

/** Whether the rest of the chain needs what a callback gives, because that may be a promise. */
function feedsChain({ file }: Writer, callback: t.Node, result: t.Node): boolean {
  const link = receiverOf(callback)
  const callee = isCall(result) ? result.callee : result
  const fn = functionBehind(file, callee)
  if (fn) return !!fn.async || fn.body.type !== 'BlockStatement' || returnsOf(fn).some(({ argument }) => argument)
  if ((isCall(result) && isLink(result)) || /^(Logical|Conditional)/.test(result.type)) return true
  const givesPromise =
    /^(Promise|fetch)\b/.test(globalPathOf(file, callee)) || importPathsOf(file, callee)[0]?.source === 'axios'
  return !!link && !!linkAfter(link) && givesPromise
}

export function guardCallback(
  writer: Writer,
  callback: t.Node,
  signal: Signal,
  rethrows: boolean,
  takesError: boolean,
): void {
  const { file, edits, semicolon } = writer
  const fn = unwrap(callback)
  if (!isFunction(fn)) {
    const error = errorName(writer, callback)
    const passesError = takesError && functionBehind(file, fn)?.params.length !== 0
    const call = [callback, `(${passesError ? error : ''})${semicolon}`]
    const exit = exitStatement(
      writer,
      signal,
      rethrows,
      passesError ? ({ type: 'Identifier', name: error } as t.Node) : null,
    )
    const statements =
      rethrows || feedsChain(writer, callback, fn)
        ? [exit, ['return ', ...call]]
        : [[`if (!${signal.access}aborted) `, ...call]]
    const head = `${passesError ? writer.parameter(error) : '()'} => `
    return edits.replace(callback, head, ...writer.block(statements, writer.marginOf(callback)))
  }
  const body = unwrap(fn.body)
  const exit = exitStatement(writer, signal, rethrows, fn.params[0])
  if (body.type === 'BlockStatement') {
    if (body.body.length === 0 && !rethrows) return
    return takesError ? writer.prepend(body, [exit]) : guardBlock(writer, body, signal)
  }
  if (rethrows || feedsChain(writer, callback, body)) return prependToBody(edits, fn, [exit])
  if (!/Literal$|^Identifier$/.test(body.type)) guardExpression(writer, fn, signal)
}

function guardBlock(writer: Writer, block: t.BlockStatement, { access }: Signal): void {
  const [first, second] = block.body
  const condition = `if (!${access}aborted) `
  if (!first) return
  const isOneLine = first.loc!.start.line === first.loc!.end.line
  if (!second && isOneLine && first.type === 'ExpressionStatement') writer.edits.replace(first, condition, first)
  else nestBlock(writer, block, condition, () => [])
}

export function guardHandler(writer: Writer, handler: t.Node, signal: Signal, rethrows: boolean): void {
  if (handler.type !== 'CatchClause') return guardCallback(writer, handler, signal, rethrows, true)
  const attempt = parentOf(handler)!
  const around = parentOf(attempt)!
  const endsFunction =
    around.type === 'BlockStatement' && around.body.at(-1) === attempt && isFunction(parentOf(around))
  if (handler.body.body.length === 0 && endsFunction && !rethrows) return
  writer.prepend(handler.body, [exitStatement(writer, signal, rethrows, handler.param)])
}

export function guardFinalizer(writer: Writer, finalizer: t.Node, signal: Signal): void {
  if (finalizer.type === 'BlockStatement') guardBlock(writer, finalizer, signal)
  else guardCallback(writer, finalizer, signal, false, false)
}

/** A `.catch()` that ends an abort, and leaves any other failure as unhandled as it was. */
export function catchAbort(writer: Writer, { access }: Signal, promise: t.Node, margin: string): Part[] {
  const error = errorName(writer, promise)
  const rethrow = `if (!${access}aborted) throw ${error}${writer.semicolon}`
  return [`.catch(${writer.parameter(error)} => `, ...writer.block([rethrow], margin), ')']
}

export function catchLoosePromise(writer: Writer, promise: t.Node, signal: Signal): void {
  const { edits } = writer
  const property = isCall(promise) && isMember(promise.callee) ? promise.callee.property : undefined
  const dot = property && { start: property.start! - 1 }
  const margin = writer.marginOf(dot ?? promise)
  const lineBreak = dot && writer.startsLine(dot) ? `\n${margin}` : ''
  const outer = withWrappers(promise).type === 'ParenthesizedExpression' ? withWrappers(promise) : promise
  edits.replace(outer, outer, lineBreak, ...catchAbort(writer, signal, promise, margin))
}

/** For an async callback, whose promise nobody holds. */
export function catchInside(writer: Writer, fn: t.Function, { access }: Signal): void {
  const { edits, semicolon } = writer
  const error = errorName(writer, fn)
  const rethrow = `if (!${access}aborted) throw ${error}${semicolon}`
  const clause = (margin: string): Part[] => [` catch (${error}) `, ...writer.block([rethrow], margin)]
  if (fn.body.type === 'BlockStatement') return nestBlock(writer, fn.body, 'try ', clause)
  const margin = writer.marginOf(fn) + writer.indent
  const attempt = ['try ', ...writer.block([['await ', fn.body, semicolon]], margin), ...clause(margin)]
  edits.replace(fn.body, ...writer.block([attempt], writer.marginOf(fn)))
}
