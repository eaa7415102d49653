import type * as t from '@babel/types'
import { isEffectCall, topStatementOf } from '../../../lib/source/hooks.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { calleeName, closest, enclosingFunction, isCall } from '../../../lib/source/tree.js'
import { dependentsOf } from '../dependents.js'

function keepsOrActs(file: SourceFile, outer: t.Node): boolean {
  if (outer.type === 'JSXAttribute') return /^(default|initial)[A-Z]/.test(file.textOf(outer.name))
  if (outer.type === 'IfStatement') return /\b(redirect|notFound)\(|\bthrow\b/.test(file.codeOf(outer))
  if (!isCall(outer)) return false
  if (/^use(State|Reducer|Ref|Form|Formik)$/.test(calleeName(outer) ?? '')) return true
  return isEffectCall(file, outer)
}

/** Where the code keeps, or acts on, what the hook gives at first. A later value would come too late there. */
export function firstRenderUse(file: SourceFile, call: t.CallExpression): t.Node | undefined {
  const owner = enclosingFunction(call)
  const root = owner && topStatementOf(owner, call)
  const uses = root ? dependentsOf(file, owner, root).uses : []
  return [call, ...uses].find((use) => closest(use, (outer) => keepsOrActs(file, outer)))
}
