import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { calleeName, callOf, closest, enclosingFunction, isCall, isMember } from '../../lib/source/tree.js'
import { isWritten, memberOn, parentOf, unwrap } from '../../lib/source/tree.js'
import { isLiteral, isObject, type RouteValues } from './values.js'

const PURE_FUNCTIONS = /^(Number|String|Boolean|parse(Int|Float)|(de|en)codeURI(Component)?)$/
const PURE_METHODS = /^(join|toString|trim|to(Lower|Upper)Case|includes|(starts|ends)With)$/

/** Whether the expression is a primitive that only a change of the URL can change, and so can never cause a loop. */
export function isUrlPrimitive(values: RouteValues, node: t.Node, seen = new Set<t.Node>()): boolean {
  const { file } = values
  const inner = unwrap(node)
  const value = values.of(inner)
  if (value) return !isObject(value) && !value.isList
  if (isLiteral(inner) || file.isGlobal(inner, 'undefined')) return true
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
  const name = calleeName(inner) ?? ''
  if (!isMember(callee)) return PURE_FUNCTIONS.test(name) && file.isGlobal(callee, name)
  if (file.isGlobal(callee.object, 'Math')) return name !== 'random'
  return PURE_METHODS.test(name) && (!!values.of(callee.object) || all(callee.object))
}

/** `a.b.c` for `a`. */
export function pathFrom(node: t.Node): t.Node {
  const member = memberOn(node)
  return member ? pathFrom(member) : node
}

/** The code that gives a variable its value: its declaration, and statements such as `if (q) url.append('q', q)`. */
export function inputsOf({ declaration, references, scope, kind }: Binding): t.Node[] {
  if (kind === 'param') return []
  const changes = references.filter((reference) => {
    const path = pathFrom(reference)
    const call = path === reference ? undefined : callOf(path)
    const isChanged = isWritten(path) || (!!call && parentOf(call)?.type === 'ExpressionStatement')
    return isChanged && enclosingFunction(reference) === enclosingFunction(declaration)
  })
  const body = 'body' in scope && !Array.isArray(scope.body) ? scope.body : scope
  return [declaration, ...changes.flatMap((change) => closest(change, (node) => parentOf(node) === body) ?? [])]
}
