// `withFreshFetch` wraps the global `fetch` on first use. Code that took `fetch` earlier, when its module loaded,
// would go past the wrapper. These edits make it look `fetch` up on each call.
import type * as t from '@babel/types'
import type { Located } from '../../../lib/analysis/modules.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { Edits } from '../../../lib/source/edits.js'
import { ImportEdits } from '../../../lib/source/import-edits.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { commentsAbove, rewriteList } from '../../../lib/source/statements.js'
import * as tree from '../../../lib/source/tree.js'
import { valuesOf } from '../next/app-values.js'
import { isInside } from './code.js'
import { fetchesIn, GLOBAL_OBJECTS, readsOfFetch } from './uses.js'

/** Clients that keep the global `fetch` when they are made, and the argument and keys by which they take another. */
const EAGER_CLIENTS = [
  { source: '@supabase/supabase-js', name: 'createClient', position: 2, keys: ['global', 'fetch'] },
  { source: 'openapi-fetch', name: 'default', position: 0, keys: ['fetch'] },
]

const lateFetch = (file: SourceFile, name: 'fetch' | 'globalThis.fetch'): string =>
  `(...args${file.isTypeScript ? `: Parameters<typeof ${name}>` : ''}) => ${name}(...args)`

/** The expression that keeps `fetch` for later: all of `fetch.bind(globalThis)`, or the name in `{ fetch }`. */
function keptValue(use: t.Node): t.Node | undefined {
  const member = tree.memberOn(use)
  if (member) {
    const call = tree.callOf(member)
    return tree.keyName(member) === 'bind' && call?.arguments.length === 1 ? call : undefined
  }
  const outer = tree.withWrappers(use)
  const parent = tree.parentOf(outer)!
  const isTested =
    ('test' in parent && parent.test === outer) ||
    parent.type === 'BinaryExpression' ||
    (parent.type === 'LogicalExpression' && parent.left === outer && parent.operator === '&&')
  return tree.callOf(use) || isTested ? undefined : use
}

/** A file that replaces the global `fetch` must be given the one that was there, or the new one would call itself. */
function replacesFetch(values: Values, file: SourceFile): boolean {
  const isGlobalObject = (node: t.Node): boolean =>
    values.of(valueAt(file, node)).some(({ global = '' }) => global === 'window' || GLOBAL_OBJECTS.includes(global))
  const isGlobalFetch = (target: t.Node): boolean =>
    tree.isMember(target)
      ? tree.keyName(target) === 'fetch' && isGlobalObject(target.object)
      : file.isGlobal(target, 'fetch')
  return file.nodes('AssignmentExpression').some(({ left }) => isGlobalFetch(left))
}

/** `const { fetch: send, URL } = globalThis` becomes `const { URL } = globalThis, send = (...args) => …`. */
function takeOutOfPattern(edits: Edits, property: t.ObjectProperty): void {
  const pattern = tree.parentOf(property) as t.ObjectPattern
  const declarator = tree.parentOf(pattern)!
  if (declarator.type !== 'VariableDeclarator' || property.value.type !== 'Identifier') return
  const declaration = `${property.value.name} = ${lateFetch(edits.file, 'globalThis.fetch')}`
  if (pattern.properties.length === 1) return edits.replace(declarator, declaration)
  rewriteList(edits, pattern.properties, new Map([[property, []]]))
  edits.insert(declarator.end!, `, ${declaration}`)
}

function bindLate(edits: Edits, use: t.Node): void {
  if (use.type === 'ObjectProperty') return takeOutOfPattern(edits, use)
  const kept = keptValue(use)
  if (!kept) return
  const parent = tree.parentOf(kept)!
  const arrow = lateFetch(edits.file, tree.isMember(use) ? 'globalThis.fetch' : 'fetch')
  const isOperand = parent.type === 'LogicalExpression' || tree.withWrappers(kept) !== kept || !!tree.callOf(kept)
  if (parent.type === 'ObjectProperty' && parent.shorthand) edits.replace(parent, `fetch: ${arrow}`)
  else edits.replace(kept, isOperand ? `(${arrow})` : arrow)
}

