// An app that is half migrated often has a root layout that is a copy of `_app`. The shell then keeps only the rest.
import type * as t from '@babel/types'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import type { Project } from '../../../../lib/project/model.js'
import { Edits } from '../../../../lib/source/edits.js'
import { isImported, originOf } from '../../../../lib/source/imported.js'
import { hostTagOf, renderedChildren } from '../../../../lib/source/jsx.js'
import { componentBehind, findExport, isClass } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { contains, isFunction, keyName, returnedValues, unwrap } from '../../../../lib/source/tree.js'
import { appFolderOf, findSpecialFile } from '../../../shared/next/app-paths.js'
import { needsWrapper } from '../../../shared/next/root-wrapper.js'
import { prune } from '../../../shared/edits/prune.js'
import { isHelperFile } from '../../../shared/helpers/locate.js'
import { childrenUse } from '../model/children.js'
import { isChildrenProp } from '../model/props.js'
import { Names } from './names.js'

const elementNamed = (file: SourceFile, tag: string): t.JSXElement | undefined =>
  file.nodes('JSXElement').find((element) => hostTagOf(element.openingElement) === tag)

/** The nodes, with fragments and the helpers' elements opened up. */
function flatten(project: Project, file: SourceFile, nodes: t.Node[]): t.Node[] {
  const isSeeThrough = ({ openingElement: { name, attributes } }: t.JSXElement): boolean => {
    const origin = originOf(file, name)
    const home = origin && project.resolve(file.path, origin.source)
    if (home) return isHelperFile(project, home) && /(Tracker|Provider|Registry)$/.test(origin.name)
    return attributes.length === 0 && isImported(file, name, 'react', 'Fragment')
  }
  return nodes.flatMap((node) =>
    node.type === 'JSXFragment' || (node.type === 'JSXElement' && isSeeThrough(node))
      ? flatten(project, file, renderedChildren(node))
      : node,
  )
}

/** A text that is equal for two files' markup if it renders the same thing, whatever its names, quotes and blanks. */
function keyOf(names: Names, file: SourceFile, node: t.Node): string {
  const edits = new Edits(file)
  for (const reference of file.referencesIn(node)) {
    const binding = file.bindingOf(reference)
    if (binding) edits.replace(reference, names.ofBinding(file, binding))
  }
  for (const comment of file.commentsIn(node)) edits.remove(comment)
  return edits
    .textOf(node)
    .replaceAll("'", '"')
    .replace(/\s+/g, ' ')
    .replace(/ ?([<>{}]|\/>) ?/g, '$1')
}

/** The one tree that a file's component returns. */
function treeOf(file: SourceFile): t.Node | undefined {
  const main = findExport(file, 'default')
  const component = main && componentBehind(file, file.resolve(main.value))
  const render = isClass(component) ? component.body.body.find((member) => keyName(member) === 'render') : component
  const results = isFunction(render) ? returnedValues(render) : []
  return results.length === 1 ? unwrap(results[0]!) : undefined
}

/** A node of the layout, or of a component in it. `inner` is set on the way to the page, and is empty for the page. */
interface Part {
  file: SourceFile
  node: t.Node
  inner?: Part[]
}

const isSlot = (file: SourceFile, node: t.Node): boolean =>
  node.type === 'JSXExpressionContainer' && isChildrenProp(file, node.expression)

/** `given` stands for `{children}`. Without it, that is the page. */
function partsOf(project: Project, file: SourceFile, nodes: t.Node[], given?: Part[]): Part[] {
  const slots = file.nodes('JSXExpressionContainer').filter((node) => isSlot(file, node))
  return flatten(project, file, nodes).flatMap((node): Part[] => {
    if (slots.includes(node as t.JSXExpressionContainer)) return given ?? [{ file, node, inner: [] }]
    const leadsOn = node.type === 'JSXElement' && slots.some((slot) => contains(node, slot))
    return [{ file, node, ...(leadsOn && { inner: partsOf(project, file, renderedChildren(node), given) }) }]
  })
}

