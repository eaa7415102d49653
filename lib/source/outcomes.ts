// The ways through a function's statements.
import type * as t from '@babel/types'
import { isFunction, returnsOf } from './tree.js'

/** Whether every way through the statement meets one that passes the test. */
function alwaysMeets(node: t.Node | null | undefined, test: (statement: t.Node) => boolean): boolean {
  const meets = (inner: t.Node | null | undefined): boolean => alwaysMeets(inner, test)
  if (!node || test(node)) return !!node
  switch (node.type) {
    case 'BlockStatement':
      return node.body.some(meets)
    case 'IfStatement':
      return meets(node.consequent) && meets(node.alternate)
    case 'TryStatement':
      return meets(node.block) && (!node.handler || meets(node.handler.body))
    case 'SwitchStatement':
      return (
        node.cases.some((item) => !item.test) &&
        node.cases.every(({ consequent }) => consequent.length === 0 || consequent.some(meets))
      )
    default:
      return false
  }
}

const leaves = ({ type }: t.Node): boolean => type === 'ReturnStatement' || type === 'ThrowStatement'

/** What a function can return. A bare `return` stands for itself, and the body for running off its end. */
export function outcomesOf(fn: t.Function): t.Node[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body]
  const returned = returnsOf(fn).map((statement) => statement.argument ?? statement)
  return alwaysMeets(fn.body, leaves) ? returned : [...returned, fn.body]
}

/** Whether every way through a function or a block makes one of the assignments. */
export const alwaysAssigns = (scope: t.Node, assignments: readonly t.Node[]): boolean =>
  alwaysMeets(
    isFunction(scope) ? scope.body : scope,
    (statement) => statement.type === 'ExpressionStatement' && assignments.includes(statement.expression),
  )
