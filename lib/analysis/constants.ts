// The strings, numbers and plain data that an expression comes to.
import type * as t from '@babel/types'
import { isFunction, isMember, keyName, memberOn } from '../source/tree.js'
import { mergeAt } from './changes.js'
import { beside, isWrittenOut, present, type Value } from './value.js'
import type { Values } from './values.js'

/** In place of a constant, or of a part of one, that only running the code would give. */
export const UNKNOWN: unique symbol = Symbol('unknown')

export type Constant = string | number | boolean | null | undefined
export type Data = Constant | typeof UNKNOWN | Data[] | { [key: string]: Data }

/** Stands for each unknown part of a text. No source text holds it. */
export const HOLE = '\0'

const MAX_COMBINATIONS = 64
const MAX_DEPTH = 20

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
}

type Part = Constant | typeof UNKNOWN

const asText = (part: Part): string => (part === UNKNOWN ? HOLE : String(part))

function combined(lefts: Part[], rights: Part[], combine: (left: Part, right: Part) => Part): Part[] {
  const fewer = lefts.length * rights.length > MAX_COMBINATIONS ? [UNKNOWN as Part] : rights
  return [...new Set(lefts.flatMap((left) => fewer.map((right) => combine(left, right))))]
}

const joined = (lefts: Part[], rights: Part[]): Part[] =>
  combined(lefts, rights, (left, right) => asText(left) + asText(right))

function operate(operator: string, left: Part, right: Part): Part {
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) return asText(left) + asText(right)
  return typeof left === 'number' && typeof right === 'number'
    ? (ARITHMETIC[operator]?.(left, right) ?? UNKNOWN)
    : UNKNOWN
}

/** `['a', 'b'].join('; ')`. An item that may be left out is taken to be there. */
function joinedItems(
  values: Values,
  { file, args, node }: Value,
  partsAt: (value: Value) => Part[],
): Part[] | undefined {
  if (node.type !== 'CallExpression' || !isMember(node.callee) || keyName(node.callee) !== 'join') return undefined
  const [list, ...others] = values.of({ file, args, node }, node.callee.object)
  if (others.length > 0 || !list || !isWrittenOut(list) || list.node.type !== 'ArrayExpression') return undefined
  const separator = node.arguments[0] ? partsAt({ file, args, node: node.arguments[0] }) : [',']
  const [first = [''], ...rest] = present(values.items([list])).map(partsAt)
  return rest.reduce((text, item) => joined(joined(text, separator), item), first)
}

function partsOf(values: Values, start: Value, depth: number): Part[] {
  const partsAt = (value: Value): Part[] => (depth > MAX_DEPTH ? [UNKNOWN] : partsOf(values, value, depth + 1))
  const parts = values.of(start).flatMap((value): Part[] => {
    const { node } = value
    const inner = (part: t.Node): Part[] => partsAt(beside(value, part))
    if (value.isMissing) return [undefined]
    if (!isWrittenOut(value)) return joinedItems(values, value, partsAt) ?? [UNKNOWN]
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return [node.value]
      case 'NullLiteral':
        return [null]
      // An attribute with no value, as in `<Link shallow>`.
      case 'JSXAttribute':
        return [true]
      case 'TemplateLiteral':
        return node.quasis.reduce<Part[]>(
          (text, { value: { cooked, raw } }, position) => {
            const hole = node.expressions[position]
            return joined(joined(text, [cooked ?? raw]), hole ? inner(hole) : [''])
          },
          [''],
        )
      case 'BinaryExpression':
        return combined(inner(node.left), inner(node.right), (left, right) => operate(node.operator, left, right))
      case 'UnaryExpression':
        if (node.operator === 'void') return [undefined]
        return inner(node.argument).map((part) => {
          if (node.operator === '-') return typeof part === 'number' ? -part : UNKNOWN
          return node.operator === '!' && !asText(part).includes(HOLE) ? !part : UNKNOWN
        })
      default:
        return [UNKNOWN]
    }
  })
  return [...new Set(parts)]
}

/** Each primitive that it can be: `[3600]` for `60 * MINUTE`. */
export const constantsOf = (values: Values, value: Value): Part[] => [
  ...new Set(
    values.asOneQuestion(() => partsOf(values, value, 0)).map((part) => (asText(part).includes(HOLE) ? UNKNOWN : part)),
  ),
]

/** The one primitive that all of these always are. */
export function constantOf(values: Values, ...candidates: Value[]): Part {
  const constants = new Set(candidates.flatMap((value) => constantsOf(values, value)))
  return constants.size === 1 ? [...constants][0] : UNKNOWN
}

/** Each text that it can be, with a `HOLE` for what is not known: `/books/${HOLE}`. `undefined` and `null` are none. */
export const textsOf = (values: Values, value: Value): string[] =>
  values
    .asOneQuestion(() => partsOf(values, value, 0))
    .flatMap((part) => (part === undefined || part === null ? [] : asText(part)))

/** The keys that an object may have, and whether it may have others. */
export function keysOf(values: Values, value: Value): { keys: string[]; hasUnknown: boolean } {
  const keys = new Set<string>()
  let hasUnknown = false
  const [objects, changes] = [new Set<t.Node>(), new Set<t.Node>()]
  const isNew = ({ node }: Value, seen: Set<t.Node>): boolean => !seen.has(node) && !!seen.add(node)
  function addFrom(object: Value): void {
    const { node } = object
    const properties = isWrittenOut(object) && node.type === 'ObjectExpression' ? node.properties : undefined
    hasUnknown ||= !properties && !object.isMissing && !(isWrittenOut(object) && isFunction(node))
    const add = (key: string | undefined): void => void (key === undefined ? (hasUnknown = true) : keys.add(key))
    for (const item of properties && isNew(object, objects) ? properties : [])
      if (item.type === 'SpreadElement') values.of(object, item.argument).forEach(addFrom)
      else add(values.keyOf(object, item))
    for (const change of object.changes?.filter((other) => isNew(other, changes)) ?? []) {
      const merge = mergeAt(change.node)
      if (merge)
        merge.arguments
          .slice(1)
          .flatMap((source) => values.of(change, source))
          .forEach(addFrom)
      else add(values.keyOf(change, memberOn(change.node)!))
    }
  }
  values.of(value).forEach(addFrom)
  return { keys: [...keys], hasUnknown }
}

/** An expression as plain data. A part that can be several things is `UNKNOWN`. `fallback` may know more of such a part. */
export function dataOf(values: Values, start: Value, fallback?: (value: Value) => Data, depth = 0): Data {
  const found = values.of(start)
  const dataAt = (value: Value): Data => (depth > MAX_DEPTH ? UNKNOWN : dataOf(values, value, fallback, depth + 1))
  const orFallback = (data: Data, at: Value): Data => (data === UNKNOWN && fallback ? fallback(at) : data)
  const [value] = found
  if (found.length === 1 && value && isWrittenOut(value) && value.node.type === 'ArrayExpression' && !value.changes) {
    return value.node.elements.flatMap((item) =>
      item?.type === 'SpreadElement'
        ? dataAt(beside(value, item.argument))
        : [item ? dataAt(beside(value, item)) : undefined],
    )
  }
  if (found.length === 1 && value && isWrittenOut(value) && value.node.type === 'ObjectExpression') {
    const entries = keysOf(values, value).keys.map((key): [string, Data] => {
      const members = values.member(value, key)
      return [key, members.length === 1 ? dataAt(members[0]!) : orFallback(constantOf(values, ...members), members[0]!)]
    })
    return Object.fromEntries(entries)
  }
  return orFallback(constantOf(values, ...found), start)
}
