import { valueAt } from '../../../../lib/analysis/value.js'
import type { Call } from '../../../../lib/source/tree.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { staticReadBy } from '../model/package-facts.js'
import type { Evaluator } from './evaluate.js'
import { functionMadeBy, inlineCall } from './execute.js'
import { COMPONENT, constant, isNullish, isTruthy, operand, UNDEFINED, type Scope, type Term } from './terms.js'

/** What a package's `getLayout(Component)` gives for the page. */
function layoutPickedBy(evaluator: Evaluator, call: Call, scope: Scope): Term | undefined {
  const [name] = valuesOf(evaluator.names.project).of(valueAt(scope.file, call.callee)).map(staticReadBy)
  if (name === undefined) return undefined
  const layout = evaluator.member(COMPONENT, name, scope)
  return isNullish(layout) ? { text: evaluator.names.ofPackage('react', 'Fragment'), kind: 'object' } : layout
}

/** Undefined for a call that is copied as it is. */
export function evaluateCall(evaluator: Evaluator, call: Call, scope: Scope): Term | undefined {
  const callee = evaluator.evaluate(call.callee, scope)
  const isOptional = call.type === 'OptionalCallExpression'
  if (isOptional && isNullish(callee)) return UNDEFINED
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined
  const args = call.arguments.map((node) => evaluator.evaluate(node, scope))
  const state = scope.file.isGlobal(call.callee, 'Boolean') && args[0] ? isTruthy(args[0]) : undefined
  if (state !== undefined) return constant(state)
  const result =
    (args[0] === COMPONENT && layoutPickedBy(evaluator, call, scope)) || inlineCall(evaluator, callee, args)
  if (result) return result
  const text = `${operand(callee)}${isOptional && !callee.kind ? '?.' : ''}(${args.map((arg) => arg.text).join(', ')})`
  const source = functionMadeBy(evaluator, callee, args)
  return source ? { text, kind: 'object', source } : { text }
}
