// All that a Server Component gives a client component is in the served HTML, whether that one shows it or not.
// Under pages/ only what was shown got there. This finds the elements for which that makes a difference.
import type * as t from '@babel/types'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { ITEM, type Step } from '../../../lib/analysis/read.js'
import { readsOf, type Flow } from '../../../lib/analysis/reads.js'
import { beside, isFrom, valueAt, type Value } from '../../../lib/analysis/value.js'
import { ITEM_CALLBACKS } from '../../../lib/analysis/variables.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeName } from '../../../lib/source/attributes.js'
import { renderedChildren } from '../../../lib/source/jsx.js'
import { rootOf } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isFunction, isMember, keyName, parentOf, returnsOf, unwrap } from '../../../lib/source/tree.js'
import { componentCode } from './component-code.js'
import { propReads } from './prop-reads.js'
import { Withholding } from './withholding.js'

/** Props that say how a thing looks or where it is in a list, and hold no content. */
const WITHOUT_CONTENT = ['key', 'className', 'style']

/** Whether `part` of `node` is reached only under a condition. */
function isBranchOf(node: t.Node, part: t.Node): boolean {
  if (node.type === 'ConditionalExpression' || node.type === 'IfStatement') return part !== node.test
  if (node.type === 'LogicalExpression') return part === node.right
  if (node.type === 'SwitchCase') return true
  const fn = node.type === 'BlockStatement' ? parentOf(node) : undefined
  return isFunction(fn) && returnsOf(fn).some(({ end }) => end! <= part.start!)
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

/** Whether the tag may leave out a prop, or with no `name` any prop. `seen` ends the search in a component that renders itself. */
function isHiddenBy(project: Project, tag: Value, name: string | undefined, seen: Set<t.Node>): boolean {
  if (name === 'children') return !!new Withholding(project, ['withholds', 'unknown']).byTag(tag)
  return componentCode(project, tag).some((code) => {
    if (typeof code === 'string') return code !== 'shows' && code !== 'suspends'
    const { values, holders } = propReads(code, name)
    const starts = [...values, ...holders].filter((node) => !seen.has(node))
    for (const node of starts) seen.add(node)
    return starts.some((node) => meetsCondition(project, code, node, holders.includes(node) ? name : undefined, seen))
  })
}

/**
 * Follows all that is made of a value, up to the markup that its component returns, looking for a condition.
 * `name` is the prop that the value holds, if it is an object of props.
 */
function meetsCondition(
  project: Project,
  component: Value,
  start: t.Node,
  name: string | undefined,
  seen: Set<t.Node>,
): boolean {
  const { file } = component
  let isHidden = false
  const isHiddenIn = (parent: t.Node, node: t.Node): boolean => {
    const byTag = (tag: t.JSXOpeningElement, prop: string | undefined): boolean =>
      isHiddenBy(project, beside(component, tag.name), prop, seen)
    if (parent.type === 'JSXOpeningElement') return node !== parent.name && byTag(parent, attributeName(node) ?? name)
    if (parent.type === 'JSXElement') return node !== parent.openingElement && byTag(parent.openingElement, 'children')
    return isBranchOf(parent, node) || picksFrom(parent, node) || storesForLater(file, parent, node)
  }
  function stopsAt({ node }: Step, flow: Flow): boolean {
    const parent = parentOf(node)!
    if (isHidden || parent === file.program || node === component.node) return true
    if (parent.type === 'ObjectPattern') return false
    isHidden = isHiddenIn(parent, node)
    const at = (next: t.Node, within: string[] = []): Step => ({ ...valueAt(file, next), taken: [], within })
    // `Flow` knows which names get the value, or its items. Whatever else it goes into counts as the value too.
    if (parent.type === 'VariableDeclarator') return false
    if (isMember(parent) && ITEM_CALLBACKS.has(keyName(parent) ?? '')) flow.from(at(node, [ITEM]))
    flow.from(at(parent))
    return !isMember(parent) && !isCall(parent) && parent.type !== 'AssignmentExpression'
  }
  readsOf(FILE_VALUES, valueAt(file, start), { stopsAt })
  return isHidden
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
    isHiddenBy(project, { file, node: name }, prop, new Set())
  return (
    renderedChildren(element).some((child) => isHidden('children', child)) ||
    attributes.some((item) => isHidden(attributeName(item), item.type === 'JSXAttribute' ? item.value : item.argument))
  )
}
