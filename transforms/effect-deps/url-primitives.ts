import type * as t from '@babel/types'
import { isCall, isMember, methodName, unwrap, isPrimitiveLiteral } from '../../lib/source/tree.js'
import { globalPathOf } from '../shared/effects/names.js'
import { isObject, type RouteValues } from './route-values.js'

const PURE_FUNCTIONS = /^(Number|String|Boolean|parse(Int|Float)|(de|en)codeURI(Component)?|Math\.(?!random)\w+)$/
const PURE_METHODS = /^(join|toString|trim|to(Lower|Upper)Case|includes|(starts|ends)With)$/

/** Whether the expression is a primitive that only a change of the URL can change, and so can never cause a loop. */
export function isUrlPrimitive(values: RouteValues, node: t.Node, seen = new Set<t.Node>()): boolean {
  const { file } = values
  const inner = unwrap(node)
  const value = values.of(inner)
  if (value) return !isObject(value) && !value.isList
  if (isPrimitiveLiteral(inner) || file.isGlobal(inner, 'undefined')) return true
  if (seen.has(inner)) return false
  const all = (...parts: t.Node[]): boolean =>
    parts.every((part) => isUrlPrimitive(values, part, new Set([...seen, inner])))
  if (inner.type === 'Identifier') return file.resolve(inner) !== inner && all(file.resolve(inner))
  if (inner.type === 'TemplateLiteral') return all(...inner.expressions)
  if (inner.type === 'UnaryExpression') return all(inner.argument)
  if (inner.type === 'BinaryExpression' || inner.type === 'LogicalExpression') return all(inner.left, inner.right)
  if (inner.type === 'ConditionalExpression') return all(inner.test, inner.consequent, inner.alternate)
  if (!isCall(inner) || !all(...inner.arguments)) return false
  const callee = unwrap(inner.callee)
  if (PURE_FUNCTIONS.test(globalPathOf(file, callee))) return true
  return (
    isMember(callee) && PURE_METHODS.test(methodName(inner) ?? '') && (!!values.of(callee.object) || all(callee.object))
  )
}
