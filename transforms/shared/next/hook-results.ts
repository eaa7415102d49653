import type * as t from '@babel/types'
import { hookBehind } from '../../../lib/analysis/callback-reads.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { declaratorOf } from '../../../lib/source/tree.js'
import { isFromHelper, type Rewrite } from '../helpers/rewrite.js'

export function isSetter(file: SourceFile, binding: Binding): boolean {
  const hook = hookBehind(binding)
  if (!hook || !isImported(file, hook.callee, 'react', 'useState', 'useReducer')) return false
  const { id } = binding.declaration as t.VariableDeclarator
  return id.type === 'ArrayPattern' && id.elements[1] === binding.identifier
}

/** A setter, a ref or a router: the same on each render. */
export function isSteady({ file, project }: Pick<Rewrite, 'file' | 'project'>, binding: Binding): boolean {
  const callee = hookBehind(binding)?.callee
  if (!callee) return false
  return (
    isSetter(file, binding) ||
    isImported(file, callee, 'react', 'useRef') ||
    isImported(file, callee, 'next/navigation', 'useRouter') ||
    isFromHelper(project, file, callee, 'navigation/router', 'useRouter')
  )
}

export const callsOf = (file: SourceFile, hook: string): t.CallExpression[] =>
  file.nodes('CallExpression').filter((call) => isImported(file, call.callee, 'next/navigation', hook))

/** The expressions that hold a call's result: the call, or the references of its variable. */
export const resultsOf = (file: SourceFile, call: t.Node): t.Node[] =>
  file.bindingOf(declaratorOf(call)?.id)?.references ?? [call]
