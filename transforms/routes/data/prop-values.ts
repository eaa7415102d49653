// What the props of a data function are made of, down to the values that are not written out.
import { keysOf } from '../../../lib/analysis/constants.js'
import { isWrittenOut, present, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'

/** Each value inside the props that is no array or object literal. `results` are those of the function. */
export function leavesOfProps(values: Values, results: Value[]): Value[] {
  const found = new Map<unknown, Value>()
  const add = (value: Value): void => void found.set(isWrittenOut(value) ? value.node : value, value)
  const isHolder = (value: Value): boolean => isWrittenOut(value) && /^(Object|Array)Expression$/.test(value.node.type)
  present(values.members(results, 'props')).forEach(add)
  for (const value of found.values()) {
    if (!isHolder(value)) continue
    present(values.items([value])).forEach(add)
    // A key that is assigned later is not among the items.
    if (value.changes) for (const key of keysOf(values, value).keys) present(values.member(value, key)).forEach(add)
  }
  return [...found.values()].filter((value) => !isHolder(value))
}

/** `Date` for `new Date()`, and `RegExp` for a pattern. */
export function globalClassOf(value: Value): string | undefined {
  const { file, node } = value
  if (!isWrittenOut(value)) return undefined
  if (node.type === 'RegExpLiteral') return 'RegExp'
  return node.type === 'NewExpression' ? file.globalName(node.callee) : undefined
}
