// `isFallback` is never true under `app/`, and a page that is rendered for each request is always ready.
import type * as t from '@babel/types'
import type { Edits } from '../../../lib/source/edits.js'
import { dependencyListOf } from '../../../lib/source/hooks.js'
import { commentsAbove, rewriteList, shiftLines, wholeLines } from '../../../lib/source/statements.js'
import { declaratorOf, parentOf } from '../../../lib/source/tree.js'
import { removeAll } from '../../shared/edits/prune.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { resultsOf } from '../../shared/next/hook-results.js'
import { callsOfHelper, type Choice } from './choice.js'

const isTest = (node: t.Node, parent = parentOf(node)!): boolean =>
  (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') && parent.test === node

function foldIf(edits: Edits, statement: t.IfStatement, answer: boolean): (() => void) | undefined {
  const { file } = edits
  const block = parentOf(statement)!
  const branch = answer ? statement.consequent : statement.alternate
  if (block.type !== 'BlockStatement') return undefined
  const whole = { start: commentsAbove(file, statement).start, end: statement.end }
  if (!branch) return () => edits.remove(wholeLines(file, whole))
  // Beside other statements, a branch could clash with their names or leave them unreachable.
  const [first, last] = branch.type === 'BlockStatement' ? [branch.body[0], branch.body.at(-1)] : [branch, branch]
  const kept = { start: first && commentsAbove(file, first).start, end: last?.end }
  if (block.body.length > 1 || !first || file.commentsIn(statement).length > file.commentsIn(kept).length)
    return undefined
  return () => {
    shiftLines(edits, kept, file.indentOf(first), file.indentOf(statement))
    edits.replace(statement, kept)
  }
}

/** The edit that takes out an expression whose value is settled. Undefined if its value would have to be written. */
function foldOf(edits: Edits, node: t.Node, value: boolean): (() => void) | undefined {
  const parent = parentOf(node)!
  const list = dependencyListOf(edits.file, node)?.list
  if (list) return () => rewriteList(edits, list.elements as t.Node[], new Map([[node, []]]))
  if (parent.type === 'UnaryExpression') return parent.operator === '!' ? foldOf(edits, parent, !value) : undefined
  const keep = (operand: t.Node): (() => void) =>
    operand.extra?.parenthesized && !operand.type.startsWith('JSX')
      ? () => edits.replace(parent, '(', operand, ')')
      : () => edits.replace(parent, operand)
  if (parent.type === 'LogicalExpression' && parent.operator !== '??') {
    const decides = value === (parent.operator === '||')
    if (parent.left === node) return decides ? foldOf(edits, parent, value) : keep(parent.right)
    return !decides && isTest(parent) ? keep(parent.left) : undefined
  }
  if (parent.type === 'ConditionalExpression' && isTest(node)) {
    const branch = value ? parent.consequent : parent.alternate
    if (/^(Object|Sequence)Expression$/.test(branch.type)) return undefined
    return () => {
      shiftLines(edits, branch, edits.file.indentOf(branch), edits.file.indentOf(parent))
      keep(branch)()
    }
  }
  return parent.type === 'IfStatement' && isTest(node) ? foldIf(edits, parent, value) : undefined
}

function settle({ file, edits }: Rewrite, call: t.Node, value: boolean): void {
  const declarator = declaratorOf(call)
  const folds = resultsOf(file, call).map((use) => foldOf(edits, use, value))
  if (!folds.every((fold) => fold !== undefined)) return
  for (const fold of folds) fold()
  if (declarator)
    removeAll(edits, [
      (parentOf(declarator) as t.VariableDeclaration).declarations.length > 1 ? declarator : parentOf(declarator)!,
    ])
}

export const dropIsFallback: Choice = (rewrite, placement) => {
  const calls = callsOfHelper(rewrite, 'navigation/pages-state', 'useIsFallback')
  if (calls.length > 0 && placement.isOnlyUnderApp) for (const call of calls) settle(rewrite, call, false)
}

export const dropIsReady: Choice = (rewrite, placement) => {
  const calls = callsOfHelper(rewrite, 'navigation/query', 'useIsReady')
  if (calls.length > 0 && placement.isAlwaysReady) for (const call of calls) settle(rewrite, call, true)
}
