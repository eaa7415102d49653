import type * as t from '@babel/types'
import type { Place, Project } from '../../lib/project/model.js'
import { babelTypes } from '../../lib/source/babel.js'
import { isEffectCall } from '../../lib/source/hooks.js'
import { isImported, originOf } from '../../lib/source/imported.js'
import { lineOf, type SourceFile } from '../../lib/source/source-file.js'
import { calleeName, closest, isCall, isFunction, isMember, keyName, parentOf, unwrap } from '../../lib/source/tree.js'
import { reachOf, type Code } from '../shared/next/rendered-code.js'
import { isHelperFile } from '../shared/helpers/locate.js'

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

const THROWING = /^(JSON\.parse|decodeURI(Component)?|atob|BigInt|URL|RegExp|Intl\.\w+|require|.*\.toISOString)$/

/** `list.find()` and `table[key]` give undefined for a key that a visitor made up. */
function mayBeMissing(file: SourceFile, object: t.Node): boolean {
  const value = file.resolve(object)
  const isLookup = isCall(value)
    ? /^(find|findLast|get|at|match|exec)$/.test(calleeName(value) ?? '')
    : isMember(value) && value.computed
  const isTest = (reference: t.Node): boolean =>
    /^(Unary|Logical|Conditional)Expression$|^IfStatement$/.test(parentOf(reference)!.type)
  return isLookup && !file.bindingOf(unwrap(object))?.references.some(isTest)
}

/** Whether awaiting it waits for no I/O. A function of the app is checked where it is declared. */
function isAtHand(project: Project, file: SourceFile, awaited: t.Node): boolean {
  const value = file.resolve(awaited)
  if (!isCall(value)) return /^(params|searchParams)$/.test(keyName(value) ?? file.textOf(value))
  const {
    callee,
    arguments: [list],
  } = value
  if (file.textOf(callee) === 'Promise.all' && list?.type === 'ArrayExpression')
    return list.elements.every((item) => item && isAtHand(project, file, item))
  const origin = originOf(file, callee)
  if (!origin) return isFunction(file.resolve(callee))
  return /^next\/(headers|server)$/.test(origin.source) || project.resolve(file.path, origin.source) !== undefined
}

function kindOfUse(project: Project, file: SourceFile, used: t.Node): Kind | undefined {
  const origin = originOf(file, used)
  if (!origin || project.resolve(file.path, origin.source)) return undefined
  if (origin.source === 'next/navigation') return STATUS_CALLS[origin.name]
  if (origin.source === 'react' && origin.name === 'lazy') return 'waits'
  return HARMLESS_PACKAGES.test(origin.source) ? undefined : 'unknown'
}

function kindOf(project: Project, file: SourceFile, node: t.Node): Kind | undefined {
  switch (node.type) {
    case 'ThrowStatement':
      return 'throws'
    case 'AwaitExpression':
      return isAtHand(project, file, node.argument) ? undefined : 'waits'
    case 'ForOfStatement':
      return node.await ? 'waits' : undefined
    case 'MemberExpression':
      return mayBeMissing(file, node.object) ? 'throws' : kindOfUse(project, file, node)
    case 'VariableDeclarator':
      return node.id.type !== 'Identifier' && node.init && mayBeMissing(file, node.init) ? 'throws' : undefined
    case 'CallExpression':
    case 'NewExpression': {
      const name = file.textOf(node.callee)
      if (/^((globalThis\.)?fetch|Promise|import)$/.test(name)) return 'waits'
      if (isImported(file, node.callee, 'react', 'use') && !isAtHand(project, file, node.arguments[0] ?? node))
        return 'waits'
      return THROWING.test(name) ? 'throws' : undefined
    }
    case 'ImportExpression':
      return 'waits'
    case 'Identifier':
    case 'JSXIdentifier':
      return parentOf(node)!.type.startsWith('TSType') ? undefined : kindOfUse(project, file, node)
    default:
      return undefined
  }
}

/** Effects, event handlers and Server Actions are no part of the answer to a document request. */
function runsLater(file: SourceFile, fn: t.Node): boolean {
  if (!isFunction(fn)) return false
  if (fn.body.type === 'BlockStatement' && fn.body.directives.some(({ value }) => value.value === 'use server'))
    return true
  const isHandedOver = (node: t.Node): boolean => {
    const parent = parentOf(node)!
    if (isCall(parent)) return isEffectCall(file, parent)
    const attribute = parent.type === 'JSXExpressionContainer' ? parentOf(parent) : undefined
    return attribute?.type === 'JSXAttribute' && /^on[A-Z]/.test(file.textOf(attribute.name))
  }
  const holder = fn.type === 'FunctionDeclaration' ? fn : parentOf(fn)!
  const references = ('id' in holder && file.bindingOf(holder.id)?.references) || []
  const isLocal = closest(fn, isFunction) !== undefined
  return isHandedOver(fn) || (isLocal && references.length > 0 && references.every(isHandedOver))
}

function costsIn(project: Project, { file, node: root }: Code): (Cost & { kind: Kind })[] {
  const costs: (Cost & { kind: Kind })[] = []
  babelTypes().traverseFast(root, (node) => {
    const kind = kindOf(project, file, node)
    if (!kind || closest(node, (outer) => runsLater(file, outer))) return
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
  const order = Object.keys(COSTS)
  const [surest] = code
    .flatMap((item) => costsIn(project, item))
    .sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind))
  if (surest && isHelperFile(project, surest.file) && surest.kind !== 'missing' && surest.kind !== 'redirects') {
    // A line of a helper would mean nothing to the reader.
    return { file: entries[0]!, line: 1, message: `What this page runs through ${surest.file} ${COSTS.unknown}.` }
  }
  if (surest) return { file: surest.file, line: surest.line, message: surest.message }
  return unread[0] ? { file: unread[0], line: 1, message: `This file ${COSTS.unknown}.` } : undefined
}
