// Whether a data function can do without its context, and which values the page must then get for it.
import type * as t from '@babel/types'
import type { Step } from '../../../lib/analysis/read.js'
import { readsOfParameter } from '../../../lib/analysis/reads.js'
import { isWrittenOut, valueAt } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { RouteParam } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { exportIdOf } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import * as tree from '../../../lib/source/tree.js'
import { traceContextFrom, type ContextFlow } from './context-uses.js'
import { typesDeclaredFor } from './props-type.js'

/** One value that a page under `app/` can get by itself. */
export type RequestValue =
  | { from: 'param' | 'cookie' | 'header'; key: string }
  | { from: 'search' | 'resolvedUrl'; key?: undefined }
  /** All of `req`, for code that passes it on. It has `headers`, and perhaps `cookies`. */
  | { from: 'req'; key?: undefined; hasCookies: boolean }

export interface ContextRead {
  source: RequestValue
  /** An expression, or with `declares` the variable or the pattern that takes the value. */
  node: t.Node
  declares?: 'value' | 'property'
  /** `node` is the context itself, for which `{ req }` will do. */
  isContext?: boolean
}

export interface ContextReads {
  reads: ContextRead[]
  /** The declarations that only took the context apart, and so will go: `const { req } = context`. */
  droppedStatements: t.Node[]
  /** The variables that go with them: `context`, `req`. */
  droppedVariables: Binding[]
}

/** The objects on the way from the context to a `RequestValue`. */
const CONTAINERS = ['', 'params', 'query', 'req', 'req.cookies', 'req.headers']

const OF_REQUEST = ['req', 'req.headers', 'req.cookies']

type Path = readonly string[]
type Verdict = 'is a read' | 'goes on' | 'needs the context'

const isInType = (node: t.Node): boolean => !!tree.closest(node, ({ type }) => type === 'TSTypeAnnotation')

/** Whether the expression is inside `… as Type` or `<Type>…`. */
function isCast(node: t.Node): boolean {
  const parent = tree.withWrappers(node) === node ? undefined : tree.parentOf(node)!
  return !!parent && (parent.type === 'TSAsExpression' || parent.type === 'TSTypeAssertion' || isCast(parent))
}

/** Judges each step on the trail of the context. `path` has the members that were taken from it: `['req', 'cookies']`. */
class ReadFinder {
  readonly found: ContextReads = { reads: [], droppedStatements: [], droppedVariables: [] }

  constructor(
    private readonly flow: ContextFlow,
    private readonly file: SourceFile,
    private readonly fn: t.Function,
    private readonly params: RouteParam[],
    private readonly hasLocale: boolean,
    /** Set if `req` is to be built whole. */
    private readonly request?: RequestValue,
  ) {}

  /** For a name or a pattern that is given the value at `path`. */
  target(target: t.Node, path: Path): Verdict {
    const { file, found } = this
    const source = this.#sourceOf(path)
    if (source) {
      if (source === this.request && target.type !== 'Identifier') return 'needs the context'
      const isUsed = this.#referencesOf(target).length > 0
      // It moves to the top of the function, so it may depend on nothing.
      if (!file.referencesIn(target).every(isInType) || this.#isAssigned(target)) return 'needs the context'
      return isUsed ? this.#add({ source, node: target, declares: 'value' }) : 'is a read'
    }
    if (target.type === 'ObjectPattern')
      return target.properties.every((item) => tree.keyName(item) !== undefined) ? 'goes on' : 'needs the context'
    const binding = file.bindingOf(target)
    if (!binding || this.#isAssigned(target)) return 'needs the context'
    found.droppedVariables.push(binding)
    return 'goes on'
  }

  property(property: t.ObjectProperty, path: Path): Verdict {
    const { value } = property
    if (!this.#isSearchKey(path)) return this.target(value, path)
    if (this.#isAssigned(value) || this.file.referencesIn(value).length > 0) return 'needs the context'
    return this.#add({ source: { from: 'search' }, node: property, declares: 'property' })
  }

  expression(node: t.Node, path: Path): Verdict {
    const source = this.#sourceOf(path)
    const isContainer = CONTAINERS.includes(path.join('.'))
    if (tree.isWritten(node) || tree.callOf(node) || (!source && !isContainer)) return 'needs the context'
    // A cast may be what makes the code compile. Only a param has a type that needs none.
    const mayDropCast = !isCast(node) || path[0] === 'params' || source?.from === 'param'
    const declarator = tree.declaratorOf(node)
    if (declarator && mayDropCast && (!source || declarator.id.type === 'Identifier') && this.#canDrop(declarator)) {
      this.found.droppedStatements.push(tree.parentOf(declarator)!)
      return this.target(declarator.id, path)
    }
    if (source) return this.#add({ source, node })
    if (this.request && path.length === 0 && this.#isGivenForRequest(node))
      return this.#add({ source: this.request, node, isContext: true })
    const member = tree.memberOn(node)
    const key = member && tree.keyName(member)
    if (!member || key === undefined) return 'needs the context'
    if (!this.#isSearchKey([...path, key])) return mayDropCast ? 'goes on' : 'needs the context'
    return tree.callOf(member) ? 'needs the context' : this.#add({ source: { from: 'search' }, node })
  }

  /** `getSession(context)`. In TypeScript, a function of the app would ask for the whole type. */
  #isGivenForRequest(node: t.Node): boolean {
    const { flow, file } = this
    const call = tree.parentOf(node)
    if (!tree.isCall(call) || call.callee === node) return false
    if (file.isTypeScript && flow.values.of(valueAt(file, call.callee)).some(isWrittenOut)) return false
    return [...traceContextFrom(flow, valueAt(file, node)).needs].every((need) => OF_REQUEST.includes(need))
  }

  #add(read: ContextRead): Verdict {
    this.found.reads.push(read)
    return 'is a read'
  }

  #referencesOf(target: t.Node): t.Node[] {
    return tree.boundIdentifiers(target).flatMap((name) => this.file.bindingOf(name)!.references)
  }

  #isAssigned(target: t.Node): boolean {
    return this.#referencesOf(target).some(tree.isWritten)
  }

  /** Its names will be declared at the top of the function, where they must clash with no other. */
  #canDrop(declarator: t.VariableDeclarator): boolean {
    const statement = tree.parentOf(declarator) as t.VariableDeclaration
    const isAlone = ({ name }: t.Identifier, binding: Binding | undefined): boolean =>
      this.file.bindings.every(
        (other) => other === binding || other.name !== name || !tree.contains(this.fn, other.identifier),
      ) &&
      this.file.referencesIn(this.fn).every((other) => other.name !== name || this.file.bindingOf(other) === binding)
    return (
      statement.declarations.length === 1 &&
      tree.parentOf(statement)?.type === 'BlockStatement' &&
      tree.enclosingFunction(statement) === this.fn &&
      tree.boundIdentifiers(declarator.id).every((identifier) => isAlone(identifier, this.file.bindingOf(identifier)))
    )
  }

  /** `query.page`, on a route that has no `[page]`. */
  #isSearchKey(path: Path): boolean {
    return path.length === 2 && path[0] === 'query' && !this.params.some(({ name }) => name === path[1])
  }

