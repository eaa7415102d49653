import type * as t from '@babel/types'
import type { Edits, Part, Range } from './edits.js'
import type { SourceFile } from './source-file.js'
import { parentOf } from './tree.js'

/** One statement or list item to write. */
export type Code = string | Part[]

export const joined = (items: Code[], separator: string): Part[] =>
  items.flatMap((item, position) => [...(position > 0 ? [separator] : []), ...[item].flat()])

/** The comments inside a range that is rewritten, other than those in the parts that it keeps. */
function lostComments(file: SourceFile, range: Range, kept: Code[]): string[] {
  const ranges = kept.flat().filter((part) => typeof part !== 'string')
  return file
    .commentsIn(range)
    .filter((comment) => !ranges.some(({ start, end }) => start! <= comment.start! && comment.end! <= end!))
    .map((comment) => file.textOf(comment))
}

/** The range with its line end, and a blank line that would be left doubled, if nothing shares its lines. */
export function wholeLines(file: SourceFile, range: Range): Range {
  const { text } = file
  const start = file.lineStart(range.start!)
  const rest = /^[ \t]*(\r?\n|$)?/.exec(text.slice(range.end!))!
  const end = range.end! + rest[0].length
  if (rest[1] === undefined) return { start: range.start, end }
  if (text.slice(start, range.start!).trim() !== '') return range
  const followsGap = /(^\uFEFF?|\n[ \t]*\r?\n|\{[ \t]*\r?\n)$/.test(text.slice(0, start).slice(-200))
  const blankLine = followsGap ? (/^[ \t]*\r?\n/.exec(text.slice(end))?.[0] ?? '') : ''
  return { start, end: end + blankLine.length }
}

/** Puts any number of statements in the place of one. Comments inside it are kept. */
export function replaceStatement(edits: Edits, statement: t.Node, statements: Code[]): void {
  const { file } = edits
  const comments = lostComments(file, statement, statements)
  const lineBreak = `\n${file.indentOf(statement)}`
  const parent = parentOf(statement)
  const isInList = ['Program', 'BlockStatement', 'SwitchCase'].includes(parent?.type ?? 'Program')
  const lines = joined([...comments, ...statements], lineBreak)
  const sharesLastLine = !/^[ \t]*(\r?\n|$)/.test(file.text.slice(statement.end!))
  if (comments.length > 0 && statements.length === 0 && sharesLastLine) lines.push(lineBreak)
  if (!isInList && statements.length !== 1) edits.replace(statement, '{', ...lines, comments.length > 0 ? '\n}' : '}')
  else if (lines.length === 0) edits.remove(wholeLines(file, statement))
  else edits.replace(statement, ...lines)
}

export const removeStatement = (edits: Edits, statement: t.Node): void => replaceStatement(edits, statement, [])

/** Adds statements below one, after any comment on its line. */
export function insertAfter(edits: Edits, statement: t.Node, statements: Code[]): void {
  const { file } = edits
  const tail = /^[ \t]*(\/\/[^\r\n]*|\/\*.*?\*\/[ \t]*)?(?=\r?\n|$)/.exec(file.text.slice(statement.end!))
  const lineBreak = `\n${file.indentOf(statement)}`
  edits.insert(statement.end! + (tail?.[0].length ?? 0), lineBreak, ...joined(statements, lineBreak))
}

/** Adds statements at the top of a function, giving an arrow a block if it has none. */
export function prependToBody(edits: Edits, fn: t.Function, statements: Code[]): void {
  const { file } = edits
  const { body } = fn
  const outer = file.indentOf(fn)
  const first = body.type === 'BlockStatement' ? body.body[0] : undefined
  const startsOwnLine = first && first.loc!.start.line > body.loc!.start.line
  const lineBreak = `\n${startsOwnLine ? file.indentOf(first) : outer + file.style.indent}`
  const lines = [lineBreak, ...joined(statements, lineBreak)]
  if (body.type === 'BlockStatement') {
    const offset = body.directives.at(-1)?.end ?? body.start! + 1
    const comment = /^[ \t]*\/\/[^\r\n]*/.exec(file.text.slice(offset))?.[0] ?? ''
    edits.insert(offset + comment.length, ...lines, startsOwnLine ? '' : lineBreak.slice(0, -1))
    return
  }
  const { range, comments } = clearArrowBody(edits, body)
  const rest = joined([...comments, ['return ', body]], lineBreak)
  edits.replace(range, ' {', ...lines, lineBreak, ...rest, `${file.style.semicolon}\n${outer}}`)
}

/** Indents an arrow's expression for a block. Gives the range for the block, and the comments that follow the `=>`. */
export function clearArrowBody(edits: Edits, body: t.Node): { range: Range; comments: string[] } {
  const { file } = edits
  const gap = { start: file.endOfCodeBefore(body.start!), end: body.start }
  if (!file.textOf(gap).includes('\n')) shiftLines(edits, body, '', file.style.indent)
  return { range: { ...gap, end: body.end }, comments: file.commentsIn(gap).map((comment) => file.textOf(comment)) }
}

/** Swaps the indentation `from` for `to` on each line of a range after its first. Template literals are text, and stay. */
export function shiftLines(edits: Edits, range: Range, from: string, to: string): void {
  const { file } = edits
  const verbatim = [...file.nodes('TemplateElement'), ...file.nodes('StringLiteral')].filter(
    ({ start, end }) => range.start! <= start! && end! <= range.end!,
  )
  for (const match of file.textOf(range).matchAll(/\n(?![ \t]*\r?\n)/g)) {
    const start = range.start! + match.index + 1
    if (!file.text.startsWith(from, start) || verbatim.some((text) => text.start! < start && start <= text.end!))
      continue
    edits.replace({ start, end: start + from.length }, to)
  }
}

/**
 * Rewrites items of a comma-separated list in place. An item maps to any number of new ones;
 * the rest keep their text, their comments and their layout.
 */
export function rewriteList(edits: Edits, items: t.Node[], changes: Map<t.Node, Code[]>): void {
  const { file } = edits
  const lastKept = items.findLastIndex((item) => changes.get(item)?.length !== 0)
  const commaAfter = (item: t.Node): Range | undefined => {
    const match = /^(\s|\/\*[^]*?\*\/|\/\/.*\r?\n)*,/.exec(file.text.slice(item.end!))
    return match ? { start: item.end! + match[0].length - 1, end: item.end! + match[0].length } : undefined
  }
  let removedUpTo = 0
  const remove = ({ start, end }: Range): void => {
    edits.remove({ start: Math.max(start!, removedUpTo), end })
    removedUpTo = end!
  }
  items.forEach((item, position) => {
    const replacement = changes.get(item)
    if (!replacement) return
    const ownsLine = file.text.slice(file.lineStart(item.start!), item.start!).trim() === ''
    if (replacement.length > 0) {
      return edits.replace(item, ...joined(replacement, ownsLine ? `,\n${file.indentOf(item)}` : ', '))
    }
    const comma = commaAfter(item)
    const withComma = { start: item.start, end: comma?.end ?? item.end }
    const gap = { start: items[position - 1]?.end, end: item.start }
    // The last items of a line take the comma before them, unless that one goes with the item before.
    const takesGap = !ownsLine && lastKept >= 0 && position > lastKept && removedUpTo <= gap.start!
    if (takesGap && file.commentsIn(gap).length === 0) remove({ start: gap.start, end: item.end })
    else if (comma && file.commentsIn({ start: item.end, end: comma.end }).length > 0) [item, comma].forEach(remove)
    else remove(comma || ownsLine ? wholeLines(file, withComma) : item)
  })
}

/** The comments on the lines right above a statement. */
export function commentsAbove(file: SourceFile, statement: t.Node): Range {
  let start = statement.start!
  for (const comment of file.comments.filter(({ end }) => end! <= statement.start!).reverse()) {
    const ownsLine = file.text.slice(file.lineStart(comment.start!), comment.start!).trim() === ''
    if (!ownsLine || !/^[ \t]*\r?\n[ \t]*$/.test(file.text.slice(comment.end!, start))) break
    start = comment.start!
  }
  return { start, end: statement.start }
}
