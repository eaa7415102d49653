import { posix } from 'node:path'
import type { Finding } from '../../../lib/findings/catalogue.js'
import { lineOf } from '../../../lib/source/source-file.js'
import { findSpecialFile } from '../../shared/next/app-paths.js'
import { mayBeNotFound } from '../data/statuses.js'
import { entriesOf, type Move, type Stage } from '../pass.js'
import { viewportFields, type Field } from './fields.js'
import { reachedTags, readLevel, type Level, type PlacedTag } from './levels.js'
import {
  areRelated,
  isInHelper,
  isInMetadata,
  replaces,
  keepMisfitsInJsx,
  OVERRIDABLE,
  layoutTagToTurnOff,
  type Chain,
} from './precedence.js'
import { findAllSites } from './sites.js'
import { knownText } from './portable.js'
import { readsProps } from './write.js'

export interface Plan {
  /** What each page and layout exports. */
  fields: Map<Level, Field[]>
  /** By route, the layout's tags that it turns off and that `<HeadProvider>` must stand in for. */
  defaults: Map<string, { key: string; tag: PlacedTag; isInRoot: boolean }[]>
  findings: Finding[]
}

function readChains(stage: Stage): { moving: Map<Move, Chain>; staying: Chain[] } {
  const { project, before } = stage
  const sites = findAllSites(project)
  const layouts = new Map<string, Level>()
  const layoutAt = (path: string | undefined): Level[] => {
    const file = path === undefined ? undefined : project.source(path)
    if (file && !layouts.has(file.path)) layouts.set(file.path, readLevel(stage, sites, file, !before.has(file.path)))
    return file ? [layouts.get(file.path)!] : []
  }
  // After `notFound()` the browser keeps the metadata of the page that called it, which only a `<Head>` replaces.
  const isNotFoundCalled = [...stage.moves.map(({ route }) => route), ...stage.staying].some((route) =>
    mayBeNotFound(before, route),
  )

  const moving = new Map<Move, Chain>()
  for (const move of stage.moves) {
    const file = project.source(move.page)
    const above = entriesOf(stage, move)
      .filter((path) => findSpecialFile(project, posix.dirname(path), 'layout') === path)
      .sort((a, b) => a.split('/').length - b.split('/').length)
    const isConvertible = move.route.kind === 'page' || !isNotFoundCalled
    if (file) moving.set(move, [...above.flatMap(layoutAt), readLevel(stage, sites, file, isConvertible, move)])
  }
  // What this run gives the root layout must suit the pages that a later run moves.
  const root = layoutAt(findSpecialFile(project, stage.root, 'layout'))
  const staying = stage.staying.flatMap(({ file: path }): Chain[] => {
    const file = project.source(path)
    return file
      ? [[...root, { file, tags: reachedTags(stage, sites, path), rendersChildren: false, hasMetadata: false }]]
      : []
  })
  return { moving, staying }
}

/** If no page has its title in `metadata`, the layout's stays in a `<Head>` too. That spares each page a `title: null`. */
function keepAlwaysOverriddenTags(chains: Chain[]): void {
  for (const identity of Object.values(OVERRIDABLE)) {
    const hasOwn = (chain: Chain): boolean =>
      chain.at(-1)!.tags.some((tag) => isInMetadata(tag) && tag.identity === identity)
    if (chains.some(hasOwn)) continue
    for (const chain of chains) {
      const piece = layoutTagToTurnOff(chain, identity)?.piece
      if (piece) piece.isConverted = false
    }
  }
}

/**
 * After `notFound()` the browser keeps the page's `metadata`, unless that comes from the same data and fails with it.
 * Returns whether it left any piece in JSX.
 */
function keepTagsOfMissingPages(pages: Level[]): boolean {
  const pieces = pages
    .filter((page) => !readsProps(ownFields(page, false)))
    .flatMap(({ tags }) => tags.flatMap(({ piece, fields }) => (piece?.isConverted && fields?.length ? piece : [])))
  for (const piece of pieces) piece.isConverted = false
  return pieces.length > 0
}

