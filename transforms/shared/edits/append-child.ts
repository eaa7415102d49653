import type * as t from '@babel/types'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import type { Rewrite } from '../helpers/rewrite.js'

/** Adds a child at the end of a JSX element, on its own line if the closing tag has one. */
export function appendChild({ file, edits }: Rewrite, element: t.JSXElement, child: string): void {
  const close = element.closingElement!
  const ownsLine = file.text.slice(file.lineStart(close.start!), close.start!).trim() === ''
  edits.insert(close.start!, ownsLine ? `${file.style.indent}${child}\n${file.indentOf(close)}` : child)
}

export const bodiesOf = (file: SourceFile): t.JSXElement[] =>
  file
    .nodes('JSXElement')
    .filter(({ openingElement, closingElement }) => closingElement && hostTagOf(openingElement) === 'body')
