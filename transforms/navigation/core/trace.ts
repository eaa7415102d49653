import type * as t from '@babel/types'
import type { Binding } from '../../../lib/source/bindings.js'
import { dependencyListOf } from '../../../lib/source/hooks.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, declaratorOf, isWritten, keyName, memberOn, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { castsAround, keyTypesOf } from './casts.js'
import { FREE_MEMBERS, NAVIGATION_METHODS, STATE_FIELDS } from './members.js'
import { isChangedInPlace } from './mutation.js'

/** One place that takes something from the router. */
export interface Read {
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
  reads: Read[]
  aliases: Alias[]
}

// With more keys than this, one destructuring reads better than a hook for each.
const MOST_KEYS = 3

/** `route` is the same as `pathname`. */
const fieldOf = (key: string): string => (key === 'route' ? 'pathname' : key)

const isReassigned = (binding: Binding): boolean => binding.references.some(isWritten)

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

/** The `query.key` that reads one key from `node`. */
function keyReadOn(node: t.Node): t.Node | undefined {
  const member = castsAround(node).length === 0 ? memberOn(node) : undefined
  return member && keyName(member) !== undefined && !callOf(member) && !isWritten(member) ? member : undefined
}

/** `query || {}` is the query, which is never missing. */
function withEmptyFallback(query: t.Node): t.Node {
  const parent = parentOf(query)
  const isFallback = parent?.type === 'LogicalExpression' && parent.operator !== '&&' && parent.left === query
  return isFallback && parent.right.type === 'ObjectExpression' && parent.right.properties.length === 0 ? parent : query
}

class Tracer implements Trace {
  reads: Read[] = []
  aliases: Alias[] = []

  constructor(
    private readonly file: SourceFile,
    private readonly splitsQuery: boolean,
  ) {}

  follow(node: t.Node, path: string[]): void {
    const isFollowed =
      (path.length === 0 && this.#followRouter(node)) || (path.join() === 'query' && this.#followQuery(node))
    if (!isFollowed) this.reads.push({ path, node })
  }

  #followRouter(node: t.Node): boolean {
    if (castsAround(node).length > 0) return false
    const member = memberOn(node)
    if (member) {
      const key = keyName(member)
      if (key === undefined || isWritten(member)) return false
      this.follow(member, [fieldOf(key)])
      return true
    }
    const declarator = plainDeclaratorOf(node)
    if (!declarator) return false
    if (!hasOnlyNamedKeys(declarator.id)) return this.#followAlias(declarator.id, [], declarator, declarator)
    for (const property of declarator.id.properties) this.#followProperty(property as t.ObjectProperty, declarator)
    return true
  }

  #followProperty(property: t.ObjectProperty, declarator: t.VariableDeclarator): void {
    const key = fieldOf(keyName(property)!)
    const { target, fallback } = splitDefault(property.value)
    if (NAVIGATION_METHODS.has(key) || FREE_MEMBERS.has(key)) {
      if (!this.#followAlias(target, [key], property, declarator)) this.reads.push({ path: [], node: property })
    } else if (key === 'query' && this.splitsQuery && isFewKeys(target)) {
      this.aliases.push({ path: [key], node: property, declarator })
      this.#addKeys(target, declarator, new Map())
    } else if (key === 'query' && this.#isReadByKey(target)) this.#followAlias(target, [key], property, declarator)
    else this.reads.push({ path: [key], node: property, leaf: { declarator, target, fallback } })
  }

  #followQuery(node: t.Node): boolean {
    if (!this.splitsQuery) return false
    const member = keyReadOn(node)
    if (member) {
      this.reads.push({ path: ['query', keyName(member)!], node: member })
      return true
    }
    const query = withEmptyFallback(node)
    const declarator = plainDeclaratorOf(query)
    if (!declarator) return false
    const types = isFewKeys(declarator.id) ? keyTypesOf(this.file, query, declarator.id) : undefined
    if (types) {
      this.aliases.push({ path: ['query'], node: declarator, declarator })
      this.#addKeys(declarator.id as t.ObjectPattern, declarator, types)
      return true
    }
    const isAlias = castsAround(query).length === 0 && this.#isReadByKey(declarator.id)
    return isAlias && this.#followAlias(declarator.id, ['query'], declarator, declarator)
  }

  #addKeys(pattern: t.ObjectPattern, declarator: t.VariableDeclarator, types: Map<string, string>): void {
    for (const property of pattern.properties as t.ObjectProperty[]) {
      const key = keyName(property)!
      const leaf = { declarator, ...splitDefault(property.value), type: types.get(key) }
      this.reads.push({ path: ['query', key], node: property, leaf })
    }
  }

  #followAlias(target: t.Node, path: string[], node: t.Node, declarator: t.VariableDeclarator): boolean {
    const binding = this.file.bindingOf(target)
    if (!binding || isReassigned(binding) || binding.identifier !== target) return false
    this.aliases.push({ path, node, declarator })
    for (const reference of binding.references) this.follow(reference, path)
    return true
  }

  /** Whether a variable that holds the query is never needed whole. */
  #isReadByKey(target: t.Node): boolean {
    const binding = this.splitsQuery ? this.file.bindingOf(target) : undefined
    return !!binding?.references.every((reference) => {
      const pattern = plainDeclaratorOf(reference)?.id
      const isDestructured = pattern && isFewKeys(pattern) && keyTypesOf(this.file, reference, pattern)
      return isDestructured || keyReadOn(reference) || dependencyListOf(this.file, reference)
    })
  }
}

/** The variable that a read declares, as in `const { id } = router.query` or `const id = router.query.id as string`. */
export function localOf(file: SourceFile, { node, leaf }: Read): Binding | undefined {
  return file.bindingOf(leaf ? leaf.target : declaratorOf(node)?.id)
}

/** The expressions that give a read's value: itself, or the references of its variable. */
export function usesOf(file: SourceFile, read: Read): t.Node[] {
  return localOf(file, read)?.references ?? [read.node]
}

const changesQuery = (file: SourceFile, read: Read): boolean =>
  read.path[0] === 'query' && usesOf(file, read).some((use) => isChangedInPlace(file, use))

/** Follows the results of `useRouter()` through variables and patterns to everything that is taken from them. */
export function traceRouter(file: SourceFile, calls: t.Node[]): Trace {
  const run = (splitsQuery: boolean): Trace => {
    const tracer = new Tracer(file, splitsQuery)
    for (const call of calls) tracer.follow(call, [])
    return { reads: tracer.reads.sort((a, b) => a.node.start! - b.node.start!), aliases: tracer.aliases }
  }
  const trace = run(true)
  // After `router.query.page = 2`, each read must see the same object.
  return trace.reads.some((read) => changesQuery(file, read)) ? run(false) : trace
}

/** Whether the code needs the Pages Router object itself, and not only its parts. */
export function needsWholeRouter(file: SourceFile, { path: [member], node }: Read): boolean {
  if (dependencyListOf(file, node)) return member !== undefined && !isKnownMember(member)
  if (member === undefined) return parentOf(withWrappers(node))?.type !== 'ExpressionStatement'
  if (!NAVIGATION_METHODS.has(member)) return !isKnownMember(member)
  const call = callOf(node)
  const takesUrl = member !== 'back' && member !== 'forward'
  return (
    takesUrl && (!call || call.arguments.length === 0 || call.arguments.some(({ type }) => type === 'SpreadElement'))
  )
}

const isKnownMember = (member: string): boolean =>
  [NAVIGATION_METHODS, FREE_MEMBERS, STATE_FIELDS].some((members) => members.has(member))
