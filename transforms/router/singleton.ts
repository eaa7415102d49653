import type * as t from '@babel/types'
import { canCallHooks, isHookCall } from '../../lib/source/hooks.js'
import { freeName } from '../../lib/source/names.js'
import { prependToBody } from '../../lib/source/statements.js'
import { callOf, closest, contains, isFunction, isWritten, keyName, memberOn, parentOf } from '../../lib/source/tree.js'
import { convertLegacyHandler, legacyEventOf } from '../events/legacy.js'
import type { Conversion } from '../navigation/conversion.js'
import { replaceFreeMember } from '../navigation/free-members.js'
import { FREE_MEMBERS, NAVIGATION_METHODS } from '../navigation/members.js'
import type { Mention } from '../navigation/mentions.js'
import { needsWholeRouter } from '../navigation/trace.js'
import { readNavigation, rewriteNavigation, type Navigation } from './calls.js'

interface Use {
  mention: Mention
  /** `Router.push`, and 'push'. */
  node?: t.Node
  member?: string
}

export interface SingletonPlan {
  /** The members that are used, which tell which transforms are needed. */
  members: (string | undefined)[]
  convert: (converts: (member: string | undefined) => boolean, mayUseHook: boolean) => void
}

/** The default export, or the `Router` class where its static `events` is read. */
export function isSingleton({ name, node }: Mention): boolean {
  const member = memberOn(node)
  return name === 'default' || (name === 'Router' && member !== undefined && keyName(member) === 'events')
}

function useOf(mention: Mention): Use {
  const node = memberOn(mention.node)
  if (node && legacyEventOf(node)) return { mention, node, member: 'events' }
  return node && !isWritten(node) ? { mention, node, member: keyName(node) } : { mention }
}

function navigationsOf(conversion: Conversion, uses: Use[]): Navigation[] {
  return uses.flatMap(({ node, member }) =>
    /^(push|replace|prefetch)$/.test(member!) ? [readNavigation(conversion, member!, callOf(node!)!, [])] : [],
  )
}

/** The component or hook around a use. One of its parameters' defaults is not inside it. */
function ownerOf({ file }: Conversion, node: t.Node): t.Function | undefined {
  const isOwner = (outer: t.Node): outer is t.Function =>
    isFunction(outer) && contains(outer.body, node) && canCallHooks(file, outer)
  return closest(node, isOwner)
}

/** A dependency array must list the hook's router, though it never changes. */
function listRouter({ file, edits }: Conversion, uses: Use[], owner: t.Node, name: string): void {
  for (const call of file.nodes('CallExpression')) {
    const [callback, list] = call.arguments
    if (!isHookCall(call) || list?.type !== 'ArrayExpression' || !contains(owner, call)) continue
    if (!uses.some(({ mention }) => contains(callback!, mention.node))) continue
    const last = list.elements.at(-1)
    edits.insert(last ? last.end! : list.start! + 1, last ? `, ${name}` : name)
  }
}

function convertToHook(conversion: Conversion, uses: Use[]): void {
  const { file } = conversion
  const hook = conversion.fromNext('useRouter')
  for (const owner of new Set(uses.map(({ mention }) => ownerOf(conversion, mention.node)!))) {
    const own = uses.filter(({ mention }) => ownerOf(conversion, mention.node) === owner)
    const isTaken = (name: string): boolean => name !== own[0]!.mention.binding.name && file.isNameTaken(name, owner)
    const name = freeName(['router', 'nextRouter'], isTaken)
    prependToBody(conversion.edits, owner, [`const ${name} = ${hook}()${file.style.semicolon}`])
    for (const { mention } of own) conversion.replace(mention.node, name)
    listRouter(conversion, own, owner, name)
  }
}

function importAs(
  conversion: Conversion,
  uses: Use[],
  helper: 'navigation/router' | 'navigation/compat-router',
  name: string,
): void {
  for (const {
    mention: { node, binding },
  } of uses) {
    const local = conversion.helper(helper, name, { local: node.type === 'Identifier' ? binding.name : name })
    if (parentOf(node)?.type !== 'ExportSpecifier') conversion.replace(node, local)
  }
}

function convertRouterUses(conversion: Conversion, uses: Use[], mayUseHook: boolean): void {
  const isNavigation = ({ node, member }: Use): boolean =>
    NAVIGATION_METHODS.has(member ?? '') && !needsWholeRouter(conversion.file, { path: [member!], node: node! })
  if (!uses.every(isNavigation)) return importAs(conversion, uses, 'navigation/compat-router', 'liveRouter')

  const navigations = navigationsOf(conversion, uses)
  const isPlain =
    mayUseHook &&
    navigations.every(({ needsHelper }) => !needsHelper) &&
    uses.every(({ mention }) => ownerOf(conversion, mention.node))
  for (const navigation of navigations) rewriteNavigation(conversion, navigation, !isPlain)
  if (isPlain) convertToHook(conversion, uses)
  else importAs(conversion, uses, 'navigation/router', 'Router')
}

/** The singleton becomes the plain hook in a component that only navigates, and a helper anywhere else. */
export function planSingleton(conversion: Conversion, mentions: Mention[]): SingletonPlan {
  const uses = mentions.map(useOf)
  const free = uses.filter(({ member }) => FREE_MEMBERS.has(member ?? ''))
  const rest = uses.filter((use) => !free.includes(use))
  return {
    members: free.map(({ member }) => member),
    convert(converts, mayUseHook) {
      for (const { node, member } of free.filter((use) => converts(use.member))) {
        if (legacyEventOf(node!)) convertLegacyHandler(conversion, node!)
        else replaceFreeMember(conversion, member!, node!)
      }
      if (rest.length > 0 && converts(undefined)) convertRouterUses(conversion, rest, mayUseHook)
    },
  }
}
