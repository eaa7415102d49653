import { isBuiltin } from 'node:module'
import semver from 'semver'
import { stringsIn, type Data } from '../config-data.js'
import type { Sorting } from '../prettier-config.js'
import { isSideEffect, isType, type Entry } from './blocks.js'
import { byCodePoint, byLetterAndNumber, isTypeMember, patternOf, withParagraphs, type Order } from './order.js'

const THIRD_PARTY = '<THIRD_PARTY_MODULES>'
const BUILTIN = '<BUILTIN_MODULES>'

/** By code point, but `a2` comes before `a10`. */
function withNumbers(a: string, b: string): number {
  const padded = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(20, '0'))
  return byCodePoint(padded(a), padded(b))
}

const withFirst = (groups: string[], word: string): string[] => (groups.includes(word) ? groups : [word, ...groups])

/** The first group that matches. `typeWord` starts a group that takes only `import type`. */
function groupOf(entry: Entry, groups: string[], typeWord: string): number {
  const matching = (pattern: string): boolean =>
    pattern === BUILTIN ? isBuiltin(entry.source) : Boolean(patternOf(pattern)?.test(entry.source))
  const candidates = [
    isType(entry)
      ? groups.findIndex((group) => group.startsWith(typeWord) && matching(group.slice(typeWord.length)))
      : -1,
    groups.findIndex((group) => group !== '' && matching(group)),
    isType(entry) ? groups.indexOf('<THIRD_PARTY_TS_TYPES>') : -1,
  ]
  return candidates.find((index) => index >= 0) ?? groups.indexOf(THIRD_PARTY)
}

/** `groupOf`, worked out once for each module: a sort asks again and again. */
function rankerFor(groups: string[], typeWord: string): (entry: Entry) => number {
  const ranks = new Map<string, number>()
  return (entry) => {
    const key = (isType(entry) ? 'type ' : '') + entry.source
    if (!ranks.has(key)) ranks.set(key, groupOf(entry, groups, typeWord))
    return ranks.get(key)!
  }
}

/** Sorts each stretch between the imports that only run a module. */
function sortStretches(entries: Entry[], sort: (stretch: Entry[]) => Entry[]): Entry[] {
  const stretches: Entry[][] = [[]]
  for (const entry of entries) {
    if (isSideEffect(entry)) stretches.push([entry], [])
    else stretches.at(-1)!.push(entry)
  }
  return stretches.flatMap(sort)
}

function trivago(options: Data): Order {
  const groups = withFirst(stringsIn(options.importOrder), THIRD_PARTY)
  const rank = rankerFor(groups, '<TS_TYPES>')
  const compare = (a: string, b: string): number =>
    options.importOrderCaseInsensitive ? withNumbers(a.toLowerCase(), b.toLowerCase()) : withNumbers(a, b)
  const sort = (entries: Entry[]): Entry[] =>
    entries.toSorted((a, b) => rank(a) - rank(b) || compare(a.source, b.source))
  const hasBarriers = options.importOrderSideEffects === false
  return {
    optOut: '// sort-imports-ignore',
    compareImported: options.importOrderSortSpecifiers ? (a, b) => compare(a.local.name, b.local.name) : undefined,
    sort(entries) {
      const sorted = hasBarriers ? sortStretches(entries, sort) : sort(entries)
      const sectionOf = (entry: Entry): number => (hasBarriers && isSideEffect(entry) ? -1 : rank(entry))
      return withParagraphs(
        sorted,
        (index) =>
          options.importOrderSeparation === true && sectionOf(sorted[index - 1]!) !== sectionOf(sorted[index]!),
      )
    },
  }
}

function ianvs(options: Data): Order {
  const listed = options.importOrder === undefined ? ['^[.]'] : stringsIn(options.importOrder)
  const groups = withFirst(withFirst(listed, THIRD_PARTY), BUILTIN)
  const rank = rankerFor(groups, '<TYPES>')
  const compare = (a: string, b: string): number =>
    options.importOrderCaseSensitive ? withNumbers(a, b) : byLetterAndNumber(a, b)
  const hasInlineTypes = semver.gte(semver.coerce(String(options.importOrderTypeScriptVersion)) ?? '1.0.0', '4.5.0')
  return {
    inlinesTypes: hasInlineTypes && !groups.some((group) => group.includes('<TYPES>')),
    compareImported: (a, b) => +isTypeMember(a) - +isTypeMember(b) || compare(a.local.name, b.local.name),
    sort(entries) {
      const sorted = sortStretches(entries, (stretch) =>
        stretch.toSorted((a, b) => rank(a) - rank(b) || compare(a.source, b.source)),
      )
      return withParagraphs(sorted, (index) => {
        const [above, below] = [sorted[index - 1]!, sorted[index]!]
        if (!isSideEffect(above) && !isSideEffect(below)) return groups.slice(rank(above), rank(below)).includes('')
        return isSideEffect(above) !== isSideEffect(below) && groups.includes('')
      })
    },
  }
}

export function pluginOrders(sorting: Sorting | undefined): Order[] {
  if (!sorting) return []
  return [sorting.plugin === 'trivago' ? trivago(sorting.options) : ianvs(sorting.options)]
}
