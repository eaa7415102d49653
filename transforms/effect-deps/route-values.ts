import type * as t from '@babel/types'
import { constantOf } from '../../lib/analysis/constants.js'
import { valueAt } from '../../lib/analysis/value.js'
import type { Project, Route } from '../../lib/project/model.js'
import type { Binding } from '../../lib/source/bindings.js'
import { hasDirective } from '../../lib/source/directive.js'
import { isImported } from '../../lib/source/imported.js'
import { defaultComponent } from '../../lib/source/module-exports.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  isCall,
  isFunction,
  isMember,
  isWritten,
  keyName,
  parentOf,
  stringValue,
  unwrap,
  type Call,
} from '../../lib/source/tree.js'
import { isFromHelper } from '../shared/helpers/rewrite.js'
import { valuesOf } from '../shared/next/app-values.js'

/** `query` holds the params and the search, and `url` all three parts. `props` are those of a page or a layout. */
export type UrlPart = 'params' | 'search' | 'path' | 'query' | 'url' | 'props'

export interface RouteValue {
  source: UrlPart
  /** None for the whole object, and for the path. */
  key?: string
  /** A whole object that is read through `get`, `has` and `getAll`. */
  hasMethods?: boolean
  /** A whole object whose arrays keep their identity. */
  hasSteadyLists?: boolean
  /** An array, or a default, that can be new while its content is the same. */
  isList?: boolean
}

export const isObject = ({ source, key }: RouteValue): boolean =>
  key === undefined && source !== 'path' && source !== 'url'

export const isLiteral = (node: t.Node): boolean => /^(String|Numeric|Boolean|Null)Literal$/.test(unwrap(node).type)

const NOT_KEYS = /^(then|catch|finally|toString|hasOwnProperty)$/

/** Tells which expressions of a file hold a part of the URL. */
export class RouteValues {
  readonly routes: readonly Route[]
  /** The component to which Next.js hands `params`, if it runs in the browser. */
  readonly entry?: t.Function
  /** Whether the file also runs under `pages/`, where the hooks give null during a prerender. */
  readonly isNullable: boolean

  constructor(
    readonly project: Project,
    readonly file: SourceFile,
  ) {
    const reaching = project.routesReaching(file.path)
    this.routes = reaching.length > 0 ? reaching : project.routes
    this.isNullable = reaching.some(({ router }) => router === 'pages')
    const isEntry = new RegExp(`^${project.sourceRoot}app/(.*/)?(page|layout|default)\\.[^/]+$`).test(file.path)
    const isClient = hasDirective(file)
    const component = isEntry && isClient ? defaultComponent(file) : undefined
    this.entry = isFunction(component) ? component : undefined
  }

  of(node: t.Node, seen = new Set<Binding>()): RouteValue | undefined {
    const inner = unwrap(node)
    const binding = this.file.bindingOf(inner)
    if (binding) {
      const isFixed = !seen.has(binding) && !binding.references.some(isWritten)
      return isFixed ? this.#ofTarget(binding.identifier, seen.add(binding)) : undefined
    }
    if (isMember(inner)) return this.#keyOf(this.of(inner.object, seen), keyName(inner))
    if (isCall(inner)) return this.#ofCall(inner, seen)
    if (inner.type !== 'LogicalExpression' || inner.operator === '&&') return undefined
    const fallback = unwrap(inner.right)
    const left = this.of(inner.left, seen)
    const isEmpty = fallback.type === 'ObjectExpression' ? !fallback.properties.length : stringValue(fallback) === ''
    return isEmpty && left?.key === undefined ? left : undefined
  }

  /** The value that a name or a pattern is given. */
  #ofTarget(target: t.Node, seen: Set<Binding>): RouteValue | undefined {
    const parent = parentOf(target)!
    if (parent === this.entry) return this.entry.params[0] === target ? { source: 'props' } : undefined
    if (parent.type === 'VariableDeclarator') return parent.init ? this.of(parent.init, seen) : undefined
    if (parent.type === 'ObjectProperty') return this.#keyOf(this.#ofTarget(parentOf(parent)!, seen), keyName(parent))
    const value = parent.type === 'AssignmentPattern' ? this.#ofTarget(parent, seen) : undefined
    if (!value || isObject(value)) return value
    return { ...value, isList: value.isList || !isLiteral((parent as t.AssignmentPattern).right) }
  }

  #keyOf(object: RouteValue | undefined, key: string | undefined): RouteValue | undefined {
    if (!object || key === undefined || !isObject(object) || object.hasMethods || NOT_KEYS.test(key)) return undefined
    const { source, hasSteadyLists } = object
    if (source === 'props') {
      return key === 'params' ? { source: 'params' } : key === 'searchParams' ? { source: 'search' } : undefined
    }
    const isCatchAll = this.routes.some(({ params }) =>
      params.some(({ name, kind }) => name === key && kind !== 'single'),
    )
    return { source, key, isList: source !== 'search' && isCatchAll && !hasSteadyLists }
  }

  #ofCall(call: Call, seen: Set<Binding>): RouteValue | undefined {
    const { file, project } = this
    const callee = unwrap(call.callee)
    const [first] = call.arguments
    const isNext = (name: string): boolean => isImported(file, callee, 'next/navigation', name)
    const isQuery = (name: string): boolean => isFromHelper(project, file, callee, 'navigation/query', name)
    if (isNext('useParams')) return { source: 'params' }
    if (isNext('usePathname')) return { source: 'path' }
    if (isNext('useSearchParams') || isQuery('useSafeSearchParams')) return { source: 'search', hasMethods: true }
    if (isQuery('useRouteQuery')) return { source: 'query' }
    if (isFromHelper(project, file, callee, 'navigation/search-query', 'useSearchQuery')) return { source: 'query' }
    if (isQuery('useAsPath')) return { source: 'url' }
    if (isFromHelper(project, file, callee, 'navigation/params', 'useRouteParams')) {
      return { source: 'params', hasSteadyLists: true }
    }
    if (!first || call.arguments.length > 1) return undefined
    if (isImported(file, callee, 'react', 'use')) return this.of(first, seen)
    if (isQuery('useQueryValue')) return { source: 'query', key: this.#keyGiven(first) ?? file.textOf(first) }
    const method = isMember(callee) && this.of(callee.object, seen)?.hasMethods ? keyName(callee) : undefined
    const key = /^(get|has|getAll)$/.test(method ?? '') ? this.#keyGiven(first) : undefined
    if (key === undefined) return undefined
    return { source: 'search', key, isList: method === 'getAll' }
  }

  #keyGiven(argument: t.Node): string | undefined {
    const key = constantOf(valuesOf(this.project), valueAt(this.file, argument))
    return typeof key === 'string' ? key : undefined
  }
}
