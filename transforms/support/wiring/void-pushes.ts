import type * as t from '@babel/types'
import { RESULT, type Read } from '../../../lib/analysis/read.js'
import { Flow, readsOf } from '../../../lib/analysis/reads.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, enclosingFunction, isCall, methodName, parentOf, withWrappers } from '../../../lib/source/tree.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { callsOf } from '../../shared/next/hook-results.js'

/** The calls of `push` and `replace` on next/navigation's router. */
function plainPushesIn(file: SourceFile): Set<t.Node> {
  const reads = callsOf(file, 'useRouter').flatMap((call) => readsOf(FILE_VALUES, valueAt(file, call)))
  const pushes = reads.filter(({ end, taken }) => end === 'called' && /^(push|replace)$/.test(taken.join()))
  return new Set(pushes.flatMap(({ node }) => callOf(node) ?? []))
}

/** A function that is called by a plain name may be `startTransition`, handed down. One of the browser's is not. */
function mayBeReact({ receiver, site, within }: Read): boolean {
  if (!isCall(site!.node)) return within.length === 3 && /action$/i.test(within[1]!)
  const method = methodName(site!.node)
  const isOwnResult = within.length === 2 && within[1] === RESULT
  const isOfReact = receiver!.library?.source === 'react'
  return isOwnResult && (isOfReact || method === 'startTransition' || (!method && receiver!.global === undefined))
}

/** Whether React may get the function's result: it is a transition, an effect or a form action. */
function returnsToReact(file: SourceFile, fn: t.Function): boolean {
  const flow = new Flow(FILE_VALUES)
  flow.fromFunction({ ...valueAt(file, fn), within: [RESULT] })
  return flow.reads.some((read) => read.end === 'given' && mayBeReact(read))
}

const TYPED_LINTERS = ['typescript-eslint', '@typescript-eslint/eslint-plugin']

const isDropped = (parent: t.Node): boolean =>
  parent.type === 'ExpressionStatement' ||
  (parent.type === 'ArrowFunctionExpression' && parentOf(parent)!.type === 'JSXExpressionContainer')

/**
 * The App Router's `push` returns nothing, and the helper's a promise of the new page. An action that waited
 * for it would hold back that very page, and an effect would return it as its cleanup.
 */
export function voidPushes({ project, file, edits }: Rewrite): void {
  // Its type-checked rules refuse a promise that is dropped in silence.
  const isLinted = file.isTypeScript && TYPED_LINTERS.some((name) => project.dependencies.has(name))
  for (const call of plainPushesIn(file)) {
    const parent = parentOf(withWrappers(call))!
    const isReturned = parent.type === 'ReturnStatement' || parent.type === 'ArrowFunctionExpression'
    if (parent.type === 'AwaitExpression') edits.replace(parent, call)
    else if ((isLinted && isDropped(parent)) || (isReturned && returnsToReact(file, enclosingFunction(call)!)))
      edits.wrap(call, 'void ', '')
  }
}