/** What a component renders that is only markup around its children, as `app/providers` often is. */
function opened(project: Project, { file, node, inner }: Part): Part[] | undefined {
  if (node.type !== 'JSXElement' || node.openingElement.attributes.length > 0) return undefined
  const { file: home, node: fn } = definitionOf(project, { file, node: node.openingElement.name })
  if (!isFunction(fn) || (fn.body.type === 'BlockStatement' && fn.body.body.length !== 1)) return undefined
  const [result] = returnedValues(fn)
  return result && partsOf(project, home, [unwrap(result)], inner)
}

/** What `app` renders beyond all that the layout does. Undefined unless that is inside, where the layout has its children. */
function remainder(project: Project, layout: SourceFile, app: SourceFile): t.Node[] | undefined {
  const names = new Names(project)
  const body = elementNamed(layout, 'body')
  const tree = treeOf(app)
  if (!body || !tree) return undefined
  const isSame = ({ file, node }: Part, old: t.Node | undefined): boolean =>
    !!old && keyOf(names, file, node) === keyOf(names, app, old)
  const isUnseen = (node: t.Node): boolean =>
    node.type === 'JSXElement' && /^next\/(head|script)$/.test(originOf(app, node.openingElement.name)?.source ?? '')

  const matchAsWritten = (own: Part[], position: number, nodes: t.Node[], depth: number): t.Node[] | undefined => {
    const all = flatten(project, app, nodes)
    const old = all.filter((node) => !isUnseen(node))
    const extra = old.length - own.length
    const hasSameSiblings = own.every(
      (part, index) => index === position || isSame(part, old[index < position ? index : index + extra]),
    )
    if (extra < 0 || !hasSameSiblings) return undefined
    const [{ file, node, inner }, twin] = [own[position]!, old[position]!]
    if (node.type !== 'JSXElement') return [...all.filter(isUnseen), ...old.slice(position, position + extra + 1)]
    if (extra > 0 || twin.type !== 'JSXElement') return undefined
    // The hooks of `_app` end up inside it, where a guard would keep them from running.
    const shows = childrenUse(project, { file: app, node: twin.openingElement.name }) === 'shows'
    const isTwin = shows && isSame({ file, node: node.openingElement }, twin.openingElement)
    const rest = isTwin && match(inner!, renderedChildren(twin), depth)
    return rest ? [...all.filter(isUnseen), ...rest] : undefined
  }
  const match = (own: Part[], nodes: t.Node[], depth: number): t.Node[] | undefined => {
    const position = own.findIndex(({ inner }) => inner)
    if (position < 0) return undefined
    const rest = matchAsWritten(own, position, nodes, depth)
    const parts = !rest && depth < 5 && opened(project, own[position]!)
    return parts ? match([...own.slice(0, position), ...parts, ...own.slice(position + 1)], nodes, depth + 1) : rest
  }
  const parts = partsOf(project, layout, renderedChildren(body))
  const isBare = parts.every(({ node }) => isSlot(layout, node))
  return isBare ? undefined : match(parts, [tree], 0)?.sort((a, b) => a.start! - b.start!)
}

/** The app's own root layout, if `_app` renders all that its `<body>` does, in the same places. */
export function findLayoutCopyingApp(project: Project): SourceFile | undefined {
  const layout = project.source(findSpecialFile(project, appFolderOf(project), 'layout') ?? '')
  const app = project.source(project.appFile ?? '')
  if (!layout || !app || !remainder(project, layout, app)) return undefined
  // What `_document` puts around or beside `_app` would end up inside the layout's markup.
  const document = project.source(project.documentFile ?? '')
  const body = document && elementNamed(document, 'body')
  const isOfNext = (node: t.Node): boolean =>
    node.type === 'JSXElement' && isImported(document!, node.openingElement.name, 'next/document', 'Main', 'NextScript')
  const isPlain = !body || renderedChildren(body).every(isOfNext)
  return isPlain && !needsWrapper(project) ? layout : undefined
}

/** The shell, less what the root layout renders already. */
export function withoutMirrored(project: Project, layout: SourceFile, shell: SourceFile): string | undefined {
  const rest = remainder(project, layout, shell)
  if (!rest) return undefined
  const code = rest.map((node) => shell.textOf(node)).join('\n')
  const edits = new Edits(shell)
  edits.replace(treeOf(shell)!, rest.length === 1 && rest[0]!.type === 'JSXElement' ? code : `<>\n${code}\n</>`)
  return prune(shell, edits.toString())
}
