import type * as t from '@babel/types'
import { constantOf } from '../../lib/analysis/constants.js'
import { valueAt } from '../../lib/analysis/value.js'
import type { Project } from '../../lib/project/model.js'
import type { Binding } from '../../lib/source/bindings.js'
import type { Range } from '../../lib/source/edits.js'
import { isImported } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { joined, shiftLines, type Code } from '../../lib/source/statements.js'
import {
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  keyName,
  methodName,
  parentOf,
  stringValue,
  unwrap,
} from '../../lib/source/tree.js'
import { valuesOf } from '../shared/next/app-values.js'
import { isSteady } from '../shared/next/hook-results.js'
import { isFromHelper, type Rewrite } from '../shared/helpers/rewrite.js'

interface Subscription {
  emitter: t.Node
  handler: t.Node
}

export interface Listening {
  handler: t.Node
  /** The mentions of `navigationEvents` that go. */
  emitters: t.Node[]
}

/** An effect that declares a handler, listens for completions with it until its cleanup, and does nothing else. */
export interface ListeningEffect extends Listening {
  call: t.CallExpression
  declarations: t.Statement[]
}

/** `const event = 'routeChangeComplete'`, which only `on` and `off` read, and which goes with them. */
function namesEvent(file: SourceFile, statement: t.Node): boolean {
  const isEventOfCall = (use: t.Node): boolean => {
    const call = parentOf(use)
    return isCall(call) && call.arguments[0] === use && /^(on|off)$/.test(methodName(call) ?? '')
  }
  return (
    statement.type === 'VariableDeclaration' &&
    statement.declarations.every(
      ({ id, init }) =>
        stringValue(init) === 'routeChangeComplete' && file.bindingOf(id)?.references.every(isEventOfCall),
    )
  )
}

export function subscriptionOf(
  project: Project,
  file: SourceFile,
  nodes: t.Node[],
  method: string,
): Subscription | undefined {
  const [node, another] = nodes.filter((item) => !namesEvent(file, item))
  const call = node?.type === 'ExpressionStatement' ? node.expression : node
  if (another || !isCall(call) || !isMember(call.callee) || keyName(call.callee) !== method) return undefined
  const [event, handler] = call.arguments
  const isEvents = isFromHelper(project, file, call.callee.object, 'navigation/events', 'navigationEvents')
  const isCompletion = event && constantOf(valuesOf(project), valueAt(file, event)) === 'routeChangeComplete'
  return isEvents && isCompletion && handler ? { emitter: call.callee.object, handler } : undefined
}

const declaresHandler = (statement: t.Statement): boolean =>
  statement.type === 'FunctionDeclaration' ||
  (statement.type === 'VariableDeclaration' &&
    statement.declarations.every(({ init }) => init && isFunction(unwrap(init))))

function readEffect(project: Project, file: SourceFile, call: t.CallExpression): ListeningEffect | undefined {
  const [callback] = call.arguments
  const statement = parentOf(call)!
  const statements = isFunction(callback) && callback.body.type === 'BlockStatement' ? callback.body.body : []
  const body = statements.filter((item) => !namesEvent(file, item))
  const last = body.at(-1)
  const cleanup = last?.type === 'ReturnStatement' && isFunction(last.argument) ? last.argument.body : undefined
  if (!cleanup || statement.type !== 'ExpressionStatement') return undefined

  const count = body.findIndex((item) => !declaresHandler(item))
  const added = subscriptionOf(project, file, body.slice(count, -1), 'on')
  const removed = subscriptionOf(project, file, cleanup.type === 'BlockStatement' ? cleanup.body : [cleanup], 'off')
  if (!added || !removed || isFunction(added.handler) || file.textOf(added.handler) !== file.textOf(removed.handler))
    return undefined
  const { handler } = added
  return existsInRender(file, handler, statement)
    ? { call, declarations: body.slice(0, count), handler, emitters: [added.emitter, removed.emitter] }
    : undefined
}

/** Whether a handler can be read during the render, at `place`. The effect read it later, and only in the browser. */
function existsInRender(file: SourceFile, handler: t.Node, place: t.Node): boolean {
  const value = unwrap(handler)
  if (isMember(value)) return file.bindingOf(value.object)?.kind === 'import'
  const binding = file.bindingOf(value)
  return !!binding && (binding.kind === 'function' || binding.identifier.start! < place.end!)
}

/** The hook always calls the latest handlers. That is the same only if the effect listed all that they read. */
function canHoist(project: Project, file: SourceFile, call: t.CallExpression, taken: Set<string>): boolean {
  const owner = enclosingFunction(call)!
  const [callback, list] = call.arguments as [t.Node, t.Node | undefined]
  const listed = list?.type === 'ArrayExpression' ? list.elements.map((item) => file.bindingOf(item)) : undefined
  const isCurrent = (binding: Binding | undefined): boolean =>
    !binding ||
    contains(callback, binding.identifier) ||
    !contains(owner, binding.identifier) ||
    !listed ||
    listed.includes(binding) ||
    isSteady({ project, file }, binding)
  const isUnique = (own: Binding): boolean =>
    !taken.has(own.name) &&
    !file.referencesIn(owner).some((reference) => reference.name === own.name && !contains(callback, reference)) &&
    !file.bindings.some((other) => other.name === own.name && other.scope === owner)
  const handlers = file.bindings.filter(({ scope }) => scope === callback)
  const isSafe =
    file.referencesIn(callback).every((reference) => isCurrent(file.bindingOf(reference))) && handlers.every(isUnique)
  if (isSafe) for (const { name } of handlers) taken.add(name)
  return isSafe
}

function hoist(rewrite: Rewrite, { call: effect, declarations: handlers, handler }: ListeningEffect): void {
  const { file, edits } = rewrite
  const statement = parentOf(effect)!
  const indent = file.indentOf(statement)
  const call = [
    `${rewrite.helper('navigation/route-change', 'useRouteChangeComplete')}(`,
    handler,
    `)${file.style.semicolon}`,
  ]
  const commentsIn = (range: Range): string[] =>
    file
      .commentsIn(range)
      // eslint-disable-next-line local/no-meaning-from-text -- a directive comment
      .filter(({ value }) => !/eslint-disable.*exhaustive-deps/.test(value))
      .map((comment) => file.textOf(comment))
  const write = (lines: Code[]): void => edits.replace(statement, ...joined(lines, `\n${indent}`))
  if (handlers.length === 0) return write([...commentsIn(statement), call])
  const block = { start: handlers[0]!.start, end: handlers.at(-1)!.end }
  shiftLines(edits, block, file.indentOf(handlers[0]!), indent)
  const above = commentsIn({ start: statement.start, end: block.start })
  write([...above, [block], ...commentsIn({ start: block.end, end: statement.end }), call])
}

/** The effects of a file for which the hook can stand. */
export function listeningEffectsIn(project: Project, file: SourceFile): ListeningEffect[] {
  const taken = new Set<string>()
  return file.nodes('CallExpression').flatMap((call) => {
    const effect = isImported(file, call.callee, 'react', 'useEffect') ? readEffect(project, file, call) : undefined
    return effect && canHoist(project, file, call, taken) ? [effect] : []
  })
}

/** Turns each of them into one `useRouteChangeComplete` call. */
export function hoistListeners(rewrite: Rewrite): void {
  for (const effect of listeningEffectsIn(rewrite.project, rewrite.file)) hoist(rewrite, effect)
}
