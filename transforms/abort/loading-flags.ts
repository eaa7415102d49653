import type * as t from '@babel/types'
import { constantOf, UNKNOWN, type Constant } from '../../lib/analysis/constants.js'
import { valueAt } from '../../lib/analysis/value.js'
import { quoted } from '../../lib/source/style.js'
import {
  callOf,
  closest,
  contains,
  enclosingFunction,
  findAll,
  isCall,
  isFunction,
  methodName,
  parentOf,
  returnsOf,
  unwrap,
  type Call,
} from '../../lib/source/tree.js'
import { callsIn, functionBehind, receiverOf, type Effect } from '../shared/effects/effect.js'
import { globalPathOf } from '../shared/effects/names.js'
import { isLink } from '../shared/effects/promises.js'
import { stateSetBy, type Action } from './actions.js'
import { refuse } from './refusal.js'
import { isSkippedWhenStale, whenStale } from './ignore-flags.js'

/** A loading flag that an aborted run must lower itself, because the next run may not make a request. */
export interface Reset {
  /** The call that lowers it: `setLoading(false)`. */
  code: string
  /** The statement that raises it, where the cleanup cannot know whether this run did. */
  after?: t.Node
}

const CANCELLING = /^(clear|cancel|remove|unsub|off$)/

const argumentOf = (call: t.Node | undefined): t.Node | undefined =>
  isCall(call) && call.arguments[0] ? unwrap(call.arguments[0]) : undefined

/** The constant that a call of a setter, or of `useState`, is given. */
function constantGiven({ file, values }: Effect, call: t.Node | undefined): Constant | typeof UNKNOWN {
  const argument = argumentOf(call)
  return argument && constantOf(values, valueAt(file, argument))
}

function areGivenTheSame(effect: Effect, first: t.Node, second: t.Node): boolean {
  const { file } = effect
  const constant = constantGiven(effect, first)
  if (constant !== UNKNOWN) return constant === constantGiven(effect, second)
  // A member of an enum is no constant to the analysis, but is the same wherever it is named.
  const [one, other] = [argumentOf(first), argumentOf(second)].map((value) => value && file.codeOf(file.resolve(value)))
  return one === other
}

/** `setBooks([])` and `setError(null)` clear state, and raise no flag. */
function isGivenNothing(effect: Effect, call: t.Node): boolean {
  const argument = argumentOf(call)
  const value = argument && effect.file.resolve(argument)
  if (value?.type === 'ArrayExpression') return value.elements.length === 0
  if (value?.type === 'ObjectExpression') return value.properties.length === 0
  const constant = constantGiven(effect, call)
  return !constant && constant !== false
}

/** `setPending((count) => count + 1)`. */
function isCounting(effect: Effect, call: t.Node): boolean {
  const { file, values } = effect
  const argument = argumentOf(call)
  const updater = argument && functionBehind(file, argument)
  const isStep = (sum: t.BinaryExpression): boolean =>
    ['+', '-'].includes(sum.operator) &&
    [sum.left, sum.right].some((term) => typeof constantOf(values, valueAt(file, term)) === 'number')
  return !!updater && callsIn(file, updater).length === 0 && findAll(updater, 'BinaryExpression').some(isStep)
}

/** The call that lowers a flag, as it can be written elsewhere in the effect, where a local constant is out of scope. */
function codeToLower(effect: Effect, { node, target }: Action): string {
  const { file } = effect
  const bindings = file.referencesIn(argumentOf(node)!).flatMap((name) => file.bindingOf(name) ?? [])
  if (!bindings.some(({ identifier }) => effect.runs(identifier))) return file.textOf(node)
  const constant = constantGiven(effect, node)
  return `${file.textOf(target)}(${typeof constant === 'string' ? quoted(constant, file.style) : String(constant)})`
}

/** Whether the cleanup stops what `start` began: by `clearTimeout(timer)`, `emitter.off(…)`, or a call of its result. */
function isCancelled({ file, cleanups }: Effect, start: t.Node): boolean {
  return cleanups
    .flatMap((cleanup) => callsIn(file, cleanup))
    .some(
      (call) =>
        file.resolve(call.callee) === start || CANCELLING.test(methodName(call) ?? globalPathOf(file, call.callee)),
    )
}

/** Whether the node can run after the cleanup has: behind an `await`, or in a callback that nothing cancels. */
function canRunLate(effect: Effect, node: t.Node): boolean {
  const { file } = effect
  const callsLate = (receiver: Call): boolean =>
    !/^(map|forEach)$/.test(methodName(receiver) ?? '') &&
    (isLink(receiver) || !(isCancelled(effect, receiver) || isSkippedWhenStale(effect, node)))
  return effect.pathsTo([node]).some((step) => {
    const fn = enclosingFunction(step)
    const receiver = step === node ? undefined : receiverOf(step)
    if (receiver && callsLate(receiver)) return true
    return file.nodes('AwaitExpression').some((wait) => wait.end! <= step.start! && enclosingFunction(wait) === fn)
  })
}

function runsWithEveryAnswer(effect: Effect, { node, phase }: Action): boolean {
  const branch = closest(node, (outer) => isFunction(outer) || /^(If|Switch|Conditional|Logical)/.test(outer.type))
  // `if (!ignore) setLoading(false)` is as good as certain.
  const isStaleCheck = branch?.type === 'IfStatement' && whenStale(effect, branch.test) !== undefined
  return phase === 'finally' || isFunction(branch) || isStaleCheck
}

