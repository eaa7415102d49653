import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { dependenciesOf, isHookCall, isMemoCall, type DependencyList } from '../../lib/source/hooks.js'
import { isImported, originOf } from '../../lib/source/imported.js'
import {
  calleeName,
  callOf,
  contains,
  declaratorOf,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  unwrap,
  withWrappers,
  type Call,
} from '../../lib/source/tree.js'
import { hookBehind, isSetter } from '../shared/next/hook-results.js'
import { isDiscarded } from '../shared/effects/promises.js'
import { inputsOf, isUrlPrimitive, pathFrom } from './derived.js'
import { isObject, type RouteValue, type RouteValues } from './values.js'

/** One place where code takes something from the URL. */
export interface Read {
  node: t.Node
  value: RouteValue
  /** `params.id` is a `path`, `search.get('q')` a `call`, and `id` in `const { id } = params` a `pattern`. */
  form: 'path' | 'call' | 'pattern' | 'unnamed'
  /** The variable that it starts from, unless it is `unnamed`. */
  root?: Binding
  /** The outermost variable on the way that can be listed in its place: `page` for `Number(search.get('page'))`. */
  variable?: Binding
  /** Whether it is reached through a variable that the dependency array has. */
  isListed: boolean
  /** The memoised values and callbacks on the way. */
  memos: DependencyList[]
}

export interface Reach {
  reads: Read[]
  /** The objects that are tested for null. */
  guarded: Set<Binding>
  /** Something unlisted that may change with the URL in a way that cannot be followed. */
  hidden?: string
  /** Whether it uses any prop, state or result of a hook that is not listed. */
  hasUnlisted: boolean
}

type Trail = Pick<Read, 'variable' | 'isListed' | 'memos'>

function isNullTest(node: t.Node): boolean {
  const outer = withWrappers(node)
  const parent = parentOf(outer)!
  if (parent.type === 'UnaryExpression') return parent.operator === '!'
  if (parent.type === 'LogicalExpression') return parent.operator === '&&' && parent.left === outer
  return 'test' in parent && parent.test === outer
}

/** Follows code through the component's variables and functions to the route values that it reads. */
class Tracer {
  readonly reach: Reach = { reads: [], guarded: new Set(), hasUnlisted: false }
  #seen = new Set<string>()

  constructor(
    readonly values: RouteValues,
    readonly callback?: t.Node,
    readonly list?: t.ArrayExpression,
  ) {}

  walk(node: t.Node, trail: Trail): void {
    const { file } = this.values
    const location = /\blocation\.(href|search|hash|pathname)|document\.URL/.exec(file.textOf(node))
    if (location) this.reach.hidden ??= location[0]
    for (const reference of file.referencesIn(node)) {
      const binding = file.bindingOf(reference)
      if (binding && binding.scope !== file.program) this.#visit(reference, binding, node, trail)
      const hook = callOf(pathFrom(reference))
      const value = hook && isHookCall(hook) && hook.arguments.length === 0 ? this.values.of(hook) : undefined
      if (value) this.#noteFrom(hook!, value, undefined, trail)
    }
  }

  #visit(reference: t.Node, binding: Binding, within: t.Node, trail: Trail): void {
    if (contains(within, binding.identifier) || parentOf(reference)?.type === 'TSTypeQuery') return
    const isInner = !!this.callback && contains(this.callback, binding.identifier)
    const items = this.list?.elements.flatMap((item) => (item ? unwrap(item) : [])) ?? []
    const isItem = items.some((item) => this.values.file.bindingOf(item) === binding)
    const value = isInner ? undefined : this.values.of(reference)
    if (value && isObject(value)) return this.#noteFrom(reference, value, binding, trail)
    const isListed = trail.isListed || isItem
    if (value) return this.#noteFrom(reference, value, binding, { ...trail, isListed })

