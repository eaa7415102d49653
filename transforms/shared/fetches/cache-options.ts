import type * as t from '@babel/types'
import { constantsOf, keysOf, UNKNOWN } from '../../../lib/analysis/constants.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { isWrittenOut, present, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import * as tree from '../../../lib/source/tree.js'
import { valuesOf } from '../next/app-values.js'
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

const NEXT_KEYS = ['revalidate', 'tags']

function effectsOfCache(values: Values, mode: Value): Effect[] {
  if (!/^(StringLiteral|TemplateLiteral|BinaryExpression)$/.test(mode.node.type)) return ['none']
  return constantsOf(values, mode).map((text) => (text === UNKNOWN ? 'unknown' : (CACHE_MODES[String(text)] ?? 'none')))
}

function effectOfNext(values: Values, options: Value): Effect {
  if (options.node.type !== 'ObjectExpression') return 'none'
  const { keys, hasUnknown } = keysOf(values, options)
  if (!keys.some((key) => NEXT_KEYS.includes(key))) return hasUnknown ? 'unknown' : 'none'
  // The `next: { title, tags }` of a blog is more likely the next post.
  return keys.includes('revalidate') || keys.length === 1 ? 'caches' : 'unknown'
}

function effectsOf(values: Values, key: 'cache' | 'next', given: Value): Effect[] {
  const candidates = present(values.of(given))
  // `cache: settings.cache`, where nothing in that file sets it: another file may.
  if (candidates.length === 0) return ['unknown']
  return candidates.flatMap((value) => {
    if (!isWrittenOut(value)) return 'unknown'
    return key === 'cache' ? effectsOfCache(values, value) : effectOfNext(values, value)
  })
}

/** Each `key: value` and each `object.key = value`. */
function settingsIn(values: Values, { file, node: root }: Located): { key?: string; given: Value }[] {
  const setting = (target: t.Node, value: t.Node): { key?: string; given: Value } => ({
    key: values.keyOf(valueAt(file, target), target),
    given: valueAt(file, value),
  })
  const properties = file
    .nodes('ObjectProperty')
    .filter((node) => tree.contains(root, node) && tree.parentOf(node)!.type === 'ObjectExpression')
  const assignments = file.nodes('AssignmentExpression').filter((node) => tree.contains(root, node))
  return [
    ...properties.map((property) => setting(property, property.value)),
    ...assignments.map(({ left, right }) => setting(left, right)),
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
  const values = valuesOf(project)
  const found = code
    .flatMap((piece) => settingsIn(values, piece))
    .flatMap(({ key, given }) =>
      (key === 'cache' || key === 'next' ? effectsOf(values, key, given) : [])
        .filter((effect) => effects.includes(effect))
        .map((effect) => ({ place: given, effect })),
    )
  const certain = found.find(({ effect }) => effect !== 'unknown')
  if (certain || !found[0]) return certain?.place
  // `{ previous, next }` is no option in code that makes no request.
  return fetchesIn(project, code).length > 0 || usesFetchClient(project, code) ? found[0].place : undefined
}
