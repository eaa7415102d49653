import type * as t from '@babel/types'
import { callOf, isWritten, keyName, memberOn, parentOf } from '../../lib/source/tree.js'
import { canUseHook, declareRouters } from '../shared/edits/router-hook.js'
import { isAbsent } from '../shared/next/masked-urls.js'
import type { Conversion } from '../navigation/core/conversion.js'
import { replaceFreeMember } from '../navigation/core/free-members.js'
import { FREE_MEMBERS, NAVIGATION_METHODS } from '../navigation/core/members.js'
import type { Mention } from '../navigation/core/mentions.js'
import { needsWholeRouter } from '../navigation/core/trace.js'
import { convertLegacyHandler, legacyEventOf } from '../events/legacy.js'
import { readNavigation, rewriteNavigation, type Navigation } from './calls.js'

interface SingletonUse {
  mention: Mention
  /** `Router.push`, and 'push'. */
  node?: t.Node
  member?: string
}

export interface SingletonPlan {
  /** The members that are used, which tell which transforms are needed. */
  members: (string | undefined)[]
  /** Each `Router.reload`. */
  reloads: t.Node[]
  convert: (converts: (member: string | undefined) => boolean, mayUseHook: boolean) => void
}

/** The default export, or the `Router` class where its static `events` is read. */
export function isSingleton({ name, node }: Mention): boolean {
  const member = memberOn(node)
  return name === 'default' || (name === 'Router' && member !== undefined && keyName(member) === 'events')
}

function useOf(mention: Mention): SingletonUse {
  const node = memberOn(mention.node)
  if (node && legacyEventOf(node)) return { mention, node, member: 'events' }
  return node && !isWritten(node) ? { mention, node, member: keyName(node) } : { mention }
}

function navigationsOf(conversion: Conversion, uses: SingletonUse[]): Navigation[] {
  return uses.flatMap(({ node, member }) =>
    /^(push|replace|prefetch)$/.test(member!) ? [readNavigation(conversion, member!, callOf(node!)!, [])] : [],
  )
}

function convertToHook(conversion: Conversion, uses: SingletonUse[]): void {
  const mentions = uses.map(({ mention }) => mention.node)
  for (const [node, name] of declareRouters(conversion, mentions, uses[0]!.mention.binding.name))
    conversion.replace(node, name)
}

function importAs(
  conversion: Conversion,
  uses: SingletonUse[],
  helper: 'navigation/router' | 'navigation/compat-router',
  name: string,
): void {
  for (const { node, binding } of uses.map(({ mention }) => mention)) {
    const local = conversion.helper(helper, name, { local: node.type === 'Identifier' ? binding.name : name })
    if (parentOf(node)?.type !== 'ExportSpecifier') conversion.replace(node, local)
  }
}

/** In `Router.replace(Router.asPath)` the address bar can stand for `asPath`, so that no state of the router is needed. */
function isOwnUrlArgument(
  { file, project }: Conversion,
  { node, member }: SingletonUse,
  uses: SingletonUse[],
): boolean {
  const isFirstOf = (other: SingletonUse): boolean =>
    /^(push|replace)$/.test(other.member ?? '') &&
    callOf(other.node!)?.arguments[0] === node &&
    isAbsent(file, callOf(other.node!)!.arguments[1])
  // eslint-disable-next-line local/no-meaning-from-text -- a name for new code: a prop may be called `window`
  const isHidden = file.bindings.some(({ name }) => name === 'window')
  return member === 'asPath' && uses.some(isFirstOf) && !isHidden && !project.config.settings.has('i18n')
}

function convertRouterUses(conversion: Conversion, all: SingletonUse[], mayUseHook: boolean): void {
  const addresses = all.filter((use) => isOwnUrlArgument(conversion, use, all))
  const uses = all.filter((use) => !addresses.includes(use))
  const isNavigation = ({ node, member }: SingletonUse): boolean =>
    NAVIGATION_METHODS.has(member ?? '') && !needsWholeRouter(conversion.file, { path: [member!], node: node! })
  if (!uses.every(isNavigation)) return importAs(conversion, all, 'navigation/compat-router', 'liveRouter')
  for (const { node } of addresses) conversion.replace(node!, 'window.location.href')

  const navigations = navigationsOf(conversion, uses)
  const isPlain =
    mayUseHook &&
    navigations.every(({ needsHelper }) => !needsHelper) &&
    uses.every((use) => canUseHook(conversion.file, use.mention.node))
  for (const navigation of navigations) rewriteNavigation(conversion, navigation)
  if (isPlain) convertToHook(conversion, uses)
  else importAs(conversion, uses, 'navigation/router', 'Router')
}

/** The singleton becomes the plain hook in a component that only navigates, and a helper anywhere else. */
export function planSingleton(conversion: Conversion, mentions: Mention[]): SingletonPlan {
  const uses = mentions.map(useOf)
  const free = uses.filter(({ member }) => FREE_MEMBERS.has(member ?? ''))
  return {
    members: free.map(({ member }) => member),
    reloads: free.flatMap(({ node, member }) => (member === 'reload' ? node! : [])),
    convert(converts, mayUseHook) {
      for (const { node, member } of free.filter((use) => converts(use.member))) {
        if (legacyEventOf(node!)) convertLegacyHandler(conversion, node!)
        else replaceFreeMember(conversion, member!, node!)
      }
      const rest = uses.filter((use) => !free.includes(use) && !conversion.isGone(use.mention.node))
      if (rest.length > 0 && converts(undefined)) convertRouterUses(conversion, rest, mayUseHook)
    },
  }
}
