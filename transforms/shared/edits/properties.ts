import type * as t from '@babel/types'
import type { Edits } from '../../../lib/source/edits.js'
import { rewriteList, type Code } from '../../../lib/source/statements.js'

/** Adds properties, given as code, at the end of an object. Call it once for an object. */
export function addProperties(edits: Edits, object: t.ObjectExpression, properties: string[]): void {
  const last = object.properties.at(-1)
  if (last) rewriteList(edits, object.properties, new Map([[last, [[last], ...properties] as Code[]]]))
  else edits.insert(object.start! + 1, ` ${properties.join(', ')} `)
}
