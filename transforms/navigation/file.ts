import type * as t from '@babel/types'
import { alwaysRuns, dependencyListOf } from '../../lib/source/hooks.js'
import { bindingsFrom } from '../../lib/source/imported.js'
import { callOf, declaratorOf, enclosingFunction, parentOf } from '../../lib/source/tree.js'
import type { Conversion } from './core/conversion.js'
import { Declarations } from './core/declarations.js'
import { dropReloadArguments } from './core/free-members.js'
import { transformOf } from './core/members.js'
import { findMentions, type Mention } from './core/mentions.js'
import { needsWholeRouter, traceRouter, type Trace } from './core/trace.js'
import { convertHook } from './hook.js'
import { readNavigation, rewriteNavigation, type Navigation } from '../router/calls.js'
import { convertOtherExports, convertReExports, stayingImports } from '../router/exports.js'
import { isSingleton, planSingleton } from '../router/singleton.js'

interface HookCall {
  /** More than one, if a component calls the hook again. `call` is the first. */
  mentions: Mention[]
  call: t.Node
  owner: t.Function
  trace: Trace
}

/** The `useRouter()` calls that can be taken apart. Any other mention needs the whole router. */
function findHookCalls({ file, project }: Conversion, mentions: Mention[]): HookCall[] {
  const isBasePathKnown = !project.config.unreadable.some(({ setting }) => setting === 'basePath')
  return mentions.flatMap((mention) => {
    const call = mention.name === 'useRouter' ? callOf(mention.node) : undefined
    const owner = call && enclosingFunction(call)
    if (!call || !owner) return []
    const trace = traceRouter(file, [call])
    const isWhole = trace.reads.some(
      (read) => needsWholeRouter(file, read) || (read.path[0] === 'basePath' && !isBasePathKnown),
    )
    const isListedInline = trace.reads.some(({ node }) => dependencyListOf(file, node)) && trace.aliases.length === 0
    return isWhole || isListedInline ? [] : [{ mentions: [mention], call, owner, trace }]
  })
}

/** The calls at the top of one component are one router, so that each value gets one hook. */
function mergeRepeatedCalls({ file }: Conversion, hooks: HookCall[]): HookCall[] {
  const ownerOrSelf = (hook: HookCall): unknown => {
    const declarator = declaratorOf(hook.call)
    return declarator && alwaysRuns(file, hook.owner, parentOf(declarator)!) ? hook.owner : hook
  }
  return [...new Set(hooks.map(ownerOrSelf))].map((key) => {
    const group = hooks.filter((hook) => ownerOrSelf(hook) === key).sort((a, b) => a.call.start! - b.call.start!)
    const calls = group.map(({ call }) => call)
    return { ...group[0]!, mentions: group.flatMap(({ mentions }) => mentions), trace: traceRouter(file, calls) }
  })
}

function navigationsOf(conversion: Conversion, { trace: { reads } }: HookCall): Navigation[] {
  return reads.flatMap(({ path: [method], node }) => {
    const call = /^(push|replace|prefetch)$/.test(method ?? '') ? callOf(node) : undefined
    return call ? [readNavigation(conversion, method!, call, reads)] : []
  })
}

/** Points what is left of the hook at its new home. */
function swapHook(conversion: Conversion, mentions: Mention[], hasHelper: boolean): void {
  for (const { node, binding } of mentions.filter((mention) => !conversion.isGone(mention.node))) {
    const local = node.type === 'Identifier' ? binding.name : 'useRouter'
    const name = hasHelper
      ? conversion.helper('navigation/router', 'useRouter', { local })
      : conversion.imports.add('next/navigation', 'useRouter', { local })
    conversion.replace(node, name)
  }
}

/**
 * Converts one file's uses of `next/router`. `wasStable` is for a hook that stands in for `_app`'s prop.
 * Returns the transforms that are not selected and that the file needs before it can leave `next/router`.
 */
export function convertFile(conversion: Conversion, wasStable: boolean): string[] {
  const { file, options, imports } = conversion
  const mentions = findMentions(file)
  const hooks = mergeRepeatedCalls(conversion, findHookCalls(conversion, mentions))
  const hookMentions = hooks.flatMap((hook) => hook.mentions)
  const singleton = planSingleton(conversion, mentions.filter(isSingleton))
  const members = [...hooks.flatMap(({ trace }) => trace.reads.map(({ path }) => path[0])), ...singleton.members]
  const lacking = [...new Set(members.map(transformOf))].filter((name) => !options.selected.has(name))
  const leavesRouter = options.selected.has('router') && lacking.length === 0
  const converts = (member: string | undefined): boolean =>
    transformOf(member) === 'router' ? leavesRouter : options.selected.has(transformOf(member))

  const others = mentions.filter((mention) => !isSingleton(mention) && !hookMentions.includes(mention))
  const imported = bindingsFrom(file, 'next/router').map(({ binding }) => binding)
  const staying = leavesRouter ? stayingImports(others) : []
  if (leavesRouter) for (const binding of imported) if (!staying.includes(binding)) imports.remove(binding)

  if (leavesRouter) for (const reload of singleton.reloads) dropReloadArguments(conversion, reload)
  const navigations = leavesRouter ? hooks.flatMap((hook) => navigationsOf(conversion, hook)) : []
  const hasHelper = navigations.some(({ needsHelper }) => needsHelper)
  for (const navigation of navigations) rewriteNavigation(conversion, navigation)

  const declarations = new Declarations(conversion)
  const taken = new Map(hooks.map(({ owner }) => [owner, new Set<string>()]))
  for (const { call, owner, trace } of hooks) {
    convertHook({
      host: { conversion, call, owner, taken: taken.get(owner)! },
      trace,
      declarations,
      converts,
      wasStable,
    })
  }
  declarations.apply()
  singleton.convert(converts, hooks.length === 0)

  if (leavesRouter) {
    swapHook(conversion, hookMentions, hasHelper)
    convertOtherExports(
      conversion,
      others.filter(({ binding }) => !staying.includes(binding)),
    )
    convertReExports(conversion)
  } else {
    const isSpent = ({ references }: (typeof imported)[number]): boolean =>
      references.length > 0 && references.every((reference) => conversion.isGone(reference))
    for (const binding of imported.filter(isSpent)) imports.remove(binding)
  }
  return options.selected.has('router') ? lacking : []
}
