import type * as t from '@babel/types'
import { Edits } from '../../source/edits.js'
import type { SourceFile } from '../../source/source-file.js'

/** One import with its comments. */
export interface Entry {
  node: t.ImportDeclaration
  source: string
  text: string
  /** The white space above it. */
  gap: string
  /** Entries with no empty line between them share a number. */
  paragraph: number
  hasCommentAbove: boolean
}

/** Imports with no other statement between them. */
export interface Block {
  start: number
  end: number
  entries: Entry[]
  /** A comment right above the block, which may be about the file or about the first import. */
  hasCaption: boolean
}

const NEXT_LINE_DIRECTIVE = /^\s*(?:eslint-disable-next-line|@ts-(?:ignore|expect-error)|(?:prettier|biome)-ignore)/
const FILE_DIRECTIVE = /eslint-disable(?!-)|eslint-enable|@ts-(?:no)?check|@jsx|@flow|^\/ <ref|licen[cs]e|copyright/i

const hasEmptyLine = (space: string): boolean => /\n\s*\n/.test(space)

export const isSideEffect = ({ node }: Entry): boolean => node.specifiers.length === 0 && node.importKind !== 'type'

export const isType = ({ node }: Entry): boolean => node.importKind === 'type'

/** What these do depends on their order. */
export const isPinned = (entry: Entry): boolean =>
  isSideEffect(entry) || /\.(?:css|s[ac]ss|less|styl)(?:\?|$)/.test(entry.source)

function endWithComments(file: SourceFile, node: t.Node): number {
  let end = node.end!
  for (const comment of file.comments) {
    if (comment.start! >= end && /^[ \t]*$/.test(file.text.slice(end, comment.start!))) end = comment.end!
  }
  return end
}

function commentRightAbove(file: SourceFile, offset: number): t.Comment | undefined {
  const comment = file.comments.findLast(({ end }) => end! <= offset)
  const isAdjacent = comment && /^[ \t]*\r?\n?[ \t]*$/.test(file.text.slice(comment.end!, offset))
  return isAdjacent && !FILE_DIRECTIVE.test(comment.value) ? comment : undefined
}

function readBlock(file: SourceFile, nodes: t.ImportDeclaration[]): Block {
  const { text } = file
  const ends = nodes.map((node) => endWithComments(file, node))
  const starts = nodes.map((node, index) => {
    const from = ends[index - 1]
    return from === undefined ? node.start! : from + text.slice(from, node.start! + 1).search(/\S/)
  })
  // Where other imports have a heading, so has the first.
  const hasHeadings = nodes.some((node, index) => starts[index] !== node.start)
  let caption = commentRightAbove(file, starts[0]!)
  while (caption && (hasHeadings || NEXT_LINE_DIRECTIVE.test(caption.value))) {
    starts[0] = caption.start!
    caption = commentRightAbove(file, caption.start!)
  }
  let paragraph = 0
  const entries = nodes.map((node, index): Entry => {
    const start = starts[index]!
    const gap = text.slice(ends[index - 1] ?? start, start)
    if (hasEmptyLine(gap)) paragraph++
    const hasCommentAbove = start !== node.start
    return { node, source: node.source.value, text: text.slice(start, ends[index]), gap, paragraph, hasCommentAbove }
  })
  return { start: starts[0]!, end: ends.at(-1)!, entries, hasCaption: caption !== undefined }
}

export function readBlocks(file: SourceFile): Block[] {
  const runs: t.ImportDeclaration[][] = [[]]
  for (const statement of file.program.body) {
    if (statement.type === 'ImportDeclaration') runs.at(-1)!.push(statement)
    else runs.push([])
  }
  return runs.filter(({ length }) => length > 0).map((nodes) => readBlock(file, nodes))
}

function printEntries(entries: Entry[]): string {
  return entries
    .map(({ text, gap, paragraph }, index) => {
      if (index === 0) return text
      const isApart = entries[index - 1]!.paragraph !== paragraph
      const fits = gap.includes('\n') && hasEmptyLine(gap) === isApart
      return (fits ? gap : isApart ? '\n\n' : '\n') + text
    })
    .join('')
}

/** The file's text with each block as `arrange` returns it. */
export function rewriteBlocks(file: SourceFile, arrange: (block: Block) => Entry[]): string {
  const edits = new Edits(file)
  for (const block of readBlocks(file)) {
    const text = printEntries(arrange(block))
    if (text === printEntries(block.entries)) continue
    // Code on the line of the last import must not end up in a comment.
    const isLineShared = /^[ \t]*\S/.test(file.text.slice(block.end))
    edits.replace(block, isLineShared ? `${text}\n` : text)
  }
  return edits.toString()
}
