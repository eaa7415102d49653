import type * as t from '@babel/types'
import type { Binding } from '../../../lib/source/bindings.js'
import { alwaysRuns, isHookCall } from '../../../lib/source/hooks.js'
import { freeName } from '../../../lib/source/names.js'
import { closest, contains, declaratorOf, isWritten, parentOf, withWrappers } from '../../../lib/source/tree.js'
import type { Conversion } from './conversion.js'
import { localOf, usesOf, type RouterRead } from './trace.js'
import { stateHookFor, type StateHook } from './state-hooks.js'

/** One part of the router's state that a component needs, such as `query.id`, and how each of its reads gets it. */
export interface Need {
  value: StateHook
  /** The reads that call the hook where they are. */
  inPlace: RouterRead[]
  /** The reads that take it from the variable. */
  viaVariable: RouterRead[]
  /** The declarations that the variable replaces, because they only gave a name to its value. */
  absorbed: RouterRead[]
  variable?: string
  /** Whether the variable is declared beside `useRouter()`, and not by one of `inPlace`. */
  isHoisted: boolean
}

/** The component or custom hook in which one `useRouter()` is taken apart. */
export interface RouterOwner {
  conversion: Conversion
  /** The `useRouter()` call, and the component or hook that makes it. */
  call: t.Node
  owner: t.Function
  /** The names given out in this owner so far. */
  taken: Set<string>
}

// The new code may come to need these, as in `window.location.reload()`.
const RESERVED = /^(window|undefined|use(Params|QueryValue|RouteQuery))$/

export const idOf = (path: string[]): string => JSON.stringify(path)

export const declaratorOfRead = ({ node, leaf }: RouterRead): t.VariableDeclarator | undefined =>
  leaf?.declarator ?? declaratorOf(node)

/** Whether a hook can be called where the read is. */
function isHookSafe({ conversion, call, owner }: RouterOwner, read: RouterRead): boolean {
  const parent = parentOf(withWrappers(read.node))
  const isDefaulted = parent?.type === 'LogicalExpression' && parent.left === withWrappers(read.node)
  const declarator = declaratorOfRead(read) ?? (isDefaulted ? declaratorOf(parent) : undefined)
  if (contains(declarator ?? read.node, call)) return true
  return !!declarator && alwaysRuns(conversion.file, owner, parentOf(declarator)!)
}

/** The variable of a read, if it holds the value itself: no default, no later assignment, and a cast only if `mayCast`. */
function exactLocalOf({ conversion, owner }: RouterOwner, read: RouterRead, mayCast: boolean): Binding | undefined {
  const local = localOf(conversion.file, read)
  const declarator = declaratorOfRead(read)
  const isStatement = declarator && parentOf(parentOf(declarator)!)?.type === 'BlockStatement'
  const isCast = read.leaf ? read.leaf.type : declarator?.init !== read.node
  const isChanged = read.leaf?.fallback || (isCast && !mayCast)
  // A `var` in an inner block is undefined until that block runs.
  const isSetAtOnce = local?.kind !== 'var' || parentOf(parentOf(declarator!)!) === owner.body
  const isExact = local && isStatement && isSetAtOnce && !isChanged && !local.identifier.typeAnnotation
  return isExact && !local.references.some(isWritten) ? local : undefined
}

/** Whether `name` can be declared for the whole owner, once the bindings in `leaving` are gone. */
export function isFree({ conversion: { file }, owner, taken }: RouterOwner, name: string, leaving: Binding[]): boolean {
  const stays = (binding: Binding | undefined): boolean => !binding || !leaving.includes(binding)
  return (
    !taken.has(name) &&
    !RESERVED.test(name) &&
    !file.bindings.some((binding) => binding.name === name && contains(owner, binding.identifier) && stays(binding)) &&
    !file.referencesIn(owner).some((reference) => reference.name === name && stays(file.bindingOf(reference)))
  )
}

/** Whether an existing variable can serve all these places: nothing of the same name hides it at any of them. */
function isVisibleAt({ conversion: { file }, taken }: RouterOwner, locals: Binding[], places: t.Node[]): boolean {
  const { name, scope } = locals[0]!
  const hides = (other: Binding): boolean =>
    other.name === name &&
    !locals.includes(other) &&
    contains(scope, other.scope) &&
    places.some((place) => contains(other.scope, place))
  return !taken.has(name) && !file.bindings.some(hides)
}

