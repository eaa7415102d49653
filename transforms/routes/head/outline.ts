import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { originOf } from '../../../lib/source/imported.js'
import { findExport, isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isFunction, isMember, keyName, parentOf, unwrap } from '../../../lib/source/tree.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { definitionOf, returnsIn, type Component, type Definition } from './modules.js'
import { childrenOf, fragmentChildren, hostName } from './tags.js'

/** What a page or a layout renders every time, in order. */
export interface Outline {
  /** The sites, and a layout's plain `<head>`. */
  elements: { node: t.JSXElement; owner: Component; isOwn: boolean; isAfterChildren: boolean }[]
  rendersChildren: boolean
  main?: Component
}

export interface OutlineContext {
  project: Project
  isSite: (node: t.Node) => boolean
  /** Whether a component's file leads to a `<Head>`. */
  mayHaveSites: (path: string) => boolean
  /** Whether this tag is the only place that renders the component. */
  isOnlyUse: (file: SourceFile, tag: t.Node, component: Component) => boolean
}

const PLAIN_HOCS =
  /^(React\.)?(memo|forwardRef|observer|withRouter|withStyles|withTheme|appWithTranslation|connect)\b|\.with(Redux|TRPC)$/

// Any other component of a package may be a dialog or a gate, which renders its children only at times.
const PLAIN_WRAPPERS =
  /Provider$|^(StrictMode|Suspense|SWRConfig|Hydrate|HydrationBoundary|RecoilRoot|Box|Container|Flex|Stack|Grid|StyleSheetManager|StyleRegistry)$|^motion\./

/** The function that renders a component, through the HOCs that always render it. */
function renderFunction(project: Project, found: Definition | 'Head' | undefined): Component | undefined {
  if (typeof found !== 'object') return undefined
  const { file, node } = found
  if (isFunction(node)) return { file, node }
  const render = isClass(node) ? node.body.body.find((member) => keyName(member) === 'render') : undefined
  if (isFunction(render)) return { file, node: render }
  if (!isCall(node) || !node.arguments[0] || !PLAIN_HOCS.test(file.textOf(node.callee))) return undefined
  return renderFunction(project, definitionOf(project, file, node.arguments[0]))
}

/** Whether a component that is no function of the app always renders its children. */
function isPlainWrapper(file: SourceFile, name: t.Node, definition: Definition | 'Head' | undefined): boolean {
  const source = typeof definition === 'object' ? definition.file.textOf(definition.node) : ''
  if (/^styled(\.\w+|\(['"])|^(React\.)?createContext\b/.test(source)) return true
  return PLAIN_WRAPPERS.test(file.textOf(name)) || PLAIN_WRAPPERS.test(originOf(file, name)?.name ?? '')
}

function onlyResult(component: Component): t.Node | undefined {
  const { node: fn } = component
  if (fn.body.type !== 'BlockStatement') return fn.body
  const [first, second] = returnsIn(component)
  return first && !second && parentOf(first) === fn.body ? (first.argument ?? undefined) : undefined
}

function isChildren(file: SourceFile, node: t.Node): boolean {
  if (isMember(node)) return keyName(node) === 'children' && /^(this\.)?props$/.test(file.textOf(node.object))
  const identifier = file.bindingOf(node)?.identifier
  return !!identifier && keyName(parentOf(identifier)!) === 'children'
}

export function outlineOf(context: OutlineContext, entry: SourceFile, isOwn: boolean): Outline {
  const { project } = context
  const exported = findExport(entry, 'default')
  const found = exported && !exported.source ? definitionOf(project, entry, exported.value) : undefined
  const outline: Outline = { elements: [], rendersChildren: false, main: renderFunction(project, found) }

  function enter(owner: Component, isOwned: boolean, stack: t.Node[], renderChildren: () => void): void {
    const { file } = owner
    const visit = (wrapped: t.Node): void => {
      const node = unwrap(wrapped)
      if (isChildren(file, node)) return renderChildren()
      const children = fragmentChildren(file, node)
      if (children) return children.forEach(visit)
      if (node.type !== 'JSXElement') return
      const { name } = node.openingElement
      const visitChildren = (): void => childrenOf(node).forEach(visit)
      if (context.isSite(node) || hostName(node) === 'head') {
        outline.elements.push({ node, owner, isOwn: isOwned, isAfterChildren: outline.rendersChildren })
        return
      }
      const definition = hostName(node) ? undefined : definitionOf(project, file, name)
      const component = renderFunction(project, definition)
      if (component && isHelperFile(project, component.file.path) && /Registry$/.test(file.textOf(name)))
        return visitChildren()
      if (component) {
        const matters = childrenOf(node).length > 0 || context.mayHaveSites(component.file.path)
        if (!matters || stack.includes(component.node)) return
        const isOnlyUse = isOwned && context.isOnlyUse(file, name, component)
        return enter(component, isOnlyUse, [...stack, component.node], visitChildren)
      }
      if (hostName(node) || isPlainWrapper(file, name, definition)) visitChildren()
    }
    const result = onlyResult(owner)
    if (result) visit(result)
  }

  const { main } = outline
  if (main) enter(main, isOwn && main.file === entry, [main.node], () => (outline.rendersChildren = true))
  return outline
}
