import type * as t from '@babel/types'
import { dependencyListOf } from '../../../lib/source/hooks.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  calleeName,
  declaratorOf,
  enclosingFunction,
  isCall,
  isFunction,
  keyName,
  parentOf,
  withWrappers,
} from '../../../lib/source/tree.js'

// Nothing waits for these. A form library does wait for what `onSubmit` returns.
const PLAIN_HANDLER =
  /^on(Click|DoubleClick|Press|Select|Change|ValueChange|Key\w+|Mouse\w+|Pointer\w+|Touch\w+|Focus|Blur|Close|Cancel)$/

/** Whether whoever is given this function ignores what it returns. */
function isHandedToIgnorer(file: SourceFile, fn: t.Node, seen: Set<t.Node>): boolean {
  const outer = withWrappers(fn)
  const parent = parentOf(outer)!
  if (parent.type === 'JSXExpressionContainer') {
    const attribute = parentOf(parent)
    if (attribute?.type !== 'JSXAttribute') return false
    const isHostElement = /^[a-z]\w*$/.test(file.textOf((parentOf(attribute) as t.JSXOpeningElement).name))
    const name = file.textOf(attribute.name)
    return PLAIN_HANDLER.test(name) || (isHostElement && name.startsWith('on'))
  }
  if (parent.type === 'ObjectProperty') return PLAIN_HANDLER.test(keyName(parent) ?? '')
  if (!isCall(parent)) return false
  if (parent.callee === outer) return !isResultUsed(file, parent, seen)
  const name = calleeName(parent) ?? ''
  if (name === 'useCallback') return isReturnIgnored(file, parent, seen)
  if (/^(then|catch|finally)$/.test(name)) return !isResultUsed(file, parent, seen)
  return /^(use(Layout)?Effect|setTimeout|setInterval|requestAnimationFrame|forEach|(add|remove)EventListener)$/.test(
    name,
  )
}

function isReturnIgnored(file: SourceFile, fn: t.Node, seen: Set<t.Node>): boolean {
  if (seen.has(fn) || ('returnType' in fn && fn.returnType)) return false
  seen.add(fn)
  const declarator = declaratorOf(fn)
  const binding = file.bindingOf(fn.type === 'FunctionDeclaration' ? fn.id : declarator?.id)
  if (!binding) return isHandedToIgnorer(file, fn, seen)
  const isExported = parentOf(declarator ? parentOf(declarator)! : fn)?.type.startsWith('Export')
  const isIgnored = (reference: t.Node): boolean =>
    !!dependencyListOf(file, reference) || isHandedToIgnorer(file, reference, seen)
  return !isExported && !binding.identifier.typeAnnotation && binding.references.every(isIgnored)
}

/** Whether anything may wait for the promise of a `push`. The plain router returns none. */
export function isResultUsed(file: SourceFile, call: t.Node, seen = new Set<t.Node>()): boolean {
  const outer = withWrappers(call)
  const parent = parentOf(outer)!
  switch (parent.type) {
    case 'ExpressionStatement':
      return false
    case 'UnaryExpression':
      return parent.operator !== 'void'
    case 'LogicalExpression':
      return parent.left === outer || isResultUsed(file, parent, seen)
    case 'ConditionalExpression':
      return parent.test === outer || isResultUsed(file, parent, seen)
    case 'ReturnStatement':
      return !isReturnIgnored(file, enclosingFunction(parent) ?? parent, seen)
    default:
      return !(isFunction(parent) && parent.body === outer && isReturnIgnored(file, parent, seen))
  }
}
