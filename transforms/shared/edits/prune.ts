import type * as t from '@babel/types'
import type { Binding } from '../../../lib/source/bindings.js'
import { Edits } from '../../../lib/source/edits.js'
import { isHookCall } from '../../../lib/source/hooks.js'
import { endOfHeader, ImportEdits } from '../../../lib/source/import-edits.js'
import { originOf } from '../../../lib/source/imported.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { commentsAbove, removeStatement, rewriteList, wholeLines } from '../../../lib/source/statements.js'
import {
  boundIdentifiers,
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  parentOf,
  unwrap,
  withWrappers,
} from '../../../lib/source/tree.js'

/** A call such as `usePathname()`, which gives the same in any component. */
export function isRouteHook(file: SourceFile, node: t.Node | null | undefined): boolean {
  const call = node && unwrap(node)
  const origin = call?.type === 'CallExpression' ? originOf(file, call.callee) : undefined
  return (
    !!origin &&
    /^use(Router|CompatRouter|Pathname|RoutePattern|AsPath|RouteQuery|Locale|IsReady)$/.test(origin.name) &&
    /navigation(\/|$)/.test(origin.source)
  )
}

/** A statement with the comments directly above it. A licence at the top is the file's. */
export function withComments(file: SourceFile, node: t.Node): { start: number; end: number } {
  const header = endOfHeader(file.text, file.program, file.comments)
  return { start: Math.max(commentsAbove(file, node).start!, header), end: node.end! }
}

/** Removes statements or class members, with the comments that describe them. */
export function removeAll(edits: Edits, nodes: Iterable<t.Node>): void {
  const { file } = edits
  const ranges: { start: number; end: number }[] = []
  for (const node of [...new Set(nodes)].sort((a, b) => a.start! - b.start!)) {
    const range = withComments(file, node)
    const last = ranges.at(-1)
    if (last && file.text.slice(last.end, range.start).trim() === '') last.end = range.end
    else ranges.push(range)
  }
  for (const range of ranges) {
    const isLast = file.text.slice(range.end).trim() === ''
    edits.remove(
      isLast ? { ...range, start: file.text.slice(0, range.start).trimEnd().length } : wholeLines(file, range),
    )
  }
}

const isUsed = ({ references, declaration }: Binding): boolean =>
  references.some((reference) => !contains(declaration, reference))

const ACTING = [
  'CallExpression',
  'NewExpression',
  'TaggedTemplateExpression',
  'UpdateExpression',
  'AssignmentExpression',
] as const

/** styled.div`…` and gql`…` only make a value, where await sql`delete …` does something. */
function onlyComputes(file: SourceFile, node: t.Node): boolean {
  if (node.type === 'TaggedTemplateExpression') return parentOf(withWrappers(node))!.type !== 'AwaitExpression'
  return isRouteHook(file, node) || (isCall(node) && originOf(file, node.callee)?.source === 'next/dynamic')
}

/** The statement that declares only unused names, if nothing happens when it runs. */
function idleStatement(file: SourceFile, { declaration, kind }: Binding, dropsSetup: boolean): t.Node | undefined {
  if (kind === 'param') return undefined
  const statement = declaration.type === 'VariableDeclarator' ? parentOf(declaration)! : declaration
  if (!['Program', 'BlockStatement'].includes(parentOf(statement)!.type)) return undefined
  if (statement.type !== 'VariableDeclaration') return statement
  const runs = ACTING.flatMap((type) => file.nodes(type)).some(
    (node) =>
      contains(statement, node) &&
      enclosingFunction(node) === enclosingFunction(statement) &&
      !onlyComputes(file, node),
  )
  const names = statement.declarations.flatMap(({ id }) => boundIdentifiers(id))
  const isSetup = dropsSetup && parentOf(statement) === file.program
  return (runs && !isSetup) || names.some((name) => isUsed(file.bindingOf(name)!)) ? undefined : statement
}

