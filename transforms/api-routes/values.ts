import type * as t from '@babel/types'
import type { SourceFile } from '../../lib/source/source-file.js'
import { calleeName, findAll, isCall, isWritten, parentOf, unwrap } from '../../lib/source/tree.js'
import { exits, siblingsOf } from './flow.js'

export function isText(file: SourceFile, node: t.Node): boolean {
  const value = file.resolve(node)
  if (value.type === 'BinaryExpression') return value.operator === '+' && isText(file, value.left)
  if (isCall(value)) return file.isGlobal(value.callee, 'String') || /^(join|toString)$/.test(calleeName(value) ?? '')
  return value.type === 'StringLiteral' || value.type === 'TemplateLiteral'
}

export const isObjectLiteral = (file: SourceFile, node: t.Node): boolean =>
  /^(Object|Array)Expression$/.test(file.resolve(node).type)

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

/** `Response.json(undefined)` throws, where `res.json` sent an empty body. */
export function isDefined(file: SourceFile, node: t.Node): boolean {
  const value = file.resolve(node)
  if (isCall(value) && value.type === 'CallExpression' && value.callee.type === 'MemberExpression')
    if (/^(map|filter|slice|concat|sort)$/.test(calleeName(value) ?? '')) return true
  return /Literal$|^(Object|Array|New|Binary)Expression$/.test(value.type) || isGuarded(file, unwrap(node))
}

/** Whether the expression calls or awaits something, and so may throw or depend on when it runs. */
export const doesWork = (node: t.Node | undefined): boolean =>
  !!node &&
  (['CallExpression', 'OptionalCallExpression', 'AwaitExpression'] as const).some(
    (type) => node.type === type || findAll(node, type).length > 0,
  )
