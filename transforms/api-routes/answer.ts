import type * as t from '@babel/types'
import { placeOf } from '../../lib/project/place.js'
import type { Part } from '../../lib/source/edits.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { joined, removeStatement, replaceStatement, type Code } from '../../lib/source/statements.js'
import { closest, contains, enclosingFunction, isWritten } from '../../lib/source/tree.js'
import { Obstacle } from '../shared/next/obstacle.js'
import { isBareJump, isLast, siblingsOf } from './control-flow.js'
import type { ResponseUse } from './response-uses.js'
import type { HandlerScope } from './scope.js'
import { doesWork } from './sent-values.js'

/** Why the statements that follow a response cannot run in a callback of `after`. */
function whyNotDeferred(
  file: SourceFile,
  { statement }: ResponseUse,
  rest: t.Node[],
  uses: ResponseUse[],
): string | undefined {
  const isInRest = (node: t.Node): boolean => rest.some((item) => contains(item, node))
  if (rest.length === 0 || !isLast(rest.at(-1)!)) return 'It goes on after it has responded.'
  if (uses.some((use) => isInRest(use.statement))) return 'It may respond twice.'
  if (closest(statement, ({ type }) => type === 'TryStatement'))
    return 'It goes on inside a `try` after it has responded.'
  const jumps = [...file.nodes('BreakStatement'), ...file.nodes('ContinueStatement')].some(isInRest)
  const isReadOutside = file.bindings.some(
    ({ identifier, references }) => isInRest(identifier) && !references.every(isInRest),
  )
  // TypeScript forgets in a callback what it knew of a variable that is assigned.
  const losesNarrowing =
    file.isTypeScript &&
    file.bindings.some(
      ({ identifier, references, scope }) =>
        scope !== file.program && !isInRest(identifier) && references.some(isInRest) && references.some(isWritten),
    )
  return jumps || isReadOutside || losesNarrowing
    ? 'The code after its response is tied to the code before.'
    : undefined
}

/** Writes `return response`. Code that ran after the response was sent still does, in a callback of `after`. */
export function writeAnswer(
  scope: HandlerScope,
  use: ResponseUse,
  uses: ResponseUse[],
  setters: Code[],
  response: Part[],
): void {
  const { file, edits, imports } = scope.rewrite
  const { statement } = use
  const siblings = siblingsOf(statement)
  const following = siblings.slice(siblings.indexOf(statement) + 1)
  const jump = following.find(isBareJump)
  const returned = ['return ', ...response, ';']
  if (statement.type === 'ReturnStatement') return replaceStatement(edits, statement, [...setters, returned])

  if (isLast(statement)) replaceStatement(edits, statement, [...setters, returned])
  else {
    const rest = jump ? following.slice(0, following.indexOf(jump)) : following
    const reason = whyNotDeferred(file, use, rest, uses)
    if (reason) throw new Obstacle('api-control-flow', placeOf(file, statement), reason)
    const range = { start: statement.end, end: rest.at(-1)!.end }
    const awaits = [
      ...file.nodes('AwaitExpression'),
      ...file.nodes('ForOfStatement').filter((loop) => loop.await),
    ].some((node) => enclosingFunction(node) === scope.fn && rest.some((item) => contains(item, node)))
    const later = [`${imports.add('next/server', 'after')}(${awaits ? 'async ' : ''}() => {`, range, '\n});']
    // A response that throws while it is made must not start the rest.
    const name = doesWork(use.answer!.value) && scope.freeName(['response', 'reply'], false)
    const lines = name ? [[`const ${name} = `, ...response, ';'], later, `return ${name};`] : [later, returned]
    edits.replace({ start: statement.start, end: range.end }, ...joined([...setters, ...lines], '\n'))
  }
  if (jump) removeStatement(edits, jump)
}
