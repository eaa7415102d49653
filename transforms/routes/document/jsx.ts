import type * as t from '@babel/types'
import type { SourceFile } from '../../../lib/source/source-file.js'

export const tagOf = (file: SourceFile, element: t.JSXElement): string => file.textOf(element.openingElement.name)

/** The children that render something: no blank text, and no comment. */
export const renderedChildren = (element: t.JSXElement | t.JSXFragment): t.Node[] =>
  element.children.filter((child) =>
    child.type === 'JSXText'
      ? child.value.trim() !== ''
      : child.type !== 'JSXExpressionContainer' || child.expression.type !== 'JSXEmptyExpression',
  )

/** An element's attributes as text, in a form that can be compared between files. */
export function attributesOf(file: SourceFile, element: t.JSXElement | undefined): string {
  const attributes = element?.openingElement.attributes.map((item) => file.textOf(item).replaceAll("'", '"')) ?? []
  return attributes
    .filter((text) => text !== 'suppressHydrationWarning')
    .sort()
    .join(' ')
}
