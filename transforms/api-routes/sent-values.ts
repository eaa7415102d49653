// What is certain about a value that a handler sends. A doubt costs only the use of a helper, which takes any value.
import type * as t from '@babel/types'
import { constantsOf } from '../../lib/analysis/constants.js'
import { NO_OTHER_FILES } from '../../lib/analysis/modules.js'
import { beside, isWrittenOut, unknownAt, valueAt, type Value } from '../../lib/analysis/value.js'
import { Values } from '../../lib/analysis/values.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { findAll, isWritten, methodName, parentOf, unwrap } from '../../lib/source/tree.js'
import { exits, siblingsOf } from './control-flow.js'

/** The response must stay right when a function or another file is edited, so neither is looked into. */
const inSight = new Values(NO_OTHER_FILES, { resultOfCall: (_, call) => [unknownAt(call)] })

/** The call that gives the value, if it is sure to be made: not `list?.map(…)`. */
const callGiving = ({ node, path, isUnknown }: Value): t.CallExpression | undefined =>
  isUnknown && node.type === 'CallExpression' && path === undefined ? node : undefined

function isTextValue(value: Value): boolean {
  const { file, node } = value
  const call = callGiving(value)
  if (call) return file.isGlobal(call.callee, 'String') || /^(join|toString)$/.test(methodName(call) ?? '')
  if (!isWrittenOut(value)) return false
  if (node.type === 'BinaryExpression')
    return node.operator === '+' && inSight.of(beside(value, node.left)).every(isTextValue)
  return node.type === 'StringLiteral' || node.type === 'TemplateLiteral'
}

export const isText = (file: SourceFile, node: t.Node): boolean => inSight.of(valueAt(file, node)).every(isTextValue)

export const isObjectOrArray = (file: SourceFile, node: t.Node): boolean =>
  inSight
    .of(valueAt(file, node))
    .every((value) => isWrittenOut(value) && /^(Object|Array)Expression$/.test(value.node.type))

/** Each number that a status can be. Undefined if it can be anything else. */
export function statusesOf(file: SourceFile, node: t.Node): number[] | undefined {
  const constants = constantsOf(inSight, valueAt(file, node))
  return constants.every((constant) => typeof constant === 'number') ? constants : undefined
}

/** Whether an `if (!name) return` comes before the node. */
function isGuarded(file: SourceFile, name: t.Node, node: t.Node | undefined = name): boolean {
  const binding = file.bindingOf(name)
  if (!node || !binding || binding.references.some(isWritten)) return false
  const isGuard = (statement: t.Node): boolean =>
    statement.type === 'IfStatement' &&
    statement.end! <= node.start! &&
    statement.test.type === 'UnaryExpression' &&
    statement.test.operator === '!' &&
    file.bindingOf(statement.test.argument) === binding &&
    exits(statement.consequent)
  const parent = parentOf(node)
  return siblingsOf(node).some(isGuard) || (!!parent && isGuarded(file, name, parent))
}

function isDefinedValue(value: Value): boolean {
  const call = callGiving(value)
  if (call) return /^(map|filter|slice|concat|sort)$/.test(methodName(call) ?? '')
  return isWrittenOut(value) && /Literal$|^(Object|Array|New|Binary)Expression$/.test(value.node.type)
}

/** `Response.json(undefined)` throws, where `res.json` sent an empty body. */
export const isDefined = (file: SourceFile, node: t.Node): boolean =>
  inSight.of(valueAt(file, node)).every(isDefinedValue) || isGuarded(file, unwrap(node))

/** Whether the expression calls or awaits something, and so may throw or depend on when it runs. */
export const doesWork = (node: t.Node | undefined): boolean =>
  !!node &&
  (['CallExpression', 'OptionalCallExpression', 'AwaitExpression'] as const).some(
    (type) => node.type === type || findAll(node, type).length > 0,
  )
