import type * as t from '@babel/types'
import { camelCase } from '../../../lib/source/names.js'
import { quoted } from '../../../lib/source/style.js'
import { parentOf, stringValue, withWrappers } from '../../../lib/source/tree.js'
import type { Helper } from '../../shared/helpers/templates.js'
import type { Conversion } from './conversion.js'
import { LOCALE_FIELDS } from './members.js'

/** How a component gets one part of the router's state from now on. */
export interface Value {
  /** For its variable, best first. */
  names: string[]
  /** Imports the hook, and returns the call. */
  call: () => string
  /** Set if the call gives an object, of which the value is this field. */
  field?: string
  /** Set if the call is `useParams()`, and the value is this key. */
  param?: string
}

/** Values that no code read: they stand in a dependency array for "on each navigation". */
export const PATH_TRIGGER = ['#pathname']
export const SEARCH_TRIGGER = ['#searchParams']

const HELPER_HOOKS: Record<string, [Helper, string]> = {
  asPath: ['navigation/query', 'useAsPath'],
  isReady: ['navigation/query', 'useIsReady'],
  isFallback: ['navigation/pages-state', 'useIsFallback'],
  isPreview: ['navigation/pages-state', 'useIsPreview'],
}

function comparedText(node: t.Node): string | undefined {
  const outer = withWrappers(node)
  const parent = parentOf(outer)
  if (parent?.type !== 'BinaryExpression' || !/^[!=]==?$/.test(parent.operator)) return undefined
  return stringValue(parent.left === outer ? parent.right : parent.left)
}

function pathnameCall(conversion: Conversion, uses: t.Node[]): string {
  const { file, project, options } = conversion
  const isOnlyCompared = uses.every((use) => {
    const text = comparedText(use)
    return text !== undefined && options.placement.isFixedPage(text)
  })
  if (!isOnlyCompared && !options.placement.isPathnameThePattern) {
    return `${conversion.helper('navigation/route', 'useRoutePattern')}()`
  }
  // Once both folders exist, Next.js types the hook `string | null`.
  const isNullable =
    file.isTypeScript && !isOnlyCompared && new Set(project.routes.map(({ router }) => router)).size > 1
  return `${conversion.fromNext('usePathname')}()${isNullable ? " ?? ''".replaceAll("'", file.style.quote) : ''}`
}

function queryValue(conversion: Conversion, key: string | undefined): Value {
  const hook = (name: string): string => conversion.helper('navigation/query', name)
  if (key === undefined) return { names: ['query', 'routeQuery'], call: () => `${hook('useRouteQuery')}()` }
  const names = [camelCase(key, 'Param'), camelCase(`${key}-param`)]
  if (conversion.options.placement.hasParam(key)) {
    return { names, param: key, call: () => `${conversion.fromNext('useParams')}()` }
  }
  return { names, call: () => `${hook('useQueryValue')}(${quoted(key, conversion.file.style)})` }
}

/** `uses` are the expressions that will hold the value. How it is used can allow a plainer hook. */
export function valueOf(conversion: Conversion, [member, key]: string[], uses: t.Node[]): Value {
  const names = [member!, camelCase(`current-${member}`)]
  const fromHelper = (helper: Helper, name: string) => (): string => `${conversion.helper(helper, name)}()`
  if (member === 'query') return queryValue(conversion, key)
  if (member === 'pathname') return { names, call: () => pathnameCall(conversion, uses) }
  if (member === 'basePath') return { names, call: () => conversion.helper('navigation/routes', 'BASE_PATH') }
  if (LOCALE_FIELDS.has(member!))
    return { names, field: member, call: fromHelper('navigation/pages-state', 'useLocale') }
  if (member === PATH_TRIGGER[0]) {
    return { names: ['pathname', 'currentPath'], call: () => `${conversion.fromNext('usePathname')}()` }
  }
  if (member === SEARCH_TRIGGER[0]) {
    const plain = (): string => `${conversion.fromNext('useSearchParams')}()`
    const call = conversion.options.placement.runsUnderApp
      ? fromHelper('navigation/query', 'useSafeSearchParams')
      : plain
    return { names: ['searchParams', 'currentSearch'], call }
  }
  return { names, call: fromHelper(...HELPER_HOOKS[member!]!) }
}
