// Which assignments to a variable can one use of it see?
import type * as t from '@babel/types'
import { closest, contains, enclosingFunction, isFunction, isWritten, parentOf, withWrappers } from '../source/tree.js'
import { isUnconditional } from './changes.js'

/** A binding, or something that acts as one, such as `module.exports`. */
export interface Variable {
  references: readonly t.Node[]
  scope: t.Node
}

const isLoop = (node: t.Node): boolean => /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type)

/** The `target = value` that replaces a value whole. Undefined for `+=`, `||=` and patterns. */
function replacementAt(target: t.Node): t.Node | undefined {
  const parent = parentOf(withWrappers(target))
  return parent?.type === 'AssignmentExpression' && parent.operator === '=' ? parent : undefined
}

/**
 * The targets of the assignments whose value `use` may see, and whether it may still see the first value. In
 * `config = withPlugin(config)` the inner name sees only what came before. A file stands for a use at its end.
 */
export function assignmentsReaching(use: t.Node, variable: Variable): { targets: t.Node[]; keepsFirst: boolean } {
  const all = variable.references.filter(isWritten)
  if (all.length === 0) return { targets: all, keepsFirst: true }
  const home = isFunction(variable.scope) ? variable.scope : enclosingFunction(variable.scope)
  // An inner function can run at any time, and `export { name }` follows every later assignment.
  const isRead = use.type === 'Program' || (variable.references.includes(use) && !isWritten(use))
  const isOrdered =
    isRead &&
    parentOf(use)?.type !== 'ExportSpecifier' &&
    [use, ...all].every((node) => enclosingFunction(node) === home)
  if (!isOrdered) return { targets: all, keepsFirst: true }

  const position = use.type === 'Program' ? use.end! : use.start!
  const isBefore = (target: t.Node): boolean => (replacementAt(target) ?? target).end! <= position
  const sharesLoop = (target: t.Node): boolean => !!closest(use, (node) => isLoop(node) && contains(node, target))
  const last = all.findLast((target) => isBefore(target) && replacementAt(target) && isUnconditional(target, variable))
  const isOverwritten = (target: t.Node): boolean => !!last && target.start! < last.start!
  const targets = all.filter((target) => (isBefore(target) || sharesLoop(target)) && !isOverwritten(target))
  return { targets, keepsFirst: !last }
}
