// Which tags can go into `metadata` without changing what any route shows.
import { specialNameOf } from '../../shared/boundaries/server-code.js'
import { groupOf } from './fields.js'
import type { Level, PlacedTag } from './levels.js'
import type { Tag } from './tags.js'

/** A route's layouts from the root down, and then its page. */
export type Chain = Level[]

/** The tags that a page can turn off in its layouts, to set them in JSX. */
export const OVERRIDABLE = { title: 'title', description: 'name:description' } as const

export const isInMetadata = (tag: PlacedTag): boolean => tag.origin === 'metadata' || !!tag.piece?.isConverted

export const isInHelper = (tag: PlacedTag): boolean => tag.origin === 'head' && !isInMetadata(tag)

export const mayBe = (tag: Tag, identity: string): boolean => tag.identity === identity || tag.identity === '*'

export function areRelated(a: Tag, b: Tag): boolean {
  const group = groupOf(a.identity)
  return mayBe(b, a.identity) || (a.key !== undefined && a.key === b.key) || (!!group && group === groupOf(b.identity))
}

/** Whether next/head dropped the earlier tag. A keyed meta is not dropped for its name, and none is for its property. */
export function replaces(later: PlacedTag, earlier: PlacedTag): boolean {
  const isSame = later.identity === earlier.identity
  if (isSame && later.identity === 'title') return true
  if (later.origin === 'document' || earlier.origin === 'document') return false
  if (earlier.key !== undefined) return earlier.key === later.key
  return isSame && later.identity.startsWith('name:')
}

/** Whether a layout's tag can be `metadata` although a `<Head>` below it may replace it. */
function canBeOverridden(tag: PlacedTag, below: PlacedTag): boolean {
  if (tag.isAfterChildren || !mayBe(below, tag.identity)) return false
  if (!replaces({ ...below, identity: tag.identity }, tag)) return false
  return ['name:viewport', ...Object.values(OVERRIDABLE)].includes(tag.identity)
}

/** Whether a later tag of the same page or layout always takes its place, so that it needs no field. */
export const isNeverShown = ({ tags }: Level, tag: PlacedTag): boolean =>
  tags
    .slice(tags.indexOf(tag) + 1)
    .some((later) => later.isCertain && later.origin !== 'metadata' && replaces(later, tag))

/** Whether two related tags can go in one `metadata` object, as two icons can. */
function canShare(earlier: PlacedTag, later: PlacedTag): boolean {
  if (earlier.identity !== later.identity || replaces(later, earlier)) return true
  return [earlier, later].every(({ fields }) => fields!.every(({ isItem }) => isItem))
}

/** Whether a page's `metadata` replaces a layout's tag as its `<Head>` did. Next.js merges viewports, and replaces a group whole. */
const canOverride = (outer: PlacedTag, inner: PlacedTag): boolean =>
  outer.identity === inner.identity &&
  replaces(inner, outer) &&
  !outer.isAfterChildren &&
  !groupOf(inner.identity) &&
  inner.identity !== 'name:viewport'

/** Whether the route shows the same tags once this one, of the level at `depth`, is in `metadata`. */
function fits(chain: Chain, depth: number, tag: PlacedTag): boolean {
  // Next.js writes the charset itself, and the helper skips it.
  if (tag.identity === 'charSet' || isNeverShown(chain[depth]!, tag)) return true
  return chain.every(({ tags }, otherDepth) =>
    tags.every((other) => {
      if (other.identity === 'name:metadataBase') return !/^(link:canonical|property:og:url)$/.test(tag.identity)
      if (other === tag || !areRelated(tag, other)) return true
      if (isInHelper(other)) return otherDepth > depth && canBeOverridden(tag, other)
      if (!isInMetadata(other)) return groupOf(other.identity) !== 'social' && other.identity !== 'title'
      if (otherDepth !== depth) return otherDepth > depth || canOverride(other, tag)
      return tags.indexOf(other) > tags.indexOf(tag) || canShare(other, tag)
    }),
  )
}

/** Leaves in JSX each piece that does not fit, and then those that no longer fit beside it. */
export function keepMisfitsInJsx(chains: Chain[]): void {
  let hasChanged = true
  while (hasChanged) {
    hasChanged = false
    for (const chain of chains) {
      // A 404 may say so in its title even while a guard hides it.
      const isPageAlwaysRendered = (depth: number): boolean =>
        specialNameOf(chain[depth]!.file.path) === 'not-found' ||
        chain.slice(0, depth).every((level) => level.rendersChildren)
      chain.forEach(({ tags }, depth) => {
        for (const tag of tags) {
          if (!tag.piece?.isConverted || (isPageAlwaysRendered(depth) && fits(chain, depth, tag))) continue
          tag.piece.isConverted = false
          hasChanged = true
        }
      })
    }
  }
}
