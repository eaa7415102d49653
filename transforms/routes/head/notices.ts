import type { Finding } from '../../../lib/findings/catalogue.js'
import { lineOf } from '../../../lib/source/source-file.js'
import type { Move, Stage } from '../pass.js'
import { viewportFields } from './fields.js'
import { knownText } from './portable.js'
import { areRelated, isInHelper, OVERRIDABLE, type Chain } from './precedence.js'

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

/** What the tags that stay in JSX do differently under `app/`. */
export const headNotices = (stage: Stage, moving: Map<Move, Chain>): Finding[] =>
  merged([...moving].flatMap(([move, chain]) => noticesOf(stage, move, chain)))
