import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { keyName } from '../../../lib/source/tree.js'

/** The object literal that holds the settings of `next.config`: the one with the most of them. */
export function settingsObjectOf({ config }: Project, file: SourceFile): t.ObjectExpression | undefined {
  const countOf = ({ properties }: t.ObjectExpression): number =>
    properties.filter((item) => config.settings.get(keyName(item) ?? '')?.line === lineOf(item)).length
  const objects = file.nodes('ObjectExpression')
  const [best] = objects.toSorted((a, b) => countOf(b) - countOf(a))
  return best && (countOf(best) > 0 || (objects.length === 1 && best.properties.length === 0)) ? best : undefined
}