const nested = ([key, ...rest]: string[], value: string): string =>
  `${key}: ${rest.length > 0 ? `{ ${nested(rest, value)} }` : value}`

/** Options that are not written out stay as they are: they may name a `fetch` of the app's own. */
function addOption(edits: Edits, given: t.Node, keys: string[], value: string): void {
  const object = tree.unwrap(given)
  if (object.type !== 'ObjectExpression' || object.properties.some((item) => tree.keyName(item) === undefined)) return
  const existing = tree.propertyValue(object, keys[0]!)
  const [first] = object.properties
  if (existing && keys.length > 1) addOption(edits, existing, keys.slice(1), value)
  else if (!first) edits.replace(object, `{ ${nested(keys, value)} }`)
  else if (!existing) rewriteList(edits, object.properties, new Map([[first, [nested(keys, value), [first]]]]))
}

/** The clients that are made once, with their module. One that a function makes for each request is in time. */
function eagerClientsIn(
  file: SourceFile,
  code: Located[],
): { call: t.CallExpression; position: number; keys: string[] }[] {
  return file.nodes('CallExpression').flatMap((call) => {
    const client = EAGER_CLIENTS.find(({ source, name }) => isImported(file, call.callee, source, name))
    const isReached = client && isInside(code, { file, node: call })
    return isReached && !tree.enclosingFunction(call) ? { call, ...client } : []
  })
}

/** `import fetch from 'isomorphic-unfetch'` keeps the global `fetch` too, and adds nothing to it. */
function replacePolyfill(edits: Edits, imports: ImportEdits, binding: Binding): void {
  const { file } = edits
  const first = file.program.body.find(({ type }) => type !== 'ImportDeclaration')!
  const declaration = `const ${binding.name} = ${lateFetch(file, 'globalThis.fetch')}${file.style.semicolon}`
  imports.remove(binding)
  edits.insert(commentsAbove(file, first).start!, `${declaration}\n\n`)
}

function bindLateIn(project: Project, file: SourceFile, code: Located[]): FileChange[] {
  const values = valuesOf(project)
  if (replacesFetch(values, file)) return []
  const edits = new Edits(file)
  const imports = new ImportEdits(edits)
  const uses = [
    ...new Set(
      fetchesIn(
        project,
        code.filter((piece) => piece.file === file),
      ).map(({ node }) => node),
    ),
  ].filter((node) => !readsOfFetch(values, { file, node }).some((read) => replacesFetch(values, read.file)))
  for (const use of uses.filter((node) => !file.bindingOf(node))) bindLate(edits, use)
  for (const binding of new Set(uses.map((use) => file.bindingOf(use))))
    if (binding?.kind === 'import') replacePolyfill(edits, imports, binding)
  for (const { call, position, keys } of eagerClientsIn(file, code)) {
    const value = lateFetch(file, file.topLevelBinding('fetch') ? 'globalThis.fetch' : 'fetch')
    const [given, last] = [call.arguments[position], call.arguments.at(-1)]
    if (call.arguments.some(({ type }) => type === 'SpreadElement')) continue
    if (given) addOption(edits, given, keys, value)
    else if (call.arguments.length === position)
      edits.insert(last?.end ?? call.end! - 1, `${last ? ', ' : ''}{ ${nested(keys, value)} }`)
  }
  if (edits.isEmpty) return []
  imports.apply()
  return [{ path: file.path, text: edits.toString(), format: true }]
}

export function bindFetchLate(project: Project, code: Located[]): FileChange[] {
  // The code of several pages has much in common.
  const pieces = [...new Map(code.map((piece) => [piece.node, piece])).values()]
  const files = [...new Set(pieces.map(({ file }) => file))]
  return files.flatMap((file) => bindLateIn(project, file, pieces))
}
