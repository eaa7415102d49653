// `getBook(id, signal)`: a function of another file gets the signal only if all that it does is one plain read.
import type * as t from '@babel/types'
import { keysOf } from '../../lib/analysis/constants.js'
import type { Located } from '../../lib/analysis/modules.js'
import { usesOfValue } from '../../lib/analysis/uses.js'
import { beside, isWrittenOut, valueAt } from '../../lib/analysis/value.js'
import type { Project } from '../../lib/project/model.js'
import { hasDirective } from '../../lib/source/directive.js'
import { isImported } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  annotationOf,
  callOf,
  contains,
  declaratorOf,
  enclosingFunction,
  findAll,
  isFunction,
  keyName,
  memberOn,
  methodName,
  parentOf,
  propertyValue,
  unwrap,
  withWrappers,
  type Call,
} from '../../lib/source/tree.js'
import { mayChangeSomething } from '../shared/effects/callees.js'
import { callsIn, functionBehind, type Effect } from '../shared/effects/effect.js'
import { globalPathOf } from '../shared/effects/names.js'
import { isLink, linkAfter, returnerOf, rootOf } from '../shared/effects/promises.js'
import { isBodyRead, requestOf, type Request } from '../shared/effects/requests.js'
import { isTestFile } from '../shared/next/test-files.js'
import { isReadingMethod } from './kept-answer.js'

/** A function that gains a last parameter, and the request that it hands that to. */
export interface Callee {
  file: SourceFile
  fn: t.Function
  request: Request
}

/** A call of the effect that can pass the signal on. `optionsAt` is the place of the signal among its arguments. */
export interface Forward extends Request {
  /** `getBook(id, { signal })`, rather than `getBook(id, signal)`. */
  isOption: boolean
  /** Only if it cannot take a signal yet. */
  callee?: Callee
}

const PURE_GLOBALS = /^(JSON\.\w+|Object\.(keys|values|entries)|(en|de)codeURI(Component)?|String|Number|Error|URL\w*)$/
const UNPLAIN_NODES = ['TryStatement', 'AssignmentExpression', 'UpdateExpression', 'TaggedTemplateExpression'] as const

/** Whether a rejection of the promise rejects the function's own. */
function rejects(fn: t.Function, promise: t.Node): boolean {
  const link = linkAfter(promise)
  if (link) return rejects(fn, link)
  const isAwaited = parentOf(withWrappers(promise))?.type === 'AwaitExpression'
  return enclosingFunction(promise) === fn && (isAwaited || returnerOf(promise) === fn)
}

/** Whether the function does nothing but make this request and shape its answer. */
function isPlainRead(file: SourceFile, fn: t.Function, request: Call): boolean {
  const isPure = (callee: t.Node): boolean => PURE_GLOBALS.test(globalPathOf(file, callee))
  const isLocal = (node: t.Node): boolean => contains(fn, file.bindingOf(rootOf(node))?.identifier ?? file.program)
  const isPlain = (call: Call): boolean =>
    isLink(call)
      ? methodName(call) === 'then' && call.arguments.length === 1 && isFunction(call.arguments[0])
      : isBodyRead(file, call) || isPure(call.callee) || (isReadingMethod(unwrap(call.callee)) && isLocal(call.callee))
  const waitsForOther = findAll(fn, 'AwaitExpression').some(({ argument }) => !callsIn(file, argument).length)
  return (
    rejects(fn, request) &&
    !fn.generator &&
    !waitsForOther &&
    !(fn.body.type === 'BlockStatement' && fn.body.directives.length > 0) &&
    UNPLAIN_NODES.every((type) => findAll(fn, type).length === 0) &&
    findAll(fn, 'NewExpression').every(({ callee }) => isPure(callee)) &&
    callsIn(file, fn).every((call) => call === request || isPlain(call))
  )
}

/** All the calls of a function, or of a method of an object. Undefined if it is also used in some other way. */
function callsOf(project: Project, at: Located, key?: string): Located[] | undefined {
  const { file, node } = at
  const isTyped = withWrappers(node) !== node || !!annotationOf(declaratorOf(node)?.id)
  if (isTyped || (key !== undefined && findAll(node, 'ThisExpression').length > 0)) return undefined
  if (node.type === 'ObjectMethod') return callsOf(project, { file, node: parentOf(node)! }, keyName(node) ?? '')
  const { found, hasUnknown } = usesOfValue(project, at)
  const calls = found.map((use): Located[] | undefined => {
    const holder = parentOf(use.node)!
    if (key === undefined && holder.type === 'ObjectProperty' && keyName(holder) !== undefined)
      return callsOf(project, { file: use.file, node: parentOf(holder)! }, keyName(holder))
    const member = key === undefined ? undefined : memberOn(use.node)
    if (member && ![key, undefined].includes(keyName(member))) return []
    const call = callOf(member ?? use.node)
    return call && !isTestFile(use.file.path) ? [{ file: use.file, node: call }] : undefined
  })
  return hasUnknown || calls.includes(undefined) ? undefined : calls.flatMap((list) => list!)
}

