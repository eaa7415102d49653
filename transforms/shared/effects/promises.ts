import type * as t from '@babel/types'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  callOf,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  keyName,
  memberOn,
  parentOf,
  unwrap,
  withWrappers,
  type Call,
} from '../../../lib/source/tree.js'
import { globalPathOf } from './names.js'

const TIMERS = /^(setTimeout|setInterval|requestAnimationFrame|requestIdleCallback|queueMicrotask)$/

export const isTimer = (file: SourceFile, call: Call | undefined): boolean =>
  !!call && TIMERS.test(globalPathOf(file, call.callee))

/** The `.then()`, `.catch()` or `.finally()` called on a promise. */
export function linkAfter(promise: t.Node): Call | undefined {
  const member = memberOn(promise)
  return member && /^(then|catch|finally)$/.test(keyName(member) ?? '') ? callOf(member) : undefined
}

export const isLink = (call: Call | undefined): boolean =>
  !!call && isMember(call.callee) && linkAfter(call.callee.object) === call

/** The expression whose value `node` becomes: `a && node`, `a ? node : b`. */
export function valueAround(node: t.Node): t.Node {
  const outer = withWrappers(node)
  const parent = parentOf(outer)
  const isBranch =
    (parent?.type === 'LogicalExpression' && parent.right === outer) ||
    (parent?.type === 'ConditionalExpression' && parent.test !== outer)
  return isBranch ? valueAround(parent) : outer
}

export function isDiscarded(node: t.Node): boolean {
  const parent = parentOf(valueAround(node))
  return parent?.type === 'ExpressionStatement' || (parent?.type === 'UnaryExpression' && parent.operator === 'void')
}

/** The function that returns the value of `node`. */
export function returnerOf(node: t.Node): t.Function | undefined {
  const outer = valueAround(node)
  const parent = parentOf(outer)
  if (parent?.type === 'ReturnStatement') return enclosingFunction(parent)
  return isFunction(parent) && parent.body === outer ? parent : undefined
}

/** `a` in `a.b().c`. */
export function rootOf(node: t.Node): t.Node {
  const inner = unwrap(node)
  return isMember(inner) ? rootOf(inner.object) : isCall(inner) ? rootOf(inner.callee) : inner
}
