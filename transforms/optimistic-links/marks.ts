import type * as t from '@babel/types'
import type { Project } from '../../lib/project/model.js'
import { attributeOf } from '../../lib/source/attributes.js'
import { isImported } from '../../lib/source/imported.js'
import { tagOf } from '../../lib/source/jsx.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  closest,
  contains,
  enclosingFunction,
  findAll,
  isCall,
  keyName,
  propertyValue,
  unwrap,
} from '../../lib/source/tree.js'
import { alternativesOf, isLink } from '../shared/next/links.js'

const LOOKS =
  /^(class|style|css|sx|tw|variant|fill|stroke|opacity|bg|data-.+)$|class(name)?s?$|color|weight|decoration|^border/i
const STATES = /active|current|selected|highlight/i

/** Whether a prop only says how its element looks, or that it is the current one. */
export const isMarkProp = (name: string): boolean => !/^on[A-Z]/.test(name) && (LOOKS.test(name) || STATES.test(name))

export const isLookProp = (name: string): boolean => isMarkProp(name) && LOOKS.test(name)

export const isAddressProp = (name: string): boolean => ['href', 'as', 'to'].includes(name)

const isElement = (node: t.Node): node is t.JSXElement => node.type === 'JSXElement'

/** A Link, or a component that takes an address. A plain `<a>` loads a document. */
function isLinkLike(project: Project, file: SourceFile, element: t.JSXElement): boolean {
  const { openingElement } = element
  const isComponent = /^[A-Z]|\./.test(file.textOf(openingElement.name))
  return isLink(project, file, element) || (isComponent && takesHref(file, openingElement))
}

function takesHref(file: SourceFile, element: t.JSXOpeningElement): boolean {
  const spread = element.attributes.flatMap((item) =>
    item.type === 'JSXSpreadAttribute' ? alternativesOf(file, item.argument) : [],
  )
  const hasHref = (props: t.Node): boolean => props.type === 'ObjectExpression' && !!propertyValue(props, 'href')
  return attributeOf(element, 'href') !== undefined || spread.some(hasHref)
}

/** An element that stands for one link: `<li><Link /></li>`, and not a `<header>` that has a link among its content. */
function wrapsLink(project: Project, file: SourceFile, element: t.JSXElement): boolean {
  const links = file.nodes('JSXElement').filter((inner) => contains(element, inner) && isLinkLike(project, file, inner))
  const [link] = links
  if (!link || links.length > 1 || enclosingFunction(link) !== enclosingFunction(element)) return false
  const tag = tagOf(file, element)
  if (/^(header|footer|nav|main|aside|section|body)$/.test(tag)) return false
  const content = element.children.filter((child) => file.textOf(child).trim() !== '')
  return /(^|\.)li$|Item$/.test(tag) || content.every((child) => contains(child, link) || isDecoration(child))
}

/** Whether the element is a link, is inside one, or belongs to the item that wraps one. */
export function belongsToLink(project: Project, file: SourceFile, element: t.JSXElement): boolean {
  if (isLinkLike(project, file, element) || wrapsLink(project, file, element)) return true
  const parent = closest(element, isElement)
  if (parent && isDecoration(element) && wrapsLink(project, file, parent)) return true
  return closest(element, (outer) => isElement(outer) && isLinkLike(project, file, outer)) !== undefined
}

/** Markup with no content of its own, such as `{isActive && <span className="dot" />}`. */
export function isDecoration(node: t.Node): boolean {
  const inner = unwrap(node)
  switch (inner.type) {
    case 'JSXExpressionContainer':
      return isDecoration(inner.expression)
    case 'LogicalExpression':
      return inner.operator === '&&' && isDecoration(inner.right)
    case 'ConditionalExpression':
      return isDecoration(inner.consequent) && isDecoration(inner.alternate)
    case 'JSXElement': {
      // Any other component may load data as it mounts.
      const { name } = inner.openingElement
      const isPlain = name.type !== 'JSXIdentifier' || /^[a-z]|Icon|Indicator|Dot/.test(name.name)
      return isPlain && inner.children.length === 0
    }
    default:
      return inner.type === 'NullLiteral' || inner.type === 'JSXEmptyExpression'
  }
}

/** Whether a child chooses between things that are written out, and so does not print the value that it tests. */
export function isChoice(file: SourceFile, child: t.Node, isTested: (node: t.Node) => boolean): boolean {
  const inner = file.resolve(child)
  if (isCall(inner) && isImported(file, inner.callee, 'react', 'cloneElement'))
    return inner.arguments.length > 0 && isChoice(file, inner.arguments[0]!, isTested)
  if (inner.type === 'ConditionalExpression') return isTested(inner.test)
  return inner.type === 'LogicalExpression' && inner.operator === '&&' && isTested(inner.left)
}

/** The props of a spread that writes them out: `{...(isActive && { 'aria-current': 'page' })}`. */
export const propsSpreadBy = (spread: t.JSXSpreadAttribute): string[] =>
  findAll(spread, 'ObjectExpression').flatMap(({ properties }) => properties.map((item) => keyName(item) ?? ''))
