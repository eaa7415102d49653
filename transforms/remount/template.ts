import type * as t from '@babel/types'
import { isChildExpression } from '../../lib/source/jsx.js'
import { defaultComponent } from '../../lib/source/module-exports.js'
import { isFunction, parentOf, returnedValues } from '../../lib/source/tree.js'
import { propReads } from '../shared/boundaries/prop-reads.js'
import type { Rewrite } from '../shared/helpers/rewrite.js'

export const REMOUNT = 'app-router/remount'

/** Wraps the children where the app's own template renders them. Returns false if it does anything else with them. */
export function wrapChildren(rewrite: Rewrite): boolean {
  const { file, edits } = rewrite
  const template = defaultComponent(file)
  if (!isFunction(template)) return false
  const { values: reads, holders } = propReads({ file, node: template }, 'children')
  const isReturned = (read: t.Node): boolean => returnedValues(template).includes(read)
  const allowsJsx = !file.path.endsWith('.ts')
  if (
    !allowsJsx ||
    reads.length === 0 ||
    holders.length > 0 ||
    !reads.every((read) => isChildExpression(read) || isReturned(read))
  )
    return false
  const name = rewrite.helper(REMOUNT, 'Remount')
  for (const read of reads) {
    if (isChildExpression(read)) edits.wrap(parentOf(read)!, `<${name}>`, `</${name}>`)
    else edits.wrap(read, `<${name}>{`, `}</${name}>`)
  }
  return true
}
