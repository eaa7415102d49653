import { Edits } from './edits.js'
import { endOfHeader } from './import-edits.js'
import type { SourceFile } from './source-file.js'
import { removeStatement } from './statements.js'
import { quoted, type Style } from './style.js'
import { parentOf } from './tree.js'

export const hasDirective = (file: SourceFile | undefined, name = 'use client'): boolean =>
  !!file?.program.directives.some(({ value }) => value.value === name)

/** The text of the file with 'use client' at its top, below any licence. `usual` is for a file that has no string to follow. */
export function withDirective(file: SourceFile, usual: Style = file.style): string {
  if (hasDirective(file)) return file.text
  const { text, style } = file
  const offset = endOfHeader(text, file.program, file.comments)
  const hasStrings = file.nodes('StringLiteral').some((node) => parentOf(node)?.type !== 'JSXAttribute')
  const directive = quoted('use client', hasStrings ? style : usual) + style.semicolon
  return text.slice(0, offset) + directive + style.eol.repeat(2) + text.slice(offset)
}

export function withoutDirective(file: SourceFile): string {
  const edits = new Edits(file)
  for (const directive of file.program.directives)
    if (directive.value.value === 'use client') removeStatement(edits, directive)
  return edits.toString()
}
