import type * as t from '@babel/types'
import {
  callOf,
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  returnsOf,
  unwrap,
} from '../../lib/source/tree.js'
import { axiosObstacle } from '../shared/effects/axios.js'
import { bindingOfFunction, functionBehind, receiverOf, type Effect } from '../shared/effects/effect.js'
import { isDiscarded } from '../shared/effects/promises.js'
import { isBodyRead, requestOf, type Request } from '../shared/effects/requests.js'
import { actionsOf, stateSetBy, type Action } from './actions.js'
import type { Check } from './checks.js'
import type { Forward } from './forwarding.js'
import { flagsToReset, type Reset } from './loading-flags.js'
import { traceAbort, type AbortFlow } from './flow.js'
import { outerFunctionsFor, type OuterFunction } from './outer-functions.js'
import { whyAnswerIsKept } from './kept-answer.js'
import { checkPlainRead } from './plain-read.js'
import { refuse } from './refusal.js'
import { checkAnswerVaries, checkRerun, conditionsOf, testsReadiness } from './rerun.js'

/** All that one effect gains. */
export interface Plan {
  effect: Effect
  /** Its own requests that get the signal. */
  reads: Request[]
  forwards: Forward[]
  /** Where a late answer is ignored, if no request is cancelled. */
  checks: Check[]
  flow: AbortFlow
  outerFunctions: OuterFunction[]
  resets: Reset[]
  /** The places that use the signal. */
  sites: t.Node[]
  /** The effect's `return` statements that can follow a request. */
  exits: t.ReturnStatement[]
}

export function checkShape(effect: Effect, launches: t.Node[], flow: AbortFlow): void {
  const { file, fn, hook } = effect
  if (fn.async || fn.generator) refuse(effect, 'its function is async, so it cannot return a cleanup')
  const isInline = unwrap(hook.arguments[0]!) === fn
  if (!isInline && bindingOfFunction(file, fn)?.references.length !== 1)
    refuse(effect, 'its function is also used elsewhere')
  if (fn.returnType?.type === 'TSTypeAnnotation' && fn.returnType.typeAnnotation.type === 'TSVoidKeyword')
    refuse(effect, 'it is declared to return nothing')
  if (fn.body.type !== 'BlockStatement') {
    const body = unwrap(fn.body)
    if (body.type !== 'UnaryExpression' && !flow.carriers.has(body)) refuse(effect, 'what it returns may be a cleanup')
  }
  for (const launch of launches) {
    if (!isCall(launch) && !callOf(launch) && !receiverOf(launch))
      refuse(effect, 'its request is in a function that it stores for later')
    const owner = enclosingFunction(launch)!
    const references = (contains(fn, owner) && owner !== fn && bindingOfFunction(file, owner)?.references) || []
    if (references.some((use) => callOf(use) && !effect.runs(use))) refuse(effect, 'its cleanup makes the request too')
  }
  for (const callback of [...flow.handlers.keys(), ...flow.finalizers].map(unwrap)) {
    const isBlock = callback.type === 'CatchClause' || callback.type === 'BlockStatement'
    if (!isBlock && !isFunction(callback) && !isMember(callback) && callback.type !== 'Identifier') {
      refuse(effect, 'its error handler is computed')
    }
  }
}

