// On navigation the shell gets the props from the page as it renders. A guard that waits for them would wait forever.
import { posix } from 'node:path'
import type * as t from '@babel/types'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import { exportedValue } from '../../../../lib/analysis/exports.js'
import type { Located } from '../../../../lib/analysis/modules.js'
import { readsOf } from '../../../../lib/analysis/reads.js'
import { valueAt } from '../../../../lib/analysis/value.js'
import type { Project } from '../../../../lib/project/model.js'
import { attributeName } from '../../../../lib/source/attributes.js'
import { originOf } from '../../../../lib/source/imported.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { boundIdentifiers, closest, contains, declaratorOf, isFunction, parentOf } from '../../../../lib/source/tree.js'
import { isHostElement } from '../../../shared/boundaries/elements.js'
import { LIBRARIES } from '../../../shared/libraries/index.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { entriesOf, type Move, type Stage } from '../../pass.js'
import { alwaysShows, childrenUse } from './children.js'
import type { WrapperRead } from './library-wrappers.js'
import type { AppModel } from './model.js'
import { translates } from './package-facts.js'
import { followProps } from './props.js'
import { findRegion, withDerivedNames } from './region.js'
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

/**
 * Whether a value only ends up in markup beside the page, or in a provider that ignores its later values.
 * `pages` are the expressions of its file that stand for the page.
 */
function isHarmless(project: Project, { file, node: reference }: Located, pages: t.Node[], depth = 0): boolean {
  if (depth > 10) return false
  const names = boundIdentifiers(declaratorOf(reference)?.id)
  if (names.length > 0) {
    const uses = names.flatMap((name) => file.bindingOf(name)!.references)
    return uses.every((node) => isHarmless(project, { file, node }, pages, depth + 1))
  }
  const container = closest(reference, (node) => node.type === 'JSXExpressionContainer' || isFunction(node))
  if (container?.type !== 'JSXExpressionContainer') return false
  const holder = parentOf(container)!
  const element = holder.type === 'JSXAttribute' ? parentOf(parentOf(holder)!)! : holder
  if (element.type !== 'JSXElement' || isHostElement(element))
    return ![...pages, ...file.nodes('CallExpression')].some((node) => contains(container, node))
  const tag = element.openingElement.name
  const prop = attributeName(holder)
  if (prop === undefined) return false
  if (isReadOnlyOnMount(file, tag, prop)) return true
  const { file: home, node: component } = definitionOf(project, { file, node: tag })
  if (!isFunction(component)) return false
  const { reads } = followProps(home, component)
  const children = reads.filter(({ taken }) => taken[0] === 'children').map(({ node }) => node)
  return reads.every(
    (read) => read.taken.length > 0 && (read.taken[0] !== prop || isHarmless(project, read, children, depth + 1)),
  )
}

const usesOf = ({ file }: AppModel, { references, withDefault }: PropRead): t.Node[] | undefined =>
  withDefault ? file.bindingOf(withDefault.left)?.references : references

/** Whether the value is only given to the provider or the wrapper of a package for translations. */
export function isForTranslations(project: Project, app: AppModel, read: PropRead | WrapperRead): boolean {
  if ('library' in read) return read.library.packages.every(translates)
  const values = valuesOf(project)
  const reads = usesOf(app, read)?.flatMap((node) => readsOf(values, valueAt(app.file, node))) ?? []
  return reads.length > 0 && reads.every(({ receiver }) => !!receiver?.library && translates(receiver.library.source))
}

export function guardMayNeed(project: Project, app: AppModel, read: PropRead | WrapperRead): boolean {
  const pages = withDerivedNames(app, app.uses.pages)
  return 'library' in read || !usesOf(app, read)?.every((node) => isHarmless(project, { file: app.file, node }, pages))
}
