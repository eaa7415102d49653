// How code changes an object or an array after it was made.
import type * as t from '@babel/types'
import type { Binding } from '../source/bindings.js'
import type { SourceFile } from '../source/source-file.js'
import {
  callOf,
  closest,
  isCall,
  isFunction,
  isMember,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  withWrappers,
  type Call,
} from '../source/tree.js'

/** The methods that put their arguments into an array, a Set or a Map. */
export const ADDING_METHODS: ReadonlySet<string> = new Set(['push', 'unshift', 'splice', 'fill', 'add', 'set'])

/** All the methods that change an array, a Set or a Map in place. */
export const MUTATING_METHODS: ReadonlySet<string> = new Set([
  ...ADDING_METHODS,
  ...['pop', 'shift', 'sort', 'reverse', 'copyWithin', 'delete', 'clear'],
])

/** Whether it is `Object.name(…)`. */
export const isObjectCall = (file: SourceFile, { callee }: Call, ...names: string[]): boolean =>
  isMember(callee) && file.isGlobal(callee.object, 'Object') && names.includes(keyName(callee) ?? '')

/** The call `Object.assign(node, …)`. */
export function assignmentInto(file: SourceFile, node: t.Node): Call | undefined {
  const outer = withWrappers(node)
  const call = parentOf(outer)
  return isCall(call) && call.arguments[0] === outer && isObjectCall(file, call, 'assign') ? call : undefined
}

/** For a reference that changes its value: the call that merges other objects into it, as `Object.assign` does. */
export function mergeAt(reference: t.Node): Call | undefined {
  const parent = parentOf(withWrappers(reference))
  return isCall(parent) ? parent : undefined
}

/** The call `node.push(…)`, or that of another method which changes `node`. */
export function mutatingCallOn(node: t.Node): Call | undefined {
  const method = memberOn(node)
  return method && MUTATING_METHODS.has(keyName(method) ?? '') ? callOf(method) : undefined
}

/** Whether the code around the expression changes something in its value, however deep: `node.a.b = 1`, `node.list.push(1)`. */
export function isChangedThrough(file: SourceFile, node: t.Node): boolean {
  const member = memberOn(node)
  if (assignmentInto(file, node) || mutatingCallOn(node)) return true
  return !!member && (isWritten(member) || isChangedThrough(file, member))
}

/** The references through which a variable's value is changed. */
export const changesOf = (file: SourceFile, { references }: { references: readonly t.Node[] }): t.Node[] =>
  references.filter((reference) => isChangedThrough(file, reference))

const isBranchOrFunction = (node: t.Node): boolean =>
  isFunction(node) ||
  /^((If|For|ForIn|ForOf|While|DoWhile|Switch|Try)Statement|(Conditional|Logical)Expression)$/.test(node.type)

/** Whether a reference is reached whenever the scope of its variable runs. */
export const isUnconditional = (reference: t.Node, { scope }: Pick<Binding, 'scope'>): boolean =>
  closest(reference, (node) => node === scope || isBranchOrFunction(node)) === scope
