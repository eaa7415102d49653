// Whether a data function may make the same request twice, which under `app/` would be answered from memory.
import type * as t from '@babel/types'
import { constantsOf } from '../../../lib/analysis/constants.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import * as tree from '../../../lib/source/tree.js'
import { isInside } from '../../shared/fetches/code.js'
import { readsOfFetch } from '../../shared/fetches/uses.js'
import type { CallsMade, MemoisedCall } from './memoised-calls.js'

/**
 * One character of a text, or something longer that stands for a part which only running the code would give.
 * Unlike the holes of `textsOf`, two such parts can be told to be the same: the `API` of `${API}/a` and `${API}/b`.
 */
type Piece = string | object

function unknownPiece({ file, node, library, global }: Value): Piece {
  if (library) return `${library.source}#${library.name}`
  return global !== undefined && !global.includes('()') ? `#${global}` : (file.bindingOf(node) ?? node)
}

function piecesOf(values: Values, at: Value, node: t.Node, depth = 0): Piece[] {
  const [value, ...others] = values.of(at, node)
  if (!value || depth > 10) return [node]
  const found = value.node
  const inner = (part: t.Node): Piece[] => piecesOf(values, value, part, depth + 1)
  if (others.length > 0) return [found]
  if (!isWrittenOut(value)) return [unknownPiece(value)]
  if (found.type === 'StringLiteral' || found.type === 'NumericLiteral') return [...String(found.value)]
  if (found.type === 'BinaryExpression' && found.operator === '+') return [...inner(found.left), ...inner(found.right)]
  if (found.type !== 'TemplateLiteral') return [found]
  return found.quasis.flatMap(({ value: { raw } }, position) => {
    const expression = found.expressions[position]
    return [...raw, ...(expression ? inner(expression) : [])]
  })
}

/** `${API}/books` and `${API}/authors` differ. `/books/${id}` and `/books/1` may not. */
function startDifferently(first: Piece[], second: Piece[]): boolean {
  const [longer, shorter] = first.length > second.length ? [first, second] : [second, first]
  const position = longer.findIndex((piece, index) => piece !== shorter[index])
  const isKnown = (piece: Piece | undefined): boolean => piece === undefined || (piece as string).length === 1
  return position !== -1 && isKnown(longer[position]) && isKnown(shorter[position])
}

/** Whether the options of a `fetch` show that it is neither a GET nor a HEAD. Only those two are memoised. */
function isWrite(values: Values, at: Value, call: tree.Call | undefined): boolean {
  const options = call?.arguments[1] ? values.of(at, call.arguments[1]) : []
  const methods = values.members(options, 'method').flatMap((method) => constantsOf(values, method))
  return methods.length > 0 && methods.every((method) => typeof method === 'string' && !/^(GET|HEAD)$/i.test(method))
}

/** The first call that may be made twice with the same first argument. */
function findRepeated(values: Values, calls: MemoisedCall[]): MemoisedCall | undefined {
  const keys = calls.map(({ at }) => (at.node.arguments[0] ? piecesOf(values, at, at.node.arguments[0]) : []))
  const mayEqual = (first: Piece[], second: Piece[]): boolean =>
    !startDifferently(first, second) && !startDifferently(first.toReversed(), second.toReversed())
  return calls.find(
    ({ mayRepeat }, position) => mayRepeat || keys.slice(0, position).some((key) => mayEqual(key, keys[position]!)),
  )
}

/** False only if `code` shows that no GET is made twice. `fetches` are the places where it names `fetch`. */
export function mayRepeatFetch(values: Values, code: Located[], fetches: Located[], made: CallsMade): boolean {
  const reads = fetches
    .flatMap((use) => readsOfFetch(values, use))
    .filter((read) => read.end !== 'tested' && isInside(code, read))
    .filter(({ file, node }) => !isWrite(values, valueAt(file, node), tree.callOf(node)))
  if (reads.length === 0) return false
  const calls = made.calls.filter(({ target }) => target === 'fetch')
  const isListed = ({ node }: Located): boolean => calls.some(({ at }) => at.node === tree.callOf(node))
  if (!made.isComplete || !reads.every(isListed)) return true
  const gets = calls.filter(({ at }) => !isWrite(values, at, at.node))
  return findRepeated(values, gets) !== undefined
}

/** A call of a function from React's `cache` that may not be the first with its arguments. */
export function findRepeatedCacheCall(values: Values, { calls }: CallsMade): Located | undefined {
  const targets = new Set(calls.map(({ target }) => target).filter((target) => target !== 'fetch'))
  const callsOf = (target: t.Node): MemoisedCall[] => calls.filter((call) => call.target === target)
  return [...targets].flatMap((target) => findRepeated(values, callsOf(target)) ?? [])[0]?.at
}
