import type * as t from '@babel/types'
import { babelTypes } from '../../../lib/source/babel.js'
import { attributeName, hasSpread } from '../../../lib/source/attributes.js'
import { isHookCall } from '../../../lib/source/hooks.js'
import { isImported } from '../../../lib/source/imported.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { contains, returnedValues, unwrap } from '../../../lib/source/tree.js'
import { nodesWithKey } from '../../../lib/analysis/written.js'
import { bind, evaluate, takenBranch, type Scope } from './evaluate.js'
import { componentOf, isHead, type Component } from './components.js'
import { concatenation, knownText, literal, type Portable } from './portable.js'
import { textKindOf } from './text-kind.js'

/** One tag that a `<Head>` may render. */
export interface Tag {
  /** `title`, `name:description`, `property:og:title`, `link:canonical`, or `*` if it could be anything. */
  identity: string
  key?: string
  /** A title's text is its `children`. An attribute with no value here could not be evaluated. */
  attributes: Map<string, Portable | undefined>
  /** Whether it is rendered whenever its `<Head>` or its component is. */
  isCertain: boolean
  /** It comes from a component that does more than return tags, or it has spread attributes. */
  isFixed?: boolean
}

export const ANYTHING: Tag = { identity: '*', attributes: new Map(), isCertain: false }

const maybe = (tags: Tag[]): Tag[] => tags.map((tag) => ({ ...tag, isCertain: false }))

/** The children as React gets them: text is trimmed, and comments are gone. */
export const childrenOf = (node: t.JSXElement | t.JSXFragment): t.Node[] => babelTypes().react.buildChildren(node)

/** The children of a fragment. Undefined for any other node. */
export function fragmentChildren(file: SourceFile, node: t.Node): t.Node[] | undefined {
  const isNamed = node.type === 'JSXElement' && isImported(file, node.openingElement.name, 'react', 'Fragment')
  return isNamed || node.type === 'JSXFragment' ? childrenOf(node) : undefined
}

function attributesOf(scope: Scope, element: t.JSXElement): Map<string, Portable | undefined> {
  const attributes = new Map<string, Portable | undefined>()
  for (const item of element.openingElement.attributes) {
    if (item.type !== 'JSXAttribute') continue
    const { value } = item
    const name = attributeName(item)!
    if (value?.type === 'JSXExpressionContainer') attributes.set(name, evaluate(scope, value.expression))
    else if (value && value.type !== 'StringLiteral') attributes.set(name, undefined)
    else attributes.set(name, literal(value ? value.value.replace(/\r?\n\s+/g, ' ') : true, scope.target.style))
  }
  return attributes
}

/** A child of `<title>` as text. React shows nothing for a missing value, where a template would show "undefined". */
function asText(scope: Scope, child: t.Node, isAlone: boolean): Portable | undefined {
  const { style } = scope.target
  const value = evaluate(scope, child)
  // `a && b` may be `false`, which React does not show.
  if (!value || value.isMembersOnly || value.code.some((part) => /&&/.test(String(part)))) return undefined
  const { known, template, looseAt, code } = value
  const empty = literal('', style)
  if (known) return typeof (known.value ?? false) === 'boolean' ? empty : value
  const kind = textKindOf(scope.project, { file: scope.file, node: child })
  // next/head too showed a lone child only if it was a string, but the type of `metadata` allows nothing else.
  if (template || kind === 'string' || (isAlone && !scope.target.isTypeScript)) return value
  const guarded = [...(looseAt ? ['(', ...code, ')'] : code), ' ?? ', ...empty.code]
  return concatenation([kind === 'present' ? value : { code: guarded }], style)
}

function titleOf(scope: Scope, element: t.JSXElement): Portable | undefined {
  const texts = childrenOf(element).map((child, _, all) => asText(scope, child, all.length === 1))
  if (!texts.every((text) => text !== undefined)) return undefined
  const isString = texts.length === 1 && typeof (texts[0]!.known?.value ?? '') === 'string'
  return isString ? texts[0] : concatenation(texts, scope.target.style)
}

function identityOf(type: string, attributes: Tag['attributes']): string {
  const names = type === 'link' ? ['rel'] : ['name', 'property', 'httpEquiv', 'itemProp']
  const name = names.find((item) => attributes.has(item))
  if (type === 'meta' && attributes.has('charSet')) return 'charSet'
  if ((type !== 'meta' && type !== 'link') || !name) return type
  const text = knownText(attributes.get(name))
  return text === undefined ? '*' : `${type === 'link' ? 'link' : name}:${text}`
}

function readTag(scope: Scope, element: t.JSXElement): Tag {
  const type = hostTagOf(element.openingElement)
  if (!type || (hasSpread(element.openingElement) && /^(meta|link)$/.test(type))) return ANYTHING
  const attributes = attributesOf(scope, element)
  const key = attributes.get('key')
  const isFixed = hasSpread(element.openingElement) || (attributes.has('key') && !key?.known)
  attributes.delete('key')
  if (type === 'title') attributes.set('children', titleOf(scope, element))
  const identity = identityOf(type, attributes)
  return { identity, key: key?.known && String(key.known.value), attributes, isCertain: true, isFixed }
}

