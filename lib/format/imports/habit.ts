import { isPinned, type Block, type Entry } from './blocks.js'

/** How the imports of a file are laid out when no tool says. */
export interface Habit {
  /** 0 for a package, 1 for an alias of the app, 2 for a relative path. */
  tierOf(entry: Entry): number
  isAlphabetical: boolean
  /** An empty line parts the tiers. */
  hasParagraphs: boolean
  /** The run added it, or pointed it elsewhere. */
  isNew(entry: Entry): boolean
  /** It may load stylesheets of its own, so it stays on its side of the others. */
  isAppCode(entry: Entry): boolean
}

// One pair is in order half of the time.
const MIN_SORTED_PAIRS = 2

const collator = new Intl.Collator('en', { numeric: true })
const compare = (a: Entry, b: Entry): number => collator.compare(a.source, b.source)

export function readLayout(blocks: Block[], tierOf: Habit['tierOf']): Pick<Habit, 'isAlphabetical' | 'hasParagraphs'> {
  const entries = blocks[0]?.entries.filter((entry) => !isPinned(entry)) ?? []
  const pairs = entries.slice(1).map((entry, index) => [entries[index]!, entry] as const)
  const peers = pairs.filter(([a, b]) => tierOf(a) === tierOf(b) && a.paragraph === b.paragraph)
  const borders = pairs.filter(([a, b]) => tierOf(a) !== tierOf(b))
  return {
    isAlphabetical: peers.length >= MIN_SORTED_PAIRS && peers.every(([a, b]) => compare(a, b) <= 0),
    hasParagraphs: borders.length > 0 && borders.every(([a, b]) => a.paragraph !== b.paragraph),
  }
}

function sharedFolders(a: Entry, b: Entry): number {
  const [first, second] = [a.source.split('/'), b.source.split('/')]
  const index = first.findIndex((part, position) => part !== second[position])
  return index < 0 ? first.length : index
}

interface Spot {
  /** The index in the list without the entry. */
  index: number
  paragraph: number
}

/** Undefined if the entry is well where it is. */
function findSpot(entry: Entry, entries: Entry[], guides: Entry[], habit: Habit): Spot | undefined {
  const others = entries.filter((other) => other !== entry)
  const below = (guide: Entry): Spot => ({ index: others.indexOf(guide) + 1, paragraph: guide.paragraph })
  const above = (guide: Entry): Spot => ({ index: others.indexOf(guide), paragraph: guide.paragraph })
  const tier = habit.tierOf(entry)
  const kin = guides.filter((guide) => habit.tierOf(guide) === tier)

  if (kin.length === 0) {
    const earlier = guides.findLast((guide) => habit.tierOf(guide) < tier)
    if (!earlier && !guides[0]) return undefined
    const spot = earlier ? below(earlier) : above(guides[0]!)
    const isApart =
      habit.hasParagraphs || entries.every((other) => other === entry || other.paragraph !== entry.paragraph)
    return isApart ? { ...spot, paragraph: -1 - tier } : spot
  }
  const closeness = Math.max(...kin.map((guide) => sharedFolders(entry, guide)))
  const closest = kin.findLast((guide) => sharedFolders(entry, guide) === closeness)!
  const position = entries.indexOf(entry)
  const isAmongKin = [entries[position - 1], entries[position + 1]].some(
    (other) => other && habit.tierOf(other) === tier && other.paragraph === entry.paragraph,
  )
  // A package mostly takes the place of the one that it replaces.
  const isAtHome = tier === 0 && (isAmongKin || (closeness === 0 && position < entries.indexOf(closest)))
  const isFurtherThanAll = entry.source.startsWith('../') && closeness === 0
  if (isFurtherThanAll) return above(kin[0]!)
  if (!habit.isAlphabetical) return isAtHome ? undefined : below(closest)
  const peers = kin.filter(({ paragraph }) => paragraph === (isAtHome ? entry : closest).paragraph)
  const next = peers.find((peer) => compare(entry, peer) < 0)
  return next ? above(next) : peers.length > 0 ? below(peers.at(-1)!) : undefined
}

/** Moves each new import to its kin. No other import moves. */
export function placeByHabit(block: Block, habit: Habit): Entry[] {
  let { entries } = block
  const captioned = block.hasCaption ? entries[0] : undefined
  // A comment above may be the heading of the imports that follow.
  const waiting = new Set(
    entries.filter((entry) => habit.isNew(entry) && !isPinned(entry) && !entry.hasCommentAbove && entry !== captioned),
  )
  for (const entry of waiting) {
    const guides = entries.filter((other) => !waiting.has(other) && !isPinned(other))
    const spot = findSpot(entry, entries, guides, habit)
    waiting.delete(entry)
    if (!spot) continue
    const others = entries.filter((other) => other !== entry)
    const next = others[spot.index]
    const isUnderHeading = next && (next === captioned || (next.hasCommentAbove && next.paragraph === spot.paragraph))
    const opensParagraph = others[spot.index - 1]?.paragraph !== spot.paragraph
    const [from, to] = [entries.indexOf(entry), spot.index + Number(Boolean(isUnderHeading && opensParagraph))]
    if (habit.isAppCode(entry) && others.slice(Math.min(from, to), Math.max(from, to)).some(isPinned)) continue
    entries = others.toSpliced(to, 0, { ...entry, paragraph: spot.paragraph })
  }
  return entries
}
