import type * as t from '@babel/types'
import { attributeName } from '../../../lib/source/attributes.js'
import { isEffectCall, topStatementOf } from '../../../lib/source/hooks.js'
import { isImported, originOf } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { calleeName, closest, enclosingFunction, findAll, isCall } from '../../../lib/source/tree.js'
import { soundsLikeFormHook } from '../../shared/name-guesses.js'
import { dependentsOf } from '../dependents.js'

/** Whether the code calls `redirect` or `notFound`, whose status a boundary around it would lose. */
export const leavesPage = (file: SourceFile, root: t.Node): boolean =>
  findAll(root, 'CallExpression').some(({ callee }) =>
    isImported(file, callee, 'next/navigation', 'redirect', 'permanentRedirect', 'notFound'),
  )

function keepsOrActs(file: SourceFile, outer: t.Node): boolean {
  if (outer.type === 'JSXAttribute') return /^(default|initial)[A-Z]/.test(attributeName(outer)!)
  if (outer.type === 'IfStatement') return leavesPage(file, outer) || findAll(outer, 'ThrowStatement').length > 0
  if (!isCall(outer)) return false
  return (
    isImported(file, outer.callee, 'react', 'useState', 'useReducer', 'useRef') ||
    isEffectCall(file, outer) ||
    soundsLikeFormHook(originOf(file, outer.callee)?.name ?? calleeName(outer))
  )
}

/** Where the code keeps, or acts on, what the hook gives at first. A later value would come too late there. */
export function firstRenderUse(file: SourceFile, call: t.CallExpression): t.Node | undefined {
  const owner = enclosingFunction(call)
  const root = owner && topStatementOf(owner, call)
  const uses = root ? dependentsOf(file, owner, root).uses : []
  return [call, ...uses].find((use) => closest(use, (outer) => keepsOrActs(file, outer)))
}
