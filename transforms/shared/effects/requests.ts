import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  isCall,
  isMember,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  stringValue,
  unwrap,
  type Call,
} from '../../../lib/source/tree.js'
import { clientOf, type Client } from './axios.js'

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

function isFetch(file: SourceFile, callee: t.Node): boolean {
  if (!isMember(callee)) return file.isGlobal(callee, 'fetch')
  return (
    keyName(callee) === 'fetch' && ['window', 'globalThis', 'self'].some((name) => file.isGlobal(callee.object, name))
  )
}

/** Whether an object held in a variable may gain or change a key after it is made. */
function mayChange(file: SourceFile, node: t.Node): boolean {
  return (file.bindingOf(unwrap(node))?.references ?? []).some((reference) => {
    const member = memberOn(reference)
    const parent = parentOf(reference)
    return member ? isWritten(member) : isCall(parent) && file.textOf(parent.callee) === 'Object.assign'
  })
}

/** The keys of an options object with their values, or nothing if some cannot be read. */
function readOptions(file: SourceFile, node: t.Node | undefined): Map<string, t.Node> | undefined {
  const options = new Map<string, t.Node>()
  if (!node) return options
  const object = file.resolve(node)
  if (object.type !== 'ObjectExpression' || mayChange(file, node)) return undefined
  for (const property of object.properties) {
    const key = keyName(property)
    const spread = property.type === 'SpreadElement' ? readOptions(file, property.argument) : undefined
    if (key !== undefined) options.set(key, property.type === 'ObjectProperty' ? property.value : property)
    else if (spread) for (const [name, value] of spread) options.set(name, value)
    else return undefined
  }
  return options
}

function kindOf(file: SourceFile, call: Call, optionsAt: number): Request['kind'] {
  const given = call.arguments[optionsAt]
  const literal = given && unwrap(given)
  const ownKeys = literal?.type === 'ObjectExpression' ? literal.properties.map(keyName) : []
  const options = readOptions(file, given)
  if (['signal', 'cancelToken'].some((key) => options?.has(key) || ownKeys.includes(key))) return 'cancellable'
  if (!options || call.arguments.length < optionsAt) return 'unknown'
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) return 'unknown'
  const method = options.has('method') ? stringValue(file.resolve(options.get('method')!)) : 'GET'
  if (method === undefined) return 'unknown'
  // `keepalive` asks for the request to outlive the page.
  return /^(get|head)$/i.test(method) && !options.has('keepalive') ? 'read' : 'write'
}

/** Whether the first argument may be a `Request` or a config, which brings its own method and signal. */
function mayCarryOptions(file: SourceFile, node: t.Node | undefined): boolean {
  if (!node) return true
  const value = file.resolve(node)
  const annotation = file.bindingOf(value)?.identifier.typeAnnotation
  if (value.type === 'NewExpression') return !file.isGlobal(value.callee, 'URL')
  if (value.type === 'Identifier' && /^(req|request|config|options)$|(Request|Config)$/.test(value.name)) return true
  return !!annotation && /Request/.test(file.codeOf(annotation))
}

function isText(file: SourceFile, node: t.Node): boolean {
  const value = file.resolve(node)
  if (['StringLiteral', 'TemplateLiteral', 'BinaryExpression'].includes(value.type)) return true
  return /(url|uri|path|endpoint)$/i.test(file.codeOf(node))
}

function axiosRequest(file: SourceFile, call: Call, project?: Project): Request | undefined {
  const callee = unwrap(call.callee)
  const method = isMember(callee) ? (keyName(callee) ?? '') : 'request'
  if (!['get', 'head', 'request'].includes(method) && !AXIOS_WRITES.test(method)) return undefined
  const client = clientOf(file, isMember(callee) ? callee.object : callee, project)
  if (!client) return undefined
  if (AXIOS_WRITES.test(method)) return { call, client, kind: 'write', optionsAt: 2 }
  const [first, second] = call.arguments
  const optionsAt = method !== 'request' || second || (first && isText(file, first)) ? 1 : 0
  const defaults = client === 'axios' ? undefined : client.arguments[0]
  const defaultKeys = defaults?.type === 'ObjectExpression' ? defaults.properties.map(keyName) : []
  if (defaultKeys.includes('signal')) return { call, client, kind: 'cancellable', optionsAt }
  const hasOwnMethod = method === 'request' && defaultKeys.includes('method')
  return { call, client, optionsAt, kind: hasOwnMethod ? 'unknown' : kindOf(file, call, optionsAt) }
}

export function requestOf(file: SourceFile, call: Call, project?: Project): Request | undefined {
  if (!isFetch(file, unwrap(call.callee))) return axiosRequest(file, call, project)
  const kind = kindOf(file, call, 1)
  return { call, optionsAt: 1, kind: kind === 'read' && mayCarryOptions(file, call.arguments[0]) ? 'unknown' : kind }
}

/** `response.json()` and its like, which an abort rejects just as it does the request. */
export function isBodyRead(file: SourceFile, call: Call): boolean {
  const callee = unwrap(call.callee)
  if (!isMember(callee) || call.arguments.length > 0 || !BODY_READS.has(keyName(callee) ?? '')) return false
  const response = file.resolve(callee.object)
  if (isCall(response)) return isMember(response.callee) && keyName(response.callee) === 'clone'
  return true
}
