import type * as t from '@babel/types'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import { exportedValue } from '../../../../lib/analysis/exports.js'
import type { Located } from '../../../../lib/analysis/modules.js'
import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { isClass } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import {
  calleeName,
  contains,
  declaratorOf,
  isCall,
  isFunction,
  keyName,
  memberOn,
  parentOf,
} from '../../../../lib/source/tree.js'
import type { AppModel } from '../model/model.js'
import { overlap, type Keys } from '../model/supplied-keys.js'
import type { PropRead } from '../model/uses.js'
import { hold, type Move, type Stage } from '../../pass.js'

function keysTaken(file: SourceFile, pattern: t.Node): Keys {
  if (pattern.type === 'AssignmentPattern') return keysTaken(file, pattern.left)
  if (pattern.type === 'ObjectPattern') return pattern.properties.map((item) => keyName(item) ?? '*')
  return file.bindingOf(pattern)?.references.flatMap((reference) => keysReadFrom(file, reference)) ?? ['*']
}

function keysReadFrom(file: SourceFile, props: t.Node): Keys {
  const member = memberOn(props)
  const target = declaratorOf(props)?.id
  return target ? keysTaken(file, target) : [(member && keyName(member)) ?? '*']
}

/** The props that a component may read. */
export function receivedKeys(project: Project, component: Located | undefined): Keys {
  const { file, node } = component ? definitionOf(project, component) : {}
  if (file && isCall(node) && node.arguments[0] && /^(memo|withRouter)$/.test(calleeName(node) ?? ''))
    return receivedKeys(project, { file, node: node.arguments[0] })
  if (file && isFunction(node)) return node.params[0] ? keysTaken(file, node.params[0]) : []
  if (!file || !isClass(node) || node.body.body.some((member) => keyName(member) === 'constructor')) return ['*']
  return file
    .nodes('MemberExpression')
    .filter((member) => contains(node, member) && keyName(member) === 'props')
    .flatMap((member) => keysReadFrom(file, member))
}

/** The page's props that the shell would need. What goes straight to the page, or into a layout, is left out. */
export function shellReads({ uses }: AppModel, isInLayout: (node: t.Node) => boolean): PropRead[] {
  const isForwarded = ({ key, node }: PropRead): boolean =>
    key === '*' && parentOf(node)?.type === 'JSXSpreadAttribute' && uses.pages.some((page) => contains(page, node))
  return uses.pageProps.filter(
    (read) => !isForwarded(read) && (read.withDefault !== undefined || !read.references.every(isInLayout)),
  )
}

/** The keys of the page's props that a read may touch. */
export function keysOfRead(project: Project, { file }: AppModel, { key, node }: PropRead): Keys {
  const spread = parentOf(node)
  const tag = spread?.type === 'JSXSpreadAttribute' ? (parentOf(spread) as t.JSXOpeningElement).name : undefined
  return key === '*' && tag ? receivedKeys(project, { file, node: tag }) : [key]
}

export function keysReceivedBy({ before }: Stage, { route, givenKeys }: Move): Keys {
  // The 404 page that a run supplies takes no props.
  if (!before.has(route.file)) return []
  return receivedKeys(before, exportedValue(before, route.file, 'default')).filter((key) => !givenKeys?.includes(key))
}

/** The routes that read a prop which `_app` adds to theirs. */
export function holdReceivers(stage: Stage, { file, uses }: AppModel): Finding[] {
  const receives = (move: Move, key: string): boolean => overlap(keysReceivedBy(stage, move), [key])
  return uses.pages
    .flatMap((page): t.Node[] => [
      ...page.openingElement.attributes,
      ...page.children.filter((child) => file.textOf(child).trim()).slice(0, 1),
    ])
    .flatMap((node) => {
      if (node.type === 'JSXSpreadAttribute' && uses.roles.has(node.argument)) return []
      const key =
        node.type === 'JSXAttribute' ? file.textOf(node.name) : node.type === 'JSXSpreadAttribute' ? '*' : 'children'
      const held = key === 'key' ? [] : stage.moves.filter((move) => receives(move, key))
      const message = `\`_app\` gives the page ${key === '*' ? 'props of its own' : `\`${key}\``}, which it may read.`
      return held.length > 0 ? hold(stage, held, 'page-reads-app-props', placeOf(file, node), message) : []
    })
}
