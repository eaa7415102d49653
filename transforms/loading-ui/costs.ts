import type * as t from '@babel/types'
import { importOf } from '../../lib/analysis/definitions.js'
import { mayRunInRender } from '../../lib/analysis/render-time.js'
import { isFrom, isWrittenOut } from '../../lib/analysis/value.js'
import { Values } from '../../lib/analysis/values.js'
import type { Place, Project } from '../../lib/project/model.js'
import { babelTypes } from '../../lib/source/babel.js'
import { lineOf, type SourceFile } from '../../lib/source/source-file.js'
import {
  closest,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  keyName,
  methodName,
  parentOf,
  unwrap,
} from '../../lib/source/tree.js'
import { reachOf, type Code } from '../shared/next/rendered-code.js'
import { isHelperFile } from '../shared/helpers/locate.js'
import { keyReadBy } from '../../lib/analysis/written.js'

/** What a `loading` file would do to the answer that a crawler gets, the surest first. */
const COSTS = {
  missing: 'can answer 404, which a `loading` file would turn into a 200',
  redirects: 'can redirect, which a `loading` file would turn into a 200',
  refuses: 'can answer 401 or 403, which a `loading` file would turn into a 200',
  waits:
    'is waited for. With a `loading` file a failure would answer 200 in place of 500, and the content would show only with JavaScript',
  throws: 'can throw, and a `loading` file would turn that 500 into a 200',
  unknown: 'is code that cannot be checked. If it throws or redirects, a `loading` file would turn that into a 200',
}
type Kind = keyof typeof COSTS

export interface Cost extends Place {
  message: string
}

const STATUS_CALLS: Record<string, Kind> = {
  notFound: 'missing',
  redirect: 'redirects',
  permanentRedirect: 'redirects',
  forbidden: 'refuses',
  unauthorized: 'refuses',
}

const HARMLESS_PACKAGES =
  /^(react(-dom)?|next\/(link|image|navigation|headers|server|form|script|compat\/router|font\/.*)|clsx|classnames|tailwind-merge|class-variance-authority|lucide-react|(react-icons|@heroicons)\/.*)$/

const THROWING = /^(JSON\.parse|decodeURI(Component)?|atob|BigInt|URL|RegExp|Intl\.\w+|require)$/

/** `list.find()` and `table[key]` give undefined for a key that a visitor made up. */
function mayBeMissing(file: SourceFile, object: t.Node): boolean {
  const value = file.resolve(object)
  const isLookup = isCall(value)
    ? /^(find|findLast|get|at|match|exec)$/.test(methodName(value) ?? '')
    : isMember(value) && value.computed
  const isTest = (reference: t.Node): boolean =>
    /^(Unary|Logical|Conditional)Expression$|^IfStatement$/.test(parentOf(reference)!.type)
  return isLookup && !file.bindingOf(unwrap(object))?.references.some(isTest)
}

const isRouteProp = (file: SourceFile, node: t.Node): boolean =>
  /^(params|searchParams)$/.test(keyReadBy(file, node) ?? '')

/** Whether awaiting it waits for no I/O. A function of the app is checked where it is declared. */
function isAtHand(values: Values, file: SourceFile, awaited: t.Node): boolean {
  const call = file.resolve(awaited)
  if (!isCall(call)) return isRouteProp(file, call)
  const [list] = call.arguments
  return values.of({ file, node: call.callee }).every((callee) => {
    if (callee.global === 'Promise.all' && list?.type === 'ArrayExpression')
      return list.elements.every((item) => item && isAtHand(values, file, item))
    return isWrittenOut(callee)
      ? isFunction(callee.node)
      : /^next\/(headers|server)$/.test(callee.library?.source ?? '')
  })
}

function kindOfUse({ modules }: Values, file: SourceFile, used: t.Node): Kind | undefined {
  const origin = importOf(modules, { file, node: used })
  if (!origin || origin.path !== undefined) return undefined
  if (origin.source === 'next/navigation') return STATUS_CALLS[origin.name]
  if (origin.source === 'react' && origin.name === 'lazy') return 'waits'
  return HARMLESS_PACKAGES.test(origin.source) ? undefined : 'unknown'
}

