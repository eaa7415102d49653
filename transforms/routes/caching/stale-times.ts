import type * as t from '@babel/types'
import { constantsOf } from '../../../lib/analysis/constants.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import { Edits } from '../../../lib/source/edits.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isWritten, keyName, memberOn, parentOf, unwrap, withWrappers } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { configFilesMentioning } from '../../shared/next/config.js'
import { appPagesOf } from '../../shared/next/per-request.js'
import { pruneWithSetup } from '../../shared/edits/prune.js'
import { hold, type Pass } from '../pass.js'

const NAME = 'staleTimes'

/** Each place in a file of the config that may set `staleTimes`, or something in it. */
function mentionsIn(file: SourceFile): Located[] {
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

/** Whether the code shows that a mention leaves `staleTimes.dynamic` unset, or sets it to 0. */
function isHarmless(project: Project, { file, node: mention }: Located): boolean {
  const node = valueSetBy(mention)
  if (!node) return false
  const values = valuesOf(project)
  return values
    .members(values.of({ file, node }), 'dynamic')
    .every((value) => constantsOf(values, value).every((seconds) => seconds === 0 || seconds === undefined))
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
  const active = configFilesMentioning(project, NAME)
    .flatMap(mentionsIn)
    .filter((mention) => !isHarmless(project, mention))
  const place = active[0] && placeAt(active[0])
  if (!place) return {}

  const canBeReset = ({ file, node }: Located): boolean => project.isSourceFile(file.path) && !!valueSetBy(node)
  // Pages that are already under app/ may count on the setting.
  if (appPagesOf(project).length === 0 && active.every(canBeReset)) {
    const message = '`staleTimes.dynamic` is now 0.'
    return { changes: setToZero(active), findings: [{ code: 'stale-time-reset', ...place, message }] }
  }
  const held = moves.filter(({ route, isPerRequest }) => isPerRequest && route.data)
  const message = 'With `staleTimes.dynamic`, a link could show a per-request page from the cache.'
  return { findings: held.length > 0 ? [hold(stage, held, 'caching-wakes-up', place, message)] : [] }
}
