import { beside, isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { methodName, unwrap, withWrappers } from '../../../lib/source/tree.js'
import { declaredType } from './declared-types.js'

const STRING_FUNCTIONS = /^(String|(en|de)codeURI(Component)?)\(\)$/
const STRING_METHODS = /^(toString|join|replace(All)?|trim|substring|toLowerCase|stringify)$/
const LOCATION_TEXT = /^location\.(href|origin|pathname|search|hash)(\.(concat|slice|replace(All)?)\(\))*$/
const NUMBER_FUNCTIONS = /^(Number|(Number\.)?parseInt)\(\)$/

const MAX_DEPTH = 8

const isDeclared = ({ file, node }: Value, type: 'TSStringKeyword' | 'TSNumberKeyword'): boolean =>
  [node, withWrappers(node)].some((spelling) => declaredType(file, spelling)?.type === type)

/** Whether an expression is surely a string. `isKnown` names more that are. */
export function isString(values: Values, start: Value, isKnown?: (value: Value) => boolean, depth = 0): boolean {
  const isSaidToBe = (value: Value): boolean =>
    isDeclared(value, 'TSStringKeyword') || !!isKnown?.({ ...value, node: unwrap(value.node) })
  function isText(value: Value): boolean {
    const { node } = value
    if (value.isMissing) return false
    if (isSaidToBe(value) || [STRING_FUNCTIONS, LOCATION_TEXT].some((text) => text.test(value.global ?? '')))
      return true
    if (!isWrittenOut(value)) return node.type === 'CallExpression' && STRING_METHODS.test(methodName(node) ?? '')
    if (node.type !== 'BinaryExpression') return node.type === 'StringLiteral' || node.type === 'TemplateLiteral'
    const sides = node.operator === '+' && depth < MAX_DEPTH ? [node.left, node.right] : []
    return sides.some((side) => isString(values, beside(value, side), isKnown, depth + 1))
  }
  return isSaidToBe(start) || values.of(start).every(isText)
}

export function isNumber(values: Values, start: Value, depth = 0): boolean {
  function isNumeric(value: Value): boolean {
    const { node } = value
    if (value.isMissing) return false
    if (!isWrittenOut(value)) return NUMBER_FUNCTIONS.test(value.global ?? '')
    if (node.type !== 'BinaryExpression') return node.type === 'NumericLiteral'
    if (node.operator !== '+') return /^[-*/%]$/.test(node.operator)
    return (
      depth < MAX_DEPTH && [node.left, node.right].every((side) => isNumber(values, beside(value, side), depth + 1))
    )
  }
  return isDeclared(start, 'TSNumberKeyword') || values.of(start).every(isNumeric)
}
