// Does this code run while React renders, or only later, in an effect or a handler?
import type * as t from '@babel/types'
import { hasDirective } from '../source/directive.js'
import { canCallHooks, functionName, isComponentName, isHookName } from '../source/hooks.js'
import { isClass } from '../source/module-exports.js'
import type { SourceFile } from '../source/source-file.js'
import { closest, isCall, isFunction, keyName, methodName, parentOf } from '../source/tree.js'
import type { Located } from './modules.js'
import { ITEM, type Read } from './read.js'
import { Flow } from './reads.js'
import { isFrom, valueAt } from './value.js'
import type { Values } from './values.js'
import { ITEM_CALLBACKS } from './variables.js'

/** A component or a hook whose render evaluates some expression. */
export interface Renderer {
  file: SourceFile
  owner: t.Function | t.Class
  /** The expression is in its own text, and not in a function that it calls by name. */
  isDirect: boolean
  /** Not every render evaluates it: it is in a `useMemo`, an initial state or a constructor. */
  isCached: boolean
}

export interface Timing {
  renderers: Renderer[]
  /** Whether it may run in other renders too: a function around it goes to code that cannot be followed. */
  hasUnknown: boolean
}

const CACHING_HOOKS = ['useState', 'useReducer', 'useRef', 'useMemo']
const EFFECT_HOOKS = ['useEffect', 'useLayoutEffect', 'useInsertionEffect', 'useImperativeHandle']
const CALLS_LATER = /^(set(Timeout|Interval)|request(AnimationFrame|IdleCallback)|queueMicrotask|\w+Observer)$/
const LISTENING_METHODS = ['then', 'catch', 'finally', 'addEventListener', 'removeEventListener', 'on', 'off']
const LATER_METHODS = /^component(Did\w+|WillUnmount)$/

const isScope = (node: t.Node): boolean => isFunction(node) || node.type === 'ClassProperty'

/** When code outside the app calls a function that it is given. */
function whenCalled({ receiver, site, within }: Read): 'at once' | 'later' | 'unknown' {
  const method = isCall(site!.node) ? (methodName(site!.node) ?? '') : ''
  // A function in a dependency array is only compared.
  if (receiver!.library?.source === 'react' && within[0] === '1' && within[1] === ITEM) return 'later'
  if (isFrom(receiver!, 'react', ...CACHING_HOOKS) || ITEM_CALLBACKS.has(method) || /^(reduce|sort)$/.test(method))
    return 'at once'
  // `onClick={…}` and `{ onSuccess() {} }`: React's name for a handler.
  const isHandler = within.some((key) => /^(on[A-Z]|ref$)/.test(key))
  const isDependency = isFrom(receiver!, 'react', 'useCallback')
  const isLater =
    isFrom(receiver!, 'react', ...EFFECT_HOOKS) ||
    CALLS_LATER.test(receiver!.global ?? '') ||
    LISTENING_METHODS.includes(method)
  return isHandler || isDependency || isLater ? 'later' : 'unknown'
}

class RenderSearch {
  readonly timing: Timing = { renderers: [], hasUnknown: false }
  #seen = new Set<t.Node>()

  constructor(private readonly values: Values) {}

  from({ file, node }: Located, way: Pick<Renderer, 'isDirect' | 'isCached'>): void {
    const scope = closest(node, isScope)
    if (!scope || this.#seen.has(node)) return
    this.#seen.add(node)
    const isCaching = (outer: t.Node): boolean =>
      isCall(outer) &&
      this.values.of(valueAt(file, outer.callee)).some((callee) => isFrom(callee, 'react', ...CACHING_HOOKS))
    const here = {
      ...way,
      isCached: way.isCached || closest(node, (outer) => outer === scope || isCaching(outer)) !== scope,
    }
    const owner = parentOf(parentOf(scope)!)
    if (isClass(owner) && this.#isComponentClass(file, owner)) return this.#fromMember(file, owner, scope, here)
    // React cannot wait for a function, and the browser calls a Server Action in a request of its own.
    if (!isFunction(scope) || scope.async || hasDirective(file, 'use server')) return
    if (isHookName(functionName(scope)) || canCallHooks(file, scope))
      this.timing.renderers.push({ file, owner: scope, ...here })
    else this.#fromCallers({ file, node: scope }, here)
  }

  #isComponentClass(file: SourceFile, { superClass }: t.Class): boolean {
    const bases = superClass ? this.values.of(valueAt(file, superClass)) : []
    return bases.some((base) => !!base.library || (isClass(base.node) && this.#isComponentClass(base.file, base.node)))
  }

  #fromMember(file: SourceFile, owner: t.Class, member: t.Node, way: Pick<Renderer, 'isDirect' | 'isCached'>): void {
    const key = keyName(member) ?? ''
    if (key === 'render' || key === 'constructor' || !isFunction(member))
      this.timing.renderers.push({ file, owner, isDirect: way.isDirect, isCached: way.isCached || key !== 'render' })
    else if (!LATER_METHODS.test(key)) this.#fromCallers({ file, node: member }, way)
  }

  #fromCallers({ file, node: fn }: Located, way: Pick<Renderer, 'isDirect' | 'isCached'>): void {
    const flow = new Flow(this.values)
    flow.fromFunction(valueAt(file, fn))
    const isInner = !!closest(fn, isFunction)
    for (const read of flow.reads) {
      const when =
        read.end === 'given'
          ? whenCalled(read)
          : read.end === 'called' && read.taken.length === 0
            ? 'at once'
            : read.end
      const isOwnText = read.file === file && (isInner || read.node === fn)
      if (when === 'at once') this.from(read, { ...way, isDirect: way.isDirect && isOwnText })
      else this.timing.hasUnknown ||= when === 'unknown'
    }
    // Next.js or a package renders a component that nothing in the app names.
    this.timing.hasUnknown ||= isComponentName(functionName(fn)) || parentOf(fn)?.type === 'ExportDefaultDeclaration'
  }
}

/** The renders that evaluate an expression, through the app's own functions. Effects and event handlers are none. */
export function timingOf(values: Values, expression: Located): Timing {
  const search = new RenderSearch(values)
  search.from(expression, { isDirect: true, isCached: false })
  return search.timing
}

export function mayRunInRender(values: Values, expression: Located): boolean {
  const { renderers, hasUnknown } = timingOf(values, expression)
  return hasUnknown || renderers.length > 0
}
