import type * as t from '@babel/types'
import { bindingsFrom, isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { declaratorOf } from '../../../lib/source/tree.js'
import type { Rewrite } from '../../helpers/rewrite.js'
import type { Helper } from '../../helpers/templates.js'

export const callsOf = (file: SourceFile, hook: string): t.CallExpression[] =>
  file.nodes('CallExpression').filter((call) => isImported(file, call.callee, 'next/navigation', hook))

/** The expressions that hold a call's result: the call, or the references of its variable. */
export const resultsOf = (file: SourceFile, call: t.Node): t.Node[] =>
  file.bindingOf(declaratorOf(call)?.id)?.references ?? [call]

/** Calls a helper's hook in place of one of next/navigation. */
export function swapHook(rewrite: Rewrite, hook: string, helper: Helper, name: string): void {
  const { file, edits, imports } = rewrite
  const calls = callsOf(file, hook)
  const callees: t.Node[] = calls.map(({ callee }) => callee)
  for (const { binding } of bindingsFrom(file, 'next/navigation')) {
    if (binding.references.length > 0 && binding.references.every((reference) => callees.includes(reference)))
      imports.remove(binding)
  }
  for (const callee of callees) edits.replace(callee, rewrite.helper(helper, name))
}
