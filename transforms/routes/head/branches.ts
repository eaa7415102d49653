// How often a place in a component's code is rendered.
import type * as t from '@babel/types'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  closest,
  contains,
  declaratorOf,
  enclosingFunction,
  isCall,
  isFunction,
  methodName,
  parentOf,
  withWrappers,
} from '../../../lib/source/tree.js'

/** Whether one render never has both: they are two arms of a condition, or in two `return`s of one function. */
export function areAlternatives(a: t.Node, b: t.Node): boolean {
  const fork = closest(a, (outer) => contains(outer, b))
  if (!fork) return false
  if (fork.type === 'ConditionalExpression' || fork.type === 'IfStatement')
    return !contains(fork.test, a) && !contains(fork.test, b)
  const owner = isFunction(fork) ? fork : enclosingFunction(fork)
  const [first, second] = [a, b].map((node) =>
    closest(node, (outer) => outer.type === 'ReturnStatement' && enclosingFunction(outer) === owner),
  )
  return !!first && !!second && first !== second
}

/** The callback of `rows.map(…)`, or the value of `renderRow={…}`. */
function isCalledForEach(callback: t.Node): boolean {
  const parent = parentOf(withWrappers(callback))!
  if (isCall(parent)) return /^(map|flatMap|forEach|reduce|from|times)$/.test(methodName(parent) ?? '')
  return parent.type === 'JSXExpressionContainer' && parentOf(parent)!.type === 'JSXAttribute'
}

/** Whether it may be rendered several times at once, as a row of a list is. */
export function isRepeated(file: SourceFile, node: t.Node): boolean {
  const isListed = isCall(parentOf(node)) && isCalledForEach(node)
  const repeats = (outer: t.Node): boolean => {
    if (!isFunction(outer)) return /^(For(In|Of)?|While|DoWhile)Statement$/.test(outer.type)
    const name = enclosingFunction(outer) && (declaratorOf(outer)?.id ?? ('id' in outer ? outer.id : undefined))
    return [outer, ...(file.bindingOf(name)?.references ?? [])].some(isCalledForEach)
  }
  return isListed || !!closest(node, repeats)
}
