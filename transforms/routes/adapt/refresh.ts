import type * as t from '@babel/types'
import { isImported } from '../../../lib/source/imported.js'
import { removeStatement } from '../../../lib/source/statements.js'
import { isCall, isMember, keyName, parentOf } from '../../../lib/source/tree.js'
import { hasListeners } from '../../shared/next/listeners.js'
import { isResultUsed } from '../../shared/next/push-results.js'
import { isFromHelper, type Rewrite } from '../../shared/helpers/rewrite.js'

/** `router.replace(asPath)` was the way to load a page's data again. Under `app/` that is `refresh`. */
export function replaceWithRefresh(rewrite: Rewrite): void {
  const { project, file, edits, imports } = rewrite
  const hookOf = (node: t.Node): t.Node => {
    const value = file.resolve(node)
    return isCall(value) ? value.callee : value
  }
  const isRouter = (node: t.Node): boolean =>
    isImported(file, hookOf(node), 'next/navigation', 'useRouter') ||
    // Listeners heard the `replace`, and would not hear a refresh.
    (isFromHelper(project, file, hookOf(node), 'navigation/router', 'useRouter') && !hasListeners(project))
  const calls = file.nodes('CallExpression').filter((call) => {
    const [url, ...rest] = call.arguments
    const isReplace = isMember(call.callee) && keyName(call.callee) === 'replace' && isRouter(call.callee.object)
    const isHere =
      url?.type === 'Identifier' && isFromHelper(project, file, hookOf(url), 'navigation/query', 'useAsPath')
    return isReplace && isHere && rest.length === 0 && !isResultUsed(file, call)
  })
  for (const call of calls) edits.replace(call, (call.callee as t.MemberExpression).object, '.refresh()')

  const spent: t.Node[] = calls.map((call) => call.arguments[0]!)
  for (const binding of new Set(spent.map((url) => file.bindingOf(url)!))) {
    const statement = parentOf(binding.declaration) as t.VariableDeclaration
    if (statement.declarations.length > 1 || !binding.references.every((reference) => spent.includes(reference)))
      continue
    removeStatement(edits, statement)
    spent.push(hookOf(binding.identifier))
    const hook = file.bindingOf(spent.at(-1))
    if (hook?.references.every((reference) => spent.includes(reference))) imports.remove(hook)
  }
}
