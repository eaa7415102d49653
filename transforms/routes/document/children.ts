import type * as t from '@babel/types'
import { isChildExpression } from '../../../lib/source/jsx.js'
import { isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, enclosingFunction } from '../../../lib/source/tree.js'
import { propReads } from '../../shared/boundaries/prop-reads.js'

/** Whether the node is the `{children}` by which a component renders that prop, under any name. */
export function isChildrenSlot(file: SourceFile, node: t.Node): boolean {
  if (node.type !== 'JSXExpressionContainer') return false
  const component = closest(node, isClass) ?? enclosingFunction(node)
  const reads = component ? propReads({ file, node: component }, 'children').values : []
  return reads.includes(node.expression) || reads.includes(file.resolve(node.expression))
}

/** The `{children}` that a layout renders as the child of an element. */
export const findChildrenSlot = (file: SourceFile): t.Node | undefined =>
  file.nodes('JSXExpressionContainer').find((slot) => isChildExpression(slot.expression) && isChildrenSlot(file, slot))
