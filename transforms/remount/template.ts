import type * as t from '@babel/types'
import { isChildExpression } from '../../lib/source/jsx.js'
import { defaultComponent } from '../../lib/source/module-exports.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { isFunction, keyName, memberOn, parentOf, returnedValues } from '../../lib/source/tree.js'
import type { Rewrite } from '../shared/helpers/rewrite.js'

export const REMOUNT = 'app-router/remount'

function readsOfChildren(file: SourceFile, [props]: t.Function['params']): t.Node[] {
  if (props?.type === 'ObjectPattern') {
    const property = props.properties.find((item) => keyName(item) === 'children')
    return (property?.type === 'ObjectProperty' && file.bindingOf(property.value)?.references) || []
  }
  return (file.bindingOf(props)?.references ?? [])
    .flatMap((reference) => memberOn(reference) ?? [])
    .filter((member) => keyName(member) === 'children')
}

/** Wraps the children where the app's own template renders them. Returns false if it does anything else with them. */
export function wrapChildren(rewrite: Rewrite): boolean {
  const { file, edits } = rewrite
  const template = defaultComponent(file)
  if (!isFunction(template)) return false
  const reads = readsOfChildren(file, template.params)
  const isReturned = (read: t.Node): boolean => returnedValues(template).includes(read)
  const allowsJsx = !file.path.endsWith('.ts')
  if (!allowsJsx || reads.length === 0 || !reads.every((read) => isChildExpression(read) || isReturned(read)))
    return false
  const name = rewrite.helper(REMOUNT, 'Remount')
  for (const read of reads) {
    if (isChildExpression(read)) edits.wrap(parentOf(read)!, `<${name}>`, `</${name}>`)
    else edits.wrap(read, `<${name}>{`, `}</${name}>`)
  }
  return true
}
