import type * as t from '@babel/types'
import { placeOf } from '../../lib/project/place.js'
import { findExport } from '../../lib/source/module-exports.js'
import { capitalise, freeName } from '../../lib/source/names.js'
import { SourceFile } from '../../lib/source/source-file.js'
import { closest, contains, isMember, unwrap } from '../../lib/source/tree.js'
import { newlyUnusedLocals, pruneLocals } from '../shared/edits/prune.js'
import { Obstacle } from '../shared/next/obstacle.js'
import type { Handler } from './handler.js'
import { METHODS, Specialiser } from './specialise.js'

/** One function of the route file. */
export interface Branch {
  name: string
  methods: string[]
  body: string
}

/** How many characters the branches may repeat, such as a `catch`, before one function reads better. */
const REPEAT_ALLOWANCE = 400

function isPlainRead(node: t.Node | null | undefined): boolean {
  const value = node && unwrap(node)
  if (isMember(value)) return !value.computed && isPlainRead(value.object)
  return !value || /^(Identifier|(String|Numeric|Boolean|Null)Literal)$/.test(value.type)
}

const OPENING = 'export default async function () {\n'

/** The body of a branch as a file of its own, whose one function it is. */
const parseBody = ({ path }: SourceFile, body: string): SourceFile => new SourceFile(path, `${OPENING}${body}\n}`)

/** The body without the variables that only other methods read. Undefined if one of them cannot go. */
function withoutUnused(original: SourceFile, body: string): string | undefined {
  const text = pruneLocals(
    original,
    `${OPENING}${body}\n}`,
    ({ declaration }) => declaration.type === 'VariableDeclarator' && isPlainRead(declaration.init),
  )
  const pruned = text.slice(OPENING.length, -2).trim()
  return newlyUnusedLocals(original, parseBody(original, pruned)).every(({ kind }) => kind === 'param')
    ? pruned
    : undefined
}

function isSilent(file: SourceFile, body: string): boolean {
  const [first] = (findExport(parseBody(file, body), 'default')!.value as t.FunctionDeclaration).body.body
  return !first || (first.type === 'ReturnStatement' && !first.argument)
}

function nameOf(file: SourceFile, methods: string[], body: string, { name = 'handler' }: Handler): string {
  const named = methods.filter((method) => method !== 'HEAD' || !methods.includes('GET'))
  if (named.length === 1) return named[0]!
  if (methods.length === METHODS.length) return METHODS.includes(name) ? 'handler' : name
  if (
    parseBody(file, body)
      .nodes('NumericLiteral')
      .some(({ value }) => value === 405)
  )
    return 'methodNotAllowed'
  if (named.length > 3) return 'handleOtherMethods'
  return `handle${named.map((method) => capitalise(method.toLowerCase())).join('Or')}`
}

function bodiesOf(file: SourceFile, fn: t.Function): Map<string, string[]> | undefined {
  const bodies = new Map<string, string[]>()
  for (const method of METHODS) {
    const body = withoutUnused(file, new Specialiser(file, fn, method).body)
    if (body === undefined) return undefined
    bodies.set(body, [...(bodies.get(body) ?? []), method])
  }
  // A `var` of one branch can be read in another.
  const hasVar = file.bindings.some(({ kind, scope, identifier, references }) => {
    const block =
      kind === 'var' && scope === fn && closest(identifier, ({ type }) => /^(BlockStatement|SwitchCase)$/.test(type))
    return block && !references.every((use) => contains(block, use))
  })
  const repeated = [...bodies.keys()].join('').length - file.textOf(fn.body).length
  return hasVar || repeated > REPEAT_ALLOWANCE ? undefined : bodies
}

/**
 * One function for each way that the handler answers. A method that the handler ignores gets none, unless GET would then
 * be the only export, which Next.js may cache.
 */
export function splitByMethod(file: SourceFile, handler: Handler, mayBeCached: boolean): Branch[] {
  const { fn } = handler
  const bodies = bodiesOf(file, fn) ?? new Map([[file.textOf(fn.body).slice(1, -1).trim(), METHODS]])
  const isOwn = (node: t.Node): boolean => contains(handler.statement, node) && !contains(fn.body, node)
  const isTaken = (name: string): boolean =>
    file.bindings.some((binding) => binding.name === name && !isOwn(binding.identifier)) ||
    file.referencesIn().some((use) => file.isGlobal(use, name))
  const hidesGlobal = (name: string): boolean =>
    file.bindings.some((binding) => binding.name === name && binding.kind !== 'type')
  const clash = METHODS.find(isTaken) ?? ['Response', 'Headers'].find(hidesGlobal)
  if (clash) throw new Obstacle('api-imports', placeOf(file, fn), `It uses the name \`${clash}\` for something else.`)

  const answered = [...bodies].flatMap(([body, methods]) => (isSilent(file, body) ? [] : methods))
  const dropsSilent = answered.some((method) => !mayBeCached || (method !== 'GET' && method !== 'HEAD'))
  const branches: Branch[] = []
  for (const [body, methods] of bodies) {
    if (dropsSilent && isSilent(file, body)) continue
    const isUsed = (name: string): boolean => isTaken(name) || branches.some((branch) => branch.name === name)
    branches.push({
      name: freeName([nameOf(file, methods, body, handler), 'handler', 'handleRequest'], isUsed),
      methods,
      body,
    })
  }
  const isShared = ({ name }: Branch): number => Number(!METHODS.includes(name)) + Number(name === 'methodNotAllowed')
  return branches.sort((a, b) => isShared(a) - isShared(b))
}

export function writeBranches(file: SourceFile, { fn }: Handler, branches: Branch[]): string {
  const [only] = fn.params.length === 1 ? fn.params : []
  const functions = branches.map(({ name, methods, body }) => {
    const isUnread = only?.type === 'Identifier' && !parseBody(file, body).isNameTaken(only.name)
    const params = isUnread ? '' : fn.params.map((param) => file.textOf(param)).join(', ')
    const code = `${fn.async ? 'async ' : ''}function ${name}(${params}) {\n${body}\n}`
    if (METHODS.includes(name)) return `export ${code}`
    // Next.js answers HEAD with GET by itself.
    const exported = methods.filter((method) => method !== 'HEAD' || !methods.includes('GET'))
    return `${code}\n\nexport { ${exported.map((method) => `${name} as ${method}`).join(', ')} }`
  })
  return functions.join('\n\n')
}
