import type * as t from '@babel/types'
import { exportedValue } from '../../../lib/analysis/exports.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { parentOf, returnsOf, unwrap } from '../../../lib/source/tree.js'
import { componentCode, renderOf, type OwnComponent } from '../../shared/boundaries/component-code.js'
import { propReads } from '../../shared/boundaries/prop-reads.js'
import { Withholding } from '../../shared/boundaries/withholding.js'
import type { Stage } from '../pass.js'
import { componentOf, isOnlyUse, type Component } from './components.js'
import type { Scope } from './evaluate.js'
import { scopeOf, type Sites } from './sites.js'
import { childrenOf, fragmentChildren, propsOf, scopeInside } from './tags.js'

/** What a page or a layout renders every time, in order. */
export interface Outline {
  /** The sites, and a layout's plain `<head>`. `isOwn` says that no other page or layout renders it. */
  elements: { node: t.JSXElement; scope: Scope; isOwn: boolean; isAfterChildren: boolean }[]
  rendersChildren: boolean
}

export interface OutlineOptions {
  /** Whether the entry itself is rendered by nothing else. */
  isOwn: boolean
  /** The scope inside its component, if its props are known. */
  scope?: Scope
  /** One of several things that its component can return. */
  result?: t.Node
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

/** The component that a page or a layout exports, with the function that renders it. */
export function mainOf(
  project: Project,
  entry: SourceFile,
): { component: OwnComponent; render: Component } | undefined {
  const exported = exportedValue(project, entry.path, 'default')
  const component = exported && ownComponentOf(project, exported)
  const render = component && renderOf(component)
  return render && { component, render: { file: component.file, node: render } }
}

/** The app's own components are walked, since the order of their tags matters. Any other only has to show its children. */
export function outlineOf(stage: Stage, sites: Sites, entry: SourceFile, options: OutlineOptions): Outline {
  const { project } = stage
  const withholding = new Withholding(project, ['withholds', 'unknown'])
  const outline: Outline = { elements: [], rendersChildren: false }

  function enter(component: OwnComponent, inside: Required<OutlineOptions>, renderChildren: () => void): void {
    const { file } = component
    const { scope, isOwn } = inside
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
      if (sites.isSite(node) || hostTag === 'head') {
        outline.elements.push({ node, scope, isOwn, isAfterChildren: outline.rendersChildren })
        return
      }
      if (hostTag) return visitChildren()
      const hasChildren = childrenOf(node).length > 0
      const inner = ownComponentOf(project, tag)
      const render = inner && renderOf(inner)
      const result = render && !scope.open?.includes(render) ? onlyResult(render) : undefined
      if (inner && render && result && (hasChildren || sites.leadsToHead(inner.file.path))) {
        // `connect(mapState)(Frame)` adds props that the tag does not show.
        const props = componentOf(project, tag)?.node === render ? propsOf(scope, node) : undefined
        const innerScope = scopeInside(scope, { file: inner.file, node: render }, props)
        enter(inner, { scope: innerScope, result, isOwn: isOwn && isOnlyUse(stage, tag, inner) }, visitChildren)
      } else if (hasChildren && !withholding.byTag(tag)) visitChildren()
    }
    visit(inside.result)
  }

  const main = mainOf(project, entry)
  if (!main) return outline
  const { component, render } = main
  const result = options.result ?? onlyResult(render.node)
  const scope = options.scope ?? scopeOf(project, render.file, entry)
  const isOwn = options.isOwn && render.file === entry
  if (result) enter(component, { scope, result, isOwn }, () => (outline.rendersChildren = true))
  else outline.rendersChildren = !withholding.byTag(exportedValue(project, entry.path, 'default')!)
  return outline
}