/** From where on a place can run. A function declaration can be called above its text. */
function earliestRunOf(host: RouterOwner, place: t.Node, seen = new Set<t.Node>()): number {
  const fn = closest(place, (outer) => outer.type === 'FunctionDeclaration' && parentOf(outer) === host.owner.body)
  if (!fn || seen.has(fn)) return place.start!
  seen.add(fn)
  const callers = host.conversion.file.bindingOf((fn as t.FunctionDeclaration).id)?.references ?? []
  return Math.min(place.start!, ...callers.map((caller) => earliestRunOf(host, caller, seen)))
}

const callsHooks = ({ conversion: { file } }: RouterOwner, scope: t.Node): boolean =>
  file.nodes('CallExpression').some((call) => isHookCall(call) && contains(scope, call))

function nameVariable(host: RouterOwner, need: Need, reads: RouterRead[], leaving: Binding[], places: t.Node[]): void {
  const firstUse = Math.min(...places.map((place) => earliestRunOf(host, place)))
  const isOnlyKeyRead = (read: RouterRead): boolean =>
    reads.every((other) => other === read || other.path[0] !== 'query')
  const exact = reads.flatMap((read) => {
    // `const id = router.query.id as string` can serve as it stands, if no other read would get its type.
    const mayCast =
      read.path.length === 2 && isOnlyKeyRead(read) && isHookSafe(host, read) && read.node.start! <= firstUse
    const local = exactLocalOf(host, read, mayCast)
    return local ? [{ read, local }] : []
  })
  const namesakes = (name: string): typeof exact => exact.filter(({ local }) => local.name === name)
  const localsNamed = (name: string): Binding[] => namesakes(name).map(({ local }) => local)
  const existing = exact.find(({ read, local }) => {
    const others = localsNamed(local.name).filter((other) => other !== local)
    return isHookSafe(host, read) && isVisibleAt(host, [local, ...others], places)
  })
  // Where each read goes into a variable, its author has named the value already.
  const ownNames = exact.length === reads.length ? exact.map(({ local }) => local.name) : []
  const isTaken = (candidate: string): boolean => !isFree(host, candidate, [...leaving, ...localsNamed(candidate)])
  const name = existing?.local.name ?? freeName([...ownNames, ...need.value.names], isTaken)
  host.taken.add(name)
  need.variable = name

  const holders = namesakes(name).map(({ read }) => read)
  // In a callback, `const query = routeQuery` would say nothing.
  const isSpare = ({ local }: (typeof exact)[number]): boolean =>
    !existing && local.name === need.value.names[0] && !callsHooks(host, local.scope)
  const spare = exact.filter(isSpare).map(({ read }) => read)
  const first = holders.find((read) => isHookSafe(host, read) && read.node.start! <= firstUse)
  need.isHoisted = !first
  for (const read of reads) {
    if (read === first || (!holders.includes(read) && contains(declaratorOfRead(read) ?? read.node, host.call))) {
      need.inPlace.push(read)
    } else if (holders.includes(read) || spare.includes(read)) need.absorbed.push(read)
    else if (first && read.node.start! < first.node.start!) need.inPlace.push(read)
    else need.viaVariable.push(read)
  }
}

/**
 * Decides how the owner gets one value. `listedAt` are the dependency arrays that will name it,
 * and `leaving` the variables that are being removed, whose names are free.
 */
export function planNeed(
  host: RouterOwner,
  path: string[],
  reads: RouterRead[],
  listedAt: t.Node[],
  leaving: Binding[],
): Need {
  const { conversion } = host
  const uses = [...reads.flatMap((read) => usesOf(conversion.file, read)), ...listedAt]
  const need: Need = {
    value: stateHookFor(conversion, path, uses),
    inPlace: [],
    viaVariable: [],
    absorbed: [],
    isHoisted: false,
  }
  const others = [...reads.filter((read) => !isHookSafe(host, read)).map(({ node }) => node), ...listedAt]
  if (others.length === 0 || path[0] === 'basePath') return { ...need, inPlace: reads }
  nameVariable(host, need, reads, leaving, others)
  return need
}
