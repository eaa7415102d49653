import type * as t from '@babel/types'
import { constantsOf, keysOf, UNKNOWN } from '../../../lib/analysis/constants.js'
import { beside, isWrittenOut, present, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { annotationOf, isCall, isMember, keyName, methodName, unwrap, type Call } from '../../../lib/source/tree.js'
import { soundsLikeRequest } from '../name-guesses.js'
import { clientOf, type Client } from './axios.js'
import { globalPathOf, lastNamesOf } from './names.js'

/** Where a call is: in an effect, or in a function that was entered with these arguments. */
export interface Caller extends Pick<Value, 'file' | 'args'> {
  values: Values
}

export interface Request {
  call: Call
  /** `cancellable` has a signal already. `unknown` has a method or options that cannot be read. */
  kind: 'read' | 'write' | 'cancellable' | 'unknown'
  /** Which argument holds, or would hold, the options. */
  optionsAt: number
  client?: Client
}

const AXIOS_WRITES = /^(post|put|patch|delete)(Form)?$/
const BODY_READS = new Set(['json', 'text', 'blob', 'arrayBuffer', 'formData', 'bytes'])

const keysOfArgument = (values: Values, call: Value, position: number): ReturnType<typeof keysOf> => {
  const given = (call.node as Call).arguments[position]
  return given ? keysOf(values, beside(call, given)) : { keys: [], hasUnknown: false }
}

/** What the `method` among the options of a request makes it. With none, it is a read. */
export function kindByMethod(caller: Caller, { call, optionsAt }: Omit<Request, 'kind'>): Request['kind'] {
  const { values } = caller
  if (!keysOfArgument(values, beside(caller, call), optionsAt).keys.includes('method')) return 'read'
  const methods = present(values.members(values.of(beside(caller, call.arguments[optionsAt]!)), 'method'))
  const kinds = new Set(
    methods
      .flatMap((method) => constantsOf(values, method))
      .map((name) => (name === UNKNOWN ? 'unknown' : /^(get|head)$/i.test(String(name)) ? 'read' : 'write')),
  )
  return kinds.size === 1 ? [...kinds][0]! : 'unknown'
}

function kindOf(caller: Caller, call: Call, optionsAt: number): Request['kind'] {
  const { keys, hasUnknown } = keysOfArgument(caller.values, beside(caller, call), optionsAt)
  if (keys.includes('signal') || keys.includes('cancelToken')) return 'cancellable'
  if (hasUnknown || call.arguments.length < optionsAt) return 'unknown'
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) return 'unknown'
  // `keepalive` asks for the request to outlive the page.
  return keys.includes('keepalive') ? 'write' : kindByMethod(caller, { call, optionsAt })
}

/** The type of the variable or the parameter that an expression names. */
const declaredTypeOf = (file: SourceFile, node: t.Node): t.Node | undefined =>
  annotationOf(file.bindingOf(unwrap(node))?.identifier) ?? annotationOf(file.bindingOf(file.resolve(node))?.identifier)

/** Whether the first argument may be a `Request` or a config, which brings its own method and signal. */
function mayCarryOptions(caller: Caller, node: t.Node | undefined): boolean {
  const { file, values } = caller
  if (!node) return true
  const found = values.of(beside(caller, node))
  const isInstance = (value: Value): boolean =>
    isWrittenOut(value) && value.node.type === 'NewExpression' && globalPathOf(value.file, value.node.callee) !== 'URL'
  if (found.some(isInstance)) return true
  const type = declaredTypeOf(file, node)
  const named = [file.resolve(node), ...(type ? file.referencesIn(type) : [])]
  return named.some((name) => name.type === 'Identifier' && lastNamesOf(file, name).some(soundsLikeRequest))
}

/** `axios(url)` takes a text, where `axios(config)` takes the options. */
function isText(caller: Caller, node: t.Node): boolean {
  const { file, values } = caller
  const isWrittenText = (value: Value): boolean =>
    !!value.global?.startsWith('process.env.') ||
    (isWrittenOut(value) && ['StringLiteral', 'TemplateLiteral', 'BinaryExpression'].includes(value.node.type))
  return declaredTypeOf(file, node)?.type === 'TSStringKeyword' || values.of(beside(caller, node)).every(isWrittenText)
}

function axiosRequest(caller: Caller, call: Call): Request | undefined {
  const { file, values } = caller
  const callee = unwrap(call.callee)
  const method = isMember(callee) ? (keyName(callee) ?? '') : 'request'
  if (!['get', 'head', 'request'].includes(method) && !AXIOS_WRITES.test(method)) return undefined
  const client = clientOf(values.modules, { file, node: isMember(callee) ? callee.object : callee })
  if (!client) return undefined
  if (AXIOS_WRITES.test(method)) return { call, client, kind: 'write', optionsAt: 2 }
  const [first, second] = call.arguments
  const optionsAt = method !== 'request' || second || (first && isText(caller, first)) ? 1 : 0
  const defaultKeys = client === 'axios' ? [] : keysOfArgument(values, client, 0).keys
  if (defaultKeys.includes('signal')) return { call, client, kind: 'cancellable', optionsAt }
  const hasOwnMethod = method === 'request' && defaultKeys.includes('method')
  return { call, client, optionsAt, kind: hasOwnMethod ? 'unknown' : kindOf(caller, call, optionsAt) }
}

export function requestOf(caller: Caller, call: Call): Request | undefined {
  if (globalPathOf(caller.file, call.callee) !== 'fetch') return axiosRequest(caller, call)
  const kind = kindOf(caller, call, 1)
  return { call, optionsAt: 1, kind: kind === 'read' && mayCarryOptions(caller, call.arguments[0]) ? 'unknown' : kind }
}

/** `response.json()` and its like, which an abort rejects just as it does the request. */
export function isBodyRead(file: SourceFile, call: Call): boolean {
  const callee = unwrap(call.callee)
  if (!isMember(callee) || call.arguments.length > 0 || !BODY_READS.has(keyName(callee) ?? '')) return false
  const response = file.resolve(callee.object)
  return !isCall(response) || methodName(response) === 'clone'
}
