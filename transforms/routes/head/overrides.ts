// A layout's `metadata` beats a title in JSX. So a page that renders its own turns the layout's off, with
// `metadata = { title: null }`, and must then supply that title itself wherever it renders none.
import type * as t from '@babel/types'
import { outcomesOf } from '../../../lib/source/outcomes.js'
import { unwrap } from '../../../lib/source/tree.js'
import type { Stage } from '../pass.js'
import type { PlacedTag } from './levels.js'
import { mainOf, outlineOf } from './outline.js'
import { knownText } from './portable.js'
import { isInHelper, isInMetadata, mayBe, type Chain } from './precedence.js'
import type { Sites } from './sites.js'

/** The layout's tag as a page renders it. */
export interface Fallback {
  identity: string
  text: string
  /** The results of the page's component that get it. */
  results: t.Node[]
  /** A `<Head>` of the page may or may not replace it, so it must come before all of them. */
  isFirst: boolean
}

export const setsInJsx = (chain: Chain, identity: string): boolean =>
  chain.some(({ tags }) => tags.some((tag) => isInHelper(tag) && mayBe(tag, identity)))

/** The tag of a layout's `metadata` that the page inherits. */
export function inheritedTag(chain: Chain, identity: string): PlacedTag | undefined {
  const last = chain.flatMap(({ tags }) => tags).findLast((tag) => isInMetadata(tag) && tag.identity === identity)
  return last && !chain.at(-1)!.tags.includes(last) ? last : undefined
}

/** Whether JSX that the route always renders has the tag. */
export const isAlwaysSet = (chain: Chain, identity: string): boolean =>
  chain.some(
    ({ tags }, depth) =>
      chain.slice(0, depth).every(({ rendersChildren }) => rendersChildren) &&
      tags.some((tag) => isInHelper(tag) && tag.isCertain && tag.identity === identity),
  )

/** Undefined if the page cannot stand in for its layout, as behind a guard. */
export function fallbackFor(stage: Stage, sites: Sites, chain: Chain, tag: PlacedTag): Fallback | undefined {
  const { identity, attributes } = tag
  const [layouts, { file }] = [chain.slice(0, -1), chain.at(-1)!]
  const text = knownText(attributes.get('children') ?? attributes.get('content'))
  const main = mainOf(stage.project, file)?.render
  const isShown = layouts.every(({ rendersChildren }) => rendersChildren) && !setsInJsx(layouts, identity)
  if (text === undefined || main?.file !== file || !isShown) return undefined

  const results = outcomesOf(main.node).flatMap(armsOf)
  if (results.some(({ type }) => type === 'ReturnStatement' || type === 'BlockStatement')) return undefined
  const hasOwn = (result: t.Node): boolean =>
    outlineOf(stage, sites, file, { isOwn: false, result }).elements.some(({ node }) =>
      sites.tagsAt(node).some((own) => own.isCertain && own.identity === identity),
    )
  const lacking = results.filter((result) => !hasOwn(result))
  // `const content = <Seo />` is in no result, and may end up in any.
  const count = (nodes: t.Node[]): number =>
    nodes
      .flatMap((node) => [...sites.within(file, node)])
      .reduce((sum, [{ tags }, places]) => (tags.some((own) => mayBe(own, identity)) ? sum + places : sum), 0)
  const isFirst = count([main.node]) > count(results.filter((result) => !lacking.includes(result)))
  return { identity, text, results: isFirst && lacking.length > 0 ? results : lacking, isFirst }
}

function armsOf(result: t.Node): t.Node[] {
  const node = unwrap(result)
  return node.type === 'ConditionalExpression' ? [node.consequent, node.alternate].flatMap(armsOf) : [node]
}
