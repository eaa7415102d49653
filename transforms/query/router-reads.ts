import { isOwnState, readsOfCallback, type VariableRead } from '../../lib/analysis/callback-reads.js'
import { valueAt } from '../../lib/analysis/value.js'
import type { Binding } from '../../lib/source/bindings.js'
import type { DependencyList } from '../../lib/source/hooks.js'
import { callOf, contains } from '../../lib/source/tree.js'
import { localOf, type RouterRead } from '../navigation/core/trace.js'
import type { RouterOwner } from '../navigation/core/variables.js'
import { valuesOf } from '../shared/next/app-values.js'
import { isSteady } from '../shared/next/hook-results.js'

/** What the callback of a hook takes from the router, itself or through the component's variables and functions. */
export interface RouterReads {
  reads: RouterRead[]
  /** Those of `reads` that no other item of the dependency array stands for. */
  unlisted: RouterRead[]
  /** Whether it may see the URL in a way that cannot be followed: `location`, or a custom hook's unlisted result. */
  isOpaque: boolean
  /** Whether it reads a prop, some state or a hook's result that is not listed. Only a navigation refreshed those. */
  hasUnlistedData: boolean
}

const isListed = ({ trail, isItem }: VariableRead): boolean => trail.isListed || isItem

function isOpaqueHookResult({ conversion: { file, project } }: RouterOwner, { hook }: VariableRead): boolean {
  if (!hook || isOwnState(file, hook)) return false
  // Redux's `dispatch` knows no URL. An app may have its own name for the hook, or make it with `withTypes()`.
  const isDispatch = valuesOf(project)
    .of(valueAt(file, hook))
    .every(({ library }) => library?.source === 'react-redux' && library.name.startsWith('useDispatch'))
  return !isDispatch
}

function isUnlistedData({ conversion, owner }: RouterOwner, variable: VariableRead): boolean {
  const { reference, binding, hook, isNamedInList } = variable
  if (isNamedInList || callOf(reference)) return false
  return binding.kind === 'param' ? binding.scope === owner : !!hook && !isSteady(conversion, binding)
}

export function routerReadsOf(
  host: RouterOwner,
  all: RouterRead[],
  routers: Binding[],
  { callback, list }: DependencyList,
): RouterReads {
  const { file } = host.conversion
  const locals = new Map(all.map((read) => [read, localOf(file, read)]))
  const ofRouter = new Set([...routers, ...locals.values()])
  const isOtherVariable = ({ binding }: VariableRead): boolean =>
    !ofRouter.has(binding) && contains(host.owner, binding.identifier)
  const { variables, code, address } = readsOfCallback(file, [callback], { list, follows: isOtherVariable })

  /** For each way by which the callback gets to the read, whether the array has a variable on it. */
  const waysTo = (read: RouterRead): boolean[] => [
    ...code.filter(({ node }) => read.path.length > 0 && contains(node, read.node)).map(({ trail }) => trail.isListed),
    ...variables.filter(({ binding }) => binding === locals.get(read) && !routers.includes(binding)).map(isListed),
  ]
  const others = variables.filter((variable) => isOtherVariable(variable) && !isListed(variable))
  const hasUnlistedData = others.some((variable) => isUnlistedData(host, variable))
  return {
    reads: all.filter((read) => waysTo(read).length > 0),
    unlisted: all.filter((read) => waysTo(read).includes(false)),
    isOpaque: address !== undefined || others.some((variable) => isOpaqueHookResult(host, variable)),
    hasUnlistedData,
  }
}
