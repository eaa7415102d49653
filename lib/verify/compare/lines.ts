import { diffArrays } from 'diff'
import type { Aspect, Change, Pair, Verdict } from '../model.js'

export type Lines = Pair<string[]>

export const NO_LINES: Lines = { before: [], after: [] }

export const wordsOf = (lines: string[]): string[] => lines.flatMap((line) => line.split(' '))

export const isEmpty = ({ before, after }: Lines): boolean => before.length + after.length === 0

/** The places where two lists part, each with the lines that only one of them has there. */
export function hunksOf({ before, after }: Lines): Lines[] {
  // Where a line ends is markup, not text.
  if (before.join(' ') === after.join(' ')) return []
  const parts = diffArrays(before, after, { maxEditLength: 2000 })
  if (!parts) return [{ before, after }]
  const hunks: Lines[] = [{ before: [], after: [] }]
  for (const { added, removed, value } of parts) {
    if (added || removed) hunks.at(-1)![added ? 'after' : 'before'].push(...value)
    else hunks.push({ before: [], after: [] })
  }
  return hunks.filter((hunk) => hunk.before.join(' ') !== hunk.after.join(' '))
}

export const joined = (hunks: Lines[]): Lines => ({
  before: hunks.flatMap(({ before }) => before),
  after: hunks.flatMap(({ after }) => after),
})

/** One change, or none if there are no lines to show. */
export const changeOf = (kind: Aspect, verdict: Verdict, message: string, lines: Lines): Change[] =>
  isEmpty(lines) ? [] : [{ kind, verdict, message, before: lines.before, after: lines.after }]
