import type * as t from '@babel/types'
import { closest, findAll, isFunction, parentOf } from '../../lib/source/tree.js'

const isLoop = ({ type }: t.Node): boolean => /^(For\w*|While|DoWhile)Statement$/.test(type)

const targetOf = (jump: t.BreakStatement): t.Node | undefined =>
  jump.label ? undefined : closest(jump, (node) => isLoop(node) || node.type === 'SwitchStatement')

export const breaksOf = (statement: t.SwitchStatement): t.BreakStatement[] =>
  findAll(statement, 'BreakStatement').filter((jump) => targetOf(jump) === statement)

/** Whether the statement surely leaves its function. */
export function exits(node: t.Node | null | undefined): boolean {
  switch (node?.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
      return true
    case 'BlockStatement':
      return node.body.some(exits) && findAll(node, 'BreakStatement').every((jump) => isInside(targetOf(jump), node))
    case 'IfStatement':
      return exits(node.consequent) && exits(node.alternate)
    case 'TryStatement':
      return exits(node.block) && (!node.handler || exits(node.handler.body))
    case 'SwitchStatement':
      return (
        node.cases.some(({ test }) => !test) && breaksOf(node).length === 0 && node.cases.at(-1)!.consequent.some(exits)
      )
    default:
      return false
  }
}

const isInside = (node: t.Node | undefined, outer: t.Node): boolean => !!node && node.start! >= outer.start!

/** The list that a statement is in, or the statement alone. */
export function siblingsOf(statement: t.Node): t.Node[] {
  const parent = parentOf(statement)
  if (parent?.type === 'BlockStatement') return parent.body
  return parent?.type === 'SwitchCase' ? parent.consequent : [statement]
}

export const isBareJump = (node: t.Node | undefined): boolean =>
  (node?.type === 'ReturnStatement' && !node.argument) || (node?.type === 'BreakStatement' && !node.label)

/** Whether nothing runs after the statement, `finally` blocks aside. */
export function isLast(statement: t.Node): boolean {
  const siblings = siblingsOf(statement)
  const next = siblings.slice(siblings.indexOf(statement) + 1).find(({ type }) => !/^(Empty|FunctionDecl)/.test(type))
  if (next) return isEnd(next)
  const parent = parentOf(statement)!
  if (isFunction(parent)) return true
  if (parent.type !== 'SwitchCase') return !isLoop(parent) && isLast(parent)
  const choice = parentOf(parent) as t.SwitchStatement
  const fallenInto = choice.cases.slice(choice.cases.indexOf(parent) + 1).flatMap(({ consequent }) => consequent)[0]
  return fallenInto ? isEnd(fallenInto) : isLast(choice)
}

function isEnd(statement: t.Node): boolean {
  if (statement.type !== 'BreakStatement') return isBareJump(statement)
  const target = targetOf(statement)
  return !!target && isLast(target)
}
