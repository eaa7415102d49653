import type * as t from '@babel/types'
import type { Located } from '../../../lib/analysis/modules.js'
import * as tree from '../../../lib/source/tree.js'
import type { CallsMade, MemoisedCall } from './calls.js'
import { valueAt, type Value, type Values } from './values.js'

/** One character of a text, or whatever stands for a part that only running the code would give. */
type Piece = string | object

function piecesOf(values: Values, at: Value, node: t.Node, depth = 0): Piece[] {
  const [value, ...others] = values.of(at, node)
  if (!value || depth > 10) return [node]
  const { file, node: found } = value
  const inner = (part: t.Node): Piece[] => piecesOf(values, value, part, depth + 1)
  if (others.length > 0) return [found]
  if (found.type === 'StringLiteral' || found.type === 'NumericLiteral') return [...String(found.value)]
  if (found.type === 'BinaryExpression' && found.operator === '+') return [...inner(found.left), ...inner(found.right)]
  if (found.type === 'TemplateLiteral') {
    return found.quasis.flatMap(({ value: { raw } }, position) => {
      const expression = found.expressions[position]
      return [...raw, ...(expression ? inner(expression) : [])]
    })
  }
  return [file.isGlobal(found, 'process') ? 'process.env' : (file.bindingOf(found) ?? found)]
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
  const hasMethod = ({ node }: Value): boolean =>
    node.type === 'ObjectExpression' && !!tree.propertyValue(node, 'method')
  const methods = values.members(options, 'method').map(({ node }) => tree.stringValue(node)?.toUpperCase() ?? 'GET')
  return methods.length > 0 && options.every(hasMethod) && methods.every((name) => name !== 'GET' && name !== 'HEAD')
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

/** False only if the code shows that no GET is made twice. `fetches` are all the uses of `fetch` that it may reach. */
export function mayRepeatFetch(values: Values, fetches: Located[], { calls, isComplete }: CallsMade): boolean {
  const reads = fetches.filter(({ file, node }) => !isWrite(values, valueAt(file, node), tree.callOf(node)))
  if (reads.length === 0) return false
  if (!isComplete || !reads.every(({ node }) => calls.some(({ target }) => target === node))) return true
  const gets = calls.filter(({ isFetch, at }) => isFetch && !isWrite(values, at, at.node))
  return findRepeated(values, gets) !== undefined
}

/** A call of a function from React's `cache` that may not be the first with its arguments. */
export function findRepeatedCacheCall(values: Values, { calls }: CallsMade): Located | undefined {
  const targets = new Set(calls.filter(({ isFetch }) => !isFetch).map(({ target }) => target))
  const callsOf = (target: t.Node): MemoisedCall[] => calls.filter((call) => call.target === target)
  return [...targets].flatMap((target) => findRepeated(values, callsOf(target)) ?? [])[0]?.at
}
