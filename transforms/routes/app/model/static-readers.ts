import type * as t from '@babel/types'
import { readsOf } from '../../../../lib/analysis/reads.js'
import { valueAt } from '../../../../lib/analysis/value.js'
import type { Project } from '../../../../lib/project/model.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { isWritten } from '../../../../lib/source/tree.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { staticReadBy } from './package-facts.js'

/** The statics that `pickLayout(Component)` reads of this argument. Undefined if it may do anything else with it. */
export function staticsReadThrough(project: Project, file: SourceFile, argument: t.Node): string[] | undefined {
  const reads = readsOf(valuesOf(project), valueAt(file, argument), { stopsAt: ({ taken }) => taken.length > 0 })
  const names = reads
    .filter(({ end }) => end !== 'tested')
    .map(({ node, taken, receiver }) => (receiver ? staticReadBy(receiver) : isWritten(node) ? undefined : taken[0]))
  return names.length > 0 && names.every((name) => name !== undefined) ? [...new Set(names)] : undefined
}
