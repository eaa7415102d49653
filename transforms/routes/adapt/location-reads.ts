import type * as t from '@babel/types'
import { readsOf } from '../../../lib/analysis/reads.js'
import type { Read, Step } from '../../../lib/analysis/read.js'
import { timingOf, type Renderer } from '../../../lib/analysis/render-time.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import { freeName } from '../../../lib/source/names.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { prependToBody } from '../../../lib/source/statements.js'
import {
  contains,
  declaratorOf,
  enclosingFunction,
  findAll,
  isFunction,
  isMember,
  isWritten,
  memberOn,
  parentOf,
} from '../../../lib/source/tree.js'
import { prune } from '../../shared/edits/prune.js'
import { isFromHelper, Rewrite } from '../../shared/helpers/rewrite.js'
import { Placement } from '../../shared/hook-choice/placement.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { entriesOf, hold, movesReaching, reachedByMoves, sourcesMatching, type Pass, type Stage } from '../pass.js'
import { followsAsPath, isOnlyShown, waitsForMount } from './location-timing.js'

/** An expression that gives `window.location`, and the parts that the code takes from it. */
interface LocationRead {
  node: t.Node
  parts: string[]
}

/** What one component needs. */
interface Cures {
  reads: Set<t.Node>
  rendersAgain: boolean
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

/** What makes a read right in one render: nothing, `useCurrentUrl`, or a second render. Undefined if none is enough. */
function cureFor(
  { project }: Stage,
  file: SourceFile,
  { node, parts }: LocationRead,
  { file: home, owner, isDirect, isCached }: Renderer,
): 'nothing' | 'useCurrentUrl' | 'useAddressBar' | undefined {
  const values = valuesOf(project)
  // A URL has no `reload`, and Next.js does not tell the hash that a navigation is heading for.
  const urlCanReplace = parts.every((part) =>
    part === 'hash' ? followsAsPath(values, file, node) : !/^(assign|replace|reload)$/.test(part),
  )
  if (isDirect && isFunction(owner) && contains(owner.body, node) && urlCanReplace) return 'useCurrentUrl'
  // A page mounts again for each path, but not for each search.
  const isOfPage =
    parts.every((part) => /^(hash|pathname)$/.test(part)) && !new Placement(project, home.path).isAbovePage
  if (isOfPage && waitsForMount(values, file, node)) return 'nothing'
  return isFunction(owner) && !isCached && isOnlyShown(values, file, node) ? 'useAddressBar' : undefined
}

const callsAddressBar = ({ project }: Stage, file: SourceFile, owner: t.Node): boolean =>
  findAll(owner, 'CallExpression').some(({ callee }) =>
    isFromHelper(project, file, callee, 'navigation/current-url', 'useAddressBar'),
  )

function callHooks(rewrite: Rewrite, owner: t.Function, { reads, rendersAgain }: Cures): void {
  const { file, edits } = rewrite
  const { semicolon } = file.style
  const name = freeName(['currentUrl', 'pageUrl'], (candidate) => file.isNameTaken(candidate, owner))
  for (const node of reads) {
    const parent = parentOf(node)!
    const isShorthand = parent.type === 'ObjectProperty' && parent.shorthand
    edits.replace(node, isShorthand ? `${file.textOf(node)}: ${name}` : name)
  }
  const call = (hook: string): string => `${rewrite.helper('navigation/current-url', hook)}()${semicolon}`
  prependToBody(edits, owner, [
    ...(reads.size > 0 ? [`const ${name} = ${call('useCurrentUrl')}`] : []),
    ...(rendersAgain ? [call('useAddressBar')] : []),
  ])
}

/** Under `app/` a new page renders before the address bar changes, so `window.location` is then the page before. */
export const adaptLocationReads: Pass = (stage) => {
  const { project } = stage
  const values = valuesOf(project)
  const needs = new Map<SourceFile, Map<t.Function, Cures>>()
  const findings: Finding[] = []
  const belowRoot = (): ReadonlySet<string> =>
    project.reachedFrom(
      stage.moves.flatMap((move) => entriesOf(stage, move)).filter((path) => !project.rootLayouts.includes(path)),
    )

  const reached = reachedByMoves(stage)
  for (const file of sourcesMatching(project, reached, /\blocation\b/)) {
    for (const read of readsIn(values, file)) {
      for (const renderer of timingOf(values, { file, node: read.node }).renderers) {
        const { file: home, owner, isCached } = renderer
        // What the root layout renders mounts once, with the document, when the address bar is right.
        if (!reached.has(home.path) || (isCached && !belowRoot().has(home.path))) continue
        const cure = cureFor(stage, file, read, renderer)
        if (!cure) {
          const message = `\`${file.textOf(memberOn(read.node) ?? read.node)}\` is read while a component renders.`
          const place = { file: file.path, line: lineOf(read.node) }
          findings.push(hold(stage, movesReaching(stage, home.path), 'location-in-render', place, message))
        } else if (cure !== 'nothing' && isFunction(owner)) {
          const owners = needs.get(home) ?? new Map<t.Function, Cures>()
          const cures = owners.get(owner) ?? { reads: new Set(), rendersAgain: false }
          needs.set(home, owners.set(owner, cures))
          if (cure === 'useCurrentUrl') cures.reads.add(read.node)
          else cures.rendersAgain ||= !callsAddressBar(stage, home, owner)
        }
      }
    }
  }
  const changes = [...needs].map(([file, owners]) => {
    const rewrite = new Rewrite(project, file)
    for (const [owner, cures] of owners)
      if (cures.reads.size > 0 || cures.rendersAgain) callHooks(rewrite, owner, cures)
    return { path: file.path, text: prune(file, rewrite.finish()) }
  })
  return { changes, findings }
}
