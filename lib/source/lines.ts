import type * as t from '@babel/types'

type Position = t.SourceLocation['start']

const positions: Position[] = []
const oneLiners: t.SourceLocation[] = []

const positionOn = (line: number): Position => (positions[line] ??= { line, column: NaN, index: NaN })

const spanning = (first: number, last: number): t.SourceLocation => ({
  start: positionOn(first),
  end: positionOn(last),
  filename: '',
  identifierName: undefined,
})

/** A `loc` that holds only lines, which nodes can then share. That halves the memory of a tree. */
export const locOfLines = (first: number, last: number): t.SourceLocation =>
  first === last ? (oneLiners[first] ??= spanning(first, last)) : spanning(first, last)

export function keepOnlyLines(node: t.Node): void {
  const { loc } = node
  if (loc && loc.filename !== '') node.loc = locOfLines(loc.start.line, loc.end.line)
}

/** The line of each offset, the end of the text included. */
export function linesByOffset(text: string): Uint32Array {
  const lines = new Uint32Array(text.length + 1)
  const breaks = /\r\n?|[\n\u2028\u2029]/g
  let [line, start] = [1, 0]
  for (; breaks.test(text); start = breaks.lastIndex) lines.fill(line++, start, breaks.lastIndex)
  return lines.fill(line, start)
}
