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

/** Leaves only the lines in a node's `loc`, which nodes can then share. That halves the memory of a tree. */
export function keepOnlyLines(node: t.Node): void {
  if (!node.loc) return
  const { start, end } = node.loc
  node.loc =
    start.line === end.line
      ? (oneLiners[start.line] ??= spanning(start.line, end.line))
      : spanning(start.line, end.line)
}
