import type * as t from '@babel/types'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, isCall, isWritten, keyName, memberOn, parentOf, withWrappers } from '../../../lib/source/tree.js'

const ARRAY_MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse)$/

/** Whether the code changes this object or array: `query.page = 2`, `tags.push(tag)`, `Object.assign(query, more)`. */
export function isChangedInPlace(file: SourceFile, node: t.Node): boolean {
  const member = memberOn(node)
  if (member) return isWritten(member) || (!!callOf(member) && ARRAY_MUTATORS.test(keyName(member) ?? ''))
  const outer = withWrappers(node)
  const call = parentOf(outer)
  return isCall(call) && call.arguments[0] === outer && file.textOf(call.callee) === 'Object.assign'
}
