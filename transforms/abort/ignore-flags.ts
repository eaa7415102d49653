// An effect whose cleanup sets a flag such as `cancelled` ignores a late answer already, and so an abort too.
import type * as t from '@babel/types'
import {
  closest,
  contains,
  enclosingFunction,
  isFunction,
  isWritten,
  memberOn,
  parentOf,
  unwrap,
} from '../../lib/source/tree.js'
import type { Effect } from '../shared/effects/effect.js'

/** What a test comes to once the cleanup has run. Undefined if it is no test of such a flag. */
export function whenStale(effect: Effect, outer: t.Node): boolean | undefined {
  const { file, cleanups } = effect
  const test = unwrap(outer)
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    const value = whenStale(effect, test.argument)
    return value === undefined ? undefined : !value
  }
  const [write, ...others] = file.bindingOf(test)?.references.filter(isWritten) ?? []
  const assignment = write && others.length === 0 ? parentOf(write) : undefined
  if (assignment?.type !== 'AssignmentExpression' || assignment.right.type !== 'BooleanLiteral') return undefined
  return cleanups.length === 1 && contains(cleanups[0]!, assignment) ? assignment.right.value : undefined
}

const isBareReturn = (statement: t.Node | undefined): boolean =>
  statement?.type === 'BlockStatement'
    ? isBareReturn(statement.body[0])
    : statement?.type === 'ReturnStatement' && !statement.argument

const exitsWhenStale = (effect: Effect, { test, consequent }: t.IfStatement): boolean =>
  isBareReturn(consequent) && whenStale(effect, test) === true

/** Whether the node is behind `if (!cancelled)`, or after `if (cancelled) return`. */
export function isSkippedWhenStale(effect: Effect, node: t.Node): boolean {
  return effect.file
    .nodes('IfStatement')
    .some((branch) =>
      contains(branch.consequent, node)
        ? whenStale(effect, branch.test) === false
        : branch.end! <= node.start! && contains(parentOf(branch)!, node) && exitsWhenStale(effect, branch),
    )
}

/** Whether all of a `catch` or a `finally` is skipped in that way. */
export function isIdleWhenStale(effect: Effect, handler: t.Node): boolean {
  const node = unwrap(handler)
  const body = isFunction(node) || node.type === 'CatchClause' ? node.body : node
  const [first, second] = body.type === 'BlockStatement' ? body.body : []
  if (first?.type !== 'IfStatement') return false
  return exitsWhenStale(effect, first) || (!second && !first.alternate && whenStale(effect, first.test) === false)
}

/** Whether the cleanup writes a variable or a ref that the effect reads: a flag, or a count of runs. */
export function hasStaleFlag(effect: Effect): boolean {
  const { file, cleanups } = effect
  const isTested = (use: t.Node): boolean =>
    effect.runs(use) &&
    !!closest(use, (fork) => {
      const test = fork.type === 'LogicalExpression' ? fork.left : 'test' in fork ? fork.test : undefined
      return !!test && contains(test, use) && enclosingFunction(fork) !== effect.fn
    })
  return cleanups
    .flatMap((cleanup) => file.referencesIn(cleanup))
    .some((name) => isWritten(memberOn(name) ?? name) && file.bindingOf(name)?.references.some(isTested))
}
