import { diffArrays } from 'diff'

const linesOf = (text: string): string[] => text.split(/(?<=\n)/)

const withoutIndent = (lines: string[]): string => lines.map((line) => line.trimStart()).join('')

/** Whether most of a file is new, as the page that a split leaves is. */
export function isMostlyNew(original: string, text: string): boolean {
  const known = new Set(linesOf(original).map((line) => line.trim()))
  const lines = linesOf(text)
    .map((line) => line.trim())
    .filter((line) => /\w/.test(line))
  return lines.filter((line) => known.has(line)).length < lines.length * 0.4
}

/** `text` with those of the formatter's changes that touch a line which is not in `original`, or only indent. */
export function formatEditedLines(original: string, text: string, formatted: string): string {
  // An import above it takes the byte order mark from the first line.
  const known = new Set([...linesOf(original), ...linesOf(original.replace(/^\uFEFF/, ''))])
  const output: string[] = []
  const removed: string[] = []
  const added: string[] = []
  const settle = (): void => {
    const isTaken =
      removed.some((line) => !known.has(line) || line.trim() === '') || withoutIndent(removed) === withoutIndent(added)
    output.push(...(isTaken ? added : removed))
    removed.length = added.length = 0
  }
  for (const part of diffArrays(linesOf(text), linesOf(formatted))) {
    if (part.added) added.push(...part.value)
    else if (part.removed) removed.push(...part.value)
    else {
      settle()
      output.push(...part.value)
    }
  }
  settle()
  return output.join('')
}
