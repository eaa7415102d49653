import { endOfHeader } from '../../../lib/source/import-edits.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { quoted } from '../../../lib/source/style.js'

export const hasDirective = (file: SourceFile | undefined, name = 'use client'): boolean =>
  !!file?.program.directives.some(({ value }) => value.value === name)

/** The text of the file with 'use client' at its top, below any licence. */
export function withDirective(file: SourceFile): string {
  if (hasDirective(file)) return file.text
  const { text, style } = file
  const offset = endOfHeader(text, file.program, file.comments)
  const directive = quoted('use client', style) + style.semicolon
  return text.slice(0, offset) + directive + style.eol.repeat(2) + text.slice(offset)
}
