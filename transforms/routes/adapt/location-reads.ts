import type * as t from '@babel/types'
import { readsOf } from '../../../lib/analysis/reads.js'
import type { Read, Step } from '../../../lib/analysis/read.js'
import { timingOf } from '../../../lib/analysis/render-time.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { freeName } from '../../../lib/source/names.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { prependToBody } from '../../../lib/source/statements.js'
import {
  contains,
  declaratorOf,
  enclosingFunction,
  isFunction,
  isMember,
  isWritten,
  memberOn,
  parentOf,
} from '../../../lib/source/tree.js'
import { prune } from '../../shared/edits/prune.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { entriesOf, hold, movesReaching, reachedByMoves, sourcesMatching, type Pass } from '../pass.js'

/** An expression that gives `window.location`, and the parts that the code takes from it. */
interface LocationRead {
  node: t.Node
  parts: string[]
}

/** The parts that a navigation changes. */
const CHANGES = /^(href|pathname|search|hash|toString)$/
const HOLDS_LOCATION = /^(location|window|document|globalThis|self)$/

/** `window.location` in any spelling. For `const { location } = window`, or a module's constant, it is each use of the name. */
function locationsIn(file: SourceFile): t.Node[] {
  const isLocation = ({ node, within }: Step): boolean =>
    within.length === 0 && FILE_VALUES.of(valueAt(file, node)).every(({ global }) => global === 'location')
  const stopsAt = (step: Step): boolean =>
    isLocation(step) && (!!enclosingFunction(step.node) || !declaratorOf(step.node))
  return file
    .referencesIn()
    .filter((reference) => HOLDS_LOCATION.test(file.globalName(reference) ?? ''))
    .flatMap((reference) => readsOf(FILE_VALUES, valueAt(file, reference), { stopsAt }))
    .flatMap(({ end, node }) => (end === 'stopped' ? node : []))
}

function partOf({ node, taken: [part], end, site }: Read): string[] {
  const parent = parentOf(node)
  // As the base of `new URL(path, location.href)`, it only gives the origin.
  if ((isMember(node) && isWritten(node)) || (parent?.type === 'NewExpression' && parent.arguments[1] === node))
    return []
  const becomesText = end === 'used' || (end === 'given' && /^(NewExpression|JSXOpeningElement)$/.test(site!.node.type))
  return part !== undefined ? [part] : becomesText ? ['href'] : []
}

const readsIn = (values: Values, file: SourceFile): LocationRead[] =>
  locationsIn(file).flatMap((node) => {
    const parts = readsOf(values, valueAt(file, node), { stopsAt: ({ taken }) => taken.length > 0 }).flatMap(partOf)
    return parts.some((part) => CHANGES.test(part)) ? [{ node, parts }] : []
  })

/** A URL has no `reload`, and Next.js does not tell the hash that a navigation is heading for. */
const urlCanReplace = ({ parts }: LocationRead): boolean =>
  !parts.some((part) => /^(hash|assign|replace|reload)$/.test(part))

/** Under `app/` a new page renders before the address bar changes, so `window.location` is then the page before. */
export const adaptLocationReads: Pass = (stage) => {
  const { project } = stage
  const values = valuesOf(project)
  const changes: FileChange[] = []
  const findings: Finding[] = []
  const belowRoot = (): ReadonlySet<string> =>
    project.reachedFrom(
      stage.moves.flatMap((move) => entriesOf(stage, move)).filter((path) => !project.rootLayouts.includes(path)),
    )

  for (const file of sourcesMatching(project, reachedByMoves(stage), /\blocation\b/)) {
    const byOwner = new Map<t.Function, LocationRead[]>()
    for (const read of readsIn(values, file)) {
      const { renderers } = timingOf(values, { file, node: read.node })
      for (const { file: home, owner, isDirect, isCached } of renderers) {
        // What the root layout renders mounts once, with the document, when the address bar is right.
        if (isCached && !belowRoot().has(home.path)) continue
        if (isDirect && isFunction(owner) && contains(owner.body, read.node) && urlCanReplace(read)) {
          byOwner.set(owner, [...new Set([...(byOwner.get(owner) ?? []), read])])
          continue
        }
        const moves = movesReaching(stage, home.path)
        const message = `\`${file.textOf(memberOn(read.node) ?? read.node)}\` is read while a component renders.`
        const place = { file: file.path, line: lineOf(read.node) }
        if (moves.length > 0) findings.push(hold(stage, moves, 'location-in-render', place, message))
      }
    }
    if (byOwner.size === 0) continue

    const rewrite = new Rewrite(project, file)
    const hook = rewrite.helper('navigation/current-url', 'useCurrentUrl')
    for (const [owner, reads] of byOwner) {
      const name = freeName(['currentUrl', 'pageUrl'], (candidate) => file.isNameTaken(candidate, owner))
      for (const { node } of reads) {
        const parent = parentOf(node)!
        const isShorthand = parent.type === 'ObjectProperty' && parent.shorthand
        rewrite.edits.replace(node, isShorthand ? `${file.textOf(node)}: ${name}` : name)
      }
      prependToBody(rewrite.edits, owner, [`const ${name} = ${hook}()${file.style.semicolon}`])
    }
    changes.push({ path: file.path, text: prune(file, rewrite.finish()) })
  }
  return { changes, findings }
}
