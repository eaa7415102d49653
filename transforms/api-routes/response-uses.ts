import type * as t from '@babel/types'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  callOf,
  calleeName,
  closest,
  enclosingFunction,
  isCall,
  keyName,
  memberOn,
  parentOf,
  stringValue,
  unwrap,
  withWrappers,
} from '../../lib/source/tree.js'
import { Obstacle } from './obstacle.js'

export interface Header {
  name: t.Node
  /** The name, where it is written out. */
  key?: string
  value: t.Node
}

/** One statement that starts with `res`: `res.status(201).json(book)`. */
export interface ResponseUse {
  statement: t.Node
  status?: t.Node
  headers: Header[]
  answer?: { kind: 'json' | 'send' | 'end' | 'redirect'; value?: t.Node }
}

/** For a `req` or a `res` that is used as a whole. */
export function passedOn(file: SourceFile, use: t.Node): Obstacle {
  const call = closest(use, isCall)
  const callee = call?.arguments.some((argument) => argument.start! <= use.start! && use.end! <= argument.end!)
    ? calleeName(call)
    : undefined
  const name = file.textOf(use)
  if (callee === 'pipe' || callee === 'pipeline')
    return new Obstacle('api-node-feature', use, `It streams \`${name}\`.`)
  return new Obstacle('api-passes-on', use, `It passes \`${name}\` ${callee ? `to \`${callee}\`` : 'on'}.`)
}

function headersIn(node: t.Node | undefined): Header[] | undefined {
  if (!node) return []
  if (node.type !== 'ObjectExpression') return undefined
  const headers = node.properties.flatMap((item) =>
    item.type === 'ObjectProperty' && !item.computed ? { name: item.key, key: keyName(item), value: item.value } : [],
  )
  return headers.length === node.properties.length ? headers : undefined
}

/** Adds a call to the use. False if it has no counterpart. */
function addCall(use: ResponseUse, method: string | undefined, args: t.Node[]): boolean {
  const [first, second] = args
  if (use.answer || args.length > 2 || args.some(({ type }) => /Spread|Function/.test(type))) return false
  if (method === 'status' && first) use.status = first
  else if (method === 'setHeader' && first && second)
    use.headers.push({ name: first, key: stringValue(first), value: second })
  else if (method === 'writeHead' && first && headersIn(second)) {
    use.status = first
    use.headers.push(...headersIn(second)!)
  } else if (method === 'redirect' && first) {
    use.status = second && first
    use.answer = { kind: method, value: second ?? first }
  } else if ((method === 'json' || method === 'send' || method === 'end') && !second)
    use.answer = { kind: method, value: first }
  else return false
  return true
}

function statementOf(expression: t.Node): t.Node | undefined {
  const parent = parentOf(withWrappers(expression))!
  if (parent.type === 'AwaitExpression' || (parent.type === 'UnaryExpression' && parent.operator === 'void'))
    return statementOf(parent)
  return parent.type === 'ExpressionStatement' || parent.type === 'ReturnStatement' ? parent : undefined
}

function readUse(file: SourceFile, reference: t.Node): ResponseUse {
  if (!memberOn(reference)) throw passedOn(file, reference)
  const use: ResponseUse = { statement: reference, headers: [] }
  let chain = reference
  for (let member = memberOn(chain); member; member = memberOn(chain)) {
    const [key, call, parent] = [keyName(member), callOf(member), parentOf(member)!]
    const isStatusSet = key === 'statusCode' && parent.type === 'AssignmentExpression' && parent.operator === '='
    if (isStatusSet && parent.left === member) {
      use.status = parent.right
      chain = parent
    } else if (call && addCall(use, key, call.arguments)) chain = call
    else throw new Obstacle('api-node-feature', member, `It uses \`res.${key ?? '[...]'}\`.`)
  }
  const value = use.answer?.value && file.resolve(use.answer.value)
  if (value && isCall(value) && /Stream$/.test(calleeName(value) ?? ''))
    throw new Obstacle('api-node-feature', reference, 'It sends a stream.')
  return { ...use, statement: statementOf(chain) ?? unwrap(chain) }
}

/** Everything that a handler does with its `res`, in source order. */
export function findResponseUses(file: SourceFile, fn: t.Function): ResponseUse[] {
  const param = fn.params[1]
  if (param && (param.type !== 'Identifier' || fn.params.length > 2))
    throw new Obstacle('api-passes-on', param, 'It does not take a plain `res`.')
  const references = file.bindingOf(param)?.references ?? []
  const uses = references.map((reference) => readUse(file, reference))
  for (const { statement } of uses) {
    const flow = (message: string): Obstacle => new Obstacle('api-control-flow', statement, message)
    if (enclosingFunction(statement) !== fn) throw flow('It responds from a callback or an inner function.')
    if (!statement.type.endsWith('Statement')) throw flow('It responds in the middle of an expression.')
    const isFinal = (node: t.Node): boolean => (parentOf(node) as t.TryStatement | undefined)?.finalizer === node
    if (closest(statement, isFinal)) throw flow('It responds in a `finally` block.')
  }
  return uses
}
