import type { Change, Pair, Shown, ShownAspect } from '../model.js'
import { changeOf, hunksOf, NO_LINES, type Lines } from './lines.js'
import { steady } from './noise.js'
import { compareScreenshots } from './screenshots.js'
import { compareTitles, differenceOf } from './served.js'

/** An error without what a bundler or the order of hydration decides. */
const essenceOf = (error: string): string =>
  error
    .replace(/Minified React error #(418|419|422|423|425)\b.*/s, 'hydration')
    .replace(/(Minified React error #\d+).*/s, '$1')
    .replace(/\/_next\/\S+/g, '')
    .replace(/(?<![\w$'"])[\w$]{1,2}(?=\.|\(| is )/g, '_')

export function compareErrors(kind: Change['kind'], { before, after }: Lines): Change[] {
  const missingIn = (others: string[]) => (error: string) => !others.map(essenceOf).includes(essenceOf(error))
  return [
    ...changeOf(kind, 'difference', 'are new', { before: [], after: after.filter(missingIn(before)) }),
    ...changeOf(kind, 'gain', 'are gone', { before: before.filter(missingIn(after)), after: [] }),
  ]
}

/** Compares what the browser showed of both sides. `varying` has the lines that the server is known to vary. */
export function compareShown(samples: Pair<Shown[]>, varying: Set<string>): { changes: Change[]; diff?: Buffer } {
  const unstable: Change[] = []
  const read = (kind: ShownAspect): Lines => {
    const linesOf = (side: Shown[]): string[][] => side.map((one) => one[kind].filter((line) => !varying.has(line)))
    const result = steady(kind, { before: linesOf(samples.before), after: linesOf(samples.after) })
    unstable.push(...result.unstable)
    return result.lines
  }
  const elsewhere = differenceOf('browser-url', read('browser-url'))
  const changes = compareErrors('browser-errors', read('browser-errors'))
  if (elsewhere.length > 0) return { changes: [...elsewhere, ...changes, ...unstable] }

  const text = differenceOf('browser-text', read('browser-text'))
  changes.push(...compareTitles('browser-title', read('browser-title')), ...text, ...unstable)

  const [before, after] = [samples.before, samples.after].map((side) => side.flatMap((one) => one.screenshot ?? []))
  if (before!.length === 0 || after!.length === 0)
    return {
      changes: [...changes, { kind: 'screenshot', verdict: 'notice', message: 'could not be taken', ...NO_LINES }],
    }
  // By chance a side may show one of its variants every time, and then no row is known to move.
  const textsOf = (side: Shown[]): string[][] => side.map((one) => one['browser-text'])
  const isVaried = (side: Shown[]): boolean => new Set(textsOf(side).map(String)).size > 1
  const isOtherText = hunksOf({ before: textsOf(samples.before)[0]!, after: textsOf(samples.after)[0]! }).length > 0
  if (text.length === 0 && isOtherText && !isVaried(samples.before) && !isVaried(samples.after)) return { changes }
  const pictures = compareScreenshots({ before: before!, after: after! })
  return { changes: [...changes, ...pictures.changes], diff: pictures.diff }
}
