import type { Finding } from '../../../lib/findings/catalogue.js'
import { specialNameOf } from '../../shared/boundaries/server-code.js'
import { findSpecialFile } from '../../shared/next/app-paths.js'
import { mayBeNotFound } from '../data/statuses.js'
import type { Move, Stage } from '../pass.js'
import { readChains, type Chains } from './chains.js'
import { liftCommonFields } from './common-fields.js'
import type { Field } from './fields.js'
import { turnedOffIn, type Level, type PlacedTag } from './levels.js'
import { headNotices } from './notices.js'
import { fallbackFor, inheritedTag, isAlwaysSet, setsInJsx, type Fallback } from './overrides.js'
import { isInMetadata, isNeverShown, keepMisfitsInJsx, OVERRIDABLE, type Chain } from './precedence.js'
import { Sites } from './sites.js'
import { readsProps } from './write.js'

/** A layout's tag that a route turns off. */
export interface Override {
  key: string
  tag: PlacedTag
  move: Move
  chain: Chain
  fallback?: Fallback
  /** The page cannot always supply the tag, so `<DefaultHead>` in the root layout must. */
  needsDefault: boolean
}

export interface Plan {
  /** What each page and layout exports. */
  fields: Map<Level, Field[]>
  overrides: Override[]
  findings: Finding[]
}

function ownFields(level: Level, isBelowTemplate: boolean): Field[] {
  return level.tags
    .filter((tag) => tag.piece?.isConverted && !isNeverShown(level, tag))
    .flatMap(({ fields }) => fields!)
    .map((field) =>
      isBelowTemplate && field.path[1] === 'title' ? { ...field, path: [...field.path, 'absolute'] } : field,
    )
}

/** Leaves these in JSX, and returns whether any was not yet. */
function keepInJsx(tags: PlacedTag[]): boolean {
  const pieces = tags.flatMap(({ piece }) => (piece?.isConverted ? piece : []))
  for (const piece of pieces) piece.isConverted = false
  return pieces.length > 0
}

/** After `notFound()` the browser keeps the page's `metadata`, unless that comes from the same data and fails with it. */
const tagsOutlivingThePage = (page: Level): PlacedTag[] =>
  readsProps(ownFields(page, false)) ? [] : page.tags.filter((tag) => tag.fields?.length && !isNeverShown(page, tag))

function findOverrides(stage: Stage, sites: Sites, { moving }: Chains, key: string, identity: string): Override[] {
  const { project, before, root } = stage
  // The not-found page is shown with the `metadata` of each page that calls it, so they all turn a tag off, or none does.
  const missing = stage.moves.filter(({ route }) => mayBeNotFound(before, route))
  const notFound = missing.length > 0 ? stage.moves.find(({ page }) => specialNameOf(page) === 'not-found') : undefined
  const earlier = project.source(findSpecialFile(before, root, 'not-found') ?? '')
  const isOffEarlier = !!earlier && turnedOffIn(earlier).includes(identity)
  const group = notFound ? [...missing, notFound] : missing
  const isGroupOff = isOffEarlier || (!!notFound && group.some((move) => setsInJsx(moving.get(move) ?? [], identity)))

  return [...moving].flatMap(([move, chain]): Override[] => {
    const isOff = setsInJsx(chain, identity) || (isGroupOff && group.includes(move))
    const tag = isOff && !chain.at(-1)!.hasMetadata ? inheritedTag(chain, identity) : undefined
    if (!tag) return []
    const isSet = isAlwaysSet(chain, identity)
    const isLostWhenMissing = missing.includes(move) && !isGroupOff
    const fallback = isSet || isLostWhenMissing ? undefined : fallbackFor(stage, sites, chain, tag)
    return [{ key, tag, move, chain, fallback, needsDefault: isLostWhenMissing || (!isSet && !fallback) }]
  })
}

/** The layouts' tags for which turning them off is not worth it, or would take a table of routes. */
function tagsBetterLeftInJsx({ moving, staying }: Chains, overrides: Override[], identity: string): PlacedTag[] {
  const hasOwn = (chain: Chain): boolean =>
    chain.at(-1)!.tags.some((tag) => isInMetadata(tag) && tag.identity === identity)
  // The helper is written anyway, and no page would gain `metadata`.
  const isInVain = overrides.some(({ fallback }) => fallback?.isFirst) && ![...moving.values()].some(hasOwn)
  return [
    ...overrides.filter(({ needsDefault }) => needsDefault || isInVain).map(({ tag }) => tag),
    ...staying.flatMap((chain) => (setsInJsx(chain, identity) && inheritedTag(chain, identity)) || []),
  ]
}

export function planHead(stage: Stage): Plan {
  const sites = new Sites(stage.project)
  const chains = readChains(stage, sites)
  const { moving, staying } = chains
  const missing = [...moving].flatMap(([{ route }, chain]) => (mayBeNotFound(stage.before, route) ? chain.at(-1)! : []))

  let overrides: Override[]
  let misfits: PlacedTag[]
  do {
    do keepMisfitsInJsx([...moving.values(), ...staying])
    while (keepInJsx(missing.flatMap(tagsOutlivingThePage)))
    overrides = []
    misfits = []
    for (const [key, identity] of Object.entries(OVERRIDABLE)) {
      const found = findOverrides(stage, sites, chains, key, identity)
      overrides.push(...found)
      misfits.push(...tagsBetterLeftInJsx(chains, found, identity))
    }
  } while (keepInJsx(misfits))

  const fields = new Map<Level, Field[]>()
  for (const chain of moving.values()) {
    const isBelowTemplate = chain.some(({ tags }) => tags.some(({ isTemplate }) => isTemplate))
    for (const level of chain) fields.set(level, ownFields(level, isBelowTemplate))
  }
  liftCommonFields(stage, [...moving.values()], fields)
  for (const { key, chain } of overrides) fields.get(chain.at(-1)!)!.push({ path: ['metadata', key], code: ['null'] })
  return { fields, overrides, findings: headNotices(stage, moving) }
}
