import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { dependencyListOf, isHookCall, type DependencyList } from '../../lib/source/hooks.js'
import { rewriteList, type Code } from '../../lib/source/statements.js'
import { calleeName, contains, declaratorOf, isWritten, unwrap, withWrappers } from '../../lib/source/tree.js'
import type { Conversion } from '../navigation/conversion.js'
import { FREE_MEMBERS, NAVIGATION_METHODS, STATE_FIELDS } from '../navigation/members.js'
import { localOf, type Read } from '../navigation/trace.js'
import { PATH_TRIGGER, SEARCH_TRIGGER } from '../navigation/values.js'
import type { Host } from '../navigation/variables.js'
import { onlyNavigates, onlySubscribes } from '../router/effects.js'
import { reachOf, type Reach } from './reach.js'

/** A variable that the component has already, or the path of a value that it needs one for. */
export type Dependency = string | string[]

export interface ListPlan {
  list: t.ArrayExpression
  /** What each item becomes. An item that is not here stays. */
  replaced: Map<t.Node, Dependency[]>
  added: Dependency[]
}

export interface ListContext {
  host: Host
  /** Every read of this router, and the variables that only name it or a part of it. */
  reads: Read[]
  routers: Binding[]
  isConverted: (read: Read) => boolean
  /** Whether the router was one object for the life of the app, as `_app`'s prop is. */
  wasStable: boolean
  /** The path of the value that stands for a read: its own, or a param's for `isReady`. */
  pathOf: (read: Read) => string[]
}

const isEffect = ({ hook }: DependencyList): boolean => !/(Memo|Callback)$/.test(calleeName(hook)!)

/** The router and its methods were new on each navigation. The new router never changes. */
const isIdentity = ({ path: [member] }: Read): boolean => member === undefined || NAVIGATION_METHODS.has(member)

function dependencyOn({ host, pathOf }: ListContext, read: Read, { hook }: DependencyList): Dependency {
  const local = localOf(host.conversion.file, read)
  const fallback = read.leaf?.fallback
  // A default such as `[]` is new on each render, and would run the effect each time.
  const isSteady = !fallback || /^(String|Numeric|Boolean|Null)Literal$/.test(unwrap(fallback).type)
  const isInScope = local && contains(local.scope, hook) && local.declaration.end! <= hook.start!
  return isInScope && isSteady && !local.references.some(isWritten) ? local.name : pathOf(read)
}

function needsTriggers({ host }: ListContext, { callback }: DependencyList, { reads, isOpaque }: Reach): boolean {
  if (onlyNavigates(callback, reads) && reads.every(({ path }) => path[0] === 'prefetch')) return false
  const hasKeys = reads.some(({ path }) => path.length === 2)
  const isOnePage = host.conversion.options.placement.onlyRoute !== undefined
  const onlyReadsKeys = reads.every(
    ({ path: [member] }) =>
      member === 'query' || member === 'isReady' || (isOnePage && NAVIGATION_METHODS.has(member!)),
  )
  if (reads.some(({ path }) => path.join() === 'query') || onlySubscribes(callback, reads)) return false
  return !((hasKeys && onlyReadsKeys && !isOpaque) || (isOnePage && onlyNavigates(callback, reads)))
}

/** Whether the list names a memoised value that was new on each navigation because the router was. */
function listsRouterMemo(context: ListContext, list: t.ArrayExpression, seen = new Set<t.Node>()): boolean {
  const { file } = context.host.conversion
  return list.elements.some((item) => {
    const memo = item && file.resolve(item)
    const inner = memo && isHookCall(memo) && !seen.has(memo) ? memo.arguments[1] : undefined
    if (inner?.type !== 'ArrayExpression' || !declaratorOf(memo!)) return false
    const hasRouter = context.reads.some(
      (read) => isIdentity(read) && inner.elements.includes(read.node as t.Expression),
    )
    return hasRouter || listsRouterMemo(context, inner, seen.add(memo!))
  })
}

function planList(context: ListContext, dependencies: DependencyList): ListPlan {
  const { host, reads, routers, isConverted } = context
  const { file } = host.conversion
  const { list } = dependencies
  const items = reads.filter(({ node }) => dependencyListOf(file, node)?.list === list)
  const uses = reads.filter(({ node }) => !dependencyListOf(file, node))
  const reach = reachOf(file, host.owner, uses, routers, dependencies)
  const plan: ListPlan = { list, replaced: new Map(), added: [] }
  const missing = reach.unlisted
    .filter((read) => STATE_FIELDS.has(read.path[0]!) && read.path[0] !== 'basePath' && isConverted(read))
    .map((read) => dependencyOn(context, read, dependencies))

  for (const read of items) {
    const [member] = read.path
    const item = withWrappers(read.node)
    if (member === undefined) {
      const isStillUsed = !isConverted(read) || reach.unlisted.some(({ path }) => NAVIGATION_METHODS.has(path[0]!))
      if (isStillUsed) plan.added.push(...missing)
      else plan.replaced.set(item, missing)
    } else if (!isConverted(read) || NAVIGATION_METHODS.has(member)) continue
    else if (FREE_MEMBERS.has(member) || member === 'basePath') plan.replaced.set(item, [])
    else if (read.path.join() !== 'query') {
      const twin = uses.find(
        (use) => use.path.join() === read.path.join() && reach.reads.includes(use) && !use.leaf?.fallback,
      )
      plan.replaced.set(item, [
        twin && !contains(dependencies.callback, twin.node)
          ? dependencyOn(context, twin, dependencies)
          : context.pathOf(read),
      ])
    } else {
      const keys = reach.reads.filter(({ path }) => path[0] === 'query')
      const canNarrow = keys.length > 0 && keys.every(({ path }) => path.length === 2) && !reach.isOpaque
      plan.replaced.set(
        item,
        canNarrow ? missing : [['query'], ...missing.filter((other) => other.toString() !== 'query')],
      )
    }
  }

  const ranOnEachNavigation =
    items.some((read) => isIdentity(read) && isConverted(read)) ||
    (isConverted({ path: [], node: list }) && listsRouterMemo(context, list))
  if (
    ranOnEachNavigation &&
    !context.wasStable &&
    isEffect(dependencies) &&
    needsTriggers(context, dependencies, reach)
  ) {
    const hasPath = reach.reads.some(({ path }) => /^(pathname|route|asPath)$/.test(path[0]!))
    plan.added.push(...missing, ...(hasPath ? [] : [PATH_TRIGGER]), SEARCH_TRIGGER)
  }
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
