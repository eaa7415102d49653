import type * as t from '@babel/types'
import { constantOf } from '../../lib/analysis/constants.js'
import { NO_OTHER_FILES } from '../../lib/analysis/modules.js'
import { unknownAt, valueAt, type Value } from '../../lib/analysis/value.js'
import { Values } from '../../lib/analysis/values.js'
import type { Project, Route } from '../../lib/project/model.js'
import { hasDirective } from '../../lib/source/directive.js'
import { isImported } from '../../lib/source/imported.js'
import { defaultComponent } from '../../lib/source/module-exports.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  isFunction,
  isMember,
  isPrimitiveLiteral,
  keyName,
  parentOf,
  stringValue,
  unwrap,
  withWrappers,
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

function isEmptyFallback({ node }: Value): boolean {
  const isEmpty = node.type === 'ObjectExpression' ? node.properties.length === 0 : stringValue(node) === ''
  return isEmpty && parentOf(withWrappers(node))?.type === 'LogicalExpression'
}

const NOT_KEYS = /^(then|catch|finally|toString|hasOwnProperty)$/

/** Tells which expressions of a file hold a part of the URL. */
export class RouteValues {
  readonly routes: readonly Route[]
  /** The component to which Next.js hands `params`, if it runs in the browser. */
  readonly entry?: t.Function
  /** Whether the file also runs under `pages/`, where the hooks give null during a prerender. */
  readonly isNullable: boolean
  readonly #starts: RouteValue[] = []
  /** It enters no call and no other file, since what it finds is rewritten here. */
  readonly #values = new Values(NO_OTHER_FILES, {
    resultOfCall: (_, at, call) => {
      const value = this.#ofCall(call)
      return [value ? this.#standingFor(call, value) : unknownAt(at)]
    },
  })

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

  of(node: t.Node): RouteValue | undefined {
    const props = this.entry?.params[0]
    const at = {
      file: this.file,
      node,
      args: new Map(props && [[props, [this.#standingFor(props, { source: 'props' })]]]),
    }
    const [found, ...others] = this.#values.of(at)
    const start = this.#starts[Number(found!.library?.source)]
    const keys = found!.library?.name.split('.').slice(1) ?? []
    const value = keys.reduce<RouteValue | undefined>((object, key) => this.#keyOf(object, key), start)
    // Besides the value there may be a default, or an empty fallback for a whole object: `useParams() ?? {}`.
    const isAllowed = (other: Value): boolean =>
      parentOf(withWrappers(other.node))?.type === 'AssignmentPattern' ||
      (value?.key === undefined && isEmptyFallback(other))
    if (!value || !others.every(isAllowed)) return undefined
    return isObject(value) || others.every((other) => isPrimitiveLiteral(other.node))
      ? value
      : { ...value, isList: true }
  }

  /** To `Values`, a part of the URL is an export of a made-up package, whose name then lists the keys that are read. */
  #standingFor(node: t.Node, value: RouteValue): Value {
    return { file: this.file, node, library: { source: String(this.#starts.push(value) - 1), name: 'url' } }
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

  #ofCall(call: Call): RouteValue | undefined {
    const { file, project } = this
    const callee = unwrap(call.callee)
    const [first] = call.arguments
    const isNext = (name: string): boolean => isImported(file, callee, 'next/navigation', name)
    const isQuery = (name: string): boolean => isFromHelper(project, file, callee, 'navigation/query', name)
    if (isNext('useParams')) return { source: 'params' }
    if (isNext('usePathname')) return { source: 'path' }
    if (isNext('useSearchParams') || isQuery('useSafeSearchParams')) return { source: 'search', hasMethods: true }
    if (isQuery('useRouteQuery') || isQuery('useServedQuery')) return { source: 'query' }
    if (isFromHelper(project, file, callee, 'navigation/search-query', 'useSearchQuery')) return { source: 'query' }
    if (isQuery('useAsPath') || isQuery('useServedAsPath')) return { source: 'url' }
    if (isFromHelper(project, file, callee, 'navigation/params', 'useRouteParams')) {
      return { source: 'params', hasSteadyLists: true }
    }
    if (!first || call.arguments.length > 1) return undefined
    if (isImported(file, callee, 'react', 'use')) return this.of(first)
    if (isQuery('useQueryValue')) return { source: 'query', key: this.#keyGiven(first) ?? file.textOf(first) }
    const method = isMember(callee) && this.of(callee.object)?.hasMethods ? keyName(callee) : undefined
    const key = /^(get|has|getAll)$/.test(method ?? '') ? this.#keyGiven(first) : undefined
    if (key === undefined) return undefined
    return { source: 'search', key, isList: method === 'getAll' }
  }

  #keyGiven(argument: t.Node): string | undefined {
    const key = constantOf(valuesOf(this.project), valueAt(this.file, argument))
    return typeof key === 'string' ? key : undefined
  }
}
