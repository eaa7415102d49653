// The cure that stays inside the effect: the request goes on, and what would show its late answer is skipped.
import type * as t from '@babel/types'
import { MUTATING_METHODS } from '../../lib/analysis/changes.js'
import { outcomesOf } from '../../lib/source/outcomes.js'
import { callOf, contains, enclosingFunction, isCall, isMember, keyName } from '../../lib/source/tree.js'
import { mayChangeSomething, requestsBehind } from '../shared/effects/callees.js'
import { type Effect } from '../shared/effects/effect.js'
import { globalPathOf, namesCalled } from '../shared/effects/names.js'
import { isDiscarded, returnerOf, rootOf } from '../shared/effects/promises.js'
import { isBodyRead, requestOf } from '../shared/effects/requests.js'
import { actionWordOf, isInertGlobal, navigates, showsMessage } from '../shared/effects/side-effects.js'
import { soundsLikeWrite } from '../shared/name-guesses.js'
import { stateSetBy, type Action } from './actions.js'
import { checksFor } from './checks.js'
import { emptyFlow } from './flow.js'
import { appFunctionOf, callsMemory, isRef } from './inputs.js'
import { isReadingMethod, whyAnswerIsKept } from './kept-answer.js'
import { checkLateFlags, flagsToReset } from './loading-flags.js'
import { checkAction, isForEffect, isOfRefOrForm, isOwnedByComponent, isResultUsed } from './plain-read.js'
import { checkShape, completePlan, type Plan } from './plan.js'
import { refuse } from './refusal.js'
import { checkAnswerVaries, checkRerun, conditionsOf, testsReadiness } from './rerun.js'
import { isWaitedFor, lateSettersOf, subscriptionsOn, type Waits } from './waits.js'

/** Whether the action is a call of other code whose promise is waited for, or handed on along a chain. */
function isStep(effect: Effect, waits: Waits, action: Action): boolean {
  const { node, target, isAssignment } = action
  if (isAssignment || stateSetBy(effect.file, action) || isDiscarded(node)) return false
  const returner = returnerOf(node)
  return isWaitedFor(waits, node) || ((node === target || !!returner) && !isForEffect(effect, action))
}

/** Whether nothing is lost if the step is never made. */
function isHarmless(effect: Effect, { node, target }: Action): boolean {
  const { file } = effect
  const isOfCollection = isReadingMethod(target) || (isMember(target) && MUTATING_METHODS.has(keyName(target) ?? ''))
  if (isInertGlobal(file, target) || (isOfCollection && isOwnedByComponent(effect, target))) return true
  const request = isCall(node) && requestOf(effect, node)
  return request ? !mayChangeSomething({ caller: effect, request }) : isCall(node) && isBodyRead(file, node)
}

/** A call whose answer is not used, or a GET such as `/api/verify`, is made for what it does. */
function checkIsNoAction(effect: Effect, waits: Waits, { node }: Action): void {
  if (!isCall(node) || isInertGlobal(effect.file, node.callee)) return
  for (const { caller, request } of requestsBehind(effect, node)) {
    const [url] = request.call.arguments
    const word = url && actionWordOf(caller, url)
    if (word) refuse(effect, `its URL says "${word}", so the request may be an action`)
  }
  if (waits.promises.includes(node) && !isResultUsed(effect, node))
    refuse(effect, 'it does not use the answer, so the request may be an action')
}

function mayWrite(effect: Effect, { node }: Action): boolean {
  if (!isCall(node)) return false
  const isNamedSo = !requestOf(effect, node) && namesCalled(effect.file, node).some(soundsLikeWrite)
  return isNamedSo || requestsBehind(effect, node).some(mayChangeSomething)
}

/** Whether the action belongs to showing the answer. Refuses one that has to run for a late answer too. */
function isSkipped(effect: Effect, action: Action): boolean {
  const { file } = effect
  const { target, phase, isAssignment } = action
  if (stateSetBy(file, action)) return true
  if (globalPathOf(file, target).startsWith('console.')) return false
  const tidiesUp = isMember(target) && MUTATING_METHODS.has(keyName(target) ?? '')
  if (phase === 'failure' && navigates(file, action)) return true
  checkAction(effect, phase === 'failure' && tidiesUp ? { ...action, phase: 'answer' } : action)
  if (isOfRefOrForm(file, target)) return isAssignment || isForEffect(effect, action)
  if (isAssignment || isOwnedByComponent(effect, target) || !isForEffect(effect, action)) return false
  return phase === 'failure' || showsMessage(effect, target)
}

