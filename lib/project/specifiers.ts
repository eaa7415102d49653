import { posix } from 'node:path'
import { fillStar, matchStar, type Alias } from './aliases.js'
import type { ModuleRecord } from './module-record.js'
import { folderOf, isRelative } from './paths.js'
import type { Resolver } from './resolver.js'

/** How some files name the app's other files. */
export interface Habits {
  aliases: Map<Alias, number>
  /** How many imports start with `../`. Stylesheets often do in any case, and are not counted. */
  climbing: number
  /** Whether an alias names a file in the importer's own folder. */
  aliasesSiblings: boolean
}

export function habitsOf(resolver: Resolver, records: Iterable<[string, ModuleRecord | undefined]>): Habits {
  const habits: Habits = { aliases: new Map(), climbing: 0, aliasesSiblings: false }
  for (const [path, record] of records) {
    for (const { specifier } of record?.imports ?? []) {
      const { target, alias } = resolver.resolve(path, specifier) ?? {}
      if (target === undefined) continue
      if (alias) {
        habits.aliases.set(alias, (habits.aliases.get(alias) ?? 0) + 1)
        habits.aliasesSiblings ||= folderOf(target) === folderOf(path)
      } else if (specifier.startsWith('..') && !/\.(s?css|sass|less)$/.test(target)) habits.climbing++
    }
  }
  return habits
}

const prefersAliases = ({ aliases, climbing }: Habits): boolean =>
  aliases.size > 0 && [...aliases.values()].reduce((sum, count) => sum + count) >= climbing

/** The ways to write a path, shortest first. */
function spellings(path: string): string[] {
  const bare = path.replace(/(?:\.d)?\.[jt]sx?$/, '')
  return [bare.replace(/\/index$/, ''), bare, path]
}

function relativeSpecifiers(importer: string, target: string): string[] {
  const path = posix.relative(`/${folderOf(importer)}`, `/${target}`)
  return spellings(isRelative(path) ? path : `./${path}`).filter((specifier) => !/(?:^|\/)\.\.?$/.test(specifier))
}

function aliasSpecifiers(resolver: Resolver, { aliases }: Habits, target: string): string[] {
  const options = [...aliases].flatMap(([alias, count]) =>
    alias.targets.flatMap((shape) =>
      spellings(target).flatMap((spelling) => {
        const value = matchStar(shape, spelling)
        if (value === undefined) return []
        const specifier = fillStar(alias.pattern, value)
        return alias.isBaseUrl && resolver.isPackageName(specifier) ? [] : { specifier, count, reach: shape.length }
      }),
    ),
  )
  // The alias that is made for the target's folder, and then the commonest.
  return options.sort((a, b) => b.reach - a.reach || b.count - a.count).map(({ specifier }) => specifier)
}

/** The importer's own habits decide, and the app's where it shows none. A sibling is named relatively. */
export function chooseSpecifier(
  resolver: Resolver,
  importer: string,
  target: string,
  own: Habits,
  appHabits: () => Habits,
): string {
  const relative = relativeSpecifiers(importer, target)
  const isSibling = folderOf(importer) === folderOf(target) && !own.aliasesSiblings
  const usesAliases = !isSibling && (own.aliases.size > 0 || (own.climbing === 0 && prefersAliases(appHabits())))
  const leadsToTarget = (specifier: string): boolean => resolver.lookUp(importer, specifier, target)?.target === target
  const byAlias = (habits: Habits): string | undefined => aliasSpecifiers(resolver, habits, target).find(leadsToTarget)
  return (usesAliases && (byAlias(own) ?? byAlias(appHabits()))) || (relative.find(leadsToTarget) ?? relative.at(-1)!)
}
