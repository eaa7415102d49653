// Whether a tag of `_app` became `metadata` or stayed in a `<Head>` depended on the pages that moved. Either will do.
import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, keyName, stringValue } from '../../../lib/source/tree.js'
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
  const tagText = ({ file, node }: Piece): string =>
    file.textOf(node.type === 'JSXElement' ? node : (closest(node, ({ type }) => type === 'JSXElement') ?? node))
  const named = gone.filter((piece) => lacking.some(([, value]) => tagText(piece).includes(value)))
  const culprits = lacking.length > 0 && named.length === 0 ? gone : named.filter(({ key }) => key !== '<Head>')
  return missing.filter((piece) => !gone.includes(piece) || culprits.includes(piece))
}
