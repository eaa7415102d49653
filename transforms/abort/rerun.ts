import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { isMemoCall } from '../../lib/source/hooks.js'
import { isImported, originOf } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  enclosingFunction,
  isCall,
  isFunction,
  methodName,
  parentOf,
  returnsOf,
  unwrap,
} from '../../lib/source/tree.js'
import { isRouteHook } from '../shared/edits/prune.js'
import type { Effect } from '../shared/effects/effect.js'
import { declaringHook, stateSetBy, type Action } from './actions.js'
import type { AbortFlow } from './flow.js'
import { inputsOf } from './inputs.js'
import { refuse } from './refusal.js'

const FRESH_VALUES = /^(Object|Array|New)Expression$|^JSX(Element|Fragment)$|^RegExpLiteral$/
const FRESH_RESULTS =
  /^(map|filter|flat|flatMap|split|concat|sort|toSorted|keys|values|entries|fromEntries|from|getAll|bind|now|random)$/

function testOf(node: t.Node, child: t.Node): t.Node | undefined {
  if (node.type === 'SwitchStatement') return node.discriminant
  if (node.type === 'LogicalExpression') return node.right === child ? node.left : undefined
  if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') return node.right
  return 'test' in node && node.test && node.test !== child ? node.test : undefined
}

function testsAround(node: t.Node): t.Node[] {
  const parent = parentOf(node)
  if (!parent || isFunction(parent)) return []
  const test = testOf(parent, node)
  return [...(test ? [test] : []), ...testsAround(parent)]
}

/** The tests that decide whether a run gets as far as its first request. */
export function conditionsOf(effect: Effect, flow: AbortFlow, launches: t.Node[]): t.Node[] {
  const { file } = effect
  const waits = (node: t.Node): boolean =>
    flow.continuations.some(({ start, end }) => start! <= node.start! && node.end! <= end!)
  return launches
    .flatMap((launch) => {
      const fn = enclosingFunction(launch)!
      const throws = file.nodes('ThrowStatement').filter((exit) => enclosingFunction(exit) === fn)
      const exits = [...returnsOf(fn), ...throws].filter((exit) => exit.end! <= launch.start!)
      return [launch, ...exits].flatMap(testsAround)
    })
    .filter((test) => !waits(test))
}

/** The bindings that the expressions read, and those that these are computed from. */
function sourcesOf(file: SourceFile, nodes: t.Node[]): Binding[] {
  const bindingsIn = (node: t.Node): Binding[] => file.referencesIn(node).flatMap((name) => file.bindingOf(name) ?? [])
  const found = new Set(nodes.flatMap(bindingsIn))
  for (const { declaration, scope } of found) {
    const init = declaration.type === 'VariableDeclarator' && declaration.init && unwrap(declaration.init)
    if (!init || scope === file.program) continue
    if (isCall(init) && isImported(file, init.callee, 'react', 'useState', 'useReducer', 'useRef')) continue
    const inputs = isCall(init) && isMemoCall(file, init) ? (init.arguments[1] ?? init) : init
    for (const binding of bindingsIn(inputs)) found.add(binding)
  }
  return [...found]
}

function isNewEachRender(file: SourceFile, node: t.Node, seen = new Set<t.Node>()): boolean {
  const value = unwrap(node)
  if (seen.has(value)) return false
  seen.add(value)
  const isNew = (part: t.Node | null | undefined): boolean => !!part && isNewEachRender(file, part, seen)
  const binding = file.bindingOf(value)
  if (binding) {
    const { declaration, identifier, scope, kind } = binding
    const holder = parentOf(identifier)
    if (scope === file.program) return false
    if (holder?.type === 'AssignmentPattern') return isNew(holder.right)
    if (holder?.type === 'RestElement' || kind === 'function') return true
    return declaration.type === 'VariableDeclarator' && declaration.id === identifier && isNew(declaration.init)
  }
  if (value.type === 'LogicalExpression') return isNew(value.left) || isNew(value.right)
  if (value.type === 'ConditionalExpression') return isNew(value.consequent) || isNew(value.alternate)
  if (!isCall(value)) return isFunction(value) || FRESH_VALUES.test(value.type)
  if (!isMemoCall(file, value)) return FRESH_RESULTS.test(methodName(value) ?? originOf(file, value.callee)?.name ?? '')
  const list = value.arguments[1] && unwrap(value.arguments[1])
  return !list || (list.type === 'ArrayExpression' && list.elements.some(isNew))
}

/** Refuses an effect that every render, or its own answer, would abort. */
export function checkRerun(effect: Effect, actions: Action[]): void {
  const { file, dependencies } = effect
  if (!dependencies) refuse(effect, 'it has no dependency array, so every render would abort it')
  if (dependencies.type !== 'ArrayExpression') refuse(effect, 'its dependencies are not written out')
  const fresh = dependencies.elements.find((item) => item && isNewEachRender(file, item))
  if (fresh)
    refuse(
      effect,
      `it depends on \`${file.textOf(fresh)}\`, which is new on each render, so every render would abort it`,
    )

  const isSetByEffect = (binding: Binding): boolean => {
    const hook = declaringHook(file, binding, 'react', 'useState', 'useReducer')
    return actions.some(
      (action) => hook && stateSetBy(file, action) === hook && file.bindingOf(action.target) !== binding,
    )
  }
  const own = sourcesOf(file, [dependencies]).find(isSetByEffect)
  if (own) refuse(effect, `it sets \`${own.name}\`, which it depends on, so it would abort itself`)
}

/** `if (!isReady) return`. Once one run has passed it, so does every later one. */
export function testsReadiness(file: SourceFile, test: t.Node): boolean {
  const value = file.resolve(test.type === 'UnaryExpression' && test.operator === '!' ? test.argument : test)
  return isCall(value) && originOf(file, value.callee)?.name === 'useIsReady' && isRouteHook(file, value)
}

/** `if (step === 2) getUsers()`: each run would get the same answer, and the run for step 3 does not ask again. */
export function checkAnswerVaries(effect: Effect, requests: t.Node[]): void {
  const { file, dependencies, hook } = effect
  const owner = enclosingFunction(hook)
  const listed = inputsOf(file, [dependencies!]).filter(({ scope }) => scope === owner)
  if (listed.length > 0 && !inputsOf(file, requests).some((input) => listed.includes(input)))
    refuse(effect, 'its request does not vary with its dependencies, and the next run may not make it again')
}
