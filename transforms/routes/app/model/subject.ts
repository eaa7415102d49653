import type * as t from '@babel/types'
import { isCall, isMember, unwrap } from '../../../../lib/source/tree.js'

/** What an expression acts on: `axios` in `await axios.interceptors.request.use(…)` and in `axios.defaults.baseURL = …`. */
export function subjectOf(outer: t.Node): t.Node {
  const node = unwrap(outer)
  if (node.type === 'AwaitExpression') return subjectOf(node.argument)
  if (node.type === 'AssignmentExpression') return subjectOf(node.left)
  if (isCall(node)) return subjectOf(node.callee)
  return isMember(node) ? subjectOf(node.object) : node
}
