import type * as t from '@babel/types'
import type { Range } from '../../../lib/source/edits.js'
import type { SourceFile } from '../../../lib/source/source-file.js'

/** The comments of a range that is rewritten, other than those in the parts that it keeps. */
export function commentsOutside(file: SourceFile, range: Range, kept: Range[]): t.Comment[] {
  const isKept = (comment: t.Comment): boolean =>
    kept.some(({ start, end }) => start! <= comment.start! && comment.end! <= end!)
  return file.commentsIn(range).filter((comment) => !isKept(comment))
}

/** Comments in a form that can stand before an expression, on its line. A line break after `return` would end it. */
export const inlineComments = (comments: t.Comment[]): string =>
  comments
    .map(
      ({ value }) =>
        `/*${value
          .trimEnd()
          .replace(/\s*\n\s*/g, ' ')
          .replaceAll('*/', '* /')} */ `,
    )
    .join('')