/** Whether a run that gets past the effect's own early returns is sure to make the request. */
function onlyExitsEarly({ fn }: Effect, conditions: t.Node[]): boolean {
  return conditions.every((test) => {
    const branch = parentOf(test)!
    const isExit = branch.type === 'IfStatement' && parentOf(branch) === fn.body && !branch.alternate
    return isExit && returnsOf(fn).some((exit) => contains(branch, exit) && !exit.argument)
  })
}

/** Refuses where a click handler, say, raises a flag and relies on a run that may not be replaced to lower it. */
function checkFlagsOfOthers(effect: Effect, actions: Action[]): void {
  const { file } = effect
  const isSetTo = (call: t.Node | undefined, value: boolean): boolean => constantGiven(effect, call) === value
  for (const action of actions) {
    const state = action.phase !== 'start' && isSetTo(action.node, false) ? stateSetBy(file, action) : undefined
    if (!state || isSetTo(state, true)) continue
    const raises = file.bindingOf(action.target)!.references.filter((setter) => isSetTo(callOf(setter), true))
    if (raises.length > 0 && !raises.some((setter) => effect.runs(setter))) {
      refuse(effect, `what \`${file.textOf(action.target)}\` sets would stay stuck if the next run made no request`)
    }
  }
}

/** Refuses a flag that is raised between two waits. The cleanup cannot know whether the run got that far. */
export function checkLateFlags(effect: Effect, late: Action[], promises: t.Node[]): void {
  const { file } = effect
  for (const raise of late) {
    const state = stateSetBy(file, raise)
    const constant = state && constantGiven(effect, raise.node)
    if (!constant || constant === UNKNOWN) continue
    const isAfterNextWait = ({ node }: Action): boolean =>
      promises.some(({ end }) => raise.node.end! < end! && end! <= node.end!)
    if (late.some((lower) => stateSetBy(file, lower) === state && isAfterNextWait(lower)))
      refuse(effect, `what \`${file.textOf(raise.target)}\` sets would stay stuck if the next run made no request`)
  }
}

export function flagsToReset(effect: Effect, launches: t.Node[], conditions: t.Node[], actions: Action[]): Reset[] {
  const { file } = effect
  const reruns = (effect.dependencies as t.ArrayExpression).elements.length > 0
  if (conditions.length > 0 && reruns) checkFlagsOfOthers(effect, actions)
  const resets = new Map<t.Node, Reset>()
  for (const raise of actions) {
    const state = raise.phase === 'start' ? stateSetBy(file, raise) : undefined
    if (!state || isGivenNothing(effect, raise.node)) continue
    const name = `\`${file.textOf(raise.target)}\``
    const lowers = actions.filter(
      (action) => (action.phase === 'answer' || action.phase === 'finally') && stateSetBy(file, action) === state,
    )
    if (lowers.length === 0) continue
    if (isCounting(effect, raise.node)) {
      refuse(effect, `${name} counts requests, and an aborted one would never be taken off`)
    }
    const lower =
      lowers.find((action) => action.phase === 'finally') ??
      lowers.find((action) => runsWithEveryAnswer(effect, action)) ??
      lowers[0]!
    const lowered = constantGiven(effect, lower.node)
    // `setFound(false)`, then `setFound(true)` on an answer, stays true to the facts when no answer comes.
    const isClearing = constantGiven(effect, raise.node) === false && !(lower.phase === 'finally' && lowered === true)
    if (isClearing || areGivenTheSame(effect, raise.node, lower.node) || isInExit(raise.node, launches)) continue
    if (canRunLate(effect, raise.node))
      refuse(effect, `a run could call ${name} after its abort, and leave that state stuck`)
    if (conditions.length === 0 || !reruns) continue

    const isConstant = lowered === null || typeof lowered === 'boolean' || typeof lowered === 'string'
    const isFlag =
      isConstant && (lower.phase === 'finally' || (lowered === false && runsWithEveryAnswer(effect, lower)))
    if (!isFlag && lowers.every(({ node }) => isSkippedWhenStale(effect, node))) continue
    if (!isFlag) refuse(effect, `what ${name} sets would stay stuck if the next run made no request`)
    const isHarmless = constantGiven(effect, state) === lowered || onlyExitsEarly(effect, conditions)
    const statement = parentOf(raise.node)!
    if (!isHarmless && parentOf(statement)?.type !== 'BlockStatement') {
      refuse(effect, `what ${name} sets would stay stuck if the next run made no request`)
    }
    resets.set(isHarmless ? state : statement, {
      code: codeToLower(effect, lower),
      after: isHarmless ? undefined : statement,
    })
  }
  return [...resets.values()]
}

/** Whether the node is on a branch that returns before any request, as in `if (!id) { setStatus('idle'); return }`. */
export function isInExit(node: t.Node, launches: t.Node[]): boolean {
  const block = closest(node, (outer) => outer.type === 'BlockStatement' || outer.type === 'ReturnStatement')
  if (block?.type !== 'BlockStatement') return block !== undefined
  const isBranch = parentOf(block)?.type === 'IfStatement' && block.body.at(-1)?.type === 'ReturnStatement'
  return isBranch && !launches.some((launch) => contains(block, launch))
}
