// What does the callback of a hook read?
import type * as t from '@babel/types'
import type { Binding } from '../source/bindings.js'
import { dependenciesOf, isHookCall, isMemoCall, type DependencyList } from '../source/hooks.js'
import { isImported, originOf } from '../source/imported.js'
import type { SourceFile } from '../source/source-file.js'
import * as tree from '../source/tree.js'
import { addressReadsIn } from './globals.js'
import { FILE_VALUES } from './file-values.js'

/** How the callback gets to some code: through which of the component's variables. */
export interface Trail {
  /** One of those variables is an item of the dependency array. */
  isListed: boolean
  /** Those that are made by `useMemo` or `useCallback`. */
  memos: DependencyList[]
  /** The first of them that `canSubstitute` accepts. */
  substitute?: Binding
}

/** A place where a variable or a parameter of the component is read. */
export interface VariableRead {
  reference: t.Node
  binding: Binding
  trail: Trail
  /** The hook call that declares the variable. */
  hook?: tree.Call
  /** The variable is an item of the dependency array. */
  isItem: boolean
  /** The array has the variable or a part of it. `user.id` lists as much of `user` as its author thought to matter. */
  isNamedInList: boolean
}

export interface CallbackReads {
  /** In the order of the code, with what a variable is computed from straight after it. */
  variables: VariableRead[]
  /** All that was looked into: the roots, and the code that gives each followed variable its value. */
  code: { node: t.Node; trail: Trail }[]
  /** The first part of the address bar that this code reads, as `location.search`. No array can list that. */
  address?: string
}

export interface CallbackOptions {
  list?: t.ArrayExpression
  /** Whether to go on into the code that gives the variable its value. */
  follows: (read: VariableRead) => boolean
  /** Whether an array could list the variable in place of all that it is computed from. */
  canSubstitute?: (read: VariableRead) => boolean
}

/** The hook call that a variable is declared from, whole or by a pattern. */
export function hookBehind({ declaration }: Binding): tree.Call | undefined {
  const init = declaration.type === 'VariableDeclarator' && declaration.init ? tree.unwrap(declaration.init) : undefined
  return init && isHookCall(init) ? init : undefined
}

/** Whether the result of a hook comes from the component alone, as that of `useState` does and that of `useContext` does not. */
export const isOwnState = (file: SourceFile, { callee }: tree.Call): boolean =>
  originOf(file, callee)?.source === 'react' && !isImported(file, callee, 'react', 'useContext')

/** `a.b.c` for its `a`. */
export function memberPathOn(node: t.Node): t.Node {
  const member = tree.memberOn(node)
  return member ? memberPathOn(member) : node
}

/** The code that gives a variable its value: its declaration, and statements such as `if (q) url.append('q', q)`. */
function codeBehind({ declaration, references, scope, kind }: Binding): t.Node[] {
  if (kind === 'param') return []
  const changes = references.filter((reference) => {
    const path = memberPathOn(reference)
    const call = path === reference ? undefined : tree.callOf(path)
    const isChanged = tree.isWritten(path) || (!!call && tree.parentOf(call)?.type === 'ExpressionStatement')
    return isChanged && tree.enclosingFunction(reference) === tree.enclosingFunction(declaration)
  })
  const body = 'body' in scope && !Array.isArray(scope.body) ? scope.body : scope
  const statementOf = (change: t.Node): t.Node | undefined =>
    tree.closest(change, (node) => tree.parentOf(node) === body)
  return [declaration, ...changes.flatMap((change) => statementOf(change) ?? [])]
}

/** Follows a callback, or some expressions in it, back through the variables and functions of its component. */
export function readsOfCallback(file: SourceFile, roots: t.Node[], options: CallbackOptions): CallbackReads {
  const { list, follows, canSubstitute } = options
  const reads: CallbackReads = { variables: [], code: [] }
  const items = new Set(list?.elements.map((item) => file.bindingOf(item && tree.unwrap(item))))
  const seen = new Set<string>()

  function follow(read: VariableRead): void {
    const { binding, hook, trail } = read
    const isListed = trail.isListed || read.isItem
    const substitute = trail.substitute ?? (canSubstitute?.(read) ? binding : undefined)
    const key = `${binding.identifier.start} ${isListed} ${substitute?.identifier.start}`
    if (seen.has(key)) return
    seen.add(key)
    const memo = hook && isMemoCall(file, hook) ? dependenciesOf(file, hook) : undefined
    const memos = memo ? [...trail.memos, memo] : trail.memos
    for (const node of memo ? [memo.callback] : codeBehind(binding)) walk(node, { isListed, memos, substitute })
  }

  function walk(node: t.Node, trail: Trail): void {
    reads.code.push({ node, trail })
    reads.address ??= addressReadsIn(FILE_VALUES, file, node)[0]?.global
    for (const reference of file.referencesIn(node)) {
      const binding = file.bindingOf(reference)
      if (!binding || binding.scope === file.program || tree.contains(node, binding.identifier)) continue
      if (tree.parentOf(reference)?.type === 'TSTypeQuery') continue
      const isNamedInList = !!list && binding.references.some((item) => tree.contains(list, item))
      const read = { reference, binding, trail, hook: hookBehind(binding), isItem: items.has(binding), isNamedInList }
      reads.variables.push(read)
      if (follows(read)) follow(read)
    }
  }

  for (const root of roots) walk(root, { isListed: false, memos: [] })
  return reads
}
