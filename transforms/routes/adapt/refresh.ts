import type * as t from '@babel/types'
import { isChangedThrough } from '../../../lib/analysis/changes.js'
import { keysOf } from '../../../lib/analysis/constants.js'
import { pathOf } from '../../../lib/analysis/key-reads.js'
import { beside, isFrom, isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { dependenciesOf, dependencyListOf, isMemoCall } from '../../../lib/source/hooks.js'
import { originOfBinding } from '../../../lib/source/imported.js'
import { freeName } from '../../../lib/source/names.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { rewriteList } from '../../../lib/source/statements.js'
import { contains, isCall, isMember, keyName, parentOf, unwrap, type Member } from '../../../lib/source/tree.js'
import { prune, pruneLocals } from '../../shared/edits/prune.js'
import { canUseHook, declareRouters } from '../../shared/edits/router-hook.js'
import { isFromHelper, Rewrite } from '../../shared/helpers/rewrite.js'
import { canRefresh } from '../../shared/hook-choice/choices.js'
import { Placement } from '../../shared/hook-choice/placement.js'
import { isOfHelper, valuesOf } from '../../shared/next/app-values.js'
import { isAbsent } from '../../shared/next/masked-urls.js'
import { isResultUsed } from '../../shared/next/push-results.js'
import { isHelperPush, pushesIn, type Push } from '../../shared/next/pushes.js'
import type { Stage } from '../pass.js'

export const MAY_RELOAD = /useAsPath|useRouteQuery|liveRouter|location\.href/

const isOfLiveRouter = (value: Value, ...members: string[]): boolean =>
  isOfHelper(value, 'navigation/compat-router', ...members.map((member) => `liveRouter.${member}`))

/** `{ pathname: router.pathname, query: router.query }`, or only that `query`, which the code has not changed. */
function isCurrentUrlObject(values: Values, url: Value): boolean {
  if (!isWrittenOut(url) || url.changes || url.node.type !== 'ObjectExpression') return false
  const isUnchanged = (node: t.Node): boolean =>
    url.file
      .bindingOf(isMember(node) ? node.object : node)
      ?.references.every((use) => !isChangedThrough(url.file, use)) ?? true
  const isPart: Record<string, (value: Value) => boolean> = {
    query: (value) => isOfHelper(value, 'navigation/query', 'useRouteQuery()') || isOfLiveRouter(value, 'query'),
    pathname: (value) =>
      isOfHelper(value, 'navigation/route', 'useRoutePattern()') ||
      isFrom(value, 'next/navigation', 'usePathname()') ||
      isOfLiveRouter(value, 'pathname', 'route'),
  }
  const { properties } = url.node
  return (
    properties.some((property) => keyName(property) === 'query') &&
    properties.every((property) => {
      const test = isPart[keyName(property) ?? '']
      return (
        property.type === 'ObjectProperty' &&
        test &&
        isUnchanged(property.value) &&
        values.of(url, property.value).every(test)
      )
    })
  )
}

function isCurrentUrl(values: Values, url: Value): boolean {
  return values.of(url).every((value) => {
    const isFormatted = isOfHelper(value, 'navigation/url', 'formatUrl()') && isCall(value.node)
    if (isFormatted) return isCurrentUrl(values, beside(value, (value.node as t.CallExpression).arguments[0]!))
    return (
      isOfHelper(value, 'navigation/query', 'useAsPath()') ||
      isOfLiveRouter(value, 'asPath') ||
      (value.global === 'location.href' && value.node === unwrap(url.node)) ||
      isCurrentUrlObject(values, value)
    )
  })
}

const isSingleton = ({ callee }: Push): boolean => /^(live)?Router\./.test(pathOf(callee))

function isReload({ project, staying }: Stage, values: Values, push: Push): boolean {
  const { file, call, callee, method, url } = push
  const isLive = isOfLiveRouter(callee, method)
  const isPlain = callee.library?.source === 'next/navigation'
  if (method === 'prefetch' || !(isLive || isPlain || isHelperPush(push))) return false
  // `liveRouter` takes the arguments of the Pages Router.
  const [as, options] = isLive ? call.arguments.slice(1) : [undefined, call.arguments[1]]
  const settings = isAbsent(file, options) ? undefined : keysOf(values, valueAt(file, options))
  const callsByName = !isMember(call.callee) && (isSingleton(push) || !propertyOf(file.bindingOf(call.callee)))
  return (
    isCurrentUrl(values, valueAt(file, url)) &&
    (isAbsent(file, as) || isCurrentUrl(values, valueAt(file, as))) &&
    (!settings || (!settings.hasUnknown && settings.keys.every((key) => key === 'scroll'))) &&
    !callsByName &&
    !isResultUsed(file, call) &&
    canRefresh(new Placement(project, file.path), !isPlain, staying.length > 0)
  )
}

/** The `replace` of `const { replace } = useRouter()`. */
function propertyOf(binding: Binding | undefined): t.Node | undefined {
  const property = binding && parentOf(binding.identifier)
  return property?.type === 'ObjectProperty' ? property : undefined
}

/** Takes `refresh` from the router beside the method that the calls name, or in its place. */
function refreshByName({ file, edits }: Rewrite, method: Binding, calls: Push[]): void {
  const name = freeName(['refresh', 'refreshPage'], (other) => file.isNameTaken(other, method.scope))
  const others = method.references.filter((use) => !calls.some(({ call }) => call.callee === use))
  const isStillCalled = others.some((use) => !dependencyListOf(file, use))
  const property = propertyOf(method)!
  const taken = name === 'refresh' ? name : `refresh: ${name}`
  edits.replace(property, ...(isStillCalled ? [property, ', '] : []), taken)
  for (const use of others) {
    const callback = dependencyListOf(file, use)?.callback
    if (!isStillCalled) edits.replace(use, name)
    else if (callback && calls.some(({ call }) => contains(callback, call))) edits.insert(use.end!, `, ${name}`)
  }
  for (const { call } of calls) edits.replace(call, `${name}()`)
}

/** A memoised callback no longer depends on the URL that only these calls read. */
function unlistUrl({ file, edits }: Rewrite, calls: t.Node[]): void {
  for (const hook of file.nodes('CallExpression').filter((call) => isMemoCall(file, call))) {
    const { callback, list } = dependenciesOf(file, hook) ?? {}
    if (!callback || !list) continue
    const isGone = (use: t.Node): boolean =>
      calls.some((call) => isCall(call) && call.arguments.some((argument) => contains(argument, use)))
    const items = list.elements.filter((item) => item !== null)
    const spent = items.filter((item) => {
      const uses = file.bindingOf(item)?.references.filter((use) => contains(callback, use)) ?? []
      return uses.length > 0 && uses.every(isGone)
    })
    if (spent.length > 0) rewriteList(edits, items, new Map(spent.map((item) => [item, []])))
  }
}

function refreshAll(rewrite: Rewrite, reloads: Push[]): void {
  const { file, edits } = rewrite
  const routerOf = ({ call }: Push): t.Node => (call.callee as Member).object
  const named = reloads.filter(({ call }) => !isMember(call.callee))
  for (const method of new Set(named.map(({ call }) => file.bindingOf(call.callee)!))) {
    refreshByName(
      rewrite,
      method,
      named.filter(({ call }) => file.bindingOf(call.callee) === method),
    )
  }
  const singletons = reloads.filter(isSingleton).map(routerOf)
  const hooked = declareRouters(
    rewrite,
    singletons.filter((node) => canUseHook(file, node)),
  )
  for (const push of reloads.filter((other) => !named.includes(other))) {
    const isLive = isOfLiveRouter(push.callee, push.method)
    const router =
      hooked.get(routerOf(push)) ?? (isLive ? rewrite.helper('navigation/router', 'Router') : routerOf(push))
    edits.replace(push.call, router, '.refresh()')
  }
  unlistUrl(
    rewrite,
    reloads.map(({ call }) => call),
  )
}

/** The helper's `useRouter` has nothing to add once its last push is gone. */
function withPlainRouter(project: Project, file: SourceFile): string {
  const rewrite = new Rewrite(project, file)
  const hook = file.bindings.find(
    (binding) =>
      originOfBinding(file, binding) &&
      binding.references.some((use) => isFromHelper(project, file, use, 'navigation/router', 'useRouter')),
  )
  if (!hook || pushesIn(valuesOf(project), file).some(isHelperPush)) return file.text
  rewrite.imports.remove(hook)
  rewrite.imports.add('next/navigation', 'useRouter', { local: hook.name })
  return rewrite.finish()
}

/** `router.replace(router.asPath)` was the way to load a page's data again. Under `app/` that is `refresh`. */
export function withRefreshes(stage: Stage, file: SourceFile): SourceFile {
  const { project } = stage
  const values = valuesOf(project)
  const reloads = file.mayMention(MAY_RELOAD)
    ? pushesIn(values, file).filter((push) => isReload(stage, values, push))
    : []
  if (reloads.length === 0) return file
  const rewrite = new Rewrite(project, file)
  refreshAll(rewrite, reloads)
  const refreshed = new SourceFile(file.path, prune(file, pruneLocals(file, rewrite.finish())))
  return new SourceFile(file.path, withPlainRouter(project, refreshed))
}