  #sourceOf([first, second, third]: Path): RequestValue | undefined {
    if (first === 'req' && this.request) return this.request
    if (first === 'locale') return this.hasLocale ? { from: 'param', key: first } : undefined
    if (first === 'resolvedUrl') return this.params.length === 0 ? { from: first } : undefined
    if (first === 'query' && this.params.length === 0) return { from: 'search' }
    if (first === 'params' || first === 'query')
      return this.params.some(({ name }) => name === second) ? { from: 'param', key: second! } : undefined
    if (first !== 'req' || third === undefined) return undefined
    // Node.js gives the names of headers in lower case only.
    if (second === 'headers') return third === third.toLowerCase() ? { from: 'header', key: third } : undefined
    return second === 'cookies' ? { from: 'cookie', key: third } : undefined
  }
}

function findReads(values: Values, file: SourceFile, fn: t.Function, finder: ReadFinder): ContextReads | undefined {
  const [context, ...others] = fn.params
  if (others.length > 0 || (context && finder.target(context, []) !== 'goes on')) return undefined
  let needsContext = false
  function stopsAt({ node, taken, within }: Step): boolean {
    // Only `arguments` has the context within it.
    const verdict =
      within.length > 0
        ? 'needs the context'
        : node.type === 'ObjectProperty'
          ? finder.property(node, taken)
          : finder.expression(node, taken)
    needsContext ||= verdict === 'needs the context'
    return verdict !== 'goes on'
  }
  readsOfParameter(values, valueAt(file, fn), 0, { stopsAt })
  return needsContext ? undefined : finder.found
}

/** Whether the context has the type that Next.js gives it, which the `req` that is built can then have too. */
const hasTypeOfNext = (file: SourceFile, fn: t.Function): boolean =>
  (tree.annotationOf(fn.params[0]) ? [tree.annotationOf(fn.params[0])] : typesDeclaredFor(fn)).some(
    (type) =>
      type?.type === 'TSTypeReference' &&
      /^next(\/types)?#GetServerSideProps(Context)?$/.test(exportIdOf(file, type.typeName)),
  )

/** All that a data function reads from its context. Undefined if it needs the context itself. */
export function findContextReads(
  values: Values,
  file: SourceFile,
  fn: t.Function,
  params: RouteParam[],
  flow: ContextFlow,
  hasLocale = false,
): ContextReads | undefined {
  const { needs } = flow
  const oneByOne = findReads(values, file, fn, new ReadFinder(flow, file, fn, params, hasLocale))
  const canBuildRequest =
    needs.has('req') &&
    [...needs].every((need) => !need.startsWith('req.') || OF_REQUEST.includes(need)) &&
    (!file.isTypeScript || hasTypeOfNext(file, fn))
  if (oneByOne || !canBuildRequest) return oneByOne
  const request: RequestValue = { from: 'req', hasCookies: needs.has('req.cookies') }
  return findReads(values, file, fn, new ReadFinder(flow, file, fn, params, hasLocale, request))
}