/** Nothing if the effect has no request to cancel. Throws an `Obstacle` if it has one that must be left. */
export function planCancelling(effect: Effect, forwards: Forward[]): Plan | undefined {
  const { file, fn, calls } = effect
  const own = calls.flatMap((call) => requestOf(effect, call) ?? [])
  const requests = [...own, ...forwards]
  if (requests.some(({ kind }) => kind === 'cancellable')) return undefined
  if (requests.some(({ kind }) => kind === 'unknown'))
    refuse(effect, 'the method or the options of its request cannot be read')
  const reads = requests.filter(({ kind }) => kind === 'read')
  // A launch is a request, or the use of a function that leads to one: both `fetch(url)` and the `load` of `load()`.
  const launches = effect.pathsTo(reads.map(({ call }) => call))
  if (!launches.some((launch) => enclosingFunction(launch) === fn)) return undefined
  for (const { client } of reads) {
    const obstacle = client && axiosObstacle(effect, client)
    if (obstacle) refuse(effect, obstacle)
  }

  // An abort also rejects `response.json()`. Only the calls that wait for these requests are taken to read their bodies.
  const requestFlow = traceAbort(
    effect,
    reads.map(({ call }) => call),
  )
  const bodyReads = actionsOf(effect, requestFlow)
    .filter(({ node, phase }) => phase !== 'start' && isCall(node) && isBodyRead(file, node) && !isDiscarded(node))
    .map(({ node }) => node)
  const usesFetch = reads.some(({ client }) => !client)
  const flow = usesFetch ? traceAbort(effect, [...reads.map(({ call }) => call), ...bodyReads]) : requestFlow
  const actions = actionsOf(effect, flow)
  const conditions = conditionsOf(effect, flow, launches)
  checkShape(effect, launches, flow)
  checkPlainRead(effect, flow, requests, actions)
  checkRerun(effect, actions)
  const resets = flagsToReset(
    effect,
    launches,
    conditions.filter((test) => !testsReadiness(file, test)),
    actions,
  )
  const kept = whyAnswerIsKept({ effect, actions, requests: reads.map(({ call }) => call), conditions })
  if (kept) refuse(effect, kept)
  if (forwards.length > 0 && conditions.some((test) => !testsReadiness(file, test)))
    checkAnswerVaries(
      effect,
      reads.map(({ call }) => call),
    )

  const parts = { reads: own.filter(({ kind }) => kind === 'read'), forwards, flow, checks: [], resets }
  return completePlan({ effect, ...parts }, launches, actions)
}

/** Adds what either cure needs: a cleanup on each way out, and a signal in each function that uses it. */
export function completePlan(
  parts: Omit<Plan, 'outerFunctions' | 'sites' | 'exits'>,
  launches: t.Node[],
  actions: Action[],
): Plan {
  const { effect, reads, forwards, flow, checks, resets } = parts
  const { file, fn } = effect
  const ownLaunches = launches.filter((launch) => enclosingFunction(launch) === fn)
  if (ownLaunches.length === 0) refuse(effect, 'its request is in a function that it stores for later')
  const firstLaunch = Math.min(...ownLaunches.map(({ start }) => start!))
  const exits = returnsOf(fn).filter(({ end }) => end! > firstLaunch)
  for (const { argument } of exits) {
    const value = argument && unwrap(argument)
    const isNoCleanup =
      isCall(value) &&
      (functionBehind(file, value.callee)?.async ||
        actions.some((action) => action.node === value && stateSetBy(file, action)))
    if (isNoCleanup) refuse(effect, 'what it returns is no cleanup')
  }
  const guarded = [
    ...flow.handlers.keys(),
    ...flow.finalizers,
    ...flow.loose,
    ...checks.map(({ node }) => node),
    ...resets.flatMap(({ after }) => after ?? []),
  ]
  const users = [...[...reads, ...forwards].map(({ call }) => call), ...guarded]
  const outerFunctions = outerFunctionsFor(effect, users)
  const sites = [...users, ...ownLaunches, ...outerFunctions.flatMap(({ uses }) => uses)]
  return { ...parts, outerFunctions, sites, exits }
}

/** Refuses a plan that needs a shared outer function to treat an abort otherwise than an earlier plan does. */
export function checkAgreement(plan: Plan, earlier: Plan[]): void {
  for (const other of earlier) {
    const shared = plan.outerFunctions.filter(({ fn }) => other.outerFunctions.some((outer) => outer.fn === fn))
    const editsOf = ({ flow, resets, checks, forwards }: Plan): string =>
      [
        ...flow.handlers,
        ...checks.map(({ node, kind }) => [node, kind] as const),
        ...forwards.map(({ call }) => [call, 'forward'] as const),
        ...[...flow.finalizers, ...flow.loose].map((node) => [node, ''] as const),
        ...resets.flatMap(({ after }) => (after ? [[after, 'reset'] as const] : [])),
      ]
        .filter(([node]) => shared.some(({ fn }) => contains(fn, node)))
        .map(([node, how]) => `${node.start}-${node.end} ${how}`)
        .sort()
        .join()
    if (editsOf(plan) !== editsOf(other))
      refuse(plan.effect, 'it shares a function with another effect, which treats an abort differently')
  }
}
