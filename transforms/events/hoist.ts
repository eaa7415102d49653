import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import type { Range } from '../../lib/source/edits.js'
import { isImported } from '../../lib/source/imported.js'
import { joined, shiftLines, type Code } from '../../lib/source/statements.js'
import {
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  keyName,
  parentOf,
  stringValue,
  unwrap,
} from '../../lib/source/tree.js'
import { isSteady } from '../shared/next/hook-results.js'
import { isFromHelper, type Rewrite } from '../shared/helpers/rewrite.js'

const OPTIONS: Record<string, string> = {
  routeChangeStart: 'onStart',
  routeChangeComplete: 'onComplete',
  routeChangeError: 'onError',
  hashChangeStart: 'onHashStart',
  hashChangeComplete: 'onHashComplete',
}

interface Subscription {
  events: t.Node
  option: string
  handler: t.Node
}

/** An effect that declares handlers, adds them and removes them, and does nothing else. */
interface ListeningEffect {
  statement: t.Node
  handlers: t.Statement[]
  added: Subscription[]
  removed: Subscription[]
}

function subscriptionOf({ project, file }: Rewrite, node: t.Node, method: string): Subscription | undefined {
  const call = node.type === 'ExpressionStatement' ? node.expression : node
  if (!isCall(call) || !isMember(call.callee) || keyName(call.callee) !== method) return undefined
  const [event, handler] = call.arguments
  const option = OPTIONS[stringValue(event) ?? '']
  const isEvents = isFromHelper(project, file, call.callee.object, 'navigation/events', 'navigationEvents')
  return isEvents && option && handler && !isFunction(handler)
    ? { events: call.callee.object, option, handler }
    : undefined
}

const declaresHandler = (statement: t.Statement): boolean =>
  statement.type === 'FunctionDeclaration' ||
  (statement.type === 'VariableDeclaration' &&
    statement.declarations.every(({ init }) => init && isFunction(unwrap(init))))

function readEffect(rewrite: Rewrite, call: t.CallExpression): ListeningEffect | undefined {
  const [callback] = call.arguments
  const statement = parentOf(call)!
  const body = isFunction(callback) && callback.body.type === 'BlockStatement' ? callback.body.body : []
  const last = body.at(-1)
  const cleanup = last?.type === 'ReturnStatement' && isFunction(last.argument) ? last.argument.body : undefined
  if (!cleanup || statement.type !== 'ExpressionStatement') return undefined

  const count = body.findIndex((item) => !declaresHandler(item))
  const added = body.slice(count, -1).map((item) => subscriptionOf(rewrite, item, 'on'))
  const removed = (cleanup.type === 'BlockStatement' ? cleanup.body : [cleanup]).map((item) =>
    subscriptionOf(rewrite, item, 'off'),
  )
  if (added.length === 0 || !added.every((item) => !!item) || !removed.every((item) => !!item)) return undefined
  const summary = (items: Subscription[]): string =>
    items
      .map(({ option, handler }) => `${option} ${rewrite.file.textOf(handler)}`)
      .sort()
      .join()
  const isOneEach = new Set(added.map(({ option }) => option)).size === added.length
  const canMove = added.every(({ handler }) => existsInRender(rewrite, handler, statement))
  return isOneEach && canMove && summary(added) === summary(removed)
    ? { statement, handlers: body.slice(0, count), added, removed }
    : undefined
}

/** Whether a handler can be read during the render, at `place`. The effect read it later, and only in the browser. */
function existsInRender({ file }: Rewrite, handler: t.Node, place: t.Node): boolean {
  const value = unwrap(handler)
  if (isMember(value)) return file.bindingOf(value.object)?.kind === 'import'
  const binding = file.bindingOf(value)
  return !!binding && (binding.kind === 'function' || binding.identifier.start! < place.end!)
}

/** The hook always calls the latest handlers. That is the same only if the effect listed all that they read. */
function canHoist(rewrite: Rewrite, call: t.CallExpression, taken: Set<string>): boolean {
  const { file } = rewrite
  const owner = enclosingFunction(call)!
  const [callback, list] = call.arguments as [t.Node, t.Node | undefined]
  const listed = list?.type === 'ArrayExpression' ? list.elements.map((item) => file.bindingOf(item)) : undefined
  const isCurrent = (binding: Binding | undefined): boolean =>
    !binding ||
    contains(callback, binding.identifier) ||
    !contains(owner, binding.identifier) ||
    !listed ||
    listed.includes(binding) ||
    isSteady(rewrite, binding)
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

function hoist(rewrite: Rewrite, { statement, handlers, added }: ListeningEffect): void {
  const { file, edits } = rewrite
  const indent = file.indentOf(statement)
  const options = added.map(({ option, handler }) =>
    file.textOf(handler) === option ? [handler] : [`${option}: `, handler],
  )
  const hook = rewrite.helper('navigation/events', 'useNavigationEvents')
  const width = options
    .flat()
    .reduce(
      (sum, part) => sum + (typeof part === 'string' ? part : file.textOf(part)).length + 1,
      indent.length + hook.length,
    )
  const gap = width > 90 ? `\n${indent}${file.style.indent}` : ' '
  const call = [
    `${hook}({${gap}`,
    ...joined(options, `,${gap}`),
    gap === ' ' ? ' })' : `,\n${indent}})`,
    file.style.semicolon,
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

/** Turns each effect that only listens into one `useNavigationEvents` call. Returns those effects. */
export function hoistListeners(rewrite: Rewrite): t.Node[] {
  const { file, imports } = rewrite
  const taken = new Set<string>()
  const effects = file.nodes('CallExpression').flatMap((call) => {
    const effect = isImported(file, call.callee, 'react', 'useEffect') ? readEffect(rewrite, call) : undefined
    return effect && canHoist(rewrite, call, taken) ? [{ call, effect }] : []
  })
  const spent = effects.flatMap(({ call, effect }) => [
    call.callee,
    ...[...effect.added, ...effect.removed].map(({ events }) => events),
  ])
  for (const binding of new Set(spent.map((node) => file.bindingOf(node)))) {
    if (binding?.references.every((reference) => spent.includes(reference))) imports.remove(binding)
  }
  for (const { effect } of effects) hoist(rewrite, effect)
  return effects.map(({ call }) => call)
}
