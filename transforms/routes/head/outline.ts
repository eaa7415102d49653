import type * as t from '@babel/types'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import { findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { parentOf, returnsOf, unwrap } from '../../../lib/source/tree.js'
import { componentCode, renderOf, type OwnComponent } from '../../shared/boundaries/component-code.js'
import { propReads } from '../../shared/boundaries/prop-reads.js'
import { Withholding } from '../../shared/boundaries/withholding.js'
import type { Stage } from '../pass.js'
import { componentOf, isOnlyUse, type Component } from './components.js'
import { childrenOf, fragmentChildren } from './tags.js'

/** What a page or a layout renders every time, in order. */
export interface Outline {
  /** The sites, and a layout's plain `<head>`. `isOwn` says that no other page or layout renders it. */
  elements: { node: t.JSXElement; owner: Component; isOwn: boolean; isAfterChildren: boolean }[]
  rendersChildren: boolean
  /** The function that renders the default export. */
  main?: Component
}

export interface OutlineContext {
  stage: Stage
  isSite: (node: t.Node) => boolean
  /** Whether a component's file leads to a `<Head>`. */
  mayHaveSites: (path: string) => boolean
}

/** The one component of the app that a tag renders. What a function of the app makes, as in `withAuth(Page)`, is none. */
function ownComponentOf(project: Project, tag: Located): OwnComponent | undefined {
  const [code, ...others] = componentCode(project, tag)
  return typeof code === 'object' && !code.args?.size && others.length === 0 ? code : undefined
}

function onlyResult(render: t.Function): t.Node | undefined {
  if (render.body.type !== 'BlockStatement') return render.body
  const [first, second] = returnsOf(render)
  return first && !second && parentOf(first) === render.body ? (first.argument ?? undefined) : undefined
}

/** The app's own components are walked, since the order of their tags matters. Any other only has to show its children. */
export function outlineOf({ stage, isSite, mayHaveSites }: OutlineContext, entry: SourceFile, isOwn: boolean): Outline {
  const { project } = stage
  const withholding = new Withholding(project, ['withholds', 'unknown'])
  const outline: Outline = { elements: [], rendersChildren: false }

  function enter(component: OwnComponent, isOwned: boolean, stack: t.Node[], renderChildren: () => void): void {
    const { file } = component
    const render = renderOf(component)
    const result = render && onlyResult(render)
    if (!result || stack.includes(render)) return
    const owner = { file, node: render }
    const childrenReads = propReads(component, 'children')

    const visit = (wrapped: t.Node): void => {
      const node = unwrap(wrapped)
      // After `if (!user) children = <SignIn />` the variable may hold something else.
      if (childrenReads.values.includes(file.resolve(node)))
        return childrenReads.isReplaced ? undefined : renderChildren()
      const children = fragmentChildren(file, node)
      if (children) return children.forEach(visit)
      if (node.type !== 'JSXElement') return
      const tag = { file, node: node.openingElement.name }
      const hostTag = hostTagOf(node.openingElement)
      const visitChildren = (): void => childrenOf(node).forEach(visit)
      if (isSite(node) || hostTag === 'head') {
        outline.elements.push({ node, owner, isOwn: isOwned, isAfterChildren: outline.rendersChildren })
        return
      }
      if (hostTag) return visitChildren()
      const hasChildren = childrenOf(node).length > 0
      // `componentCode` does not look into helpers, and the one for next/error has a `<Head>`.
      const inner = hasChildren
        ? ownComponentOf(project, tag)
        : (componentOf(project, tag) ?? ownComponentOf(project, tag))
      if (inner && (hasChildren || mayHaveSites(inner.file.path)))
        enter(inner, isOwned && isOnlyUse(stage, tag, inner), [...stack, render], visitChildren)
      else if (hasChildren && !withholding.byTag(tag)) visitChildren()
    }
    visit(result)
  }

  const exported = findExport(entry, 'default')
  const main = exported && !exported.source ? ownComponentOf(project, { file: entry, node: exported.value }) : undefined
  const render = main && renderOf(main)
  if (render) enter(main, isOwn && main.file === entry, [], () => (outline.rendersChildren = true))
  return { ...outline, main: render && { file: main.file, node: render } }
}
