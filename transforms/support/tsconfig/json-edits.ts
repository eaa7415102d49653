// Adds to a JSON file with comments, in the layout of what is there.
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser'

const MAX_COLUMNS = 80

export function nodeAt(text: string, path: string[]): Node | undefined {
  const tree = parseTree(text.replace(/^\uFEFF/, ' '), [], { allowTrailingComma: true })
  return tree && findNodeAtLocation(tree, path)
}

const lineStart = (text: string, offset: number): number => text.lastIndexOf('\n', offset - 1) + 1
const indentAt = (text: string, offset: number): string => /^[ \t]*/.exec(text.slice(lineStart(text, offset)))![0]

/** Appends items, or `"key": value` members, to the array or object at the path. */
export function append(text: string, path: string[], items: string[]): string {
  const list = nodeAt(text, path)
  if (!list?.children || items.length === 0) return text
  const [start, end] = [list.offset, list.offset + list.length]
  const last = list.children.at(-1)
  if (!last) return text.slice(0, start + 1) + items.join(', ') + text.slice(start + 1)

  const eol = text.includes('\r\n') ? '\r\n' : '\n'
  const lastEnd = last.offset + last.length
  if (lineStart(text, last.offset) > start) {
    // A comment on the last line stays with that line's item.
    const [tail, comma, comment = ''] = /^(,?)([ \t]*\/\/[^\r\n]*)?/.exec(text.slice(lastEnd))!
    const added = items.map((item) => eol + indentAt(text, last.offset) + item).join(',')
    return `${text.slice(0, lastEnd)},${comment}${added}${comma}${text.slice(lastEnd + tail.length)}`
  }

  const inline = `${text.slice(0, lastEnd)}, ${items.join(', ')}${text.slice(lastEnd)}`
  const width = /^.*/.exec(inline.slice(lineStart(text, start)))![0].length
  const indent = indentAt(text, start)
  const hasComment = list.children.some(({ offset }) => /\*\/\s*$/.test(text.slice(start, offset)))
  if (width <= MAX_COLUMNS || list.type !== 'array' || indent === '' || hasComment) return inline
  // As Prettier breaks a line that has grown too long.
  const all = [...list.children.map(({ offset, length }) => text.slice(offset, offset + length)), ...items]
  const inner = indent + indentAt(text, nodeAt(text, [])!.children![0]!.offset)
  return `${text.slice(0, start)}[${all.map((item) => eol + inner + item).join(',')}${eol}${indent}]${text.slice(end)}`
}
