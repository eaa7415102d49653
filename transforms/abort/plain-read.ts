import type * as t from '@babel/types'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  isCall,
  isFunction,
  isMember,
  keyName,
  methodName,
  parentOf,
  unwrap,
  withWrappers,
} from '../../lib/source/tree.js'
import { receiverOf, type Effect } from '../shared/effects/effect.js'
import { globalPathOf, lastNamesOf } from '../shared/effects/names.js'
import { isDiscarded, isLink, isTimer, linkAfter, returnerOf, rootOf } from '../shared/effects/promises.js'
import type { Request } from '../shared/effects/requests.js'
import { actionWordOf, isInertGlobal, navigates, showsMessage } from '../shared/effects/side-effects.js'
import { soundsLikeChange } from '../shared/name-guesses.js'
import { declaringHook, stateSetBy, type Action } from './actions.js'
import { isCarried, type AbortFlow } from './flow.js'
import { refuse } from './refusal.js'

const shown = (file: SourceFile, node: t.Node): string => `\`${file.textOf(node).replace(/\s+/g, '').slice(0, 60)}\``

/** Whether the target lives and dies with the component: a ref, a form, or a variable of the effect. */
export function isOwnedByComponent(effect: Effect, target: t.Node, seen = new Set<t.Node>()): boolean {
  const { file } = effect
  const root = rootOf(target)
  if (root.type === 'ObjectPattern' || root.type === 'ArrayPattern') {
    return file.referencesIn(root).every((name) => isOwnedByComponent(effect, name))
  }
  if (root.type !== 'Identifier') return root.type !== 'ThisExpression'
  const binding = file.bindingOf(root)
  if (!binding || seen.has(root)) return false
  if (declaringHook(file, binding, 'react', 'useRef') || declaringHook(file, binding, 'react-hook-form', 'useForm'))
    return true
  if (!effect.runs(binding.identifier)) return false
  // What a caller hands to an outer function, and `const store = getStore()`, belong to someone else.
  if (binding.kind === 'param')
    return !effect.outerFunctions.includes(binding.declaration as t.Function) && root !== target
  const init = binding.declaration.type === 'VariableDeclarator' ? binding.declaration.init : undefined
  return !init || root === target || isOwnedByComponent(effect, init, seen.add(root))
}

/** Whether a call is made for what it does, rather than for the value that it gives. */
export function isForEffect(effect: Effect, { node, target }: Action): boolean {
  const { file } = effect
  if (lastNamesOf(file, target).some(soundsLikeChange)) return true
  const isLastCallback = (callback: t.Node | undefined): boolean => {
    const receiver = callback && receiverOf(callback)
    if (!receiver) return false
    if (!isLink(receiver)) return methodName(receiver) === 'forEach' || isTimer(file, receiver)
    let next = linkAfter(receiver)
    let last = receiver
    for (; next && methodName(next) !== 'then'; next = linkAfter(next)) last = next
    return !next && isDiscarded(last)
  }
  if (!isCall(node)) return isLastCallback(node)
  // Awaiting code of another file may well be a write, unless it only reads the response.
  const waits = parentOf(withWrappers(node))?.type === 'AwaitExpression' || !!linkAfter(node)
  const returner = returnerOf(node)
  const isReturnedToNobody = !!returner && !isResultUsed(effect, node) && !receiverOf(returner)
  return waits || isDiscarded(node) || isReturnedToNobody || isLastCallback(returner)
}

export function checkAction(effect: Effect, action: Action): void {
  const { file } = effect
  const { target, phase, isAssignment } = action
  if (navigates(file, action)) refuse(effect, 'it navigates after the request, so the request is no plain read')
  if (isMember(target) && keyName(target) === 'getReader') refuse(effect, 'it reads the response as a stream')
  if (stateSetBy(file, action)) return
  const isLog = globalPathOf(file, target).startsWith('console.')
  if (phase === 'finally' && !isLog && (isAssignment || isForEffect(effect, action))) {
    refuse(effect, `its \`finally\` code uses ${shown(file, target)}, which may have to run after an abort too`)
  }
  if (phase === 'failure' && !isAssignment) return
  if (isOwnedByComponent(effect, target)) return
  if (!isAssignment && (isInertGlobal(file, target) || !isForEffect(effect, action) || showsMessage(effect, target)))
    return
  refuse(effect, `after the request it uses ${shown(file, target)}, which may outlive the component`)
}

export function isResultUsed(effect: Effect, promise: t.Node, seen = new Set<t.Node>()): boolean {
  const link = linkAfter(promise)
  if (link && methodName(link) !== 'then') return isResultUsed(effect, link, seen)
  if (link) {
    const callback = link.arguments[0] && unwrap(link.arguments[0])
    return !isFunction(callback) || callback.params.length > 0
  }
  const parent = parentOf(withWrappers(promise))!
  if (parent.type === 'AwaitExpression') return isResultUsed(effect, parent, seen)
  const fn = returnerOf(promise)
  if (!fn || seen.has(fn)) return !isDiscarded(promise)
  seen.add(fn)
  return effect.usesOf(fn).some((use) => {
    const call = parentOf(withWrappers(use))
    return isCall(call) && isResultUsed(effect, call, seen)
  })
}

/** Refuses unless all that an abort can lose is an update of the component that asked. */
export function checkPlainRead(effect: Effect, flow: AbortFlow, requests: Request[], actions: Action[]): void {
  const { file } = effect
  const later = actions.filter(({ phase }) => phase !== 'start')
  for (const { call, kind } of requests) {
    if (kind === 'read') continue
    if (later.some(({ node }) => node === call)) refuse(effect, 'a request that writes follows the read')
    if (effect.pathsTo([call]).some((node) => isCarried(flow, node)))
      refuse(effect, 'the read is chained to a request that writes')
  }
  const isRequest = ({ node }: Action): boolean => requests.some(({ call }) => call === node)
  for (const action of later) if (!isRequest(action)) checkAction(effect, action)
  for (const { call, kind } of requests) {
    if (kind !== 'read') continue
    const word = call.arguments[0] && actionWordOf(effect, call.arguments[0])
    if (word) refuse(effect, `its URL says "${word}", so the request may be an action`)
    if (!isResultUsed(effect, call)) refuse(effect, 'it does not use the answer, so the request may be an action')
  }
  const keepsAnswer = later.some(
    (action) => action.phase === 'answer' && (stateSetBy(file, action) || isOfRefOrForm(file, action.target)),
  )
  if (!keepsAnswer)
    refuse(effect, 'the answer does not reach the state of the component, so the request may be an action')
}

export function isOfRefOrForm(file: SourceFile, target: t.Node): boolean {
  const binding = file.bindingOf(rootOf(target))
  return !!(
    declaringHook(file, binding, 'react', 'useRef') ?? declaringHook(file, binding, 'react-hook-form', 'useForm')
  )
}
