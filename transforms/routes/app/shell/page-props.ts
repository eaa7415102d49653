import type * as t from '@babel/types'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import { exportedValue } from '../../../../lib/analysis/exports.js'
import type { Located } from '../../../../lib/analysis/modules.js'
import { isFrom, valueAt, type Value } from '../../../../lib/analysis/value.js'
import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { Project } from '../../../../lib/project/model.js'
import { isMarkdownPath } from '../../../../lib/project/paths.js'
import { placeOf } from '../../../../lib/project/place.js'
import { attributeName } from '../../../../lib/source/attributes.js'
import { renderedChildren } from '../../../../lib/source/jsx.js'
import { isClass } from '../../../../lib/source/module-exports.js'
import { contains, isCall, isFunction, keyName, parentOf } from '../../../../lib/source/tree.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import type { AppModel } from '../model/model.js'
import { followProps, isWithRouter } from '../model/props.js'
import { overlap, type Keys } from '../model/supplied-keys.js'
import type { PropRead } from '../model/uses.js'
import { hold, type Move, type Stage } from '../../pass.js'

/** The props that a component may read. */
export function receivedKeys(project: Project, component: Located | undefined): Keys {
  if (!component) return ['*']
  const { file, node } = definitionOf(project, component)
  const handsPropsOn = (callee: Value): boolean => isFrom(callee, 'react', 'memo') || isWithRouter(callee)
  if (isCall(node) && node.arguments[0] && valuesOf(project).of(valueAt(file, node.callee)).every(handsPropsOn))
    return receivedKeys(project, { file, node: node.arguments[0] })
  const isPlainClass = isClass(node) && !node.body.body.some((member) => keyName(member) === 'constructor')
  if (!isFunction(node) && !isPlainClass) return ['*']
  const { steps, reads } = followProps(file, node)
  return [...new Set([...steps.flatMap(({ taken }) => taken[0] ?? []), ...reads.map(({ taken }) => taken[0] ?? '*')])]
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
  // The 404 page that a run supplies takes no props, and nor does an MDX page that may move.
  if (!before.has(route.file) || isMarkdownPath(route.file)) return []
  return receivedKeys(before, exportedValue(before, route.file, 'default')).filter((key) => !givenKeys?.includes(key))
}

/** The routes that read a prop which `_app` adds to theirs. */
export function holdReceivers(stage: Stage, { file, uses }: AppModel): Finding[] {
  const receives = (move: Move, key: string): boolean => overlap(keysReceivedBy(stage, move), [key])
  return uses.pages
    .flatMap((page): t.Node[] => [...page.openingElement.attributes, ...renderedChildren(page).slice(0, 1)])
    .flatMap((node) => {
      if (node.type === 'JSXSpreadAttribute' && uses.roles.has(node.argument)) return []
      const key = attributeName(node) ?? (node.type === 'JSXSpreadAttribute' ? '*' : 'children')
      const held = key === 'key' ? [] : stage.moves.filter((move) => receives(move, key))
      const message = `\`_app\` gives the page ${key === '*' ? 'props of its own' : `\`${key}\``}, which it may read.`
      return held.length > 0 ? hold(stage, held, 'page-reads-app-props', placeOf(file, node), message) : []
    })
}
