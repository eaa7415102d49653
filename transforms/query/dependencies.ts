import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { dependencyListOf, type DependencyList } from '../../lib/source/hooks.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { rewriteList, type Code } from '../../lib/source/statements.js'
import { contains, isWritten, unwrap, withWrappers } from '../../lib/source/tree.js'
import type { Conversion } from '../navigation/core/conversion.js'
import { FREE_MEMBERS, NAVIGATION_METHODS, STATE_FIELDS } from '../navigation/core/members.js'
import { localOf, type RouterRead } from '../navigation/core/trace.js'
import type { RouterOwner } from '../navigation/core/variables.js'
import { namesOf } from '../shared/effects/names.js'
import { soundsLikeDeepCompare } from '../shared/name-guesses.js'
import { routerReadsOf, type RouterReads } from './router-reads.js'
import { triggersOf } from './triggers.js'

/** A variable that the component has already, or the path of a value that it needs one for. */
export type Dependency = string | string[]

export interface ListPlan {
  list: t.ArrayExpression
  /** What each item becomes. An item that is not here stays. */
  replaced: Map<t.Node, Dependency[]>
  added: Dependency[]
}

export interface ListContext {
  host: RouterOwner
  /** Every read of this router, and the variables that only name it or a part of it. */
  reads: RouterRead[]
  routers: Binding[]
  isConverted: (read: RouterRead) => boolean
  /** Whether the router was one object for the life of the app, as `_app`'s prop is. */
  wasStable: boolean
  /** The path of the value that stands for a read: its own, or a param's for `isReady`. */
  pathOf: (read: RouterRead) => string[]
}

function dependencyOn({ host, pathOf }: ListContext, read: RouterRead, { hook }: DependencyList): Dependency {
  const local = localOf(host.conversion.file, read)
  const fallback = read.leaf?.fallback
  // A default such as `[]` is new on each render, and would run the effect each time.
  const isSteady = !fallback || /^(String|Numeric|Boolean|Null)Literal$/.test(unwrap(fallback).type)
  const isInScope = local && contains(local.scope, hook) && local.declaration.end! <= hook.start!
  return isInScope && isSteady && !local.references.some(isWritten) ? local.name : pathOf(read)
}

/** Whether the keys that the callback reads can stand for the whole query. */
function canNarrow(
  file: SourceFile,
  { hook }: DependencyList,
  { reads, isOpaque, hasUnlistedData }: RouterReads,
): boolean {
  const keys = reads.filter(({ path }) => path[0] === 'query')
  const staysWhole = isOpaque || hasUnlistedData || namesOf(file, hook.callee).some(soundsLikeDeepCompare)
  return keys.length > 0 && keys.every(({ path }) => path.length === 2) && !staysWhole
}

function planList(context: ListContext, dependencies: DependencyList): ListPlan {
  const { host, reads, routers, isConverted } = context
  const { file } = host.conversion
  const { list, callback } = dependencies
  const items = reads.filter(({ node }) => dependencyListOf(file, node)?.list === list)
  const uses = reads.filter(({ node }) => !dependencyListOf(file, node))
  const found = routerReadsOf(host, uses, routers, dependencies)
  const plan: ListPlan = { list, replaced: new Map(), added: [] }
  const missing = found.unlisted
    .filter((read) => STATE_FIELDS.has(read.path[0]!) && read.path[0] !== 'basePath' && isConverted(read))
    .map((read) => dependencyOn(context, read, dependencies))

  function replacementOf(read: RouterRead): Dependency[] {
    const path = read.path.join()
    if (FREE_MEMBERS.has(path) || path === 'basePath') return []
    if (path === 'query') {
      return canNarrow(file, dependencies, found)
        ? missing
        : [['query'], ...missing.filter((other) => other.toString() !== path)]
    }
    const twin = found.reads.find((use) => use.path.join() === path && !use.leaf?.fallback)
    return [twin && !contains(callback, twin.node) ? dependencyOn(context, twin, dependencies) : context.pathOf(read)]
  }

  for (const read of items) {
    const item = withWrappers(read.node)
    if (read.path.length === 0) {
      const isStillUsed = !isConverted(read) || found.unlisted.some(({ path }) => NAVIGATION_METHODS.has(path[0]!))
      if (isStillUsed) plan.added.push(...missing)
      else plan.replaced.set(item, missing)
    } else if (isConverted(read) && !NAVIGATION_METHODS.has(read.path[0]!)) plan.replaced.set(item, replacementOf(read))
  }

  const leavesRouter = isConverted({ path: [], node: list })
  const triggers = leavesRouter && !context.wasStable ? triggersOf(host, reads, dependencies, found) : []
  if (triggers.length > 0) plan.added.push(...missing, ...triggers)
  return plan
}

/** Decides what each dependency array of the owner becomes, so that its hook runs when it did. */
export function planDependencies(context: ListContext): ListPlan[] {
  const { conversion, owner } = context.host
  const { file } = conversion
  return file
    .nodes('ArrayExpression')
    .filter((list) => contains(owner, list) && list.elements[0])
    .flatMap((list) => dependencyListOf(file, list.elements[0]!) ?? [])
    .map((dependencies) => planList(context, dependencies))
    .filter(({ replaced, added }) => replaced.size + added.length > 0)
}

export function rewriteDependencies(
  conversion: Conversion,
  { list, replaced, added }: ListPlan,
  nameOf: (path: string[]) => string,
): void {
  const items = list.elements.filter((item) => item !== null)
  const listed = new Set(items.filter((item) => !replaced.has(item)).map((item) => conversion.file.textOf(item)))
  const fresh = (dependencies: Dependency[]): Code[] =>
    dependencies
      .map((dependency) => (typeof dependency === 'string' ? dependency : nameOf(dependency)))
      .filter((name) => !listed.has(name) && listed.add(name))
  const changes = new Map<t.Node, Code[]>([...replaced].map(([item, dependencies]) => [item, fresh(dependencies)]))
  const last = items.at(-1)!
  const extra = fresh(added)
  if (extra.length > 0) changes.set(last, [...(changes.get(last) ?? [[last]]), ...extra])
  for (const item of replaced.keys()) conversion.drop(item)
  rewriteList(conversion.edits, items, changes)
}
