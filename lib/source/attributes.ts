import type * as t from '@babel/types'
import type { Edits } from './edits.js'

export const attributeOf = (element: t.JSXOpeningElement, name: string): t.JSXAttribute | undefined =>
  element.attributes.findLast((item): item is t.JSXAttribute => item.type === 'JSXAttribute' && item.name.name === name)

/** The `href` of `href="/"`. A spread has none. */
export function attributeName(node: t.Node | undefined): string | undefined {
  if (node?.type !== 'JSXAttribute') return undefined
  return node.name.type === 'JSXIdentifier' ? node.name.name : `${node.name.namespace.name}:${node.name.name.name}`
}

/** The string or expression of an attribute. A bare attribute has none. */
export function attributeValue(element: t.JSXOpeningElement, name: string): t.Node | undefined {
  const value = attributeOf(element, name)?.value
  return value?.type === 'JSXExpressionContainer' ? value.expression : (value ?? undefined)
}

export const hasSpread = (element: t.JSXOpeningElement): boolean =>
  element.attributes.some(({ type }) => type === 'JSXSpreadAttribute')

/** Removes an attribute with the space before it. */
export function removeAttribute(edits: Edits, attribute: t.Node): void {
  const before = edits.file.text.slice(0, attribute.start!)
  const gap = /\s*$/.exec(before.slice(-200))![0]
  // After a line comment, the line end has to stay.
  const followsComment = edits.file.comments.some(
    ({ end, type }) => type === 'CommentLine' && end === attribute.start! - gap.length,
  )
  edits.remove({ start: attribute.start! - (followsComment ? 0 : gap.length), end: attribute.end })
}
