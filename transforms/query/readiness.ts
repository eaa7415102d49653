import type * as t from '@babel/types'
import { dependencyListOf, isEffectCall } from '../../lib/source/hooks.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { closest, contains, isCall, parentOf, withWrappers } from '../../lib/source/tree.js'
import { paramTellsReadiness } from '../shared/hook-choice/choices.js'
import type { Conversion } from '../navigation/core/conversion.js'
import { usesOf, type RouterRead } from '../navigation/core/trace.js'

function isOnlyTested(node: t.Node): boolean {
  const outer = withWrappers(node)
  const parent = parentOf(outer)
  if (parent?.type === 'LogicalExpression') return parent.operator !== '??' && isOnlyTested(parent)
  if (parent?.type === 'UnaryExpression') return parent.operator === '!'
  return (parent?.type === 'IfStatement' || parent?.type === 'ConditionalExpression') && parent.test === outer
}

/** `isReady` changes once, and a param again and again. So an effect on `[router.isReady]` alone cannot have the param. */
function isListedWithReadiness(file: SourceFile, reads: RouterRead[], param: string[]): boolean {
  const listsOf = (test: (path: string[]) => boolean): t.Node[] =>
    reads
      .filter(({ path }) => test(path))
      .flatMap((read) => usesOf(file, read))
      .flatMap((use) => dependencyListOf(file, use)?.list ?? [])
  const withParam = listsOf((path) => path.every((key, position) => key === param[position]))
  return listsOf(([member]) => member === 'isReady').every((list) => withParam.includes(list))
}

/**
 * A required param is missing exactly while the router is not ready. So where effects wait for `isReady`
 * and then read that param, `if (!id) return` says the same with no helper. Returns the param's path.
 */
export function paramForReadiness({ file, options }: Conversion, reads: RouterRead[]): string[] | undefined {
  const waits = reads.filter(({ path, node }) => path[0] === 'isReady' && !dependencyListOf(file, node))
  const effects = waits.map(({ node, leaf }) => {
    const effect = closest(node, (outer) => isCall(outer) && isEffectCall(file, outer))
    return !leaf && isOnlyTested(node) ? effect : undefined
  })
  const isReadIn = (effect: t.Node | undefined, path: string[]): boolean =>
    reads.some(
      (read) => read.path.join() === path.join() && usesOf(file, read).some((use) => effect && contains(effect, use)),
    )
  const keys = reads.filter(({ path, node }) => path[0] === 'query' && !dependencyListOf(file, node))
  const isParam = ({ path }: RouterRead): boolean =>
    path.length === 2 && paramTellsReadiness(options.placement, path[1]!)
  // Search values may come later than the param, and bring the helper in anyway.
  if (waits.length === 0 || !keys.every(isParam)) return undefined
  return keys.find(
    ({ path }) => effects.every((effect) => isReadIn(effect, path)) && isListedWithReadiness(file, reads, path),
  )?.path
}
