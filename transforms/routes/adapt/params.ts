import type * as t from '@babel/types'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import { accessor, propertyKey } from '../../../lib/source/names.js'
import {
  contains,
  isCall,
  isFunction,
  keyName,
  memberOn,
  parentOf,
  withWrappers,
  type Member,
} from '../../../lib/source/tree.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { hookForParams } from '../../shared/hook-choice/choices.js'
import type { Placement } from '../../shared/hook-choice/placement.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { callsOf, resultsOf } from '../../shared/next/hook-results.js'
import { swapForChosen } from './swap-for-chosen.js'

/** `Array.isArray`, a library's `isArray`, or a type guard of the app. */
function testsType(callee: Value): boolean {
  const { node, library, global } = callee
  if (!isWrittenOut(callee))
    return global === 'Array.isArray' || [library?.name, library?.source].some((name) => /isArray$/i.test(name ?? ''))
  const result = isFunction(node) && node.returnType?.type === 'TSTypeAnnotation' ? node.returnType : undefined
  return result?.typeAnnotation.type === 'TSTypePredicate'
}

/** Whether the code allows for an array here, and so would not compile once the value is typed as a string. */
function allowsForArray({ project, file }: Rewrite, value: t.Node): boolean {
  const arrayTypes = [
    ...file.nodes('TSArrayType'),
    ...file.nodes('TSTupleType'),
    ...file.nodes('TSTypeReference').filter(({ typeName }) => /Array$/.test(file.globalName(typeName) ?? '')),
  ]
  return resultsOf(file, value).some((use) => {
    const parent = parentOf(withWrappers(use))
    if (arrayTypes.some((type) => contains(withWrappers(use), type))) return true
    if (isCall(parent)) return valuesOf(project).of(valueAt(file, parent.callee)).some(testsType)
    return parent?.type === 'UnaryExpression' && parent.operator === 'typeof'
  })
}

/** The `params.id` that read one call's result, if the code does nothing else with it, and takes each for a string. */
function stringReadsOf(rewrite: Rewrite, call: t.CallExpression): Member[] | undefined {
  const { file } = rewrite
  const reads = resultsOf(file, call).map(memberOn)
  const isPlain = (read: Member | undefined): read is Member =>
    !!read && keyName(read) !== undefined && !(file.isTypeScript && allowsForArray(rewrite, read))
  return !call.typeParameters && reads.every(isPlain) ? reads : undefined
}

function decodeReads({ file, edits }: Rewrite, call: t.CallExpression, reads: Member[], isNullable: boolean): void {
  const { style, isTypeScript } = file
  const keys = [...new Set(reads.map((read) => keyName(read)!))]
  const types = keys.map((key) => `${propertyKey(key, style)}: string`)
  if (isTypeScript) edits.wrap(call.callee, '', `<{ ${types.join('; ')} }>`)
  const mayBeNull = isTypeScript && isNullable
  for (const read of reads) {
    const key = accessor(keyName(read)!, style, mayBeNull) + (mayBeNull ? ` ?? ${style.quote}${style.quote}` : '')
    edits.replace(read, 'decodeURIComponent(', read.object, `${key})`)
    for (const use of new Set([read, ...resultsOf(file, read)])) {
      const cast = parentOf(use)
      if (cast?.type === 'TSAsExpression' && cast.typeAnnotation.type === 'TSStringKeyword') edits.replace(cast, use)
    }
  }
}

/** `useParams()` gave decoded values under `pages/`, and gives encoded ones under `app/`. */
export function adaptParams(rewrite: Rewrite, placement: Placement, isNullable: boolean): void {
  const { file, edits } = rewrite
  const calls = callsOf(file, 'useParams')
  if (calls.length === 0) return
  const reads = calls.map((call) => stringReadsOf(rewrite, call))
  const keys = reads.every((item) => item !== undefined) ? reads.flat().map((read) => keyName(read)!) : undefined
  const hook = hookForParams(placement, keys)
  if (hook === 'useParams')
    return calls.forEach((call, position) => decodeReads(rewrite, call, reads[position]!, isNullable))

  swapForChosen(rewrite, 'useParams', hook)
  // The helper is never null.
  for (const read of calls.flatMap((call) => resultsOf(file, call)).map(memberOn)) {
    const gap = read?.optional ? { start: read.object.end, end: read.property.start } : undefined
    if (gap) edits.replace(gap, file.textOf(gap).replace('?.', read!.computed ? '' : '.'))
  }
}
