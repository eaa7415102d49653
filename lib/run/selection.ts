import { closest, distance } from 'fastest-levenshtein'
import { Refusal } from './refusal.js'
import type { Transform } from './step.js'

export interface Choice {
  /** In place of the defaults. */
  only?: readonly string[]
  add?: readonly string[]
  skip?: readonly string[]
}

function unknownName(name: string, known: string[]): Refusal {
  const nearest = closest(name.toLowerCase(), known)
  const isNear = distance(name.toLowerCase(), nearest) <= Math.max(2, nearest.length / 2)
  const hint = isNear ? `Did you mean "${nearest}"?` : `The transforms are ${known.join(', ')}.`
  return new Refusal(`There is no transform named "${name}". ${hint}`)
}

/** The names of the transforms to run. Throws a `Refusal` for a name that does not exist. */
export function selectTransforms(all: readonly Transform[], { only, add = [], skip = [] }: Choice = {}): Set<string> {
  const known = all.map(({ name }) => name)
  const unknown = [...(only ?? []), ...add, ...skip].find((name) => !known.includes(name))
  if (unknown !== undefined) throw unknownName(unknown, known)
  const chosen = [...(only ?? all.filter(({ isOptIn }) => !isOptIn).map(({ name }) => name)), ...add]
  const selected = new Set(known.filter((name) => chosen.includes(name) && !skip.includes(name)))
  if (selected.size === 0) throw new Refusal('No transform is left to run. --list shows them all.')
  return selected
}
