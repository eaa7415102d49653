import type * as t from '@babel/types'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  calleeName,
  enclosingFunction,
  isCall,
  isMember,
  parentOf,
  unwrap,
  withWrappers,
} from '../../../lib/source/tree.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'

function isPlainPush(file: SourceFile, call: t.CallExpression): boolean {
  if (!/^(push|replace)$/.test(calleeName(call) ?? '')) return false
  const callee = unwrap(call.callee)
  const declaration = file.bindingOf(callee)?.declaration
  const owner = isMember(callee) ? callee.object : declaration?.type === 'VariableDeclarator' && declaration.init
  const router = owner ? file.resolve(owner) : undefined
  return isCall(router) && isImported(file, router.callee, 'next/navigation', 'useRouter')
}

/** Whether React gets the function's result: it is a transition, an effect or a form action. */
function returnsToReact(file: SourceFile, fn: t.Function): boolean {
  const named = file.bindings.find(({ identifier }) => file.resolve(identifier) === fn)
  return [fn, ...(named?.references ?? [])].some((use) => {
    const parent = parentOf(withWrappers(use))!
    if (isCall(parent)) return /^start|Effect$|^useActionState$/.test(calleeName(parent) ?? '')
    const attribute = parentOf(parent)
    return attribute?.type === 'JSXAttribute' && /action$/i.test(file.textOf(attribute.name))
  })
}

/**
 * The App Router's `push` returns nothing, and the helper's a promise of the new page. An action that waited
 * for it would hold back that very page, and an effect would return it as its cleanup.
 */
export function voidPushes({ file, edits }: Rewrite): void {
  for (const call of file.nodes('CallExpression').filter((candidate) => isPlainPush(file, candidate))) {
    const parent = parentOf(withWrappers(call))!
    const isReturned = parent.type === 'ReturnStatement' || parent.type === 'ArrowFunctionExpression'
    if (parent.type === 'AwaitExpression') edits.replace(parent, call)
    else if (isReturned && returnsToReact(file, enclosingFunction(call)!)) edits.wrap(call, 'void ', '')
  }
}
