import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { dependencyListOf } from '../../lib/source/hooks.js'
import { removeStatement } from '../../lib/source/statements.js'
import { declaratorOf, parentOf } from '../../lib/source/tree.js'
import type { Declarations } from './core/declarations.js'
import { defineNeeds } from './core/define.js'
import { dropReloadArguments, replaceFreeMember } from './core/free-members.js'
import { FREE_MEMBERS, NAVIGATION_METHODS, STATE_FIELDS } from './core/members.js'
import { localOf, type Alias, type RouterRead, type Trace } from './core/trace.js'
import { declaratorOfRead, idOf, planNeed, type RouterOwner, type Need } from './core/variables.js'
import { planDependencies, rewriteDependencies, type ListPlan } from '../query/dependencies.js'
import { paramForReadiness } from '../query/readiness.js'

export interface HookScope {
  host: RouterOwner
  trace: Trace
  declarations: Declarations
  /** Whether the transform that owns this member converts it in this run. */
  converts: (member: string | undefined) => boolean
  wasStable: boolean
}

function bindingOfAlias({ host }: HookScope, { node }: Alias): Binding | undefined {
  const target = node.type === 'ObjectProperty' ? node.value : (node as t.VariableDeclarator).id
  return host.conversion.file.bindingOf(target.type === 'AssignmentPattern' ? target.left : target)
}

function planNeeds(
  scope: HookScope,
  reads: RouterRead[],
  lists: ListPlan[],
  pathOf: (read: RouterRead) => string[],
): Map<string, Need> {
  const listed = lists.flatMap(({ list, replaced, added }) =>
    [...replaced.values(), added].flat().flatMap((path) => (typeof path === 'string' ? [] : [{ path, list }])),
  )
  const leaving = scope.trace.aliases
    .filter(({ path: [member] }) => member !== undefined && !NAVIGATION_METHODS.has(member) && scope.converts(member))
    .flatMap((alias) => bindingOfAlias(scope, alias) ?? [])
  for (const binding of leaving) scope.host.conversion.imports.release(binding)
  const paths = new Map([...reads.map(pathOf), ...listed.map(({ path }) => path)].map((path) => [idOf(path), path]))
  return new Map(
    [...paths].map(([id, path]) => {
      const own = reads.filter((read) => idOf(pathOf(read)) === id)
      const listedAt = listed.filter((item) => idOf(item.path) === id).map(({ list }) => list)
      return [id, planNeed(scope.host, path, own, listedAt, leaving)]
    }),
  )
}

/** Removes the variables and properties that nothing reads any more, innermost first. */
function removeUnusedAliases(scope: HookScope): void {
  const { host, trace, declarations, converts } = scope
  for (const alias of trace.aliases.toSorted((a, b) => b.node.start! - a.node.start!)) {
    const references = bindingOfAlias(scope, alias)?.references ?? []
    const isUnused = references.every((reference) => host.conversion.isGone(reference))
    const mayGo = converts(alias.path[0]) || (alias.path.length === 0 && references.length > 0)
    if (isUnused && mayGo) declarations.remove(alias.declarator, alias.node)
  }
  const statement = parentOf(host.call)!
  if (statement.type === 'ExpressionStatement' && converts(undefined)) {
    removeStatement(host.conversion.edits, statement)
    host.conversion.drop(statement)
  }
}

/** Drops what is read only to be given to `reload`, as in `router.reload(router.pathname)`. Returns the other reads. */
function dropReadsForReload({ host: { conversion }, trace, declarations, converts }: HookScope): RouterRead[] {
  if (!converts('reload')) return trace.reads
  for (const { path, node } of trace.reads) if (path[0] === 'reload') dropReloadArguments(conversion, node)
  const spent = trace.reads.filter((read) => {
    const uses = localOf(conversion.file, read)?.references ?? []
    return converts(read.path[0]) && uses.length > 0 && uses.every((use) => conversion.isGone(use))
  })
  for (const read of spent)
    declarations.remove(declaratorOfRead(read)!, read.leaf ? read.node : declaratorOf(read.node)!)
  return trace.reads.filter((read) => !spent.includes(read))
}

/** Converts everything that is read from one `useRouter()`, but for the navigation calls. */
export function convertHook(scope: HookScope): void {
  const { host, trace, declarations, converts, wasStable } = scope
  const { conversion } = host
  const isConverted = ({ path }: RouterRead): boolean => converts(path[0])
  const live = dropReadsForReload(scope).filter(({ node }) => !conversion.isGone(node))
  const readyParam = converts('isReady') ? paramForReadiness(conversion, live) : undefined
  const pathOf = ({ path }: RouterRead): string[] => (path[0] === 'isReady' && readyParam) || path

  const routers = trace.aliases.flatMap((alias) => bindingOfAlias(scope, alias) ?? [])
  const lists = planDependencies({ host, reads: live, routers, isConverted, wasStable, pathOf })
  const reads = live.filter((read) => isConverted(read) && !dependencyListOf(conversion.file, read.node))
  const needs = planNeeds(
    scope,
    reads.filter(({ path }) => STATE_FIELDS.has(path[0]!)),
    lists,
    pathOf,
  )

  defineNeeds(host, [...needs.values()], declarations)
  for (const list of lists) rewriteDependencies(conversion, list, (path) => needs.get(idOf(path))!.variable!)
  for (const { path, node } of reads) if (FREE_MEMBERS.has(path[0]!)) replaceFreeMember(conversion, path[0]!, node)
  removeUnusedAliases(scope)
}
