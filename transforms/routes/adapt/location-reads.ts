import type * as t from '@babel/types'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { freeName } from '../../../lib/source/names.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { prependToBody } from '../../../lib/source/statements.js'
import { contains, declaratorOf, isFunction, isWritten, keyName, memberOn, parentOf } from '../../../lib/source/tree.js'
import { renderersOf } from '../../shared/next/render-time.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { entriesOf, hold, movesReaching, reachedByMoves, sourcesMatching, type Pass } from '../pass.js'

/** A `window.location`, and the parts of it that are read there and that a navigation changes. */
interface Read {
  node: t.Node
  parts: string[]
}

const CHANGES = /^(href|pathname|search|hash|toString)$/

/** `location`, or the `window.location` that starts at a global name. */
function locationAt(file: SourceFile, reference: t.Identifier | t.JSXIdentifier): t.Node | undefined {
  if (file.bindingOf(reference)) return undefined
  if (reference.name === 'location') return reference
  const member = /^(window|document|globalThis|self)$/.test(reference.name) ? memberOn(reference) : undefined
  return member && keyName(member) === 'location' ? member : undefined
}

function partsRead(file: SourceFile, node: t.Node): string[] {
  const member = memberOn(node)
  const value = member ?? node
  const parent = parentOf(value)
  // As the base of `new URL(path, location.href)`, it only gives the origin.
  if (isWritten(value) || (parent?.type === 'NewExpression' && parent.arguments[1] === value)) return []
  if (member) return [keyName(member) ?? '']
  const target = declaratorOf(node)?.id
  if (target?.type === 'ObjectPattern') return target.properties.map((property) => keyName(property) ?? '')
  const isText = /^(NewExpression|TemplateLiteral|JSXExpressionContainer)$/.test(parent?.type ?? '')
  const uses = file.bindingOf(target)?.references ?? []
  return isText ? ['href'] : uses.flatMap((use) => (memberOn(use) ? (keyName(memberOn(use)!) ?? []) : []))
}

const readsIn = (file: SourceFile): Read[] =>
  file.referencesIn().flatMap((reference) => {
    const node = locationAt(file, reference)
    const parts = node ? partsRead(file, node) : []
    return node && parts.some((part) => CHANGES.test(part)) ? [{ node, parts }] : []
  })

/** A URL has no `reload`, and Next.js does not tell the hash that a navigation is heading for. */
const urlCanStandIn = ({ parts }: Read): boolean => !parts.some((part) => /^(hash|assign|replace|reload)$/.test(part))

/** Under `app/` a new page renders before the address bar changes, so `window.location` is then the page before. */
export const adaptLocationReads: Pass = (stage) => {
  const { project } = stage
  const changes: FileChange[] = []
  const findings: Finding[] = []
  const belowRoot = (): ReadonlySet<string> =>
    project.reachedFrom(
      stage.moves.flatMap((move) => entriesOf(stage, move)).filter((path) => !project.rootLayouts.includes(path)),
    )

  for (const file of sourcesMatching(project, reachedByMoves(stage), /\blocation\b/)) {
    const byOwner = new Map<t.Function, Read[]>()
    for (const read of readsIn(file)) {
      for (const { file: home, owner, isDirect, isCached } of renderersOf(project, { file, node: read.node })) {
        // The shell mounts once, with the document.
        if (isCached && !belowRoot().has(home.path)) continue
        if (isDirect && isFunction(owner) && contains(owner.body, read.node) && urlCanStandIn(read)) {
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
      for (const { node } of reads) rewrite.edits.replace(node, name)
      prependToBody(rewrite.edits, owner, [`const ${name} = ${hook}()${file.style.semicolon}`])
    }
    changes.push({ path: file.path, text: rewrite.finish() })
  }
  return { changes, findings }
}
