import type * as t from '@babel/types'
import { hookBehind, memberPathOn } from '../../lib/analysis/callback-reads.js'
import { present, valueAt, type Value } from '../../lib/analysis/value.js'
import type { DependencyList } from '../../lib/source/hooks.js'
import { isImported } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  callOf,
  contains,
  enclosingFunction,
  isCall,
  isMember,
  methodName,
  parentOf,
  withWrappers,
  type Call,
} from '../../lib/source/tree.js'
import { mayChangeSomething, requestsBehind } from '../shared/effects/callees.js'
import { importPathsOf, lastNamesOf, namesCalled } from '../shared/effects/names.js'
import { soundsLikeRouterHook, soundsLikeWrite } from '../shared/name-guesses.js'
import { valuesOf } from '../shared/next/app-values.js'
import { isSetter } from '../shared/next/hook-results.js'
import { callsIn, Effect, functionBehind, receiverOf } from '../shared/effects/effect.js'
import { isDiscarded, isLink, linkAfter, rootOf } from '../shared/effects/promises.js'
import { isBodyRead, requestOf } from '../shared/effects/requests.js'
import { isInertGlobal, navigates, showsMessage } from '../shared/effects/side-effects.js'
import type { RouteValues } from './route-values.js'

/** What the callback of a hook does. */
export interface Behaviour {
  /** If it keeps the answer to a request: the requests, and the calls that lead to them. */
  loads: t.Node[]
  /** Whether one of its requests may change something. */
  writes: boolean
  navigates: boolean
  /** Whether it loads data and does nothing else, so that a second run with the same values gains nothing. */
  onlyLoads: boolean
}

/** A call to code of another file whose promise is waited for, such as `getBook(id).then(setBook)`. */
function isOutsideRequest(file: SourceFile, call: Call): boolean {
  if (isLink(call) || isBodyRead(file, call) || functionBehind(file, call.callee)) return false
  const holder = parentOf(withWrappers(call))!
  const gatherer = holder.type === 'ArrayExpression' ? receiverOf(holder) : undefined
  const isGathered = !!gatherer && file.isGlobal(rootOf(gatherer), 'Promise')
  return !!file.bindingOf(rootOf(call)) && (holder.type === 'AwaitExpression' || !!linkAfter(call) || isGathered)
}

/** React's setters, and the `dispatch` of Redux. */
function isKeeper({ library }: Value): boolean {
  if (library?.source === 'react') return /^use(State|Reducer)\(\)\.1$/.test(library.name)
  return library?.source === 'react-redux' && /^useDispatch(\.withTypes\(\))?\(\)$/.test(library.name)
}

/** Whether the name is such a function, also through a prop or a hook of the app. */
function keepsValue({ file, project, values }: Effect, reference: t.Node): boolean {
  const binding = file.bindingOf(reference)
  if (!binding || functionBehind(file, reference)) return false
  if (isSetter(file, binding)) return true
  const path = memberPathOn(reference)
  if (!callOf(path) && !isLink(receiverOf(path))) return false
  const found = present((project ? valuesOf(project, { asksCallers: true }) : values).of(valueAt(file, path)))
  return found.length > 0 && found.every(isKeeper)
}

/** `fetchBook(id)` or `dispatch(getBook(id))`: code of another file that makes a request and keeps the answer itself. */
function isStoreLoad(effect: Effect, call: Call): boolean {
  const { file } = effect
  const receiver = receiverOf(call)
  const isHandedOver = isDiscarded(call) || (!!receiver && keepsValue(effect, rootOf(receiver.callee)))
  if (!isHandedOver || isLink(call) || functionBehind(file, call.callee) || requestOf(effect, call)) return false
  return requestsBehind(effect, call).some(({ request }) => {
    const holder = parentOf(withWrappers(request.call))!
    return request.kind !== 'write' && !isDiscarded(holder.type === 'AwaitExpression' ? holder : request.call)
  })
}

const mayWrite = (effect: Effect, call: Call): boolean =>
  requestsBehind(effect, call).some(mayChangeSomething) ||
  (!requestOf(effect, call) && namesCalled(effect.file, call).some(soundsLikeWrite))