function withoutUnused(original: SourceFile, text: string, path: string, dropsSetup: boolean): string {
  const wasIdle = new Set(original.bindings.map(({ name }) => name))
  for (const binding of original.bindings) if (isUsed(binding)) wasIdle.delete(binding.name)
  for (let current = text; ;) {
    const file = new SourceFile(path, current)
    const edits = new Edits(file)
    const imports = new ImportEdits(edits)
    const unused = file.bindings.filter((binding) => !isUsed(binding) && !wasIdle.has(binding.name))
    const statements = unused.flatMap((binding) =>
      binding.kind === 'import' ? [] : (idleStatement(file, binding, dropsSetup) ?? []),
    )
    if (statements.length > 0) {
      removeAll(
        edits,
        statements.filter((inner) => !statements.some((outer) => outer !== inner && contains(outer, inner))),
      )
    } else {
      for (const binding of unused) if (binding.kind === 'import') imports.remove(binding)
      imports.apply()
      const startsBlank = /^\uFEFF?[ \t\r\n]/.test(original.text)
      return startsBlank ? edits.toString() : edits.toString().replace(/^(\uFEFF?)(\r?\n)+/, '$1')
    }
    current = edits.toString()
  }
}

/** Removes the imports, types and declarations that `original` used and its edited text no longer does. */
export const prune = (original: SourceFile, text: string, path = original.path): string =>
  withoutUnused(original, text, path, false)

/** The same, and also a top-level `const cache = createCache()`, whose call served only the code that went. */
export const pruneWithSetup = (original: SourceFile, text: string, path = original.path): string =>
  withoutUnused(original, text, path, true)

const isUnusedLocal = (file: SourceFile, { scope, references }: Binding): boolean =>
  scope !== file.program && references.length === 0

/** The variables and parameters inside functions that nothing reads in `edited`, but for those that were so in `original`. */
export function newlyUnusedLocals(original: SourceFile, edited: SourceFile): Binding[] {
  const wereUnused = new Set(original.bindings.flatMap((old) => (isUnusedLocal(original, old) ? old.name : [])))
  return edited.bindings.filter((binding) => isUnusedLocal(edited, binding) && !wereUnused.has(binding.name))
}

/** The text without one variable, one key of an object pattern, or a function's only parameter. Undefined if it must stay. */
function withoutLocal(file: SourceFile, { identifier, declaration, kind }: Binding): string | undefined {
  const edits = new Edits(file)
  const property = parentOf(identifier)!
  const pattern = property.type === 'ObjectProperty' ? parentOf(property) : undefined
  const isInPattern = pattern?.type === 'ObjectPattern'
  // In `{ id, ...rest }`, naming `id` keeps it out of `rest`.
  if (isInPattern && pattern.properties.some(({ type }) => type === 'RestElement')) return undefined
  const whole = isInPattern ? pattern : identifier
  const params = kind === 'param' && isFunction(declaration) ? declaration.params : []
  if (isInPattern && pattern.properties.length > 1) rewriteList(edits, pattern.properties, new Map([[property, []]]))
  else if (params.length === 1 && params[0] === whole) {
    const hasParentheses = file.text[file.endOfCodeBefore(whole.start!) - 1] === '('
    const comma = /^\s*,/.exec(file.text.slice(whole.end!))?.[0] ?? ''
    edits.replace({ start: whole.start, end: whole.end! + comma.length }, hasParentheses ? '' : '()')
  } else if (declaration.type === 'VariableDeclarator' && declaration.id === whole) {
    const statement = parentOf(declaration) as t.VariableDeclaration
    const isLoopVariable = parentOf(statement)!.type.startsWith('For')
    if (isLoopVariable || (declaration.init && isHookCall(unwrap(declaration.init)))) return undefined
    if (statement.declarations.length === 1) removeStatement(edits, statement)
    else rewriteList(edits, statement.declarations, new Map([[declaration, []]]))
  }
  return edits.isEmpty ? undefined : edits.toString()
}

/** Removes those of `newlyUnusedLocals` that `mayDrop` picks. A variable goes with its value, even a call, but for a hook's. */
export function pruneLocals(
  original: SourceFile,
  text: string,
  mayDrop: (binding: Binding) => boolean = () => true,
): string {
  const file = new SourceFile(original.path, text)
  for (const binding of newlyUnusedLocals(original, file).filter(mayDrop)) {
    const shorter = withoutLocal(file, binding)
    if (shorter !== undefined) return pruneLocals(original, shorter, mayDrop)
  }
  return text
}

/** All that an edit left unused, inside functions and at the top level, whatever runs to make it. */
export const pruneWithLocals = (original: SourceFile, text: string): string =>
  pruneWithSetup(original, pruneLocals(original, text))
