import type * as t from '@babel/types'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { calleeName, isCall, isFunction, returnedValues, unwrap } from '../../../lib/source/tree.js'
import { declaredType } from './declared-types.js'

const STRING_METHODS =
  /^(String|encodeURI(Component)?|decodeURI(Component)?|toString|join|replace(All)?|trim|substring|toLowerCase|stringify)$/

/** Whether an expression is surely a string. `isKnown` names more that are. */
export function isString(
  file: SourceFile,
  node: t.Node,
  isKnown: (node: t.Node) => boolean = () => false,
  depth = 0,
): boolean {
  if (depth > 8) return false
  const is = (inner: t.Node): boolean => isString(file, inner, isKnown, depth + 1)
  const value = file.resolve(node)
  if (declaredType(file, node)?.type === 'TSStringKeyword' || isKnown(unwrap(node)) || isKnown(value)) return true
  if (value.type === 'BinaryExpression') return value.operator === '+' && (is(value.left) || is(value.right))
  if (value.type === 'ConditionalExpression') return is(value.consequent) && is(value.alternate)
  if (value.type === 'LogicalExpression') return value.operator !== '&&' && is(value.left) && is(value.right)
  if (!isCall(value)) return value.type === 'StringLiteral' || value.type === 'TemplateLiteral'
  const callee = file.resolve(value.callee)
  if (!isFunction(callee)) return value.type === 'CallExpression' && STRING_METHODS.test(calleeName(value) ?? '')
  const results = returnedValues(callee)
  return !callee.async && results.length > 0 && results.every(is)
}

export function isNumber(file: SourceFile, node: t.Node): boolean {
  const value = file.resolve(node)
  if (declaredType(file, node)?.type === 'TSNumberKeyword' || value.type === 'NumericLiteral') return true
  if (value.type !== 'BinaryExpression') return isCall(value) && /^(Number|parseInt)$/.test(calleeName(value) ?? '')
  return (
    /^[-*/%]$/.test(value.operator) ||
    (value.operator === '+' && isNumber(file, value.left) && isNumber(file, value.right))
  )
}
