import type * as t from '@babel/types'
import { packageExportOf } from '../../lib/analysis/definitions.js'
import { isHookCall, type DependencyList } from '../../lib/source/hooks.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { declaratorOf, unwrap } from '../../lib/source/tree.js'
import { hookForPathname } from '../shared/hook-choice/choices.js'
import { NAVIGATION_METHODS } from '../navigation/core/members.js'
import type { RouterRead } from '../navigation/core/trace.js'
import { PATH_TRIGGER, SEARCH_TRIGGER } from '../navigation/core/state-hooks.js'
import type { RouterOwner } from '../navigation/core/variables.js'
import { onlyNavigates, onlySubscribes } from './effects.js'
import type { RouterReads } from './router-reads.js'

/** The router and its methods were new on each navigation. The new router never changes. */
const isIdentity = ({ path: [member] }: RouterRead): boolean => member === undefined || NAVIGATION_METHODS.has(member)

const readsAny = (reads: RouterRead[], ...paths: string[]): boolean =>
  reads.some(({ path }) => paths.includes(path.join()))

/** Whether the list names the router, or a memoised value that was new whenever the router was. */
function listsRouter(
  file: SourceFile,
  reads: RouterRead[],
  list: t.ArrayExpression,
  seen = new Set<t.Node>(),
): boolean {
  return list.elements.some((item) => {
    if (!item) return false
    if (reads.some((read) => isIdentity(read) && read.node === unwrap(item))) return true
    const memo = file.resolve(item)
    const inner = isHookCall(memo) && declaratorOf(memo) && !seen.has(memo) ? memo.arguments[1] : undefined
    return inner?.type === 'ArrayExpression' && listsRouter(file, reads, inner, seen.add(memo))
  })
}

function effectNeedsTriggers({ conversion }: RouterOwner, callback: t.Node, { reads, isOpaque }: RouterReads): boolean {
  if (onlyNavigates(callback, reads) && reads.every(({ path }) => path[0] === 'prefetch')) return false
  if (readsAny(reads, 'query') || onlySubscribes(conversion.file, callback, reads)) return false
  const hasKeys = reads.some(({ path }) => path.length === 2)
  const isOnePage = conversion.options.placement.onlyRoute !== undefined
  const onlyReadsKeys = reads.every(
    ({ path: [member] }) =>
      member === 'query' || member === 'isReady' || (isOnePage && NAVIGATION_METHODS.has(member!)),
  )
  return !((hasKeys && onlyReadsKeys && !isOpaque) || (isOnePage && onlyNavigates(callback, reads)))
}

function needsTriggers(host: RouterOwner, { callback, hook }: DependencyList, found: RouterReads): boolean {
  const { reads, isOpaque, hasUnlistedData } = found
  const { project, file } = host.conversion
  if (hasUnlistedData) return true
  // A hook of the app's own is taken for an effect, whatever it is called.
  const name = packageExportOf(project, { file, node: hook.callee })?.name ?? ''
  if (name.endsWith('Callback')) return false
  // A memo that takes nothing from the router lists it to be computed again.
  if (name.endsWith('Memo')) return reads.length === 0 || (isOpaque && !readsAny(reads, 'asPath'))
  return effectNeedsTriggers(host, callback, found)
}

/** The values that a dependency array gains so that its hook still runs on each navigation, where that matters. */
export function triggersOf(
  host: RouterOwner,
  reads: RouterRead[],
  dependencies: DependencyList,
  found: RouterReads,
): string[][] {
  const { file, options } = host.conversion
  if (!listsRouter(file, reads, dependencies.list) || !needsTriggers(host, dependencies, found)) return []
  if (readsAny(found.reads, 'pathname', 'asPath')) return [SEARCH_TRIGGER]
  const hasPathname = hookForPathname(options.placement) === 'usePathname' && readsAny(reads, 'pathname')
  const path = hasPathname ? ['pathname'] : PATH_TRIGGER
  // A guard that reads nothing of the URL has one verdict for a page, whatever its search.
  const isGuard =
    !found.isOpaque &&
    !found.hasUnlistedData &&
    found.reads.every(({ path: [member] }) => NAVIGATION_METHODS.has(member!)) &&
    onlyNavigates(dependencies.callback, found.reads)
  return isGuard ? [path] : [path, SEARCH_TRIGGER]
}
