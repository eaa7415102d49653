import type * as t from '@babel/types'
import type { Read } from '../../../../lib/analysis/read.js'
import { readsOf } from '../../../../lib/analysis/reads.js'
import { valueAt } from '../../../../lib/analysis/value.js'
import type { Project } from '../../../../lib/project/model.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { isWritten, parentOf, stringValue, withWrappers } from '../../../../lib/source/tree.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { staticReadBy } from './package-facts.js'

/** The static that a read takes. None if it only asks whether there is a component, and `undefined` for anything else. */
function staticsOf({ end, node, taken, receiver }: Read): (string | undefined)[] {
  if (receiver) return [staticReadBy(receiver)]
  if (end !== 'tested') return [isWritten(node) ? undefined : taken[0]]
  const test = parentOf(withWrappers(node))!
  if (test.type !== 'BinaryExpression') return []
  return [test.operator === 'in' ? stringValue(test.left) : undefined]
}

/** The statics that `pickLayout(Component)` reads of this argument. Undefined if it may do anything else with it. */
export function staticsReadThrough(project: Project, file: SourceFile, argument: t.Node): string[] | undefined {
  const reads = readsOf(valuesOf(project), valueAt(file, argument), { stopsAt: ({ taken }) => taken.length > 0 })
  const names = reads.flatMap(staticsOf)
  return names.length > 0 && names.every((name) => name !== undefined) ? [...new Set(names)] : undefined
}
