import type * as t from '@babel/types'
import { dependenciesOf, isEffectCall, type DependencyList } from '../../lib/source/hooks.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { wholeLines } from '../../lib/source/statements.js'
import { contains, enclosingFunction, isFunction, keyName } from '../../lib/source/tree.js'
import { isSetter } from '../shared/next/hook-results.js'
import { isFromHelper, type Rewrite } from '../shared/helpers/rewrite.js'

const DIRECTIVE = /^\s*eslint-disable-next-line\s+react-hooks\/exhaustive-deps\s*$/

/** Whether the lint rule is sure to find nothing. It also has a say about refs, and about listed values that it can see being made. */
function isComplete(file: SourceFile, { hook, callback, list }: DependencyList): boolean {
  const owner = enclosingFunction(hook)
  const members = [...file.nodes('MemberExpression'), ...file.nodes('OptionalMemberExpression')]
  const readsRef = members.some((member) => keyName(member) === 'current' && contains(callback, member))
  if (!owner || !isFunction(callback) || readsRef) return false
  const listed = list.elements.map((item) => file.bindingOf(item))
  const isOwn = (node: t.Node): boolean => contains(owner, node) && !contains(callback, node)
  return (
    listed.every((binding) => binding && isOwn(binding.identifier) && binding.kind === 'param') &&
    file.referencesIn(callback).every((reference) => {
      const binding = file.bindingOf(reference)
      return !binding || !isOwn(binding.identifier) || listed.includes(binding) || isSetter(file, binding)
    })
  )
}

/** Removes the directive of an effect that lacked only `router.events`. ESLint warns of one that does nothing. */
export function removeSpentDirectives({ project, file, edits }: Rewrite): void {
  const isEvents = (node: t.Node): boolean => isFromHelper(project, file, node, 'navigation/events', 'navigationEvents')
  for (const call of file.nodes('CallExpression')) {
    const effect = isEffectCall(file, call) ? dependenciesOf(file, call) : undefined
    if (!effect || !file.referencesIn(call).some(isEvents) || !isComplete(file, effect)) continue
    const line = effect.list.loc!.start.line - 1
    // eslint-disable-next-line local/no-meaning-from-text -- a directive comment
    const directive = file.comments.find(({ loc, value }) => loc!.end.line === line && DIRECTIVE.test(value))
    if (directive) edits.remove(wholeLines(file, directive))
  }
}
