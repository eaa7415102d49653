import { isBuiltin } from 'node:module'
import picomatch from 'picomatch'
import { isData, stringsIn, type Data } from '../config-data.js'
import type { LintSettings } from '../eslint-config.js'
import { isSideEffect, isType, type Entry } from './blocks.js'
import {
  byCodePoint,
  byLetterAndNumber,
  isTypeMember,
  outerName,
  patternOf,
  withParagraphs,
  type Member,
  type Order,
} from './order.js'

const SIMPLE_GROUPS = [['^\\u0000'], ['^node:'], ['^@?\\w'], ['^'], ['^\\.']]
const ORDER_GROUPS = ['builtin', 'external', 'parent', 'sibling', 'index']
const PUNCTUATION_RANKS: Record<string, string> = { '.': '_', '/': '-', _: '.', '-': '/' }

const naturally = (a: string, b: string): number => byLetterAndNumber(a, b) || byCodePoint(a, b)
const optOutOf = (rule: string): string => `/* eslint-disable ${rule} -- The order of these imports matters. */`
const listOr = (value: unknown, fallback: unknown[]): unknown[] => (Array.isArray(value) ? value : fallback)

const compareSimpleMembers = (a: Member, b: Member): number =>
  naturally(outerName(a), outerName(b)) ||
  naturally(a.local.name, b.local.name) ||
  Number(isTypeMember(b)) - Number(isTypeMember(a))

/** Dots sort before slashes, and `..` after the files in it. */
const simpleKey = ({ source }: Entry): string =>
  (/^[./]+$/.test(source) ? source.replace(/\/?$/, '/,') : source).replace(
    /[./_-]/g,
    (sign) => PUNCTUATION_RANKS[sign]!,
  )

function simpleImportSort({ groups }: Data): Order {
  const paragraphs = listOr(groups, SIMPLE_GROUPS)
  const slots = paragraphs.flatMap((patterns, paragraph) =>
    listOr(patterns, [undefined]).map((pattern) => ({ paragraph, pattern: patternOf(pattern, 'u') })),
  )
  if (slots.some(({ pattern }) => !pattern)) return { compareImported: compareSimpleMembers }

  /** The longest match wins. */
  function slotOf(entry: Entry): number {
    const subject = isSideEffect(entry) ? `\0${entry.source}` : entry.source + (isType(entry) ? '\0' : '')
    const lengths = slots.map(({ pattern }) => pattern!.exec(subject)?.[0].length ?? -1)
    const longest = Math.max(-1, ...lengths)
    return longest < 0 ? slots.length : lengths.indexOf(longest)
  }
  const compare = (a: Entry, b: Entry): number =>
    isSideEffect(a) || isSideEffect(b)
      ? Number(isSideEffect(b)) - Number(isSideEffect(a))
      : naturally(simpleKey(a), simpleKey(b)) || naturally(a.source, b.source) || Number(isType(b)) - Number(isType(a))
  return {
    sort: (entries) =>
      entries
        .toSorted((a, b) => slotOf(a) - slotOf(b) || compare(a, b))
        .map((entry) => ({ ...entry, paragraph: slots[slotOf(entry)]?.paragraph ?? paragraphs.length })),
    compareImported: compareSimpleMembers,
    optOut: optOutOf('simple-import-sort/imports'),
  }
}

function kindOf(source: string, isAppModule: boolean, settings: Data): string {
  if (patternOf(settings['import/internal-regex'])?.test(source)) return 'internal'
  if (/^\.\.(?:\/|$)/.test(source)) return 'parent'
  if (/^\.(?:\/(?:index(?:\.js)?)?)?$/.test(source)) return 'index'
  if (source.startsWith('./')) return 'sibling'
  if (isAppModule) return 'internal'
  return isBuiltin(source) ? 'builtin' : 'external'
}