/** A counter of runs, or a flag that other code reads, must be put right by the run that changed it. */
function checkRefs(effect: Effect, { actions }: Waits): void {
  const { file } = effect
  const late = actions.filter(({ phase }) => phase !== 'start').map(({ node }) => enclosingFunction(node)!)
  for (const { target, phase, isAssignment, node } of actions) {
    const ref = isAssignment && phase === 'start' ? file.bindingOf(rootOf(target)) : undefined
    const isUsedLate = (use: t.Node): boolean => !contains(node, use) && late.includes(enclosingFunction(use)!)
    if (ref && isRef(file, ref) && ref.references.some(isUsedLate))
      refuse(effect, `it keeps track of its runs in \`${ref.name}\``)
  }
}

/** `if (isBusy) return` in the function that is called: the next run then counts on this run's answer. */
function checkCallee(effect: Effect, { node, target }: Action): void {
  const { file, project } = effect
  const callee = isCall(node) && callsMemory(file, node, project) && appFunctionOf(file, target, project)
  if (callee && outcomesOf(callee.fn).some(({ type }) => type.endsWith('Statement') || type === 'NullLiteral'))
    refuse(effect, `\`${file.textOf(target)}\` remembers earlier calls, and may give the next run no answer`)
}

/** Nothing if the effect sets no state after a wait. Throws an `Obstacle` if a late answer cannot be ignored. */
export function planIgnoring(effect: Effect, waits: Waits): Plan | undefined {
  const { file, calls } = effect
  const { promises, flow, actions } = waits
  if (lateSettersOf(effect, waits).length === 0) return undefined
  const launches = effect.pathsTo(promises)
  checkShape(
    effect,
    launches.filter((launch) => !promises.includes(launch) || callOf(launch)),
    flow,
  )
  checkRerun(effect, actions)
  if (calls.some((call) => requestOf(effect, call)?.kind === 'cancellable' && effect.outerFunctionAround(call)))
    refuse(effect, 'the function that it calls has a signal of its own')
  const [subscription] = subscriptionsOn(effect, promises)
  if (subscription)
    refuse(
      effect,
      `it waits in a callback of \`${file.textOf(subscription.callee)}\`, which the next run may not repeat`,
    )

  const steps = actions.filter((action) => isStep(effect, waits, action))
  const late = actions.filter(({ phase }) => phase !== 'start')
  for (const step of steps) {
    if (step.phase !== 'start' && navigates(file, step)) checkAction(effect, step)
    checkIsNoAction(effect, waits, step)
    checkCallee(effect, step)
  }
  const skipped = late.filter((action) => !steps.includes(action) && isSkipped(effect, action))
  const conditions = conditionsOf(effect, flow, launches)
  const changing = conditions.filter((test) => !testsReadiness(file, test))
  const resets = flagsToReset(effect, launches, changing, actions)
  const requests = promises.filter((promise) => !late.some(({ node }) => node === promise))
  const others = actions.filter((action) => !steps.includes(action))
  const kept = whyAnswerIsKept({ effect, actions: others, requests, conditions })
  if (kept) refuse(effect, kept)
  checkRefs(effect, waits)

  const work = steps.filter((step) => !isHarmless(effect, step))
  // The user must learn how a write ended, unless the next run is sure to write again and tell.
  const onlyShowsAnswer = skipped.every((action) => action.phase !== 'failure' && stateSetBy(file, action))
  if (work.some((step) => mayWrite(effect, step)) && (changing.length > 0 || !onlyShowsAnswer))
    refuse(effect, 'its request may be a write, whose outcome still counts')
  if (changing.length > 0) {
    checkAnswerVaries(effect, promises)
    checkLateFlags(effect, late, promises)
  }

  const nodesOf = (list: Action[]): t.Node[] => list.map(({ node }) => node)
  // `socket.close()`, where `socket` is the answer.
  const usesAnswer = (action: Action): boolean =>
    !skipped.includes(action) && isDiscarded(action.node) && !action.isAssignment && !isHarmless(effect, action)
  const mustRun = late.filter((action) => work.includes(action) || usesAnswer(action))
  const checks = checksFor(effect, nodesOf(skipped), nodesOf(mustRun))
  if (checks.length === 0) return undefined
  const parts = { reads: [], forwards: [], flow: emptyFlow(), checks, resets }
  return completePlan({ effect, ...parts }, launches, actions)
}
