// Which names can these functions evaluate?
import type * as t from '@babel/types'
import { contains, isFunction, memberOn } from '../source/tree.js'
import { isWrittenOut, valueAt, type Value } from './value.js'
import type { Values } from './values.js'

/**
 * Every name in the functions, and in the functions of the app that they mention. It is finer than `closureOf`, which
 * takes all of `const api = { list, logOut }` for a call of `api.list()`.
 */
export function namesReached(values: Values, functions: Value[]): Value[] {
  const reached = new Map<t.Node, Value>()
  const add = (value: Value): void => {
    if (isWrittenOut(value) && isFunction(value.node) && !reached.has(value.node)) reached.set(value.node, value)
  }
  functions.forEach(add)
  const names: Value[] = []
  for (const fn of reached.values()) {
    for (const node of fn.file.referencesIn(fn.node)) {
      names.push(valueAt(fn.file, node))
      const binding = fn.file.bindingOf(node)
      if (!binding || contains(fn.node, binding.identifier)) continue
      for (let chain: t.Node | undefined = node; chain; chain = memberOn(chain)) values.of(fn, chain).forEach(add)
    }
  }
  return names
}