function ownFields({ tags }: Level, isBelowTemplate: boolean): Field[] {
  const converted = tags.filter(({ piece }) => piece?.isConverted)
  return converted
    .filter((tag, position) => !converted.slice(position + 1).some((later) => replaces(later, tag)))
    .flatMap(({ fields }) => fields!)
    .map((field) =>
      isBelowTemplate && field.path[1] === 'title' ? { ...field, path: [...field.path, 'absolute'] } : field,
    )
}

function noticesOf(stage: Stage, move: Move, chain: Chain): Finding[] {
  const tags = chain.flatMap((level) => level.tags)
  const existing = tags.filter(({ origin }) => origin === 'metadata')
  const page = chain.at(-1)!
  const handled = ['name:viewport', ...(page.hasMetadata ? [] : Object.values(OVERRIDABLE))]
  const hasCss = stage.project.importsOf(chain[0]!.file.path).some(({ specifier }) => /\.(s?css|sass)$/.test(specifier))
  return tags.filter(isInHelper).flatMap((tag): Finding[] => {
    const place = {
      file: tag.file.path,
      line: lineOf(tag.node),
      routes: move.route.kind === 'page' ? [move.route.id] : [],
    }
    const rival = existing.find((other) => !handled.includes(other.identity) && areRelated(other, tag))
    if (rival)
      return [{ code: 'head-doubled', ...place, message: `${rival.file.path}:${lineOf(rival.node)} sets it too.` }]
    const content = knownText(tag.attributes.get('content'))
    const isLate =
      tag.identity === 'name:viewport'
        ? viewportFields(content, tag.file.style)?.length !== 0
        : hasCss &&
          tag.identity === 'link:stylesheet' &&
          !/\/\/(fonts|use\.typekit)\./.test(knownText(tag.attributes.get('href')) ?? '')
    const message = `This ${tag.identity.split(':')[1]} stays in a \`<Head>\`.`
    return isLate ? [{ code: 'head-after-hydration', ...place, message }] : []
  })
}

/** One finding for each code and file, with all of its routes. */
function merged(findings: Finding[]): Finding[] {
  const byPlace = new Map<string, Finding>()
  for (const finding of findings) {
    const key = `${finding.code} ${finding.file}`
    const first = byPlace.get(key) ?? finding
    byPlace.set(key, { ...first, routes: [...new Set([...first.routes!, ...finding.routes!])] })
  }
  return [...byPlace.values()]
}

export function planHead(stage: Stage): Plan {
  const { moving, staying } = readChains(stage)
  const chains = [...moving.values(), ...staying]
  const missing = [...moving]
    .filter(([move]) => mayBeNotFound(stage.before, move.route))
    .map(([, chain]) => chain.at(-1)!)
  do keepMisfitsInJsx(chains)
  while (keepTagsOfMissingPages(missing))
  if (staying.length === 0) keepAlwaysOverriddenTags(chains)
  keepMisfitsInJsx(chains)

  const plan: Plan = { fields: new Map(), defaults: new Map(), findings: [] }
  for (const [move, chain] of moving) {
    const isBelowTemplate = chain.some(({ tags }) => tags.some(({ isTemplate }) => isTemplate))
    for (const level of chain) plan.fields.set(level, ownFields(level, isBelowTemplate))
    const page = chain.at(-1)!
    const isPageShown =
      chain.slice(0, -1).every((level) => level.rendersChildren) && !mayBeNotFound(stage.before, move.route)
    for (const [key, identity] of Object.entries(OVERRIDABLE)) {
      const tag = page.hasMetadata ? undefined : layoutTagToTurnOff(chain, identity)
      if (!tag) continue
      plan.fields.get(page)!.push({ path: ['metadata', key], code: ['null'] })
      const isAlwaysSet = chain.some(({ tags }) =>
        tags.some((own) => isInHelper(own) && own.isCertain && own.identity === identity),
      )
      const route = move.route.kind === 'page' ? move.route.pattern : '/_not-found'
      const entry = { key, tag, isInRoot: chain[0]!.tags.includes(tag) }
      if (!isAlwaysSet || !isPageShown) plan.defaults.set(route, [...(plan.defaults.get(route) ?? []), entry])
    }
  }
  return { ...plan, findings: merged([...moving].flatMap(([move, chain]) => noticesOf(stage, move, chain))) }
}
