import type * as t from '@babel/types'
import type { SourceFile } from '../../../lib/source/source-file.js'

/** An element's attributes as text, in a form that can be compared between files. */
export function attributesOf(file: SourceFile, element: t.JSXElement | undefined): string {
  const attributes = element?.openingElement.attributes.map((item) => file.textOf(item).replaceAll("'", '"')) ?? []
  return attributes
    .filter((text) => text !== 'suppressHydrationWarning')
    .sort()
    .join(' ')
}
