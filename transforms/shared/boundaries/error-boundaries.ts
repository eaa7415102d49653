import type * as t from '@babel/types'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, contains, enclosingFunction, findAll, keyName, unwrap } from '../../../lib/source/tree.js'
import { keyReadBy } from '../../../lib/analysis/written.js'

const ERROR_METHODS = ['getDerivedStateFromError', 'componentDidCatch']

const isBranching = (node: t.Node): node is t.IfStatement | t.ConditionalExpression =>
  node.type === 'IfStatement' || node.type === 'ConditionalExpression'

/** The key of the state that a test reads, alone: `failed` in `!this.state.failed` and in `failed !== null`. */
function testedKey(file: SourceFile, outer: t.Node): string | undefined {
  const node = unwrap(outer)
  if (node.type === 'UnaryExpression') return testedKey(file, node.argument)
  if (node.type === 'BinaryExpression') return testedKey(file, node.left)
  if (node.type === 'LogicalExpression') return node.operator === '&&' ? testedKey(file, node.left) : undefined
  return keyReadBy(file, node)
}

/** Whether the class is an error boundary whose `render` chooses only by whether an error was caught. */
export function isOnlyErrorBoundary(file: SourceFile, component: t.Class, render: t.Function): boolean {
  const catchers = component.body.body.filter((member) => ERROR_METHODS.includes(keyName(member) ?? ''))
  const errorKeys = catchers.flatMap((member) => findAll(member, 'ObjectProperty')).map(keyName)
  const isOutermost = (node: t.Node): boolean => {
    const around = closest(node, isBranching)
    return enclosingFunction(node) === render && !(around && contains(render, around))
  }
  const choices = [...findAll(render, 'IfStatement'), ...findAll(render, 'ConditionalExpression')]
  return (
    catchers.length > 0 &&
    choices.filter(isOutermost).every(({ test }) => errorKeys.includes(testedKey(file, test) ?? ''))
  )
}
