// To drop a late answer is safe only if the next answer would have replaced it whole. Here are the other cases.
import type * as t from '@babel/types'
import { ADDING_METHODS, MUTATING_METHODS } from '../../lib/analysis/changes.js'
import type { Project } from '../../lib/project/model.js'
import type { Binding } from '../../lib/source/bindings.js'
import { isImported } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  boundIdentifiers,
  closest,
  contains,
  isCall,
  isMember,
  keyName,
  returnedValues,
  unwrap,
} from '../../lib/source/tree.js'
import { callsIn, type Effect } from '../shared/effects/effect.js'
import { globalPathOf, importPathsOf } from '../shared/effects/names.js'
import { isDiscarded, rootOf } from '../shared/effects/promises.js'
import { actionsOf, declaringHook, stateSetBy, type Action } from './actions.js'
import { whyNoLaterRunReplaces } from './branches.js'
import { traceAbort } from './flow.js'
import { followersOf } from './followers.js'
import { appFunctionOf, argumentsFor, callsMemory, inputsOf, isRef, stateReadBy } from './inputs.js'
import { whyNextRunMaySkip } from './locks.js'

/** What one run of an effect does. */
export interface Run {
  effect: Effect
  actions: Action[]
  /** The calls whose answers are in question. */
  requests: t.Node[]
  /** The tests that decide whether it makes a request. */
  conditions: t.Node[]
}

/** Whether an expression is, or is computed from, the answer. */
type HoldsAnswer = (node: t.Node) => boolean

const BUILT_INS = [Array, String, Number, Date, RegExp, Map, Set, URLSearchParams, Intl.NumberFormat]

/** `ids.includes(x)` only looks at `x`, whoever owns `ids`. */
export function isReadingMethod(target: t.Node): boolean {
  const name = isMember(target) ? (keyName(target) ?? '') : ''
  return !MUTATING_METHODS.has(name) && name !== 'append' && BUILT_INS.some((type) => name in type.prototype)
}

/** Their functions only turn values into text. */
const TRANSLATION_PACKAGES = /^(react-intl|next-intl|(react|next)-i18next|next-translate\/useTranslation)$/

const nameOf = (file: SourceFile, { target }: Action): string => `\`${file.textOf(target).replace(/\s+/g, '')}\``

const argumentsOf = ({ node, target }: Action): t.Node[] => (node !== target && isCall(node) ? node.arguments : [])

/** Whether a setter that is given this value may call it with the old state. */
function mayReadOldState(file: SourceFile, node: t.Node, project?: Project, seen = new Set<t.Node>()): boolean {
  const value = file.resolve(node)
  if (seen.has(value)) return false
  seen.add(value)
  const anyOf = (nodes: t.Node[], home = file): boolean =>
    nodes.some((part) => mayReadOldState(home, part, project, seen))
  const updater = appFunctionOf(file, value, project)
  if (updater)
    return boundIdentifiers(updater.fn.params[0]).some((name) => updater.file.bindingOf(name)!.references.length > 0)
  if (value.type === 'ConditionalExpression') return anyOf([value.consequent, value.alternate])
  if (value.type === 'LogicalExpression') return anyOf([value.left, value.right])
  const binding = file.bindingOf(value)
  if (binding) return anyOf(argumentsFor(file, binding))
  if (!isCall(value)) return false
  const maker = appFunctionOf(file, value.callee, project)
  if (maker) return anyOf(returnedValues(maker.fn), maker.file)
  // Immer's `produce((draft) => …)` gives an updater.
  return file.bindingOf(rootOf(value))?.kind === 'import' && anyOf(value.arguments.slice(0, 1))
}

/** The state, refs and other variables that the effect reads for more than a line in the console. */
function variablesReadBy(effect: Effect): Binding[] {
  const { file } = effect
  const isLog = (node: t.Node): boolean => isCall(node) && globalPathOf(file, node.callee).startsWith('console.')
  const names = file.referencesIn().filter((name) => effect.runs(name) && !closest(name, isLog))
  // The functions that it calls are covered already, and this way their logs stay out too.
  const isOpened = (name: t.Node): boolean => effect.runs(appFunctionOf(file, name)?.fn ?? file.program)
  return inputsOf(
    file,
    names.filter((name) => !isOpened(name)),
  )
}

function whyStateKeeps(effect: Effect, action: Action): string | undefined {
  const { file, project } = effect
  const state = stateSetBy(file, action)
  if (!state) return undefined
  const name = nameOf(file, action)
  const given = argumentsOf(action).slice(0, 1)
  if (isImported(file, state.callee, 'react', 'useReducer'))
    return `${name} goes to a reducer, which may keep earlier answers`
  if (given.some((value) => mayReadOldState(file, value, project))) return `${name} builds on the earlier state`
  const old =
    variablesReadBy(effect).find((binding) => stateReadBy(file, binding) === state) ??
    inputsOf(file, given).find((binding) => isRef(file, binding))
  return old && `what ${name} sets may build on \`${old.name}\``
}

const hasComputedKey = (node: t.Node): boolean =>
  isMember(node) && (keyName(node) === undefined || hasComputedKey(unwrap(node.object)))

/** `cache.current[id] = book` and `all.current.push(book)` keep a book. `last.current = book` does not. */
function whyRefKeeps(effect: Effect, action: Action): string | undefined {
  const { file } = effect
  const { node, target, isAssignment } = action
  if (!isAssignment && !ADDING_METHODS.has((isMember(target) && keyName(target)) || '')) return undefined
  const root = rootOf(target)
  const ref = isMember(target) && inputsOf(file, [root]).find((binding) => isRef(file, binding))
  if (!ref) return undefined
  const isReplacement =
    node.type === 'AssignmentExpression' &&
    node.operator === '=' &&
    !hasComputedKey(target) &&
    !inputsOf(file, [node.right]).includes(ref)
  return isReplacement ? undefined : `${nameOf(file, action)} adds to what \`${ref.name}\` holds`
}

