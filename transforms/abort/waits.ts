// Whatever an effect waits for, be it a request of its own, code of another file or a package's client.
import type * as t from '@babel/types'
import {
  closest,
  contains,
  enclosingFunction,
  isCall,
  isMember,
  methodName,
  parentOf,
  unwrap,
  type Call,
} from '../../lib/source/tree.js'
import { Effect, functionBehind, receiverOf } from '../shared/effects/effect.js'
import { globalPathOf } from '../shared/effects/names.js'
import { isLink, isTimer } from '../shared/effects/promises.js'
import { actionsOf, stateSetBy, type Action } from './actions.js'
import { emptyFlow, type AbortFlow } from './flow.js'

export interface Waits {
  /** What is awaited, or starts a chain: the `getBook(id)` of `getBook(id).then(a).catch(b)`. */
  promises: t.Node[]
  /** The code that runs once they are settled. */
  flow: AbortFlow
  actions: Action[]
}

export const isLoop = (node: t.Node): boolean => /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type)

/** The places where a function is suspended. For `for await`, that is the list. */
export function pausesIn({ file }: Effect, fn: t.Function): t.Node[] {
  const lists = file.nodes('ForOfStatement').flatMap((loop) => (loop.await ? loop.right : []))
  return [...file.nodes('AwaitExpression'), ...lists].filter((node) => enclosingFunction(node) === fn)
}

function addAwait(flow: AbortFlow, wait: t.AwaitExpression): void {
  const fn = enclosingFunction(wait)!
  const loop = closest(wait, (node) => node === fn || isLoop(node))!
  flow.continuations.push({ start: loop === fn ? wait.end : loop.start, end: fn.end })
  for (let node: t.Node = wait; node !== fn; node = parentOf(node)!) {
    const attempt: t.Node = parentOf(node)!
    if (attempt.type !== 'TryStatement' || attempt.finalizer === node) continue
    if (attempt.finalizer) flow.finalizers.add(attempt.finalizer)
    if (attempt.handler && attempt.block === node) flow.handlers.set(attempt.handler, 'swallow')
  }
}

export function waitsOf(effect: Effect): Waits {
  const { file, calls } = effect
  const flow = emptyFlow()
  const waited: t.Node[] = []
  for (const wait of file.nodes('AwaitExpression').filter((node) => effect.runs(node))) {
    addAwait(flow, wait)
    waited.push(wait.argument)
  }
  for (const call of calls) {
    if (isLink(call) || functionBehind(file, call.callee)?.async) flow.carriers.add(call)
    if (!isLink(call) || !isMember(call.callee)) continue
    waited.push(call.callee.object)
    const [first, second] = call.arguments
    const name = methodName(call)
    const handler = name === 'catch' ? first : second
    if (handler) flow.handlers.set(handler, 'swallow')
    if (first && name === 'then') flow.continuations.push(first)
    if (first && name === 'finally') flow.finalizers.add(first)
  }
  const promises = waited
    .map((node) => (effect.runs(file.resolve(node)) ? file.resolve(node) : unwrap(node)))
    .filter((node) => !isCall(node) || !isLink(node))
  return { promises, flow, actions: actionsOf(effect, flow) }
}

/** Whether the call gives one of the promises, or part of one, as in `Promise.all([getBook(id)])`. */
export const isWaitedFor = ({ promises }: Waits, node: t.Node): boolean =>
  promises.some(
    (promise) =>
      contains(promise, node) && !closest(node, (outer) => outer.type === 'BlockStatement' && contains(promise, outer)),
  )

const LISTENS = /^(add\w*Listener|on|once|subscribe)$/
const CALLS_AT_ONCE = /^(map|flatMap|forEach)$/

/** The calls that are handed a function on the way to these nodes, and may run it at any time or never. */
export function subscriptionsOn(effect: Effect, nodes: t.Node[]): Call[] {
  const { file } = effect
  return effect
    .pathsTo(nodes)
    .flatMap((step) => (!nodes.includes(step) && receiverOf(step)) || [])
    .filter((call) => !isLink(call) && !isTimer(file, call) && !CALLS_AT_ONCE.test(methodName(call) ?? ''))
}

/** Whether a run comes to the node by itself, and not only when an event fires. */
function isReachedWithoutEvent(effect: Effect, node: t.Node, seen = new Set<t.Node>()): boolean {
  const fn = enclosingFunction(node)!
  if (fn === effect.fn) return true
  if (seen.has(fn)) return false
  seen.add(fn)
  return effect.usesOf(fn).some((use) => {
    const receiver = receiverOf(use)
    const name = receiver ? (methodName(receiver) ?? globalPathOf(effect.file, receiver.callee)) : ''
    return !LISTENS.test(name) && isReachedWithoutEvent(effect, use, seen)
  })
}

/** The calls of a setter that follow a wait. */
export const lateSettersOf = (effect: Effect, { actions }: Waits): Action[] =>
  actions.filter(
    (action) =>
      action.phase !== 'start' && stateSetBy(effect.file, action) && isReachedWithoutEvent(effect, action.node),
  )

/** The `search` of `search(text)`, where it is a function that loads inside a wrapper, such as `debounce(async () => …)`. */
export function wrappedLoaderOf(effect: Effect): t.Node | undefined {
  const { file, hook, project } = effect
  const loads = (node: t.Node): boolean => {
    const fn = functionBehind(file, node)
    if (!fn) return isCall(unwrap(node)) && (unwrap(node) as Call).arguments.some(loads)
    const inner = new Effect(file, hook, fn, project)
    return lateSettersOf(inner, waitsOf(inner)).length > 0
  }
  return effect.calls
    .map(({ callee }) => callee)
    .find((callee) => callee.type === 'Identifier' && !functionBehind(file, callee) && loads(file.resolve(callee)))
}
