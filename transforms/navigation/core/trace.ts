// Which parts of the router a component reads. The trail is followed only through the spellings that can be rewritten.
import type * as t from '@babel/types'
import { isChangedThrough } from '../../../lib/analysis/changes.js'
import type { Step } from '../../../lib/analysis/read.js'
import { readsOf } from '../../../lib/analysis/reads.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { dependencyListOf } from '../../../lib/source/hooks.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  callOf,
  closest,
  declaratorOf,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  unwrap,
  withWrappers,
} from '../../../lib/source/tree.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { castsAround, keyTypesOf } from './casts.js'
import { FREE_MEMBERS, NAVIGATION_METHODS, STATE_FIELDS } from './members.js'

/** One place that takes something from the router. */
export interface RouterRead {
  /** `[]` is the router itself, `['query', 'id']` is `router.query.id`, however the code got there. */
  path: string[]
  /** The expression, or the property of a destructuring pattern. */
  node: t.Node
  leaf?: Leaf
}

/** A value that a pattern declares: `tab = 'a'` in `const { tab = 'a' } = router.query`. */
export interface Leaf {
  declarator: t.VariableDeclarator
  target: t.Node
  fallback?: t.Node
  /** Its type in a cast of the whole query. */
  type?: string
}

/** A declarator or a property that only names a part of the router. The reads go through it, so it can go. */
export interface Alias {
  path: string[]
  node: t.Node
  declarator: t.VariableDeclarator
}

export interface Trace {
  reads: RouterRead[]
  aliases: Alias[]
}

// With more keys than this, one destructuring reads better than a hook for each.
const MOST_KEYS = 3

/** `route` is the same as `pathname`. */
const pathOf = ({ taken }: Step): string[] =>
  taken.map((key, depth) => (depth === 0 && key === 'route' ? 'pathname' : key))

const isMethodOrFree = (member: string): boolean => NAVIGATION_METHODS.has(member) || FREE_MEMBERS.has(member)

const isNeverReassigned = (file: SourceFile, target: t.Node): boolean =>
  file.bindingOf(target)?.references.some(isWritten) === false

function splitDefault(value: t.Node): { target: t.Node; fallback?: t.Node } {
  return value.type === 'AssignmentPattern' ? { target: value.left, fallback: value.right } : { target: value }
}

/** The declarator that `node` initialises, if statements can take its place. */
function plainDeclaratorOf(node: t.Node): t.VariableDeclarator | undefined {
  const declarator = declaratorOf(node)
  const isStatement = declarator && /^(BlockStatement|SwitchCase)$/.test(parentOf(parentOf(declarator)!)!.type)
  return isStatement && !('typeAnnotation' in declarator.id && declarator.id.typeAnnotation) ? declarator : undefined
}

const hasOnlyNamedKeys = (pattern: t.Node): pattern is t.ObjectPattern =>
  pattern.type === 'ObjectPattern' && pattern.properties.every((property) => keyName(property) !== undefined)

const isFewKeys = (pattern: t.Node): pattern is t.ObjectPattern =>
  hasOnlyNamedKeys(pattern) && pattern.properties.length <= MOST_KEYS

/** The `node.key` that reads one key from `node`, with no cast between. */
function keyReadOn(node: t.Node): t.Node | undefined {
  const member = castsAround(node).length === 0 ? memberOn(node) : undefined
  return member && keyName(member) !== undefined && !isWritten(member) ? member : undefined
}

/** `query.id`, and not `query.hasOwnProperty('id')`. */
function readsQueryKey(query: t.Node): boolean {
  const member = keyReadOn(query)
  return !!member && !callOf(member)
}

/** `query || {}` is the query, which is never missing. */
function withEmptyFallback(query: t.Node): t.Node {
  const parent = parentOf(query)
  const isFallback = parent?.type === 'LogicalExpression' && parent.operator !== '&&' && parent.left === query
  return isFallback && parent.right.type === 'ObjectExpression' && parent.right.properties.length === 0 ? parent : query
}

/** Whether a variable that holds the query is never needed whole. */
function isReadByKey(file: SourceFile, target: t.Node): boolean {
  const isByKey = (reference: t.Node): unknown => {
    const pattern = plainDeclaratorOf(reference)?.id
    const isDestructured = pattern && isFewKeys(pattern) && keyTypesOf(file, reference, pattern)
    return isDestructured || readsQueryKey(reference) || dependencyListOf(file, reference)
  }
  return isNeverReassigned(file, target) && file.bindingOf(target)!.references.every(isByKey)
}

const declaratorAround = (property: t.Node): t.VariableDeclarator =>
  closest(property, (node): node is t.VariableDeclarator => node.type === 'VariableDeclarator')!

