import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import * as tree from '../../../lib/source/tree.js'
import { fetchesIn, usesFetchClient } from './uses.js'

/** `caches` is `cache: 'force-cache'` or `next: { revalidate }`. `opts-out` is `cache: 'no-store'`. */
type Effect = 'caches' | 'opts-out' | 'unknown' | 'none'

const CACHE_MODES: Record<string, Effect> = {
  'force-cache': 'caches',
  // Next.js takes these two to mean that its own cache may decide.
  reload: 'caches',
  'only-if-cached': 'caches',
  'no-store': 'opts-out',
  'no-cache': 'opts-out',
}

function effectOf(project: Project, key: 'cache' | 'next', given: Located): Effect {
  const { node } = definitionOf(project, given)
  const text = tree.stringValue(node)
  if (text !== undefined) return (key === 'cache' && CACHE_MODES[text]) || 'none'
  if (tree.isFunction(node) || /^(New|Array)Expression$|^(Null|Boolean|Numeric)Literal$/.test(node.type)) return 'none'
  if (node.type !== 'ObjectExpression') return 'unknown'
  if (key === 'cache') return 'none'
  const keys = node.properties.map(tree.keyName)
  if (keys.includes('revalidate') || keys.includes('tags')) return 'caches'
  return keys.includes(undefined) ? 'unknown' : 'none'
}

/** Each `key: value` and each `object.key = value`. */
function settingsIn({ file, node: root }: Located): [key: string | undefined, value: t.Node][] {
  const keyOf = (node: t.ObjectProperty | tree.Member): string | undefined =>
    tree.keyName(node) ?? tree.stringValue(file.resolve('key' in node ? node.key : node.property))
  return [
    ...file
      .nodesIn(root, 'ObjectProperty')
      .filter((property) => tree.parentOf(property)!.type === 'ObjectExpression')
      .map((property): [string | undefined, t.Node] => [keyOf(property), property.value]),
    ...file
      .nodesIn(root, 'AssignmentExpression')
      .map(({ left, right }): [string | undefined, t.Node] => [tree.isMember(left) ? keyOf(left) : undefined, right]),
  ]
}

/**
 * The first place that may give `fetch` an option with one of these effects under `app/`. Options travel by too many
 * ways to follow (spreads, a Request, a client's settings), so any `cache` or `next` that the code sets is counted.
 */
export function findCacheOption(
  project: Project,
  code: Located[],
  effects: Effect[] = ['caches', 'unknown'],
): Located | undefined {
  const found = code.flatMap((piece) =>
    settingsIn(piece).flatMap(([key, node]) => {
      const place = { file: piece.file, node }
      const effect = key === 'cache' || key === 'next' ? effectOf(project, key, place) : 'none'
      return effects.includes(effect) ? [{ place, effect }] : []
    }),
  )
  const certain = found.find(({ effect }) => effect !== 'unknown')
  if (certain || !found[0]) return certain?.place
  // `{ previous, next }` is no option in code that makes no request.
  return fetchesIn(code).length > 0 || usesFetchClient(project, code) ? found[0].place : undefined
}
