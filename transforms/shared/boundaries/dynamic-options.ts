import type * as t from '@babel/types'
import { constantOf } from '../../../lib/analysis/constants.js'
import { isWrittenOut, present, type Value } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  callOf,
  isCall,
  isFunction,
  isMember,
  methodName,
  returnedValues,
  unwrap,
  type Call,
} from '../../../lib/source/tree.js'
import { valuesOf } from '../next/app-values.js'
import type { Use } from './import-uses.js'

/** What a call of next/dynamic sets an option to. Empty if it does not, and for the use of anything else. */
export function dynamicOption(
  project: Project,
  file: SourceFile,
  { node, real }: Use,
  key: 'ssr' | 'loading',
): Value[] {
  const call = real.source === 'next/dynamic' ? callOf(node) : undefined
  if (!call) return []
  const values = valuesOf(project)
  const objects = call.arguments
    .flatMap((argument) => values.of({ file, node: argument }))
    .filter((value) => isWrittenOut(value) && value.node.type === 'ObjectExpression')
  return present(values.members(objects, key))
}

/** Whether the use is `dynamic(…, { ssr: false })`. */
export const skipsServer = (project: Project, file: SourceFile, use: Use): boolean =>
  constantOf(valuesOf(project), ...dynamicOption(project, file, use, 'ssr')) === false

/** The `App` of `dynamic(() => Promise.resolve(App), …)`, which loads nothing and only keeps it from the server. */
export function loadedInPlace(file: SourceFile, call: Call): t.Node | undefined {
  const loader = isImported(file, call.callee, 'next/dynamic', 'default') && call.arguments[0]
  const fn = loader ? file.resolve(loader) : undefined
  const [result, other] = isFunction(fn) ? returnedValues(fn).map(unwrap) : []
  if (!result || other) return undefined
  const isResolved = isCall(result) && isMember(result.callee) && file.isGlobal(result.callee.object, 'Promise')
  const value = isResolved && methodName(result) === 'resolve' ? result.arguments[0] : result
  return value?.type === 'Identifier' ? value : undefined
}
