import type * as t from '@babel/types'
import { dependenciesOf, isMemoCall, topStatementOf, type DependencyList } from '../../lib/source/hooks.js'
import { isImported } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { contains, declaratorOf, enclosingFunction } from '../../lib/source/tree.js'
import { Effect, functionBehind } from '../shared/effects/effect.js'
import { behaviourOf, type Behaviour } from './behaviour.js'
import { isCovered, itemsOf, urlReadsOf, type UrlReads, type UrlRead } from './url-reads.js'
import { isSuppressed } from './suppression.js'
import { isObject, type RouteValues } from './route-values.js'

/** What one dependency array should become. */
export interface Plan {
  dependencies: DependencyList
  found: UrlReads
  /** An item that is not here stays. */
  replaced: Map<t.Node, UrlRead[]>
  added: UrlRead[]
  /** Why it is left as it is. */
  obstacle?: string
}

export function findHooks(file: SourceFile): DependencyList[] {
  return file.nodes('CallExpression').flatMap((hook) => {
    const isKnown = isMemoCall(file, hook) || isImported(file, hook.callee, 'react', 'useEffect', 'useLayoutEffect')
    const dependencies = isKnown && enclosingFunction(hook) ? dependenciesOf(file, hook) : undefined
    return dependencies?.list.elements.every((item) => item && item.type !== 'SpreadElement') ? dependencies : []
  })
}

/** The items that are wider than what the callback reads, each with the reads that take its place. */
function narrow(
  values: RouteValues,
  dependencies: DependencyList,
  found: UrlReads,
  behaviour: Behaviour,
): Plan['replaced'] {
  const replaced = new Map<t.Node, UrlRead[]>()
  const readsOf = (...sources: string[]): UrlRead[] => found.reads.filter(({ value }) => sources.includes(value.source))
  const unlisted = (reads: UrlRead[]): UrlRead[] => reads.filter(({ isListed }) => !isListed)
  const listed = itemsOf(dependencies).flatMap((item) => {
    const value = values.of(item)
    return value && value.key === undefined ? { item, value } : []
  })
  const paths = listed.filter(({ value }) => value.source === 'path')
  let hasTrigger = false
  for (const { item, value } of listed.filter((entry) => isObject(entry.value))) {
    const reads = unlisted(readsOf(value.source))
    hasTrigger ||= reads.length === 0
    // `[pathname, searchParams]` is how code says "on each navigation".
    const isEachNavigation = value.source === 'search' && paths.length > 0 && !behaviour.onlyLoads
    // The `query` transform lists the whole query so that unlisted props and state stay as fresh as they were.
    const refreshesOthers = value.source === 'query' && found.hasUnlisted
    if (reads.length === 0 || reads.some((read) => isObject(read.value) && !read.substitute)) continue
    if (!isEachNavigation && !refreshesOthers) replaced.set(item, reads)
  }
  const params = unlisted(readsOf('params'))
  // An effect that loads and then navigates is planned only to be reported.
  const isReported = behaviour.navigates && behaviour.loads.length > 0 && !isMemoCall(values.file, dependencies.hook)
  const standsIn =
    (behaviour.onlyLoads || isReported) && !hasTrigger && params.length > 0 && readsOf('path', 'url').length === 0
  if (standsIn && params.every(({ value }) => !isObject(value)))
    for (const { item } of paths) replaced.set(item, params)
  return replaced
}

/** The effects that run a callback again when it changes. */
function effectsListing(file: SourceFile, { hook }: DependencyList, seen = new Set<t.Node>()): DependencyList[] {
  const references = file.bindingOf(declaratorOf(hook)?.id)?.references ?? []
  return findHooks(file)
    .filter(({ list }) => !seen.has(list) && references.some((name) => contains(list, name)) && seen.add(list))
    .flatMap((user) => (isMemoCall(file, user.hook) ? effectsListing(file, user, seen) : user))
}

/** Whether the hook is an effect, or a callback that one can run. */
function runsInEffect(values: RouteValues, { hook }: DependencyList): boolean {
  const { file } = values
  if (!isMemoCall(file, hook)) return true
  const isCaller = (effect: DependencyList): boolean => {
    const fn = isMemoCall(file, effect.hook) ? undefined : functionBehind(file, effect.callback)
    return !!fn && [fn, ...new Effect(file, effect.hook, fn).outerFunctions].some((part) => contains(hook, part))
  }
  return isImported(file, hook.callee, 'react', 'useCallback') && findHooks(file).some(isCaller)
}

function canBeListed({ hook }: DependencyList, read: UrlRead): boolean {
  const binding = read.substitute ?? read.root
  const owner = enclosingFunction(hook)!
  if (!binding || binding.scope !== owner) return false
  return binding.kind === 'param' || topStatementOf(owner, binding.identifier)!.end! <= hook.start!
}

function obstacleOf(values: RouteValues, plan: Plan, behaviour: Behaviour): string | undefined {
  const { file } = values
  const { dependencies, found, replaced, added } = plan
  const isEffect = !isMemoCall(file, dependencies.hook)
  if (isSuppressed(file, dependencies)) return 'the hooks rule is turned off for it'
  if (isEffect && behaviour.navigates) return 'the effect navigates, so a change could loop'
  if (replaced.size > 0 && found.hidden) return `it also reads \`${found.hidden}\`, which may change with the URL`
  if (![...added, ...[...replaced.values()].flat()].every((read) => canBeListed(dependencies, read))) {
    return 'the value has no name at this place'
  }
  if (added.length === 0) return undefined
  const users = isEffect ? [] : effectsListing(file, dependencies).map((effect) => behaviourOf(values, effect))
  if (users.some(({ navigates }) => navigates)) return 'an effect that depends on it navigates, so a change could loop'
  if ([behaviour, ...users].some(({ writes }) => writes)) return 'a request may write, and would be sent again'
  return undefined
}

/** Whether the read gives the current value. Inside `useMemo(() => params.id, [])` it keeps the first, unless that array gains it. */
function isCurrent(values: RouteValues, read: UrlRead, open: t.Node[]): boolean {
  return read.memos.every((memo) => {
    if (open.includes(memo.hook) || isCovered(values, itemsOf(memo), read)) return true
    const plan = planHook(values, memo, open)
    return !!plan && !plan.obstacle && plan.added.some(({ node }) => node === read.node)
  })
}

/** Nothing if the array is right. `open` holds the hooks whose plans wait for this one. */
export function planHook(values: RouteValues, dependencies: DependencyList, open: t.Node[] = []): Plan | undefined {
  const { hook, callback } = dependencies
  const found = urlReadsOf(values, [callback], dependencies)
  if (found.reads.length === 0) return undefined
  const items = itemsOf(dependencies)
  const behaviour = behaviourOf(values, dependencies)
  const replaced = narrow(values, dependencies, found, behaviour)
  const loaded = runsInEffect(values, dependencies) ? urlReadsOf(values, behaviour.loads, dependencies).reads : []
  const isLoaded = ({ value }: UrlRead): boolean =>
    loaded.some((read) => read.value.source === value.source && [undefined, value.key].includes(read.value.key))
  const added = found.reads.filter(
    (read) =>
      !read.isListed && isLoaded(read) && !isCovered(values, items, read) && isCurrent(values, read, [...open, hook]),
  )
  if (replaced.size + added.length === 0) return undefined
  const plan = { dependencies, found, replaced, added }
  return { ...plan, obstacle: obstacleOf(values, plan, behaviour) }
}