function mayNavigate(file: SourceFile, reference: t.Node): boolean {
  const path = memberPathOn(reference)
  const binding = file.bindingOf(reference)
  // `useRouter().push`, also where the code says `const go = router.push`.
  const fromHooks = binding?.kind === 'import' ? [] : importPathsOf(file, path).map(({ name }) => name)
  const hook = binding && hookBehind(binding)
  const isOfRouter = [...fromHooks, ...(hook ? lastNamesOf(file, hook.callee) : [])].some(soundsLikeRouterHook)
  if (isOfRouter) return !lastNamesOf(file, path).includes('prefetch') && (!!callOf(path) || !isMember(path))
  // The setters of nuqs and its like write to the URL.
  if (fromHooks.some((name) => /^useQuery(State|Param)s?\(\)\.1$/.test(name))) return !!callOf(reference)
  const parent = parentOf(path)
  const isAssignment = parent?.type === 'AssignmentExpression' && parent.left === path
  return (isAssignment || !!callOf(path)) && navigates(file, { target: path, isAssignment })
}

/** `setMenuOpen(false)` beside a request: a reset that is wanted on each run. A loading flag is set twice. */
function isReset({ file, fn }: Effect, setter: t.Node, setters: t.Node[]): boolean {
  const value = callOf(setter)?.arguments[0]
  const isAlone = setters.filter((other) => file.bindingOf(other) === file.bindingOf(setter)).length === 1
  const isConstant = !!value && file.referencesIn(file.resolve(value)).length === 0
  const isUpdate = !!value && !!functionBehind(file, value)
  return isAlone && (isConstant || isUpdate) && enclosingFunction(setter) === fn
}

function isSideEffect(effect: Effect, call: Call): boolean {
  const { file } = effect
  const root = rootOf(call)
  const binding = file.bindingOf(root)
  if (!isDiscarded(call) || isLink(call) || functionBehind(file, call.callee) || keepsValue(effect, root)) return false
  if (isInertGlobal(file, call.callee) || (binding && effect.runs(binding.identifier))) return false
  return !showsMessage(effect, call.callee)
}

export function behaviourOf(values: RouteValues, { hook, callback }: DependencyList): Behaviour {
  const { file, project } = values
  const fn = functionBehind(file, callback)
  if (!fn) return { loads: [], writes: false, navigates: false, onlyLoads: false }
  const effect = new Effect(file, hook, fn, project)
  const { calls } = effect
  const references = [fn, ...effect.outerFunctions, ...effect.cleanups].flatMap((part) => file.referencesIn(part))
  const storeLoads = calls.filter((call) => isStoreLoad(effect, call))
  const requests = calls.filter(
    (call) => requestOf(effect, call) ?? (storeLoads.includes(call) || isOutsideRequest(file, call)),
  )
  const setters = [...new Set(references)].filter((name) => effect.runs(name) && keepsValue(effect, name))
  const isLoad =
    requests.length > 0 &&
    (setters.length + storeLoads.length > 0 || isImported(file, hook.callee, 'react', 'useCallback'))
  const writes = requests.some((call) => mayWrite(effect, call))
  const doesNavigate = references.some((reference) => mayNavigate(file, reference))
  const doesMore =
    calls.some((call) => !requests.includes(call) && isSideEffect(effect, call)) ||
    setters.some((setter) => isReset(effect, setter, setters)) ||
    file.nodes('AssignmentExpression').some((node) => effect.runs(node) && !file.bindingOf(rootOf(node.left)))
  const launches = effect.pathsTo(requests).flatMap((use) => (isCall(use) ? use : (callOf(use)?.arguments ?? [])))
  // `pairs.map((pair) => fetch(pair))` is given its values by `pairs`.
  const loops = callsIn(file, fn)
    .filter((call) => /^(map|forEach)$/.test(methodName(call) ?? '') && requests.some((item) => contains(call, item)))
    .map(({ callee }) => callee)
  return {
    loads: isLoad ? [...launches, ...loops] : [],
    writes,
    navigates: doesNavigate,
    onlyLoads: isLoad && !writes && !doesNavigate && !doesMore,
  }
}
