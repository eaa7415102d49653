import type * as t from '@babel/types'
import type { DependencyList } from '../../lib/source/hooks.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  calleeName,
  callOf,
  contains,
  enclosingFunction,
  isCall,
  isMember,
  keyName,
  parentOf,
  unwrap,
  withWrappers,
  type Call,
} from '../../lib/source/tree.js'
import { hookBehind, isSetter } from '../shared/next/hook-results.js'
import { callsIn, Effect, functionBehind, receiverOf } from '../shared/effects/effect.js'
import { isDiscarded, isLink, linkAfter, rootOf } from '../shared/effects/promises.js'
import { isBodyRead, requestOf } from '../shared/effects/requests.js'
import { ACTION_URL, INERT_GLOBALS, MESSAGES, navigates } from '../shared/effects/side-effects.js'
import { pathFrom } from './derived.js'
import { isLiteral, type RouteValues } from './values.js'

/** What the callback of a hook does. */
export interface Conduct {
  /** If it keeps the answer to a request: the requests, and the calls that lead to them. */
  loads: t.Node[]
  /** Whether one of its requests may change something. */
  writes: boolean
  navigates: boolean
  /** Whether it loads data and does nothing else, so that a second run with the same values gains nothing. */
  onlyLoads: boolean
}

const WRITING_VERB =
  /^(add|put|post|patch|save|send|create|insert|upsert|update|delete|remove|mutate|track|log|record|mark|submit|verify|confirm|accept|redeem|increment|register|sign)([A-Z]|$)/

/** The names that are called in `db.from('a').update(b)`, or in a promise chain. */
function namesCalled(node: t.Node): string[] {
  const inner = unwrap(node)
  if (isCall(inner)) return [calleeName(inner) ?? '', ...namesCalled(inner.callee)]
  return isMember(inner) ? namesCalled(inner.object) : []
}

/** A call to code of another file whose promise is waited for, such as `getBook(id).then(setBook)`. */
function isOutsideRequest(file: SourceFile, call: Call): boolean {
  if (isLink(call) || isBodyRead(file, call) || functionBehind(file, call.callee)) return false
  const holder = parentOf(withWrappers(call))!
  const gatherer = holder.type === 'ArrayExpression' ? receiverOf(holder) : undefined
  const isGathered = !!gatherer && file.isGlobal(rootOf(gatherer), 'Promise')
  return !!file.bindingOf(rootOf(call)) && (holder.type === 'AwaitExpression' || !!linkAfter(call) || isGathered)
}

/** `fetchBook(id)` or `dispatch(getBook(id))`: code of another file that keeps the answer itself. */
function isStoreLoad(file: SourceFile, call: Call): boolean {
  const receiver = receiverOf(call)
  const isHandedOver = isDiscarded(call) || (!!receiver && calleeName(receiver) === 'dispatch')
  const isOutside = !!file.bindingOf(rootOf(call)) && !functionBehind(file, call.callee)
  return isHandedOver && isOutside && /^(fetch|load|get)[A-Z]/.test(calleeName(call) ?? '')
}

function mayWrite({ file, project }: RouteValues, call: Call): boolean {
  const request = requestOf(file, call, project)
  if (!request) return namesCalled(call).some((name) => WRITING_VERB.test(name))
  const [url = '', options = ''] = call.arguments.map((argument) => file.textOf(file.resolve(argument)))
  return request.kind === 'write' || ACTION_URL.test(url) || /\bmethod\b(?!\W+(get|head)\b)/i.test(options)
}

/** A setter of React, or what is named like that of a store. */
function keepsValue(file: SourceFile, reference: t.Node): boolean {
  const binding = file.bindingOf(reference)
  if (!binding || functionBehind(file, reference)) return false
  const path = pathFrom(reference)
  return isSetter(file, binding) || /^(set[A-Z]|dispatch$)/.test(isMember(path) ? (keyName(path) ?? '') : binding.name)
}