/** The property of a pattern, or the declarator, that only gives another name to what a step has. */
function aliasAt(step: Step, splitsQuery: boolean): Alias | undefined {
  const { file, node } = step
  const path = pathOf(step)
  const isQuery = splitsQuery && path.join() === 'query'
  if (node.type === 'ObjectProperty') {
    const { target } = splitDefault(node.value)
    const isAlias = isQuery
      ? isFewKeys(target) || isReadByKey(file, target)
      : path.length === 1 && isMethodOrFree(path[0]!) && isNeverReassigned(file, target)
    return isAlias ? { path, node, declarator: declaratorAround(node) } : undefined
  }
  const value = isQuery ? withEmptyFallback(node) : node
  const declarator = plainDeclaratorOf(value)
  if (!declarator) return undefined
  const { id } = declarator
  const isUncast = castsAround(value).length === 0
  const isAlias = isQuery
    ? (isFewKeys(id) && keyTypesOf(file, value, id)) || (isUncast && isReadByKey(file, id))
    : (path.length === 0 || isMethodOrFree(path.join())) && isUncast && isNeverReassigned(file, id)
  return isAlias ? { path, node: declarator, declarator } : undefined
}

/** Whether the code only takes named parts from the router or its query: `router.query`, `{ query } = router`, `query.id`. */
function isTakenApart({ node, taken }: Step, splitsQuery: boolean): boolean {
  if (taken.length > 0) return splitsQuery && taken.join() === 'query' && readsQueryKey(node)
  const pattern = castsAround(node).length === 0 ? plainDeclaratorOf(node)?.id : undefined
  return !!keyReadOn(node) || (!!pattern && hasOnlyNamedKeys(pattern))
}

function readAt(step: Step): RouterRead {
  const { file, node } = step
  const path = pathOf(step)
  if (node.type !== 'ObjectProperty') return { path, node }
  // Such a variable may come to hold anything, so only the whole router can serve it.
  if (isMethodOrFree(path[0]!)) return { path: [], node }
  const declarator = declaratorAround(node)
  const { id, init } = declarator
  const isOfQuery = path.length === 2 && parentOf(node) === id
  const type = isOfQuery ? keyTypesOf(file, unwrap(init!), id as t.ObjectPattern)?.get(path[1]!) : undefined
  return { path, node, leaf: { declarator, ...splitDefault(node.value), type } }
}

function trace(file: SourceFile, calls: t.Node[], splitsQuery: boolean): Trace {
  const aliases = new Map<t.Node, Alias>()
  function stopsAt(step: Step): boolean {
    const alias = aliasAt(step, splitsQuery)
    if (alias) aliases.set(alias.node, alias)
    return !alias && !isTakenApart(step, splitsQuery)
  }
  const reads = calls.flatMap((call) => readsOf(FILE_VALUES, valueAt(file, call), { stopsAt })).map(readAt)
  return { reads: reads.sort((a, b) => a.node.start! - b.node.start!), aliases: [...aliases.values()] }
}

/** The variable that a read declares, as in `const { id } = router.query` or `const id = router.query.id as string`. */
export function localOf(file: SourceFile, { node, leaf }: RouterRead): Binding | undefined {
  return file.bindingOf(leaf ? leaf.target : declaratorOf(node)?.id)
}

/** The expressions that give a read's value: itself, or the references of its variable. */
export function usesOf(file: SourceFile, read: RouterRead): t.Node[] {
  return localOf(file, read)?.references ?? [read.node]
}

const changesQuery = (file: SourceFile, read: RouterRead): boolean =>
  read.path[0] === 'query' && usesOf(file, read).some((use) => isChangedThrough(file, use))

/** Follows the results of `useRouter()` through variables and patterns to everything that is taken from them. */
export function traceRouter(file: SourceFile, calls: t.Node[]): Trace {
  const byKey = trace(file, calls, true)
  // After `router.query.page = 2`, each read must see the same object.
  return byKey.reads.some((read) => changesQuery(file, read)) ? trace(file, calls, false) : byKey
}

/** Whether the code needs the Pages Router object itself, and not only its parts. */
export function needsWholeRouter(file: SourceFile, { path: [member], node }: RouterRead): boolean {
  if (dependencyListOf(file, node)) return member !== undefined && !isKnownMember(member)
  if (member === undefined) return parentOf(withWrappers(node))?.type !== 'ExpressionStatement'
  if (!NAVIGATION_METHODS.has(member)) return !isKnownMember(member)
  const call = callOf(node)
  const takesUrl = member !== 'back' && member !== 'forward'
  return (
    takesUrl && (!call || call.arguments.length === 0 || call.arguments.some(({ type }) => type === 'SpreadElement'))
  )
}

const isKnownMember = (member: string): boolean => isMethodOrFree(member) || STATE_FIELDS.has(member)
