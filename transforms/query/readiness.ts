import type * as t from '@babel/types'
import { dependencyListOf, isEffectCall } from '../../lib/source/hooks.js'
import { closest, contains, isCall, parentOf, withWrappers } from '../../lib/source/tree.js'
import type { Conversion } from '../navigation/conversion.js'
import { usesOf, type Read } from '../navigation/trace.js'

function isOnlyTested(node: t.Node): boolean {
  const outer = withWrappers(node)
  const parent = parentOf(outer)
  if (parent?.type === 'LogicalExpression') return parent.operator !== '??' && isOnlyTested(parent)
  if (parent?.type === 'UnaryExpression') return parent.operator === '!'
  return (parent?.type === 'IfStatement' || parent?.type === 'ConditionalExpression') && parent.test === outer
}

/**
 * A required param is missing exactly while the router is not ready. So where effects wait for `isReady`
 * and then read that param, `if (!id) return` says the same with no helper. Returns the param's path.
 */
export function paramForReadiness({ file, options }: Conversion, reads: Read[]): string[] | undefined {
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
  const isParam = ({ path }: Read): boolean => path.length === 2 && options.placement.hasParam(path[1]!, ['single'])
  // Where search values are awaited too, the helper says so more plainly.
  const awaitsSearch = keys.some((key) => !isParam(key) && effects.some((effect) => isReadIn(effect, key.path)))
  if (waits.length === 0 || awaitsSearch) return undefined
  return keys.find((key) => isParam(key) && effects.every((effect) => isReadIn(effect, key.path)))?.path
}
