import { constantsOf, UNKNOWN } from '../../../lib/analysis/constants.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { unwrap } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { isNumber, isString } from '../../shared/next/value-types.js'

/** What a child of `<title>` surely is: a string, or at least neither `null` nor `undefined`. */
export function textKindOf(project: Project, child: Located): 'string' | 'present' | undefined {
  const values = valuesOf(project)
  const node = unwrap(child.node)
  if (isString(values, child)) return 'string'
  if (isNumber(values, child) || node.type === 'BinaryExpression') return 'present'
  const isPresent = (part: Located['node']): boolean => !!textKindOf(project, { ...child, node: part })
  if (node.type === 'LogicalExpression') return node.operator !== '&&' && isPresent(node.right) ? 'present' : undefined
  if (node.type === 'ConditionalExpression')
    return isPresent(node.consequent) && isPresent(node.alternate) ? 'present' : undefined
  const isText = constantsOf(values, child).every((part) => part !== UNKNOWN && /string|number/.test(typeof part))
  return isText ? 'present' : undefined
}
