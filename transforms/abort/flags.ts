import type * as t from '@babel/types'
import {
  callOf,
  closest,
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  parentOf,
  unwrap,
} from '../../lib/source/tree.js'
import { callsIn, ownReturns, receiverOf, type Effect } from '../shared/effects/effect.js'
import { isLink } from '../shared/effects/promises.js'
import { stateSetBy, type Action } from './actions.js'
import { refuse } from './refusal.js'
import { isSkippedWhenStale } from './stale.js'

/** A loading flag that an aborted run must lower itself, because the next run may not make a request. */
export interface Reset {
  /** The call that lowers it: `setLoading(false)`. */
  call: t.Node
  /** The statement that raises it, where the cleanup cannot know whether this run did. */
  after?: t.Node
}

const EMPTY = /^(null|undefined|''|""|\[\]|\{\}|0)?$/

const argumentOf = ({ node }: Action): t.Node | undefined =>
  isCall(node) && node.arguments[0] ? unwrap(node.arguments[0]) : undefined

/** Whether the node can run after the cleanup has: behind an `await`, or in a callback that nothing cancels. */
function canRunLate(effect: Effect, node: t.Node): boolean {
  const { file } = effect
  const cancels =
    effect.cleanups.length > 0 &&
    /clear|cancel|remove|unsub|\boff\b/i.test(effect.cleanups.map((cleanup) => file.textOf(cleanup)).join())
  return effect.pathsTo([node]).some((step) => {
    const fn = enclosingFunction(step)
    const receiver = step === node ? undefined : receiverOf(step)
    if (receiver && (isLink(receiver) || !cancels) && !/\.(map|forEach)$/.test(file.textOf(receiver.callee)))
      return true
    return file.nodes('AwaitExpression').some((wait) => wait.end! <= step.start! && enclosingFunction(wait) === fn)
  })
}

function runsWithEveryAnswer({ node, phase }: Action): boolean {
  const branch = closest(node, (outer) => isFunction(outer) || /^(If|Switch|Conditional|Logical)/.test(outer.type))
  // `if (!ignore) setLoading(false)` is as good as certain.
  const isStaleCheck =
    branch?.type === 'IfStatement' && /ignore|cancel|mount|active|alive|stale/i.test(nameIn(branch.test))
  return phase === 'finally' || isFunction(branch) || isStaleCheck
}

const nameIn = (test: t.Node): string =>
  test.type === 'UnaryExpression' ? nameIn(test.argument) : test.type === 'Identifier' ? test.name : ''

/** Whether a run that gets past the effect's own early returns is sure to make the request. */
function onlyExitsEarly(effect: Effect, conditions: t.Node[]): boolean {
  const { file, fn } = effect
  return conditions.every((test) => {
    const branch = parentOf(test)!
    const isExit = branch.type === 'IfStatement' && parentOf(branch) === fn.body && !branch.alternate
    return isExit && ownReturns(file, fn).some((exit) => contains(branch, exit) && !exit.argument)
  })
}

/** Refuses where a click handler, say, raises a flag and relies on a run that may not be replaced to lower it. */
function checkFlagsOfOthers(effect: Effect, actions: Action[]): void {
  const { file } = effect
  const isSetTo = (node: t.Node | undefined, value: boolean): boolean => {
    const argument = isCall(node) ? node.arguments[0] : undefined
    return argument?.type === 'BooleanLiteral' && argument.value === value
  }
  for (const action of actions) {
    const state = action.phase !== 'start' && isSetTo(action.node, false) ? stateSetBy(file, action) : undefined
    if (!state || isSetTo(state, true)) continue
    const raises = file.bindingOf(action.target)!.references.filter((setter) => isSetTo(callOf(setter), true))
    if (raises.length > 0 && !raises.some((setter) => effect.runs(setter))) {
      refuse(`what \`${file.textOf(action.target)}\` sets would stay stuck if the next run made no request`)
    }
  }
}

export function flagsToReset(effect: Effect, launches: t.Node[], conditions: t.Node[], actions: Action[]): Reset[] {
  const { file } = effect
  const textOf = (node: t.Node | undefined): string => (node ? file.textOf(node) : '')
  const reruns = (effect.dependencies as t.ArrayExpression).elements.length > 0
  if (conditions.length > 0 && reruns) checkFlagsOfOthers(effect, actions)
  const resets = new Map<t.Node, Reset>()
  for (const raise of actions) {
    const state = raise.phase === 'start' ? stateSetBy(file, raise) : undefined
    const raised = argumentOf(raise)
    if (!state || EMPTY.test(textOf(raised))) continue
    const name = `\`${file.textOf(raise.target)}\``
    const lowers = actions.filter(
      (action) => (action.phase === 'answer' || action.phase === 'finally') && stateSetBy(file, action) === state,
    )
    if (lowers.length === 0) continue
    if (isFunction(raised) && callsIn(file, raised).length === 0 && /[+-] ?1/.test(textOf(raised))) {
      refuse(`${name} counts requests, and an aborted one would never be taken off`)
    }
    const lower = lowers.find((action) => action.phase === 'finally') ?? lowers.find(runsWithEveryAnswer) ?? lowers[0]!
    const lowered = argumentOf(lower)
    // `setFound(false)`, then `setFound(true)` on an answer, stays true to the facts when no answer comes.
    const isClearing = textOf(raised) === 'false' && !(lower.phase === 'finally' && textOf(lowered) === 'true')
    if (isClearing || textOf(raised) === textOf(lowered) || isInExit(raise.node, launches)) continue
    if (canRunLate(effect, raise.node)) refuse(`a run could call ${name} after its abort, and leave that state stuck`)
    if (conditions.length === 0 || !reruns) continue

    const isConstant = !!lowered && /^(Boolean|String|Null)Literal$/.test(lowered.type)
    const isFlag =
      isConstant && (lower.phase === 'finally' || (textOf(lowered) === 'false' && runsWithEveryAnswer(lower)))
    if (!isFlag && lowers.every(({ node }) => isSkippedWhenStale(effect, node))) continue
    if (!isFlag) refuse(`what ${name} sets would stay stuck if the next run made no request`)
    const isHarmless = textOf(state.arguments[0]) === textOf(lowered) || onlyExitsEarly(effect, conditions)
    const statement = parentOf(raise.node)!
    if (!isHarmless && parentOf(statement)?.type !== 'BlockStatement') {
      refuse(`what ${name} sets would stay stuck if the next run made no request`)
    }
    resets.set(isHarmless ? state : statement, { call: lower.node, after: isHarmless ? undefined : statement })
  }
  return [...resets.values()]
}

/** Whether the node is on a branch that returns before any request, as in `if (!id) { setStatus('idle'); return }`. */
function isInExit(node: t.Node, launches: t.Node[]): boolean {
  const block = closest(node, (outer) => outer.type === 'BlockStatement' || outer.type === 'ReturnStatement')
  if (block?.type !== 'BlockStatement') return block !== undefined
  const isBranch = parentOf(block)?.type === 'IfStatement' && block.body.at(-1)?.type === 'ReturnStatement'
  return isBranch && !launches.some((launch) => contains(block, launch))
}
