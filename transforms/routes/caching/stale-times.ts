import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import { ObjectReader } from '../../../lib/project/static-objects.js'
import { Edits } from '../../../lib/source/edits.js'
import { isCall, isWritten, keyName, memberOn, parentOf, unwrap, withWrappers } from '../../../lib/source/tree.js'
import { appPagesOf } from '../../shared/next/per-request.js'
import { pruneWithSetup } from '../../shared/edits/prune.js'
import { hold, type Pass } from '../pass.js'

const NAME = 'staleTimes'

/** Each place in a file of the config that may set `staleTimes`, or something in it. */
function mentionsIn(project: Project, path: string): Located[] {
  const file = project.isSourceFile(path) ? project.source(path) : undefined
  if (!file) return []
  const properties = file
    .nodes('ObjectProperty')
    .filter((node) => keyName(node) === NAME && parentOf(node)!.type === 'ObjectExpression')
  const members = file
    .nodes('MemberExpression')
    .filter((node) => keyName(node) === NAME && (isWritten(memberOn(node) ?? node) || isCall(parentOf(node))))
  // As in `{ [key]: … }` and `set(config, 'experimental.staleTimes.dynamic', 30)`.
  const strings = file
    .nodes('StringLiteral')
    .filter((node) => node.value.split('.').includes(NAME) && keyName(parentOf(node)!) !== NAME)
  return [...properties, ...members, ...strings].map((node) => ({ file, node }))
}

/** The expression that a mention sets `staleTimes` to, if it is that plain. */
function valueSetBy(mention: t.Node): t.Node | undefined {
  if (mention.type === 'ObjectProperty') return mention.value
  const parent = parentOf(withWrappers(mention))
  return parent?.type === 'AssignmentExpression' && unwrap(parent.left) === mention ? parent.right : undefined
}

/** The `dynamic` of an object literal, if no spread or computed key after it could replace it. */
function finalDynamic(value: t.Node): t.ObjectProperty | undefined {
  const object = unwrap(value)
  if (object.type !== 'ObjectExpression') return undefined
  const last = object.properties.findLast((item) => (keyName(item) ?? 'dynamic') === 'dynamic')
  return last?.type === 'ObjectProperty' && keyName(last) === 'dynamic' ? last : undefined
}

function isZero(project: Project, value: Located): boolean {
  const { node } = definitionOf(project, value)
  return node.type === 'NumericLiteral' && node.value === 0
}

/** Whether the code shows that a mention leaves `staleTimes.dynamic` unset, or sets it to 0. */
function isHarmless(project: Project, { file, node: mention }: Located): boolean {
  const node = valueSetBy(mention)
  const final = node && finalDynamic(node)
  if (final) return isZero(project, { file, node: final.value })
  // The reader takes a parameter for an empty object.
  if (!node || file.referencesIn(node).some((name) => file.bindingOf(name)?.kind === 'param')) return false
  const reader = new ObjectReader((importer, specifier) => project.source(project.resolve(importer, specifier) ?? ''))
  const { properties, unknown } = reader.read({ file, node })
  const values = properties.get('dynamic')?.values ?? []
  return unknown.length === 0 && values.every((value) => !value || isZero(project, value))
}

function setToZero(mentions: Located[]): FileChange[] {
  return [...new Set(mentions.map(({ file }) => file))].map((file) => {
    const edits = new Edits(file)
    for (const { node: mention } of mentions.filter((item) => item.file === file)) {
      const value = valueSetBy(mention)!
      const final = finalDynamic(value)
      const isShorthand = mention.type === 'ObjectProperty' && mention.shorthand
      if (final) edits.replace(final, 'dynamic: 0')
      else edits.wrap(value, `${isShorthand ? `${NAME}: ` : ''}{ ...`, ', dynamic: 0 }')
    }
    return { path: file.path, text: pruneWithSetup(file, edits.toString()) }
  })
}

/** Under app/, `staleTimes.dynamic` lets a link show a per-request page as it was, even after signing out. */
export const disarmStaleTimes: Pass = (stage) => {
  const { project, moves } = stage
  const configFiles = [...project.reachedFrom(project.config.file ? [project.config.file] : [])]
  const paths = configFiles.filter((path) => project.text(path)?.includes(NAME))
  const json = paths.find((path) => !project.isSourceFile(path))
  const active = paths.flatMap((path) => mentionsIn(project, path)).filter((mention) => !isHarmless(project, mention))
  const place = active[0] ? placeAt(active[0]) : json ? { file: json, line: 1 } : undefined
  if (!place) return {}

  // Pages that are already under app/ may count on the setting.
  if (appPagesOf(project).length === 0 && !json && active.every(({ node }) => valueSetBy(node))) {
    const message = '`staleTimes.dynamic` is now 0.'
    return { changes: setToZero(active), findings: [{ code: 'stale-time-reset', ...place, message }] }
  }
  const held = moves.filter(({ route, isPerRequest }) => isPerRequest && route.data)
  const message = 'With `staleTimes.dynamic`, a link could show a per-request page from the cache.'
  return { findings: held.length > 0 ? [hold(stage, held, 'caching-wakes-up', place, message)] : [] }
}