/** `reset(book)` and `setValue('title', title)` replace. `setValue(field, title)` and `getValues()` may not. */
function whyFormKeeps({ file }: Effect, action: Action): string | undefined {
  const formOf = (binding: Binding | undefined): t.Node | undefined =>
    declaringHook(file, binding, 'react-hook-form', 'useForm')
  const form = formOf(file.bindingOf(rootOf(action.target)))
  if (!form) return undefined
  const [first, second] = argumentsOf(action)
  const isKeyed = !!second && !/^(StringLiteral|ObjectExpression)$/.test(file.resolve(first!).type)
  const readsForm = inputsOf(file, argumentsOf(action)).some((binding) => formOf(binding) === form)
  const isUpdater = !!first && mayReadOldState(file, first)
  return isKeyed || readsForm || isUpdater
    ? `${nameOf(file, action)} may keep part of an earlier answer in the form`
    : undefined
}

/** A callback from props, a context or a ref, a method of a shared object, or a function with a cache of its own. */
function whyCalleeKeeps(effect: Effect, action: Action, holdsAnswer: HoldsAnswer): string | undefined {
  const { file, project } = effect
  const { node, target, isAssignment } = action
  const isCallback = node === target
  if (isAssignment || stateSetBy(file, action) || !(isCallback || argumentsOf(action).some(holdsAnswer)))
    return undefined
  const owner = file.bindingOf(rootOf(file.resolve(target))) ?? file.bindingOf(rootOf(target))
  if (!owner || declaringHook(file, owner, 'react-hook-form', 'useForm')) return undefined
  if (importPathsOf(file, target).some(({ source }) => TRANSLATION_PACKAGES.test(source)) && !isDiscarded(node))
    return undefined
  const isOutside = (binding: Binding): boolean => !effect.runs(binding.identifier)
  const isUnseen =
    owner.kind === 'import'
      ? isCall(node) && callsMemory(file, node, project)
      : !isReadingMethod(target) &&
        (isOutside(owner) || inputsOf(file, [rootOf(target)]).some((input) => isRef(file, input)))
  return isUnseen ? `${nameOf(file, action)} is handed the answer, and may keep it` : undefined
}

function firstOf<Item>(items: Item[], why: (item: Item) => string | undefined): string | undefined {
  return items.map(why).find((reason) => reason !== undefined)
}

const whyComponentKeeps = (effect: Effect, action: Action): string | undefined =>
  whyStateKeeps(effect, action) ?? whyRefKeeps(effect, action) ?? whyFormKeeps(effect, action)

/** `setPage(answer)` replaces, but `useEffect(() => setAll((all) => [...all, ...page]), [page])` then keeps it. */
function whyFollowerKeeps(effect: Effect, answers: Action[]): string | undefined {
  const states = answers.flatMap((action) => stateSetBy(effect.file, action) ?? [])
  const isStateItself = (file: SourceFile, node: t.Node): boolean => {
    const binding = file.bindingOf(rootOf(node))
    return !!binding && states.some((state) => stateReadBy(file, binding) === state)
  }
  return firstOf(followersOf(effect, states), ({ effect: follower, holdsAnswer }) => {
    const actions = actionsOf(follower, traceAbort(follower, [])).filter(({ node }) => holdsAnswer(node))
    const reason = firstOf(
      actions,
      (action) => whyComponentKeeps(follower, action) ?? whyCalleeKeeps(follower, action, holdsAnswer),
    )
    const releases = follower.cleanups.some((cleanup) =>
      callsIn(follower.file, cleanup).some((call) =>
        [call.callee, ...call.arguments].some((part) => isStateItself(follower.file, part)),
      ),
    )
    const place = follower.file === effect.file ? 'another effect' : `an effect of ${follower.file.path}`
    if (releases) return `the cleanup of ${place} releases the answer`
    return reason && `in ${place}, ${reason}`
  })
}

/**
 * Why an answer that comes after the dependencies have changed would still count, so that neither an abort nor an
 * `ignore` flag may drop it. Undefined if the next answer replaces it.
 */
export function whyAnswerIsKept(run: Run): string | undefined {
  const { effect, actions, requests, conditions } = run
  const { file, dependencies } = effect
  const lock = whyNextRunMaySkip(effect, conditions, actions, requests)
  if (lock) return lock

  const later = actions.filter(({ phase, node }) => phase !== 'start' && !requests.includes(node))
  const answers = later.filter(({ phase }) => phase === 'answer')
  const isOwnVariable = (binding: Binding | undefined): boolean => !!binding && effect.runs(binding.identifier)
  const holdsAnswer: HoldsAnswer = (node) =>
    file
      .referencesIn(node)
      .some((name) => isOwnVariable(file.bindingOf(name)) && !contains(node, file.bindingOf(name)!.identifier))
  // With `[]`, only an unmount ends a run, and the state and the refs go with the component.
  const runsOnce = dependencies?.type === 'ArrayExpression' && dependencies.elements.length === 0
  const reason =
    firstOf(answers, (action) => whyCalleeKeeps(effect, action, holdsAnswer)) ??
    (runsOnce
      ? undefined
      : (firstOf(later, (action) => whyComponentKeeps(effect, action)) ??
        whyNoLaterRunReplaces(effect, answers, requests) ??
        whyFollowerKeeps(effect, answers)))
  return reason && `${reason}, so an abort could lose an answer that still counts`
}
