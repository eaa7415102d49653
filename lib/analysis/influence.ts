// What does this value decide?
import type * as t from '@babel/types'
import { isHookCall } from '../source/hooks.js'
import { callOf, parentOf, withWrappers } from '../source/tree.js'
import type { Read } from './read.js'
import { Flow, type ReadOptions } from './reads.js'
import type { Value } from './value.js'
import type { Values } from './values.js'

/** What is computed from a value can reach most of a large app. Past this, the trails end as unknown. */
const MAX_STEPS = 1_000

const COMPUTES = /^((Unary|Binary|Logical|Conditional|(Optional)?Member)Expression|TemplateLiteral)$/

/** The expression that is computed from the value where its trail ends: the whole of `tab === 'a'`, or of `Number(page)`. */
function resultOf({ node, end, site }: Read): t.Node | undefined {
  if (end === 'called') return callOf(node)
  if (end === 'given') return site!.node.type === 'JSXOpeningElement' || isHookCall(site!.node) ? undefined : site!.node
  const parent = parentOf(withWrappers(node))
  return (end === 'tested' || end === 'used') && COMPUTES.test(parent?.type ?? '') ? parent : undefined
}

/**
 * Like `readsOf`, but it also follows all that is computed from the value. So the trails end only at a statement, in
 * markup, at a hook or a component of a package, or where they are stopped or lost.
 */
export function influenceOf(values: Values, start: Value, options?: ReadOptions): Read[] {
  const flow = new Flow(values, { maxSteps: MAX_STEPS, ...options })
  flow.from({ ...start, taken: [], within: [] })
  const ends: Read[] = []
  // Each trail that goes on adds to the list that is being read.
  for (const read of flow.reads) {
    const node = resultOf(read)
    if (node) flow.from({ file: read.file, args: read.args, node, taken: [], within: [] })
    else ends.push(read)
  }
  return ends
}
