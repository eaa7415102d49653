import { diffArrays } from 'diff'
import { distance } from 'fastest-levenshtein'
import type { Finding } from '../findings/catalogue.js'
import type { Place } from '../project/model.js'
import { originOf, type Transition } from './transition.js'

/** A line of the other text, and how many characters it differs by. */
interface Match {
  line: number
  difference: number
}

type LineMap = (line: number) => Match

const linesOf = (text: string): string[] => text.split('\n').map((line) => line.trim())

/** A line that was rewritten maps to the most alike of the new lines, and of several alike to the nearest. */
function mapLines(oldText: string, newText: string): LineMap {
  const [oldLines, newLines] = [linesOf(oldText), linesOf(newText)]
  const kept = new Map<number, number>()
  const removedAt = new Map<number, number>()
  const added: number[] = []
  let [oldLine, newLine] = [1, 1]
  for (const part of diffArrays(oldLines, newLines)) {
    for (let count = 0; count < part.count; count++) {
      if (part.added) added.push(newLine++)
      else if (part.removed) removedAt.set(oldLine++, newLine)
      else kept.set(oldLine++, newLine++)
    }
  }
  return (line) => {
    if (kept.has(line)) return { line: kept.get(line)!, difference: 0 }
    const text = oldLines[line - 1] ?? ''
    const gap = Math.min(removedAt.get(line) ?? line, newLines.length)
    const [best] = added
      .map((candidate) => ({ line: candidate, difference: distance(text, newLines[candidate - 1]!) }))
      .filter(({ difference }) => difference <= text.length / 2)
      .sort((a, b) => a.difference - b.difference || Math.abs(a.line - gap) - Math.abs(b.line - gap))
    return best ?? { line: gap, difference: text.length }
  }
}

type Direction = 'forward' | 'back'

/** Carries places across one transition. A place in a file with no counterpart stays as it is. */
function placeMapper({ before, after, changes }: Transition, direction: Direction): (place: Place) => Place {
  const [source, target] = direction === 'forward' ? [before, after] : [after, before]
  const counterparts = new Map<string, { file: string; map?: LineMap }[]>()
  for (const change of changes) {
    const origin = originOf(before, change)
    if (origin === undefined || change.text === undefined) continue
    const [from, file] = direction === 'forward' ? [origin, change.path] : [change.path, origin]
    counterparts.set(from, [...(counterparts.get(from) ?? []), { file }])
  }
  return (place) => {
    const matches = (counterparts.get(place.file) ?? []).map((counterpart) => {
      counterpart.map ??= mapLines(source.text(place.file) ?? '', target.text(counterpart.file) ?? '')
      return { file: counterpart.file, ...counterpart.map(place.line) }
    })
    const { file, line } = matches.sort((a, b) => a.difference - b.difference)[0] ?? place
    return { file, line }
  }
}

/** Carries places from the end of a run to its start. */
export function originalPlaces(transitions: readonly Transition[]): (place: Place) => Place {
  const mappers = transitions.map((transition) => placeMapper(transition, 'back')).reverse()
  return (place) => mappers.reduce((current, mapper) => mapper(current), place)
}

/** Marks a place in the app as it was read, for a finding that is made after steps have changed the app. */
export const inOriginal = (place: Place): Place & { isInOriginal: true } => ({ ...place, isInOriginal: true })

/** Moves the findings of each moment of a run (0 is before the first transition) to its start or its end. */
export function relocateFindings(
  findingsByMoment: readonly (readonly Finding[])[],
  transitions: readonly Transition[],
  direction: Direction,
): Finding[] {
  const mappers = transitions.map((transition) => placeMapper(transition, direction))
  function relocate(place: Place, moment: number): Place {
    const path = direction === 'forward' ? mappers.slice(moment) : mappers.slice(0, moment).reverse()
    return path.reduce((current, mapper) => mapper(current), place)
  }
  return findingsByMoment.flatMap((findings, moment) => {
    return findings.map((finding) => {
      const { file, line } = relocate(finding, 'isInOriginal' in finding ? 0 : moment)
      const chain = finding.chain?.map((link) =>
        link === finding.file ? file : relocate({ file: link, line: 1 }, moment).file,
      )
      return { ...finding, file, line, ...(chain && { chain }) }
    })
  })
}