    const hook = hookBehind(binding)
    const isMemo = !!hook && isMemoCall(this.values.file, hook)
    if (!isInner && !isMemo && (hook || binding.kind === 'param')) {
      if (!isListed) this.#noteUnlisted(reference, binding, hook)
      return
    }
    const variable = trail.variable ?? (!isInner && isUrlPrimitive(this.values, reference) ? binding : undefined)
    const key = `${binding.identifier.start} ${isListed} ${variable?.name}`
    if (this.#seen.has(key)) return
    this.#seen.add(key)
    const memo = isMemo ? dependenciesOf(this.values.file, hook) : undefined
    const next = { isListed, variable, memos: memo ? [...trail.memos, memo] : trail.memos }
    for (const input of memo ? [memo.callback] : inputsOf(binding)) this.walk(input, next)
  }

  #noteUnlisted(reference: t.Node, binding: Binding, hook: Call | undefined): void {
    const { file } = this.values
    const isNamed = !!this.list && binding.references.some((item) => contains(this.list!, item))
    const isRef = !!hook && isImported(file, hook.callee, 'react', 'useRef')
    const isRouter = !!hook && calleeName(hook) === 'useRouter'
    if (isNamed || isRef || isRouter || isSetter(file, binding)) return
    this.reach.hasUnlisted = true
    const isState = !!hook && originOf(file, hook.callee)?.source === 'react' && calleeName(hook) !== 'useContext'
    const call = callOf(pathFrom(reference))
    const isAwaited = !!call && (!!memberOn(call) || parentOf(withWrappers(call))?.type === 'AwaitExpression')
    const isTool = !!call && (!!callOf(reference) || isAwaited || isDiscarded(call))
    if (!isState && !isTool) this.reach.hidden ??= binding.name
  }

  /** Notes the narrowest value that is taken from `node`. */
  #noteFrom(node: t.Node, value: RouteValue, root: Binding | undefined, trail: Trail): void {
    const note = (form: Read['form'], at: t.Node, found: RouteValue): void =>
      void this.reach.reads.push({ ...trail, node: at, value: found, root, form: root ? form : 'unnamed' })
    if (!isObject(value)) return note('path', node, value)
    const member = memberOn(node)
    const part = member && (value.hasMethods ? callOf(member) : member)
    const inner = part && !isWritten(part) ? this.values.of(part) : undefined
    if (part && inner) return value.hasMethods ? note('call', part, inner) : this.#noteFrom(part, inner, root, trail)
    if (value.source === 'props') return void (this.reach.hidden ??= this.values.file.textOf(member ?? node))
    if (root && isNullTest(node)) return void this.reach.guarded.add(root)

    const pattern = declaratorOf(node)?.id
    const keys = (pattern?.type === 'ObjectPattern' ? pattern.properties : []).map((property) => {
      const target = property.type === 'ObjectProperty' && keyName(property) ? property.value : undefined
      const name = target?.type === 'AssignmentPattern' ? target.left : target
      return { property, key: name?.type === 'Identifier' ? this.values.of(name) : undefined }
    })
    if (keys.length === 0 || keys.some(({ key }) => !key)) return note('path', node, value)
    for (const { property, key } of keys) note('pattern', property, key!)
  }
}

/** What the nodes read. With a hook's `dependencies`, it also tells what the array has and lacks. */
export function reachOf(values: RouteValues, nodes: t.Node[], dependencies?: DependencyList): Reach {
  const tracer = new Tracer(values, dependencies?.callback, dependencies?.list)
  for (const node of nodes) tracer.walk(node, { isListed: false, memos: [] })
  return tracer.reach
}

/** Whether the hook runs again when `read` changes, thanks to these items of its array. */
export function isCovered(values: RouteValues, items: t.Node[], { value: { source, key } }: Read): boolean {
  const isParam = source === 'params' || values.routes.some(({ params }) => params.some(({ name }) => name === key))
  return reachOf(values, items).reads.some(({ value: listed }) => {
    if (listed.source === 'url' || (listed.source === 'path' && source !== 'search' && isParam)) return true
    const isAlike = listed.source === source || ([listed.source, source].includes('query') && source !== 'path')
    // With `load(params)` and `[params.id]`, the author has said which part matters.
    return isAlike && listed.source !== 'path' && (listed.key === undefined || key === undefined || listed.key === key)
  })
}

export const itemsOf = ({ list }: DependencyList): t.Node[] => list.elements.filter((item) => item !== null)
