import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import type { DependencyList } from '../../lib/source/hooks.js'
import { originOf } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { calleeName, callOf, contains, unwrap } from '../../lib/source/tree.js'
import { hookBehind, isSteady } from '../shared/next/hook-results.js'
import { localOf, type Read } from '../navigation/core/trace.js'
import type { Host } from '../navigation/core/variables.js'

/** What the callback of a hook takes from the router, itself or through the component's variables and functions. */
export interface Reach {
  reads: Read[]
  /** Those of `reads` that no other item of the dependency array stands for. */
  unlisted: Read[]
  /** Whether it may see the URL in a way that cannot be followed: `location`, or a custom hook's unlisted result. */
  isOpaque: boolean
  /** Whether it reads a prop, some state or a hook's result that is not listed. Only a navigation refreshed those. */
  hasUnlistedData: boolean
}

function isOpaqueHookResult(file: SourceFile, binding: Binding): boolean {
  const hook = hookBehind(binding)
  if (!hook) return false
  const origin = originOf(file, hook.callee)
  const isOwnState = origin?.source === 'react' && origin.name !== 'useContext'
  return !isOwnState && !/^use\w*Dispatch$/.test(calleeName(hook)!)
}

function holdsRenderData({ conversion, owner }: Host, binding: Binding): boolean {
  if (binding.kind === 'param') return binding.scope === owner
  return !!hookBehind(binding) && !isSteady(conversion, binding)
}

export function reachOf(host: Host, all: Read[], routers: Binding[], { callback, list }: DependencyList): Reach {
  const { owner } = host
  const { file } = host.conversion
  const reads = new Set<Read>()
  const unlisted = new Set<Read>()
  const listed = new Set(list.elements.map((item) => file.bindingOf(item && unwrap(item))))
  // `user.id` lists as much of `user` as its author thought to matter.
  const isNamedInList = ({ references }: Binding): boolean => references.some((item) => contains(list, item))
  const seen = new Set<string>()
  let isOpaque = false
  let hasUnlistedData = false

  function note(read: Read, isListed: boolean): void {
    reads.add(read)
    if (!isListed) unlisted.add(read)
  }

  function walk(node: t.Node, isListed: boolean): void {
    for (const read of all) if (contains(node, read.node) && read.path.length > 0) note(read, isListed)
    for (const reference of file.referencesIn(node)) {
      const binding = file.bindingOf(reference)
      if (!binding || routers.includes(binding) || contains(node, binding.identifier)) continue
      if (!contains(owner, binding.identifier)) continue
      const isCovered = isListed || listed.has(binding)
      const own = all.find((read) => localOf(file, read) === binding)
      hasUnlistedData ||=
        !own && !isCovered && !isNamedInList(binding) && !callOf(reference) && holdsRenderData(host, binding)
      const key = `${binding.identifier.start} ${isCovered}`
      if (binding.kind === 'param' || seen.has(key)) continue
      seen.add(key)
      if (own) note(own, isCovered)
      else {
        isOpaque ||= !isCovered && isOpaqueHookResult(file, binding)
        walk(binding.declaration, isCovered)
      }
    }
    isOpaque ||= /\blocation\.(href|search|hash|pathname)|document\.URL/.test(file.codeOf(node))
  }

  walk(callback, false)
  const inOrder = (items: Set<Read>): Read[] => all.filter((read) => items.has(read))
  return { reads: inOrder(reads), unlisted: inOrder(unlisted), isOpaque, hasUnlistedData }
}
