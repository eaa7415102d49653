// Whether a tag of `_app` became `metadata` or stayed in a `<Head>` depended on the pages that moved. Either will do.
import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { attributeValue } from '../../../lib/source/attributes.js'
import { renderedChildren } from '../../../lib/source/jsx.js'
import { findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, keyName, stringValue } from '../../../lib/source/tree.js'
import { viewportFields } from '../head/fields.js'
import { missingFrom, piecesOf, type Piece } from './pieces.js'
import { shellFiles } from './shell-files.js'

/** The innermost values of an object, each with the key that it is under. */
function leavesOf(file: SourceFile, outer: t.Node, key: string): [key: string, value: string][] {
  const node = file.resolve(outer)
  if (node.type === 'ArrayExpression') return node.elements.flatMap((item) => (item ? leavesOf(file, item, key) : []))
  if (node.type !== 'ObjectExpression') return [[key, stringValue(node) ?? file.codeOf(node).replace(/[\s'"`]/g, '')]]
  return node.properties.flatMap((item) =>
    item.type === 'ObjectProperty' ? leavesOf(file, item.value, keyName(item) ?? key) : [],
  )
}

const metadataOf = (files: readonly SourceFile[]): [key: string, value: string][] =>
  files.flatMap((file) =>
    ['metadata', 'viewport'].flatMap((name) => {
      const value = findExport(file, name)?.value
      return value ? leavesOf(file, value, name) : []
    }),
  )

/** The element that a piece is, or is a prop or the text of. */
const elementOf = ({ node }: Piece): t.Node | undefined =>
  node.type === 'JSXElement' ? node : closest(node, ({ type }) => type === 'JSXElement')

/** Whether a tag in a `<Head>` says nothing that is not among `values`. A gate around it keeps a run from converting it. */
function isSaidBy(values: readonly string[], piece: Piece): boolean {
  const tag = elementOf(piece)
  if (!piece.context.includes('<Head>') || tag?.type !== 'JSXElement') return false
  const valueOf = (name: string): string | undefined => stringValue(attributeValue(tag.openingElement, name))
  const [child, otherChild] = renderedChildren(tag)
  const text = child?.type === 'JSXText' && !otherChild ? child.value.trim() : (valueOf('content') ?? valueOf('href'))
  if (valueOf('name') === 'viewport')
    return !!viewportFields(text, piece.file.style)?.every(({ code }) =>
      values.includes(code.join('').replace(/['"]/g, '')),
    )
  return valueOf('charSet') !== undefined || (text !== undefined && values.includes(text))
}

/**
 * `missing`, less the tags that the shell has as `metadata`.
 * `converted` is the regenerated app with all the metadata that its tags can give.
 */
export function withoutMetadata(
  missing: readonly Piece[],
  written: readonly SourceFile[],
  converted: Project,
  layout: string,
): Piece[] {
  const files = shellFiles(converted, layout)
  const gone = missingFrom(piecesOf(converted, files, written), missing)
  const present = metadataOf(written).map(String)
  const texts = written.flatMap((file) => [...file.nodes('StringLiteral'), ...file.nodes('JSXText')])
  const isPresent = ([key, value]: [string, string]): boolean =>
    present.includes(String([key, value])) || texts.some((node) => node.value.trim() === value)
  const lacking = metadataOf(files).filter((leaf) => !isPresent(leaf))
  const tagText = (piece: Piece): string => piece.file.textOf(elementOf(piece) ?? piece.node)
  const named = gone.filter((piece) => lacking.some(([, value]) => tagText(piece).includes(value)))
  const culprits = lacking.length > 0 && named.length === 0 ? gone : named
  const values = metadataOf(written).map(([, value]) => value)
  return missing.filter((piece) => (gone.includes(piece) ? culprits.includes(piece) : !isSaidBy(values, piece)))
}