function kindOfCall(values: Values, file: SourceFile, call: t.CallExpression | t.NewExpression): Kind | undefined {
  const callees = values.of({ file, node: call.callee })
  const isGlobal = (names: RegExp): boolean => callees.some(({ global }) => names.test(global ?? ''))
  const suspends =
    callees.some((callee) => isFrom(callee, 'react', 'use')) && !isRouteProp(file, call.arguments[0] ?? call)
  if (suspends || call.callee.type === 'Import' || isGlobal(/^(fetch|Promise)$/)) return 'waits'
  return isGlobal(THROWING) || keyName(call.callee) === 'toISOString' ? 'throws' : undefined
}

function kindOf(values: Values, file: SourceFile, node: t.Node): Kind | undefined {
  switch (node.type) {
    case 'ThrowStatement':
      return 'throws'
    case 'AwaitExpression':
      return isAtHand(values, file, node.argument) ? undefined : 'waits'
    case 'ForOfStatement':
      return node.await ? 'waits' : undefined
    case 'MemberExpression':
      return mayBeMissing(file, node.object) ? 'throws' : kindOfUse(values, file, node)
    case 'VariableDeclarator':
      return node.id.type !== 'Identifier' && node.init && mayBeMissing(file, node.init) ? 'throws' : undefined
    case 'CallExpression':
    case 'NewExpression':
      return kindOfCall(values, file, node)
    case 'ImportExpression':
      return 'waits'
    case 'Identifier':
    case 'JSXIdentifier':
      return parentOf(node)!.type.startsWith('TSType') ? undefined : kindOfUse(values, file, node)
    default:
      return undefined
  }
}

/** Effects, event handlers and Server Actions are no part of the answer to a document request. */
function runsLater(values: Values, { file, isClient }: Code, node: t.Node): boolean {
  // Server code has no effects or handlers, and Next.js waits for its async functions, of which `timingOf` knows nothing.
  if (isClient && enclosingFunction(node)) return !mayRunInRender(values, { file, node })
  const isAction = (outer: t.Node): boolean =>
    outer.type === 'BlockStatement' && outer.directives.some(({ value }) => value.value === 'use server')
  return !!closest(node, isAction)
}

function costsIn(values: Values, code: Code): (Cost & { kind: Kind })[] {
  const { file, node: root } = code
  const costs: (Cost & { kind: Kind })[] = []
  babelTypes().traverseFast(root, (node) => {
    const kind = kindOf(values, file, node)
    if (!kind || runsLater(values, code, node)) return
    const text = file.textOf(node.type === 'AwaitExpression' ? node.argument : node)
    const subject =
      node.type === 'ThrowStatement' ? 'This line' : `\`${/^[\w$. ]*[\w$]/.exec(text)?.[0] ?? text.slice(0, 30)}\``
    costs.push({ kind, file: file.path, line: lineOf(node), message: `${subject} ${COSTS[kind]}.` })
  })
  return costs
}

/** The surest thing that a `loading` file above these files would cost. None if their code shows no such thing. */
export function costOfLoading(project: Project, entries: readonly string[]): Cost | undefined {
  const { code, unread } = reachOf(project, entries)
  // Helpers are read like the app's own code.
  const values = new Values(project)
  const order = Object.keys(COSTS)
  const [surest] = code
    .flatMap((item) => costsIn(values, item))
    .sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind))
  if (surest && isHelperFile(project, surest.file) && surest.kind !== 'missing' && surest.kind !== 'redirects') {
    // A line of a helper would mean nothing to the reader.
    return { file: entries[0]!, line: 1, message: `What this page runs through ${surest.file} ${COSTS.unknown}.` }
  }
  if (surest) return { file: surest.file, line: surest.line, message: surest.message }
  return unread[0] ? { file: unread[0], line: 1, message: `This file ${COSTS.unknown}.` } : undefined
}
