import type * as t from '@babel/types'
import {
  isOwnState,
  memberPathOn,
  readsOfCallback,
  type Trail,
  type VariableRead,
} from '../../lib/analysis/callback-reads.js'
import type { Binding } from '../../lib/source/bindings.js'
import { isHookCall, isMemoCall, type DependencyList } from '../../lib/source/hooks.js'
import { isImported, originOf } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  callOf,
  contains,
  declaratorOf,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  withWrappers,
} from '../../lib/source/tree.js'
import { isDiscarded } from '../shared/effects/promises.js'
import { isSetter } from '../shared/next/hook-results.js'
import { isUrlPrimitive } from './url-primitives.js'
import { isObject, type RouteValue, type RouteValues } from './route-values.js'

/** One place where code takes something from the URL. Its `substitute` is `page`, for `Number(search.get('page'))`. */
export interface UrlRead extends Trail {
  node: t.Node
  value: RouteValue
  /** `params.id` is a `path`, `search.get('q')` a `call`, and `id` in `const { id } = params` a `pattern`. */
  form: 'path' | 'call' | 'pattern' | 'unnamed'
  /** The variable that it starts from, unless it is `unnamed`. */
  root?: Binding
}

export interface UrlReads {
  reads: UrlRead[]
  /** The objects that are tested for null. */
  guarded: Set<Binding>
  /** Something unlisted that may change with the URL in a way that cannot be followed. */
  hidden?: string
  /** Whether it uses any prop, state or result of a hook that is not listed. */
  hasUnlisted: boolean
}

function isNullTest(node: t.Node): boolean {
  const outer = withWrappers(node)
  const parent = parentOf(outer)!
  if (parent.type === 'UnaryExpression') return parent.operator === '!'
  if (parent.type === 'LogicalExpression') return parent.operator === '&&' && parent.left === outer
  return 'test' in parent && parent.test === outer
}

/** Notes the narrowest value that is taken from `node`. `way` says how the callback got there. */
function noteRead(
  values: RouteValues,
  found: UrlReads,
  node: t.Node,
  value: RouteValue,
  way: Trail & Pick<UrlRead, 'root'>,
): void {
  const { root } = way
  const note = (form: UrlRead['form'], at: t.Node, taken: RouteValue): void =>
    void found.reads.push({ ...way, node: at, value: taken, form: root ? form : 'unnamed' })
  if (!isObject(value)) return note('path', node, value)
  const member = memberOn(node)
  const part = member && (value.hasMethods ? callOf(member) : member)
  const inner = part && !isWritten(part) ? values.of(part) : undefined
  if (part && inner) return value.hasMethods ? note('call', part, inner) : noteRead(values, found, part, inner, way)
  if (value.source === 'props') return void (found.hidden ??= values.file.textOf(member ?? node))
  if (root && isNullTest(node)) return void found.guarded.add(root)

  const pattern = declaratorOf(node)?.id
  const keys = (pattern?.type === 'ObjectPattern' ? pattern.properties : []).map((property) => {
    const target = property.type === 'ObjectProperty' && keyName(property) ? property.value : undefined
    const name = target?.type === 'AssignmentPattern' ? target.left : target
    return { property, key: name?.type === 'Identifier' ? values.of(name) : undefined }
  })
  if (keys.length === 0 || keys.some(({ key }) => !key)) return note('path', node, value)
  for (const { property, key } of keys) note('pattern', property, key!)
}

/** Notes a prop, some state or the result of a hook that the array may lack. */
function noteInput(
  file: SourceFile,
  found: UrlReads,
  { reference, binding, hook, trail, isNamedInList }: VariableRead,
): void {
  const isRef = !!hook && isImported(file, hook.callee, 'react', 'useRef')
  const isRouter = !!hook && originOf(file, hook.callee)?.name === 'useRouter'
  if (trail.isListed || isNamedInList || isRef || isRouter || isSetter(file, binding)) return
  found.hasUnlisted = true
  const call = callOf(memberPathOn(reference))
  const isAwaited = !!call && (!!memberOn(call) || parentOf(withWrappers(call))?.type === 'AwaitExpression')
  // `notify()` and `await api.get()` do something, where `filters.status` is data.
  const isTool = !!call && (!!callOf(reference) || isAwaited || isDiscarded(call))
  if (!isTool && !(hook && isOwnState(file, hook))) found.hidden ??= binding.name
}

/** What the nodes read. With a hook's `dependencies`, it also tells what the array has and lacks. */
export function urlReadsOf(values: RouteValues, nodes: t.Node[], dependencies?: DependencyList): UrlReads {
  const { file } = values
  // The nodes may be parts of the callback, whose own variables no array can list.
  const isOuter = ({ binding }: VariableRead): boolean =>
    !dependencies || !contains(dependencies.callback, binding.identifier)
  const routeValueOf = (read: VariableRead): RouteValue | undefined =>
    isOuter(read) ? values.of(read.reference) : undefined
  const isInput = (read: VariableRead): boolean =>
    isOuter(read) && (read.hook ? !isMemoCall(file, read.hook) : read.binding.kind === 'param')
  const { variables, code, address } = readsOfCallback(file, nodes, {
    list: dependencies?.list,
    follows: (read) => !routeValueOf(read) && !isInput(read),
    canSubstitute: (read) => isOuter(read) && isUrlPrimitive(values, read.reference),
  })

  const found: UrlReads = { reads: [], guarded: new Set(), hidden: address, hasUnlisted: false }
  for (const read of variables) {
    const { reference, binding, trail } = read
    const value = routeValueOf(read)
    // An object in the array is what gets narrowed, so it stands for none of its keys.
    const isListed = trail.isListed || (read.isItem && !!value && !isObject(value))
    if (value) noteRead(values, found, reference, value, { ...trail, isListed, root: binding })
    else if (isInput(read)) noteInput(file, found, read)
  }
  // `Number(useParams().page)` reads a route value that has no variable.
  for (const hook of file.nodes('CallExpression')) {
    const ways = isHookCall(hook) && hook.arguments.length === 0 ? code.filter(({ node }) => contains(node, hook)) : []
    const value = ways.length > 0 ? values.of(hook) : undefined
    if (value) for (const { trail } of ways) noteRead(values, found, hook, value, trail)
  }
  return found
}

/** Whether the hook runs again when `read` changes, thanks to these items of its array. */
export function isCovered(values: RouteValues, items: t.Node[], { value: { source, key } }: UrlRead): boolean {
  const isParam = source === 'params' || values.routes.some(({ params }) => params.some(({ name }) => name === key))
  return urlReadsOf(values, items).reads.some(({ value: listed }) => {
    if (listed.source === 'url' || (listed.source === 'path' && source !== 'search' && isParam)) return true
    const isAlike = listed.source === source || ([listed.source, source].includes('query') && source !== 'path')
    // With `load(params)` and `[params.id]`, the author has said which part matters.
    return isAlike && listed.source !== 'path' && (listed.key === undefined || key === undefined || listed.key === key)
  })
}

export const itemsOf = ({ list }: DependencyList): t.Node[] => list.elements.filter((item) => item !== null)