/** The parameter through which the function hands a signal to its request already. */
function parameterFor({ file, fn, request }: Callee): Pick<Forward, 'optionsAt' | 'isOption'> | undefined {
  const given = request.call.arguments[request.optionsAt]
  const options = given && unwrap(given)
  if (!options) return undefined
  const parts = options.type === 'ObjectExpression' ? options.properties : []
  const signal = options.type === 'ObjectExpression' ? propertyValue(options, 'signal') : undefined
  const wholes = [options, ...parts.flatMap((part) => (part.type === 'SpreadElement' ? part.argument : []))]
  for (const [optionsAt, param] of fn.params.entries()) {
    const target = param.type === 'AssignmentPattern' ? param.left : param
    const names = (node: t.Node | undefined, name: t.Node | undefined): boolean =>
      !!node && !!name && !!file.bindingOf(name) && file.bindingOf(unwrap(node)) === file.bindingOf(name)
    if (names(signal, target)) return { optionsAt, isOption: false }
    const key =
      target.type === 'ObjectPattern' ? target.properties.find((item) => keyName(item) === 'signal') : undefined
    if (key?.type === 'ObjectProperty' && names(signal, key.value)) return { optionsAt, isOption: true }
    const type = annotationOf(target)
    const typeName = type?.type === 'TSTypeReference' ? type.typeName : undefined
    const allowsSignal = typeName
      ? file.isGlobal(typeName, 'RequestInit') || isImported(file, typeName, 'axios', 'AxiosRequestConfig')
      : !file.isTypeScript
    const isOnlyPassedOn = file.bindingOf(target)?.references.length === 1
    if (!signal && allowsSignal && isOnlyPassedOn && wholes.some((whole) => names(whole, target)))
      return { optionsAt, isOption: true }
  }
  return undefined
}

function forwardOf(
  effect: Effect,
  project: Project,
  call: Call,
  canEdit: (path: string) => boolean,
): Forward | undefined {
  const { values } = effect
  const at = valueAt(effect.file, call)
  const [target, other] = values.of(at, call.callee)
  if (!target || other || !isWrittenOut(target) || !isFunction(target.node)) return undefined
  const { file, node: fn } = target
  if (file === effect.file || enclosingFunction(fn) || hasDirective(file, 'use server')) return undefined
  const caller = { file, values, args: values.entered(target, at, call).args }
  const [request] = callsIn(file, fn).flatMap((inner) => requestOf(caller, inner) ?? [])
  if (!request || request.kind === 'unknown' || mayChangeSomething({ caller, request })) return undefined
  const calls = isPlainRead(file, fn, request.call) && callsOf(project, { file, node: fn })
  if (!calls || !calls.some(({ node }) => node.start === call.start)) return undefined
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined

  const read = { call, kind: 'read', client: request.client } as const
  const callee = { file, fn, request }
  const place = parameterFor(callee)
  if (place) {
    const given = call.arguments[place.optionsAt]
    const isOpen = given
      ? place.isOption &&
        given.type === 'ObjectExpression' &&
        !keysOf(values, beside(at, given)).hasUnknown &&
        !propertyValue(given, 'signal')
      : call.arguments.length === place.optionsAt
    return isOpen ? { ...read, ...place } : undefined
  }
  const fits = ({ node }: Located): boolean =>
    (node as Call).arguments.length <= fn.params.length &&
    findAll(node, 'SpreadElement').every((item) => parentOf(item) !== node)
  // Options that come from a caller may have a signal of their own, which a missing one would replace.
  const options = request.call.arguments[request.optionsAt]
  const ownsOptions =
    !options ||
    (options.type === 'ObjectExpression' && options.properties.every(({ type }) => type !== 'SpreadElement'))
  const canGrow =
    request.kind === 'read' &&
    ownsOptions &&
    canEdit(file.path) &&
    call.arguments.length === fn.params.length &&
    calls.every(fits) &&
    file.nodes('TSDeclareFunction').length === 0 &&
    fn.params.every(({ type }) => type !== 'RestElement') &&
    !file.referencesIn(fn).some((name) => file.isGlobal(name, 'arguments'))
  return canGrow ? { ...read, optionsAt: fn.params.length, isOption: false, callee } : undefined
}

/** `canEdit` says which other files may gain a parameter. */
export function forwardsOf(effect: Effect, canEdit: (path: string) => boolean): Forward[] {
  const { file, project, calls } = effect
  if (!project) return []
  const isWaitedFor = (call: Call): boolean =>
    !!linkAfter(call) || /^(Await|Array)Expression$/.test(parentOf(withWrappers(call))!.type) || !!returnerOf(call)
  return calls
    .filter((call) => isWaitedFor(call) && !isLink(call) && !functionBehind(file, call.callee))
    .filter((call) => file.bindingOf(rootOf(call))?.kind === 'import')
    .flatMap((call) => forwardOf(effect, project, call, canEdit) ?? [])
}
