import type * as t from '@babel/types'
import type { SourceFile } from './source-file.js'
import { parentOf } from './tree.js'

export const tagOf = (file: SourceFile, element: t.JSXElement): string => file.textOf(element.openingElement.name)

/** The `div` of `<div>`. A component has none. */
export function hostTagOf({ name }: t.JSXOpeningElement): string | undefined {
  if (name.type === 'JSXNamespacedName') return `${name.namespace.name}:${name.name.name}`
  return name.type === 'JSXIdentifier' && /^[a-z]|-/.test(name.name) ? name.name : undefined
}

export const isBlankText = (node: t.Node): boolean => node.type === 'JSXText' && node.value.trim() === ''

/** Braces that hold nothing, or only a comment. */
export const isJsxComment = (node: t.Node): boolean =>
  node.type === 'JSXExpressionContainer' && node.expression.type === 'JSXEmptyExpression'

/** The children that render something: no blank text, and no comment. */
export const renderedChildren = (element: t.JSXElement | t.JSXFragment): t.Node[] =>
  element.children.filter((child) => !isBlankText(child) && !isJsxComment(child))

/** Whether the expression is the `a` of `<p>{a}</p>`. */
export const isChildExpression = (node: t.Node): boolean =>
  parentOf(node)!.type === 'JSXExpressionContainer' && parentOf(parentOf(node)!)!.type !== 'JSXAttribute'
