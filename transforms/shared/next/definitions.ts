import type * as t from '@babel/types'
import { isCall, isMember, unwrap } from '../../../lib/source/tree.js'

/** `axios` in `await axios.interceptors.request.use(…)` and in `axios.defaults.baseURL = …`. */
export function rootOf(outer: t.Node): t.Node {
  const node = unwrap(outer)
  if (node.type === 'AwaitExpression') return rootOf(node.argument)
  if (node.type === 'AssignmentExpression') return rootOf(node.left)
  if (isCall(node)) return rootOf(node.callee)
  return isMember(node) ? rootOf(node.object) : node
}
