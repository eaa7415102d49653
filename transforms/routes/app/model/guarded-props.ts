// On navigation the shell gets the props from the page as it renders. A guard that waits for them would wait forever.
import { posix } from 'node:path'
import type * as t from '@babel/types'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import { exportedValue } from '../../../../lib/analysis/exports.js'
import type { Project } from '../../../../lib/project/model.js'
import { originOf } from '../../../../lib/source/imported.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { closest, isFunction, keyName, parentOf } from '../../../../lib/source/tree.js'
import { isHostElement } from '../../../shared/boundaries/elements.js'
import { LIBRARIES } from '../../../shared/libraries/index.js'
import { entriesOf, type Move, type Stage } from '../../pass.js'
import { alwaysShows, childrenUse } from './children.js'
import type { AppModel } from './model.js'
import { findRegion } from './region.js'
import type { PropRead } from './uses.js'

/** Whether the shell or a layout may show something else in place of the page. */
export function isBehindGuard(stage: Stage, app: AppModel, move: Move): boolean {
  const { project } = stage
  const pages = new Set<t.Node>([...app.uses.pages, ...(findRegion(app)?.nodes ?? [])])
  const isGuard = (path: string): boolean => {
    const layout = posix.basename(path).startsWith('layout.') && exportedValue(project, path, 'default')
    return !!layout && childrenUse(project, layout) === 'guards'
  }
  return !alwaysShows(project, app.file, app.render, (node) => pages.has(node)) || entriesOf(stage, move).some(isGuard)
}

function isReadOnlyOnMount(file: SourceFile, tag: t.Node, prop: string): boolean {
  const origin = originOf(file, tag)
  return LIBRARIES.some(
    ({ packages, readOnMount }) =>
      origin &&
      packages.some((name) => `${origin.source}/`.startsWith(`${name}/`)) &&
      readOnMount?.[origin.name] === prop,
  )
}

/** Whether a value only ends up in markup beside the page, or in a provider that ignores its later values. */
function isHarmless(project: Project, file: SourceFile, reference: t.Node, depth = 0): boolean {
  const container = closest(reference, (node) => node.type === 'JSXExpressionContainer' || isFunction(node))
  if (container?.type !== 'JSXExpressionContainer' || depth > 10) return false
  const holder = parentOf(container)!
  const element = holder.type === 'JSXAttribute' ? parentOf(parentOf(holder)!)! : holder
  if (element.type !== 'JSXElement' || isHostElement(element))
    return !/\b(children|Component)\b|\w\(/.test(file.codeOf(container))
  if (holder.type !== 'JSXAttribute') return false
  const tag = element.openingElement.name
  const prop = file.textOf(holder.name)
  if (isReadOnlyOnMount(file, tag, prop)) return true
  const { file: home, node } = definitionOf(project, { file, node: tag })
  const pattern = isFunction(node) ? node.params[0] : undefined
  const property = pattern?.type === 'ObjectPattern' && pattern.properties.find((item) => keyName(item) === prop)
  const binding = property && property.type === 'ObjectProperty' ? home.bindingOf(property.value) : undefined
  return !!binding?.references.every((inner) => isHarmless(project, home, inner, depth + 1))
}

export function guardMayNeed(project: Project, { file }: AppModel, { references, withDefault }: PropRead): boolean {
  const uses = withDefault ? file.bindingOf(withDefault.left)?.references : references
  return !uses?.every((reference) => isHarmless(project, file, reference))
}