/** The number of the group, give or take a fraction for a path group that goes before or after it. */
function rankOf(entry: Entry, kindBySource: string, options: Data): number {
  const groups = listOr(options.groups, ORDER_GROUPS).map(stringsIn)
  const rankOfKind = (kind: unknown): number => {
    const index = groups.findIndex((group) => group.includes(String(kind)))
    return index < 0 ? groups.length : index
  }
  const kind = isType(entry) && groups.flat().includes('type') ? 'type' : kindBySource
  const excluded = listOr(options.pathGroupsExcludedImportTypes, ['builtin', 'external'])
  const pathGroups = excluded.includes(kind) ? [] : listOr(options.pathGroups, []).filter(isData)
  const index = pathGroups.findIndex(({ pattern }) =>
    stringsIn(pattern).some((glob) => glob !== '' && picomatch.isMatch(entry.source, glob, { strictSlashes: true })),
  )
  if (index < 0) return rankOfKind(kind)
  const { group, position } = pathGroups[index]!
  const offset = position === 'after' ? index + 1 : position === 'before' ? index - pathGroups.length : 0
  return rankOfKind(group) + offset / (pathGroups.length * 3)
}

function alphabetically(a: Entry, b: Entry, { order, caseInsensitive, orderImportKind }: Data): number {
  const signOf = (direction: unknown): number => (direction === 'asc' ? 1 : direction === 'desc' ? -1 : 0)
  // Folder by folder: `a/b` comes before `a-b`.
  const keyOf = ({ source }: Entry): string => (caseInsensitive ? source.toLowerCase() : source).replaceAll('/', '\0')
  if (signOf(order) === 0) return 0
  const [first, second] = [a.source.split('/'), b.source.split('/')]
  // The rule tells `./a` from `../b/c` by depth alone.
  if ([first[0], second[0]].sort().join() === '.,..' && first.length + second.length > 2)
    return signOf(order) * (first.length - second.length)
  return signOf(order) * byCodePoint(keyOf(a), keyOf(b)) || signOf(orderImportKind) * (+isType(b) - +isType(a))
}

function importOrder(options: Data, settings: Data): Order {
  const alphabetize = isData(options.alphabetize) ? options.alphabetize : {}
  const newlines = options['newlines-between']
  return {
    optOut: optOutOf('import/order'),
    sort(entries, isAppModule) {
      const rank = (entry: Entry): number =>
        rankOf(entry, kindOf(entry.source, isAppModule(entry.source), settings), options)
      const isRanked = (entry: Entry): boolean => !isSideEffect(entry)
      const queue = entries.filter(isRanked).sort((a, b) => rank(a) - rank(b) || alphabetically(a, b, alphabetize))
      const sorted = entries.map((entry) => (isRanked(entry) ? queue.shift()! : entry))
      const groupOf = (entry: Entry): number =>
        options.distinctGroup === false ? Math.round(rank(entry)) : rank(entry)

      // The rule looks past imports that bind no name, and counts the empty lines around them together.
      return withParagraphs(sorted, (index) => {
        const [above, below] = [sorted.slice(0, index).findLast(isRanked), sorted.slice(index).find(isRanked)]
        if (!above || !below || typeof newlines !== 'string' || newlines === 'ignore') return undefined
        if (newlines === 'never') return false
        if (groupOf(above) === groupOf(below)) return newlines === 'always' ? false : undefined
        const isParted = sorted[index - 1]!.paragraph !== above.paragraph
        return below === sorted[index] && !isParted ? true : undefined
      })
    },
  }
}

function sortImports({ ignoreCase, ignoreMemberSort }: Data): Order {
  const keyOf = ({ local }: Member): string => (ignoreCase ? local.name.toLowerCase() : local.name)
  return ignoreMemberSort ? {} : { compareImported: (a, b) => byCodePoint(keyOf(a), keyOf(b)) }
}

const RULES: Record<string, (options: Data, settings: Data) => Order> = {
  'import/order': importOrder,
  'sort-imports': sortImports,
  'simple-import-sort/imports': simpleImportSort,
  'simple-import-sort/exports': () => ({ compareExported: compareSimpleMembers }),
}

export const lintOrders = ({ rules, settings }: LintSettings): Order[] =>
  Object.entries(RULES).flatMap(([rule, orderOf]) => {
    const options = rules.get(rule)
    return options ? orderOf(isData(options[0]) ? options[0] : {}, settings) : []
  })
