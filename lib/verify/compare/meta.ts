import type { Change } from '../model.js'
import { changeOf, type Lines } from './lines.js'
import { isContentForShell, type ShellFacts } from './shell.js'

const DERIVED = /^(og:(title|description)|twitter:(card|title|description|image(:\w+)?))$/
// A root layout is usually written with a language and an icon, whether or not the app had them.
const WELCOME = /^(html lang|link icon)$/
const OWN_VIEWPORT = ['viewport: width=device-width', 'viewport: initial-scale=1']

const keyOf = (line: string): string => line.slice(0, line.indexOf(': '))
const valueOf = (line: string): string => line.slice(line.indexOf(': ') + 2)

/** Compares `key: value` lines, in any order. */
export function compareMeta({ before, after }: Lines, status: string, shell: ShellFacts): Change[] {
  const oldKeys = new Set(before.map(keyOf))
  let lost = before.filter((line) => !after.includes(line))
  let added = after.filter((line) => !before.includes(line))

  const gain = (message: string, isGain: (line: string) => boolean): Change[] => {
    const gained = added.filter(isGain)
    added = added.filter((line) => !gained.includes(line))
    return changeOf('meta', 'gain', message, { before: [], after: gained })
  }
  const isFilled = (line: string): boolean => {
    const values = (lines: string[]): string[] => lines.filter((other) => keyOf(other) === keyOf(line)).map(valueOf)
    const hunk = { before: values(lost), after: values(added) }
    return shell.isShell && hunk.after.length > 0 && isContentForShell(hunk, { ...shell, hydrated: undefined })
  }
  const isFirst = (keys: RegExp) => (line: string) => keys.test(keyOf(line)) && !oldKeys.has(keyOf(line))
  const gains = [
    ...gain("has Next's own viewport tag", (line) => OWN_VIEWPORT.includes(line)),
    ...gain("has Next's noindex", (line) => status === '404' && line === 'robots: noindex'),
    ...gain('has the social tags that metadata derives', isFirst(DERIVED)),
    ...gain('has a language or an icon where there was none', isFirst(WELCOME)),
  ]
  // A new `robots` tag takes a page out of search results, whatever the page was before.
  const filled = new Set(
    [...lost, ...added].filter((line) => !/^(robots|googlebot|refresh):/.test(line) && isFilled(line)),
  )
  lost = lost.filter((line) => !filled.has(line))
  gains.push(...gain('has content in place of a loading shell', (line) => filled.has(line)))
  return [...changeOf('meta', 'difference', 'differs', { before: lost, after: added }), ...gains]
}
