// All that a Server Component gives a client component is in the served HTML, whether that one shows it or not.
// Under pages/ only what was shown got there. This finds the elements for which that makes a difference.
import type * as t from '@babel/types'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { beside, isFrom, type Value } from '../../../lib/analysis/value.js'
import { ITEM_CALLBACKS } from '../../../lib/analysis/variables.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeName } from '../../../lib/source/attributes.js'
import { renderedChildren } from '../../../lib/source/jsx.js'
import { rootOf } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  boundIdentifiers,
  callOf,
  contains,
  isCall,
  isFunction,
  isMember,
  keyName,
  parentOf,
  returnsOf,
  unwrap,
} from '../../../lib/source/tree.js'
import { componentCode, type OwnComponent } from './component-code.js'
import { propReads } from './prop-reads.js'
import { Withholding } from './withholding.js'

/** Props that say how a thing looks or where it is in a list, and hold no content. */
const WITHOUT_CONTENT = ['key', 'className', 'style']

/** Whether `part` of `node` is reached only under a condition. */
function isBranchOf(node: t.Node, part: t.Node, component: t.Node): boolean {
  if (node.type === 'ConditionalExpression' || node.type === 'IfStatement') return part !== node.test
  if (node.type === 'LogicalExpression') return part === node.right
  if (node.type === 'SwitchCase') return true
  const fn = node.type === 'BlockStatement' ? parentOf(node) : undefined
  return isFunction(fn) && contains(component, fn) && returnsOf(fn).some(({ end }) => end! <= part.start!)
}

/** The methods of a list whose result lacks some of its items. */
const PICKING_METHODS = ['filter', 'find', 'findLast', 'slice', 'at']

/** Whether `node` takes only some of `part`: `links.filter(…)`, `tabs[current]`. */
const picksFrom = (node: t.Node, part: t.Node): boolean =>
  isMember(node) && node.object === part && (keyName(node) === undefined || PICKING_METHODS.includes(keyName(node)!))

/** Whether `node` puts `part` into state, from where it is shown later if at all: `setShown(code)`. */
const storesForLater = (file: SourceFile, node: t.Node, part: t.Node): boolean =>
  isCall(node) &&
  node.callee !== part &&
  FILE_VALUES.of({ file, node: node.callee }).some((callee) =>
    isFrom(callee, 'react', 'useState().1', 'useReducer().1'),
  )

/** The names that get the value of `part`, or its items: those of `const a = part` and of `part.map((item) => …)`. */
function namesGiven(file: SourceFile, node: t.Node, part: t.Node): t.Identifier[] {
  if (node.type === 'VariableDeclarator') return node.init === part ? boundIdentifiers(node.id) : []
  const [given] =
    isMember(node) && node.object === part && ITEM_CALLBACKS.has(keyName(node) ?? '')
      ? (callOf(node)?.arguments ?? [])
      : []
  const callback = given && file.resolve(given)
  return isFunction(callback) ? boundIdentifiers(callback.params[0]) : []
}

/** Follows a prop into a component, and outwards through the markup that it goes into, looking for a condition. */
class HiddenProps {
  #seen = new Set<t.Node>()

  constructor(private readonly project: Project) {}

  /** Whether the tag may leave out a prop, or with no `name` any prop. */
  byTag(tag: Value, name: string | undefined): boolean {
    if (name === 'children') return !!new Withholding(this.project, ['withholds', 'unknown']).byTag(tag)
    return componentCode(this.project, tag).some((code) => {
      if (typeof code === 'string') return code === 'withholds' || code === 'unknown'
      const { values, holders } = propReads(code, name)
      return (
        values.some((read) => this.#isHidden(code, read)) || holders.some((read) => this.#isHidden(code, read, name))
      )
    })
  }

  /** `name` is the prop that the node holds, if it is an object of props. */
  #isHidden(component: OwnComponent, node: t.Node, name?: string): boolean {
    const parent = parentOf(node)
    if (!parent || node === component.node || this.#seen.has(node)) return false
    this.#seen.add(node)
    const { file } = component
    if (isBranchOf(parent, node, component.node) || picksFrom(parent, node) || storesForLater(file, parent, node))
      return true
    const reads = namesGiven(file, parent, node).flatMap((id) => file.bindingOf(id)?.references ?? [])
    if (reads.some((read) => this.#isHidden(component, read))) return true
    if (parent.type === 'VariableDeclarator') return false
    const tag = (element: t.JSXOpeningElement): Value => beside(component, element.name)
    const isHiddenHere =
      parent.type === 'JSXOpeningElement'
        ? node !== parent.name && this.byTag(tag(parent), attributeName(node) ?? name)
        : parent.type === 'JSXElement' &&
          node !== parent.openingElement &&
          this.byTag(tag(parent.openingElement), 'children')
    return isHiddenHere || this.#isHidden(component, parent, parent.type === 'JSXSpreadAttribute' ? name : undefined)
  }
}

/** Whether the value is a flag, or is a prop of the page, which Next.js put in the HTML under pages/ too. */
function isKnownToAll(file: SourceFile, outer: t.Node | null | undefined, page: t.Node | undefined): boolean {
  const node = outer && unwrap(outer)
  if (node?.type === 'JSXExpressionContainer') return isKnownToAll(file, node.expression, page)
  if (!node || node.type === 'BooleanLiteral' || node.type === 'NullLiteral') return true
  const binding = file.bindingOf(rootOf(node))
  if (!binding || binding.scope !== page) return false
  const { declaration } = binding
  return (
    declaration === page || (declaration.type === 'VariableDeclarator' && isKnownToAll(file, declaration.init, page))
  )
}

/** Whether the element gives its component content that it may not show. `page` is the file's page or layout, if any. */
export function mayHideContent(project: Project, file: SourceFile, element: t.JSXElement, page?: t.Node): boolean {
  const { name, attributes } = element.openingElement
  const isHidden = (prop: string | undefined, value: t.Node | null | undefined): boolean =>
    !WITHOUT_CONTENT.includes(prop ?? '') &&
    !isKnownToAll(file, value, page) &&
    new HiddenProps(project).byTag({ file, node: name }, prop)
  return (
    renderedChildren(element).some((child) => isHidden('children', child)) ||
    attributes.some((item) => isHidden(attributeName(item), item.type === 'JSXAttribute' ? item.value : item.argument))
  )
}
