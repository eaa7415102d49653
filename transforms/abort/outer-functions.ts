import type * as t from '@babel/types'
import { attributeName } from '../../lib/source/attributes.js'
import { dependencyListOf } from '../../lib/source/hooks.js'
import { hostTagOf } from '../../lib/source/jsx.js'
import { exportsOf } from '../../lib/source/module-exports.js'
import { callOf, contains, isCall, parentOf, withWrappers } from '../../lib/source/tree.js'
import { bindingOfFunction, receiverOf, type Effect } from '../shared/effects/effect.js'
import { isTimer } from '../shared/effects/promises.js'
import { refuse } from './refusal.js'

/** A function outside the effect that gains a last parameter, for the signal. */
export interface OuterFunction {
  fn: t.Function
  /** The effect's calls to it, and its timers, which pass the signal. */
  uses: t.Node[]
  /** Places such as `onClick={load}`, where an event would land in the new parameter. */
  shielded: t.Node[]
  isOptional: boolean
}

function needsShield(effect: Effect, fn: t.Function, name: string, reference: t.Node): boolean {
  const container = parentOf(withWrappers(reference))
  const attribute = container?.type === 'JSXExpressionContainer' ? parentOf(container) : undefined
  if (attribute?.type === 'JSXAttribute') {
    const isOnHostTag = hostTagOf(parentOf(attribute) as t.JSXOpeningElement) !== undefined
    const isEvent = isOnHostTag || /^on(Click|Press|Submit)$/.test(attributeName(attribute)!)
    if (isOnHostTag && fn.params.length > 0) return false
    // `() => load()` is new on each render. That changes nothing where `load` itself was new each time.
    const isFresh =
      bindingOfFunction(effect.file, fn)!.scope !== effect.file.program && !isCall(parentOf(withWrappers(fn)))
    if (fn.params.length === 0 && (isEvent || isFresh)) return true
  }
  return refuse(effect, `\`${name}\` is also passed on, to code that may call it with other arguments`)
}

function planOuterFunction(effect: Effect, fn: t.Function): OuterFunction {
  const { file } = effect
  const binding = bindingOfFunction(file, fn) ?? refuse(effect, 'its request is in a function that has no name')
  const { name, references, identifier } = binding
  const wrapper = parentOf(withWrappers(fn))
  const isTyped = identifier.typeAnnotation || (isCall(wrapper) && wrapper.typeParameters)
  const isOverloaded = file.nodes('TSDeclareFunction').some(({ id }) => id?.name === name)
  const takesAny =
    fn.params.some(({ type }) => type === 'RestElement') ||
    file.referencesIn(fn).some((item) => file.isGlobal(item, 'arguments'))
  const isOverfed = references.some((reference) => {
    const given = callOf(reference)?.arguments ?? []
    return given.length > fn.params.length || given.some(({ type }) => type === 'SpreadElement')
  })
  if (isTyped || isOverloaded || takesAny || isOverfed) refuse(effect, `\`${name}\` cannot be given one more parameter`)
  if (exportsOf(file).some(({ value }) => value === fn || file.bindingOf(value) === binding)) {
    refuse(effect, `\`${name}\` is exported, so not all of its callers are known`)
  }

  const isTimed = (use: t.Node): boolean => isTimer(file, receiverOf(use)) && receiverOf(use)!.arguments.length <= 2
  const uses = effect.usesOf(fn)
  if (uses.some((use) => !callOf(use) && !isTimed(use)))
    refuse(effect, `it passes \`${name}\` on, and cannot hand it a signal`)
  const others = references.filter((reference) => !uses.includes(reference) && !dependencyListOf(file, reference))
  const shielded = others.filter((use) => !callOf(use) && !isTimed(use) && needsShield(effect, fn, name, use))
  const followsOptional = fn.params.some(
    (param) => param.type === 'AssignmentPattern' || ('optional' in param && param.optional),
  )
  return { fn, uses, shielded, isOptional: others.length > 0 || followsOptional }
}

/** The outer functions that must take the signal for all of the nodes to see it. */
export function outerFunctionsFor(effect: Effect, nodes: t.Node[]): OuterFunction[] {
  const outerFunctions = new Map<t.Function, OuterFunction>()
  const pending = [...nodes]
  for (const node of pending) {
    const fn = effect.outerFunctionAround(node)
    if (!fn || outerFunctions.has(fn)) continue
    outerFunctions.set(fn, planOuterFunction(effect, fn))
    pending.push(...outerFunctions.get(fn)!.uses)
  }
  // An outer function that is handed a signal that may be missing must accept that too.
  const all = [...outerFunctions.values()]
  const isCalledByOptional = ({ uses, isOptional }: OuterFunction): boolean =>
    !isOptional && all.some((caller) => caller.isOptional && uses.some((use) => contains(caller.fn, use)))
  for (let next = all.find(isCalledByOptional); next; next = all.find(isCalledByOptional)) next.isOptional = true
  return all
}