function mayNavigate(file: SourceFile, reference: t.Node): boolean {
  const path = pathFrom(reference)
  const binding = file.bindingOf(reference)
  const hook = binding && hookBehind(binding)
  const hookName = (hook && calleeName(hook)) ?? ''
  if (/Router|Navigat/.test(hookName))
    return !/prefetch$/.test(file.textOf(path)) && (!!callOf(path) || !isMember(path))
  // The setters of nuqs and its like write to the URL.
  if (/^useQuery(State|Param)s?$/.test(hookName)) return !!callOf(reference)
  const parent = parentOf(path)
  const isAssignment = parent?.type === 'AssignmentExpression' && parent.left === path
  return (isAssignment || !!callOf(path)) && navigates(file, { target: path, isAssignment })
}

/** `setMenuOpen(false)` beside a request: a reset that is wanted on each run. A loading flag is set twice. */
function isReset({ file, fn }: Effect, setter: t.Node, setters: t.Node[]): boolean {
  const value = callOf(setter)?.arguments[0]
  const isAlone = setters.filter((other) => file.bindingOf(other) === file.bindingOf(setter)).length === 1
  const isConstant = !!value && (isLiteral(value) || file.referencesIn(value).length === 0)
  const isUpdate = !!value && !!functionBehind(file, value)
  return isAlone && (isConstant || isUpdate) && enclosingFunction(setter) === fn
}

function isSideEffect(effect: Effect, call: Call): boolean {
  const { file } = effect
  const root = rootOf(call)
  const binding = file.bindingOf(root)
  const name = root.type === 'Identifier' ? root.name : ''
  if (!isDiscarded(call) || isLink(call) || functionBehind(file, call.callee) || keepsValue(file, root)) return false
  if (MESSAGES.test(name)) return false
  return binding ? !effect.runs(binding.identifier) : !INERT_GLOBALS.test(name)
}

export function conductOf(values: RouteValues, { hook, callback }: DependencyList): Conduct {
  const { file, project } = values
  const fn = functionBehind(file, callback)
  if (!fn) return { loads: [], writes: false, navigates: false, onlyLoads: false }
  const effect = new Effect(file, hook, fn)
  const { calls } = effect
  const references = [fn, ...effect.helpers, ...effect.cleanups].flatMap((part) => file.referencesIn(part))
  const storeLoads = calls.filter((call) => isStoreLoad(file, call))
  const requests = calls.filter(
    (call) => requestOf(file, call, project) ?? (storeLoads.includes(call) || isOutsideRequest(file, call)),
  )
  const setters = [...new Set(references)].filter((name) => effect.runs(name) && keepsValue(file, name))
  const isLoad = requests.length > 0 && (setters.length + storeLoads.length > 0 || calleeName(hook) === 'useCallback')
  const writes = requests.some((call) => mayWrite(values, call))
  const doesNavigate = references.some((reference) => mayNavigate(file, reference))
  const doesMore =
    calls.some((call) => !requests.includes(call) && isSideEffect(effect, call)) ||
    setters.some((setter) => isReset(effect, setter, setters)) ||
    file.nodes('AssignmentExpression').some((node) => effect.runs(node) && !file.bindingOf(rootOf(node.left)))
  const launches = effect.pathsTo(requests).flatMap((use) => (isCall(use) ? use : (callOf(use)?.arguments ?? [])))
  // `pairs.map((pair) => fetch(pair))` is given its values by `pairs`.
  const loops = callsIn(file, fn)
    .filter((call) => /^(map|forEach)$/.test(calleeName(call) ?? '') && requests.some((item) => contains(call, item)))
    .map(({ callee }) => callee)
  return {
    loads: isLoad ? [...launches, ...loops] : [],
    writes,
    navigates: doesNavigate,
    onlyLoads: isLoad && !writes && !doesNavigate && !doesMore,
  }
}