type TagReader = (scope: Scope, node: t.Node) => Tag[] | undefined

/** Reads fragments, conditions and empty values, and gives what is in them to `read`. */
function throughBranches(scope: Scope, wrapped: t.Node, read: TagReader): Tag[] | undefined {
  const node = unwrap(wrapped)
  const all = (nodes: t.Node[]): Tag[] | undefined => {
    const lists = nodes.map((child) => throughBranches(scope, child, read))
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined
  }
  const children = fragmentChildren(scope.file, node)
  if (children) return all(children)
  if (node.type === 'LogicalExpression' || node.type === 'ConditionalExpression') {
    const taken = takenBranch(scope, node)
    if (taken) return all([taken])
    const branches = 'test' in node ? [node.consequent, node.alternate] : [node.right]
    const tags = all('left' in node && node.operator !== '&&' ? [node.left, ...branches] : branches)
    return tags && maybe(tags)
  }
  const known = node.type === 'JSXElement' ? undefined : evaluate(scope, node)?.known
  return known && !known.value && known.value !== 0 ? [] : read(scope, node)
}

/** The tags that one child of `<Head>` renders. */
export function tagsOfChild(scope: Scope, child: t.Node): Tag[] {
  return throughBranches(scope, child, (_, node) => {
    if (node.type === 'JSXElement') return [readTag(scope, node)]
    if (node.type === 'StringLiteral') return []
    const elements = scope.file.nodes('JSXElement').filter((element) => contains(node, element))
    return elements.length > 0 ? maybe(elements.map((element) => readTag(scope, element))) : [ANYTHING]
  })!
}

/** The props of a tag. Undefined if a spread may hold any. */
export function propsOf(scope: Scope, element: t.JSXElement): Portable | undefined {
  const attributes = attributesOf(scope, element)
  if (childrenOf(element).length > 0) attributes.set('children', undefined)
  const member = (key: string): Portable | undefined =>
    attributes.has(key) ? attributes.get(key) : literal(undefined, scope.target.style)
  return hasSpread(element.openingElement) ? undefined : { code: [], member, isMembersOnly: true }
}

/** The scope inside a component that is given these props. */
export function scopeInside(outer: Scope, { file, node }: Component, props: Portable | undefined): Scope {
  const hasDefaults = file.mayMention(/defaultProps/) && nodesWithKey(file, /^defaultProps$/).length > 0
  const empty: Scope = { ...outer, file, bound: new Map(), open: [...(outer.open ?? []), node] }
  return node.params[0] ? bind(empty, node.params[0], hasDefaults ? undefined : props) : empty
}

/** The tags of a component that renders nothing but `<Head>`s. Undefined for any other. */
export function tagsOfComponent(outer: Scope, { file, node }: Component, props?: Portable): Tag[] | undefined {
  if (outer.open?.includes(node) || node.async) return undefined
  const scope = scopeInside(outer, { file, node }, props)
  const lists = returnedValues(node).map((value) => throughBranches(scope, value, tagsOfElement))
  if (!lists.every((list) => list !== undefined)) return undefined
  const statements = node.body.type === 'BlockStatement' ? node.body.body : []
  const isStraight = lists.length === 1 && (statements.at(-1)?.type ?? 'ReturnStatement') === 'ReturnStatement'
  const isFixed =
    statements.slice(0, -1).some(({ type }) => type !== 'VariableDeclaration') ||
    file.nodes('CallExpression').some((call) => contains(node, call) && isHookCall(call))
  const tags = lists.flat().map((tag) => ({ ...tag, isFixed: tag.isFixed || isFixed }))
  return isStraight && !statements.some(({ type }) => type === 'IfStatement') ? tags : maybe(tags)
}

/** The tags of a `<Head>`, or of a component such as `<Seo title="Hi" />`. Undefined for any other element. */
export function tagsOfElement(scope: Scope, node: t.Node): Tag[] | undefined {
  if (node.type !== 'JSXElement' || hostTagOf(node.openingElement)) return undefined
  const { project, file } = scope
  const { name } = node.openingElement
  if (isHead(project, { file, node: name })) {
    const takesProps = node.openingElement.attributes.length > 0 && childrenOf(node).length === 0
    return takesProps ? [ANYTHING] : childrenOf(node).flatMap((child) => tagsOfChild(scope, child))
  }
  const component = componentOf(project, { file, node: name })
  if (!component) return undefined
  const props = propsOf(scope, node)
  const isFixed = !props || childrenOf(node).length > 0 || [...attributesOf(scope, node).values()].includes(undefined)
  return tagsOfComponent(scope, component, props)?.map((tag) => ({ ...tag, isFixed: tag.isFixed || isFixed }))
}
