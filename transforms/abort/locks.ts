// A run that skips its request, as after `if (busy.current) return`, counts on the answer to the run before it.
import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { isHookCall } from '../../lib/source/hooks.js'
import { originOf } from '../../lib/source/imported.js'
import { callOf, contains, enclosingFunction, unwrap, type Call } from '../../lib/source/tree.js'
import { callsIn, type Effect } from '../shared/effects/effect.js'
import { globalPathOf, namesOf } from '../shared/effects/names.js'
import { isDiscarded, rootOf } from '../shared/effects/promises.js'
import { soundsLikeLocking, soundsLikeRememberingHook } from '../shared/name-guesses.js'
import { declaringHook, stateSetBy, type Action } from './actions.js'
import { callsMemory, inputsOf, isChangedAt, isMemory, stateReadBy } from './inputs.js'
import { isInExit } from './loading-flags.js'

/** Whether the action tells a parent, a store or the browser something, which a condition may then read. */
function reachesOut(effect: Effect, action: Action): boolean {
  const { file } = effect
  const root = rootOf(action.target)
  const binding = file.bindingOf(root)
  if (!action.isAssignment && (!isDiscarded(action.node) || stateSetBy(file, action))) return false
  if (/^(local|session)Storage\b/.test(globalPathOf(file, action.target))) return true
  if (!binding) return action.isAssignment
  const isInert = binding.kind === 'import' && !namesOf(file, action.target).some(soundsLikeLocking)
  return !isInert && !effect.runs(binding.identifier) && !isHookCall(action.node)
}

/** Whether it is state that is set to a dependency, as `lastId` is by `setLastId(id)` in another effect. */
function copiesDependency(effect: Effect, binding: Binding): boolean {
  const { file, dependencies } = effect
  const pattern = stateReadBy(file, binding) && (binding.declaration as t.VariableDeclarator).id
  const setter = pattern?.type === 'ArrayPattern' ? file.bindingOf(pattern.elements[1]) : undefined
  const listed = dependencies ? file.referencesIn(dependencies).flatMap((name) => file.bindingOf(name) ?? []) : []
  const given = setter?.references.flatMap((use) => callOf(use)?.arguments ?? []) ?? []
  return given.some((value) => listed.some((item) => item !== binding && item === file.bindingOf(rootOf(value))))
}

function remembers(effect: Effect, call: Call): boolean {
  const { file, project } = effect
  const origin = originOf(file, call.callee)
  const name = origin?.name === 'default' ? origin.source.split('/').at(-1) : origin?.name
  return soundsLikeRememberingHook(name) || callsMemory(file, call, project)
}

/** Why the next run may make no request just because this one made it. `conditions` decide whether a run makes one. */
export function whyNextRunMaySkip(
  effect: Effect,
  conditions: t.Node[],
  actions: Action[],
  requests: t.Node[],
): string | undefined {
  const { file } = effect
  const loses = 'stop it from running again, so an abort could lose the only answer'
  const starts = actions.filter(({ phase }) => phase === 'start')
  const inputs = inputsOf(file, conditions)
  const isSetAtStart = (binding: Binding): boolean => {
    const state = stateReadBy(file, binding)
    if (state) return starts.some((action) => stateSetBy(file, action) === state)
    return binding.kind === 'import' && binding.references.some((use) => effect.runs(use) && isChangedAt(file, use))
  }
  const lock = inputs.find((input) => isMemory(file, input) || isSetAtStart(input) || copiesDependency(effect, input))
  if (lock) return `\`${lock.name}\` can ${loses}`

  const initialisers = inputs.flatMap(
    ({ declaration }) => (declaration.type === 'VariableDeclarator' && declaration.init) || [],
  )
  const asked = [...conditions, ...initialisers]
    .flatMap((code) => callsIn(file, code))
    .find((call) => remembers(effect, call))
  if (asked) return `\`${file.textOf(unwrap(asked.callee))}\` can ${loses}`

  // A form tells only its own readers, and a run that leaves before its request has no answer to lose.
  const formOf = (binding: Binding | undefined): Call | undefined =>
    declaringHook(file, binding, 'react-hook-form', 'useForm')
  const isUnheard = ({ node, target }: Action): boolean => {
    const form = formOf(file.bindingOf(rootOf(target)))
    if (form) return !inputs.some((input) => formOf(input) === form)
    return enclosingFunction(node) === effect.fn && isInExit(node, effect.pathsTo(requests))
  }
  const told = starts.find(
    (action) =>
      reachesOut(effect, action) && !isUnheard(action) && !conditions.some((test) => contains(test, action.node)),
  )
  return told && conditions.length > 0 ? `\`${file.textOf(told.target)}\` may ${loses}` : undefined
}
