import type * as t from '@babel/types'
import { RESULT, type Step } from '../../../lib/analysis/read.js'
import { readsOf, type Flow } from '../../../lib/analysis/reads.js'
import { valueAt } from '../../../lib/analysis/value.js'
import { attributeName } from '../../../lib/source/attributes.js'
import { dependencyListOf, isEffectCall } from '../../../lib/source/hooks.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { enclosingFunction, isCall, keyName, methodName, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'

// Nothing waits for these. A form library does wait for what `onSubmit` returns.
const PLAIN_HANDLER =
  /^on(Click|DoubleClick|Press|Select|Change|ValueChange|Key\w+|Mouse\w+|Pointer\w+|Touch\w+|Focus|Blur|Close|Cancel)$/
const IGNORES_RESULTS = /^(setTimeout|setInterval|requestAnimationFrame|forEach|(add|remove)EventListener)$/

/** What the code around an expression does with the promise in it. */
type Fate = 'ignored' | 'passed on' | 'used'

function fateOfPromise(node: t.Node, parent: t.Node): Fate {
  switch (parent.type) {
    case 'ExpressionStatement':
      return 'ignored'
    case 'UnaryExpression':
      return parent.operator === 'void' ? 'ignored' : 'used'
    case 'LogicalExpression':
      return parent.left === node ? 'used' : 'passed on'
    case 'ConditionalExpression':
      return parent.test === node ? 'used' : 'passed on'
    // A return type would no longer fit.
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return enclosingFunction(node)?.returnType ? 'used' : 'passed on'
    default:
      return 'used'
  }
}

/** For a function that returns the promise. */
function fateOfFunction(file: SourceFile, node: t.Node, parent: t.Node): Fate {
  if (dependencyListOf(file, node)) return 'ignored'
  if (parent.type === 'VariableDeclarator')
    return parent.id.type === 'Identifier' && !parent.id.typeAnnotation ? 'passed on' : 'used'
  if (parent.type === 'ObjectProperty') return PLAIN_HANDLER.test(keyName(parent) ?? '') ? 'ignored' : 'used'
  if (isCall(parent)) {
    if (parent.callee === node || FILE_VALUES.returnsItsArgument(valueAt(file, node), parent)) return 'passed on'
    const name = methodName(parent) ?? file.globalName(parent.callee) ?? ''
    return isEffectCall(file, parent) || IGNORES_RESULTS.test(name) ? 'ignored' : 'used'
  }
  const attribute = parentOf(parent)
  const prop = attributeName(attribute)
  if (prop === undefined) return 'used'
  const isDomHandler = prop.startsWith('on') && !!hostTagOf(parentOf(attribute!) as t.JSXOpeningElement)
  return isDomHandler || PLAIN_HANDLER.test(prop) ? 'ignored' : 'used'
}

function fateOf({ file, node, within }: Step): Fate {
  const outer = withWrappers(node)
  if (within.length === 0) return fateOfPromise(outer, parentOf(outer)!)
  return within.join() === RESULT ? fateOfFunction(file, outer, parentOf(outer)!) : 'used'
}

/** The `promise.then(step)` whose own promise waits for what the function of a step returns. */
function chainOf({ node, within }: Step): t.Node | undefined {
  const call = parentOf(withWrappers(node))
  const isChained = within.join() === RESULT && isCall(call) && /^(then|catch|finally)$/.test(methodName(call) ?? '')
  return isChained ? call : undefined
}

/** Whether anything may wait for the promise of a `push`. The plain router returns none. */
export function isResultUsed(file: SourceFile, call: t.Node): boolean {
  function stopsAt(step: Step, flow: Flow): boolean {
    const chain = chainOf(step)
    if (chain) flow.from({ ...step, node: chain, within: [] })
    return fateOf(step) !== 'passed on'
  }
  return readsOf(FILE_VALUES, valueAt(file, call), { stopsAt }).some(
    (read) => read.end !== 'stopped' || (!chainOf(read) && fateOf(read) === 'used'),
  )
}
