import type * as t from '@babel/types'
import { Edits } from '../../lib/source/edits.js'
import { capitalise, freeName } from '../../lib/source/names.js'
import { SourceFile } from '../../lib/source/source-file.js'
import { removeStatement, rewriteList } from '../../lib/source/statements.js'
import { closest, contains, isMember, parentOf, unwrap } from '../../lib/source/tree.js'
import type { Handler } from './handler.js'
import { Obstacle } from './obstacle.js'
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

/** The body without the variables that only other methods read. Undefined if one of them cannot go. */
function withoutUnused(original: SourceFile, fn: t.Function, body: string): string | undefined {
  const opening = 'async function _() {\n'
  const file = new SourceFile(original.path, `${opening}${body}\n}`)
  const wasUsed = (name: string): boolean =>
    original.bindings.some((old) => old.name === name && contains(fn, old.identifier) && old.references.length > 0)
  const unused = file.bindings.find(
    ({ name, kind, references, scope }) =>
      kind !== 'param' && scope !== file.program && references.length === 0 && wasUsed(name),
  )
  if (!unused) return body
  const { declaration, identifier } = unused
  if (declaration.type !== 'VariableDeclarator' || !isPlainRead(declaration.init)) return undefined
  const statement = parentOf(declaration) as t.VariableDeclaration
  const items: t.Node[] = declaration.id.type === 'ObjectPattern' ? declaration.id.properties : [declaration.id]
  const item = items.find((candidate) => candidate === identifier || candidate === parentOf(identifier))
  if (!item || statement.declarations.length > 1 || items.some(({ type }) => type === 'RestElement')) return undefined
  const edits = new Edits(file)
  if (items.length > 1) rewriteList(edits, items, new Map([[item, []]]))
  else removeStatement(edits, statement)
  return withoutUnused(original, fn, edits.toString().slice(opening.length, -2).trim())
}

function nameOf(methods: string[], body: string, { name = 'handler' }: Handler): string {
  const named = methods.filter((method) => method !== 'HEAD' || !methods.includes('GET'))
  if (named.length === 1) return named[0]!
  if (methods.length === METHODS.length) return METHODS.includes(name) ? 'handler' : name
  if (/\b405\b/.test(body)) return 'methodNotAllowed'
  if (named.length > 3) return 'handleOtherMethods'
  return `handle${named.map((method) => capitalise(method.toLowerCase())).join('Or')}`
}

function bodiesOf(file: SourceFile, fn: t.Function): Map<string, string[]> | undefined {
  const bodies = new Map<string, string[]>()
  for (const method of METHODS) {
    const body = withoutUnused(file, fn, new Specialiser(file, fn, method).body)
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

const isSilent = (body: string): boolean => /^(return;?)?$/.test(body.replace(/\/\/.*|\/\*[^]*?\*\//g, '').trim())

/** One function for each way that the handler answers. A method that it ignores gets none, unless that lets GET be cached. */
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
  if (clash) throw new Obstacle('api-imports', fn, `It uses the name \`${clash}\` for something else.`)

  const answered = [...bodies].flatMap(([body, methods]) => (isSilent(body) ? [] : methods))
  const dropsSilent = answered.some((method) => !mayBeCached || (method !== 'GET' && method !== 'HEAD'))
  const branches: Branch[] = []
  for (const [body, methods] of bodies) {
    if (dropsSilent && isSilent(body)) continue
    const isUsed = (name: string): boolean => isTaken(name) || branches.some((branch) => branch.name === name)
    branches.push({
      name: freeName([nameOf(methods, body, handler), 'handler', 'handleRequest'], isUsed),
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
    const isUnread = only?.type === 'Identifier' && !body.includes(only.name)
    const params = isUnread ? '' : fn.params.map((param) => file.textOf(param)).join(', ')
    const code = `${fn.async ? 'async ' : ''}function ${name}(${params}) {\n${body}\n}`
    if (METHODS.includes(name)) return `export ${code}`
    // Next.js answers HEAD with GET by itself.
    const exported = methods.filter((method) => method !== 'HEAD' || !methods.includes('GET'))
    return `${code}\n\nexport { ${exported.map((method) => `${name} as ${method}`).join(', ')} }`
  })
  return functions.join('\n\n')
}
