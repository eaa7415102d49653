import type { Aspect, Change, Pair } from '../model.js'
import { hunksOf, joined, wordsOf, type Lines } from './lines.js'

export const MAX_TRIES = 6

const isSame = (one: string[], other: string[]): boolean => one.join(' ') === other.join(' ')

/** The lines of the first sample that every sample has. */
function constantLines(samples: string[][]): string[] {
  const sets = samples.map((sample) => new Set(sample))
  return samples[0]!.filter((line) => sets.every((set) => set.has(line)))
}

function withoutVaryingLines({ before, after }: Pair<string[][]>): Lines {
  const common = before.find((one) => after.some((other) => isSame(one, other)))
  if (common) return { before: common, after: common }
  const [constantBefore, constantAfter] = [constantLines(before), constantLines(after)]
  const [everBefore, everAfter] = [new Set(before.flat()), new Set(after.flat())]
  const lost = constantBefore.filter((line) => !everAfter.has(line))
  const added = constantAfter.filter((line) => !everBefore.has(line))
  // A line may vary on one side and stand still on the other, as the time of a build does.
  const surplus = before[0]!.length - constantBefore.length - (after[0]!.length - constantAfter.length)
  return { before: lost.length <= -surplus ? [] : lost, after: added.length <= surplus ? [] : added }
}

/** Reduces several samples of each side to the lines that can be compared, and says if a side differs from itself. */
export function steady(kind: Aspect, samples: Pair<string[][]>): { lines: Lines; unstable: Change[] } {
  for (const [first, ...rest] of [samples.before, samples.after] as [string[], ...string[][]][]) {
    const other = rest.find((sample) => !isSame(sample, first))
    if (!other) continue
    const example = joined(hunksOf({ before: first, after: other }))
    const message = 'differs from itself, so only its steady part is compared'
    return { lines: withoutVaryingLines(samples), unstable: [{ kind, verdict: 'unstable', message, ...example }] }
  }
  return { lines: { before: samples.before[0]!, after: samples.after[0]! }, unstable: [] }
}

/**
 * How many tries in the browser a difference must hold up for. Of two `<title>` tags the first to mount wins,
 * which is often a race, so a title that alone differs takes more.
 */
export const triesFor = (changes: Change[]): number =>
  changes.every(({ kind, verdict }) => verdict !== 'difference' || kind.endsWith('-title')) ? MAX_TRIES : 3

/** Whether a second build of the same code might give such a difference: a time, an id, a shuffle, or other data. */
export function mayComeFromBuild({ kind, verdict, before, after }: Change, hasStaticProps: boolean): boolean {
  if (verdict !== 'difference' || !/title|text|meta|links/.test(kind)) return false
  if (before.length === 0 || after.length === 0) return false
  const words = { before: wordsOf(before), after: wordsOf(after) }
  if (hasStaticProps || isSame(words.before.toSorted(), words.after.toSorted())) return true
  return hunksOf(words).some((hunk) => /\d/.test(hunk.before.join('')) && /\d/.test(hunk.after.join('')))
}
