import type * as t from '@babel/types'
import { constantOf } from '../../lib/analysis/constants.js'
import { readsOfParameter } from '../../lib/analysis/reads.js'
import { isWrittenOut, valueAt, type Value } from '../../lib/analysis/value.js'
import type { Values } from '../../lib/analysis/values.js'
import { placeOf } from '../../lib/project/place.js'
import { originOf } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  callOf,
  calleeName,
  closest,
  enclosingFunction,
  isCall,
  isWritten,
  keyName,
  memberOn,
  methodName,
  parentOf,
  stringValue,
  unwrap,
  withWrappers,
  type Call,
} from '../../lib/source/tree.js'
import { soundsLikeStreamMaker } from '../shared/name-guesses.js'
import { Obstacle } from '../shared/next/obstacle.js'

export interface Header {
  name: t.Node
  /** The name as a text, where that is known. */
  key?: string
  /** `name` is an expression that gives the key, and not the key written out. */
  isComputed?: boolean
  value: t.Node
}

/** One statement that starts with `res`: `res.status(201).json(book)`. */
export interface ResponseUse {
  statement: t.Node
  status?: t.Node
  headers: Header[]
  answer?: { kind: 'json' | 'send' | 'end' | 'redirect'; value?: t.Node }
}

/** `stream.pipe(res)`, or `pipeline(stream, res)` from Node.js. */
const isPiping = (file: SourceFile, call: Call): boolean =>
  /^pipe(line)?$/.test(methodName(call) ?? originOf(file, call.callee)?.name ?? '')

/** `fs.createReadStream(…)`, `Readable.from(…)` or `new PassThrough()`, also from a function of the app. */
function isStream(values: Values, sent: Value): boolean {
  const written = sent.file.resolve(sent.node)
  if (isCall(written) && soundsLikeStreamMaker(calleeName(written))) return true
  return values
    .of(sent)
    .flatMap((value) =>
      isWrittenOut(value) && value.node.type === 'NewExpression' ? values.of(value, value.node.callee) : value,
    )
    .some(
      ({ library, path }) =>
        /^(node:)?stream$/.test(library?.source ?? '') || /Stream\(\)$/.test(library?.name ?? path ?? ''),
    )
}

/** For a `req` or a `res` that is used as a whole. */
export function passedOn(file: SourceFile, use: t.Node): Obstacle {
  const call = closest(use, isCall)
  const callee = call?.arguments.some((argument) => argument.start! <= use.start! && use.end! <= argument.end!)
    ? calleeName(call)
    : undefined
  const name = file.textOf(use)
  if (callee && isPiping(file, call!))
    return new Obstacle('api-node-feature', placeOf(file, use), `It streams \`${name}\`.`)
  return new Obstacle(
    'api-passes-on',
    placeOf(file, use),
    `It passes \`${name}\` ${callee ? `to \`${callee}\`` : 'on'}.`,
  )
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
function addCall(
  use: ResponseUse,
  method: string | undefined,
  args: t.Node[],
  constantText: (node: t.Node) => string | undefined,
): boolean {
  const [first, second] = args
  if (use.answer || args.length > 2 || args.some(({ type }) => /Spread|Function/.test(type))) return false
  if (method === 'status' && first) use.status = first
  else if (method === 'setHeader' && first && second)
    use.headers.push({
      name: first,
      key: constantText(first),
      isComputed: stringValue(first) === undefined,
      value: second,
    })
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

function readUse(values: Values, file: SourceFile, reference: t.Node): ResponseUse {
  if (!memberOn(reference)) throw passedOn(file, reference)
  const use: ResponseUse = { statement: reference, headers: [] }
  const constantText = (node: t.Node): string | undefined => {
    const constant = constantOf(values, valueAt(file, node))
    return typeof constant === 'string' ? constant : undefined
  }
  let chain = reference
  for (let member = memberOn(chain); member; member = memberOn(chain)) {
    const [key, call, parent] = [values.keyOf(valueAt(file, member), member), callOf(member), parentOf(member)!]
    const isStatusSet = key === 'statusCode' && parent.type === 'AssignmentExpression' && parent.operator === '='
    if (isStatusSet && parent.left === member) {
      use.status = parent.right
      chain = parent
    } else if (call && addCall(use, key, call.arguments, constantText)) chain = call
    else throw new Obstacle('api-node-feature', placeOf(file, member), `It uses \`res.${key ?? '[...]'}\`.`)
  }
  if (use.answer?.value && isStream(values, valueAt(file, use.answer.value)))
    throw new Obstacle('api-node-feature', placeOf(file, reference), 'It sends a stream.')
  return { ...use, statement: statementOf(chain) ?? unwrap(chain) }
}

/** Everything that a handler does with its `res`, in source order. */
export function findResponseUses(values: Values, file: SourceFile, fn: t.Function): ResponseUse[] {
  const param = fn.params[1]
  if (param && (param.type !== 'Identifier' || fn.params.length > 2))
    throw new Obstacle('api-passes-on', placeOf(file, param), 'It does not take a plain `res`.')
  const assigned = file.bindingOf(param)?.references.find(isWritten)
  if (assigned) throw passedOn(file, assigned)
  // Each statement is rewritten where it stands, so the trail ends at its first step. `arguments` has `res` within it.
  const uses = readsOfParameter(values, valueAt(file, fn), 1, { stopsAt: () => true }).map(({ node, within }) => {
    if (within.length > 0) throw passedOn(file, node)
    return readUse(values, file, node)
  })
  for (const { statement } of uses) {
    const flow = (message: string): Obstacle => new Obstacle('api-control-flow', placeOf(file, statement), message)
    if (enclosingFunction(statement) !== fn) throw flow('It responds from a callback or an inner function.')
    if (!statement.type.endsWith('Statement')) throw flow('It responds in the middle of an expression.')
    const isFinal = (node: t.Node): boolean => (parentOf(node) as t.TryStatement | undefined)?.finalizer === node
    if (closest(statement, isFinal)) throw flow('It responds in a `finally` block.')
  }
  return uses
}
