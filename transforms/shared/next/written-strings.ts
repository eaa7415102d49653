import type * as t from '@babel/types'
import { HOLE } from '../../../lib/analysis/constants.js'
import type { SourceFile } from '../../../lib/source/source-file.js'

/** The strings and templates of a file, in source order. A template has a `HOLE` for each `${…}`. */
export function writtenStringsIn(file: SourceFile): { node: t.Node; written: string }[] {
  const strings = file.nodes('StringLiteral').map((node) => ({ node, written: node.value }))
  const templates = file
    .nodes('TemplateLiteral')
    .map((node) => ({ node, written: node.quasis.map(({ value }) => value.cooked ?? value.raw).join(HOLE) }))
  return [...strings, ...templates].sort((a, b) => a.node.start! - b.node.start!)
}
