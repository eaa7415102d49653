// Writes the hook call for each part of the router's state. Which hook that is, `shared/hook-choice/choices.ts` decides.
import type * as t from '@babel/types'
import { constantOf } from '../../../lib/analysis/constants.js'
import { valueAt } from '../../../lib/analysis/value.js'
import { camelCase } from '../../../lib/source/names.js'
import { quoted } from '../../../lib/source/style.js'
import { parentOf, withWrappers } from '../../../lib/source/tree.js'
import {
  comparesAsPattern,
  HOOK_FOR_FIELD,
  hookForPathname,
  hookForQueryKey,
  hookForSearch,
} from '../../shared/hook-choice/choices.js'
import { importHook, type UrlHook } from '../../shared/hook-choice/hooks.js'
import type { Conversion } from './conversion.js'
import { LOCALE_FIELDS } from './members.js'

/** How a component gets one part of the router's state from now on. */
export interface StateHook {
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

/** The `'/about'` of `node === '/about'`. */
function comparedText({ file, values }: Conversion, node: t.Node): string | undefined {
  const outer = withWrappers(node)
  const parent = parentOf(outer)
  if (parent?.type !== 'BinaryExpression' || !/^[!=]==?$/.test(parent.operator)) return undefined
  const other = constantOf(values, valueAt(file, parent.left === outer ? parent.right : parent.left))
  return typeof other === 'string' ? other : undefined
}

function pathnameCall(conversion: Conversion, uses: t.Node[]): string {
  const { file, project } = conversion
  const { placement } = conversion.options
  const texts = uses.map((use) => comparedText(conversion, use))
  const comparedWith = texts.every((text) => text !== undefined) ? texts : undefined
  const hook = hookForPathname(placement, comparedWith)
  // Once both folders exist, Next.js types the plain hook `string | null`.
  const isNullable =
    hook === 'usePathname' &&
    file.isTypeScript &&
    !comparedWith?.every((text) => comparesAsPattern(placement, text)) &&
    new Set(project.routes.map(({ router }) => router)).size > 1
  return `${importHook(conversion, hook)}()${isNullable ? ` ?? ${quoted('', file.style)}` : ''}`
}

function queryKeyHook(conversion: Conversion, key: string): StateHook {
  const names = [camelCase(key, 'Param'), camelCase(`${key}-param`)]
  const hook = hookForQueryKey(conversion.options.placement, key)
  return hook === 'useParams'
    ? { names, param: key, call: () => `${importHook(conversion, hook)}()` }
    : { names, call: () => `${importHook(conversion, hook)}(${quoted(key, conversion.file.style)})` }
}

/** For a path such as `['query', 'id']`. `uses` are the expressions that will hold the value, which can allow a plainer hook. */
export function stateHookFor(conversion: Conversion, [member, key]: string[], uses: t.Node[]): StateHook {
  const names = member === 'query' ? ['query', 'routeQuery'] : [member!, camelCase(`current-${member}`)]
  const callOf = (hook: UrlHook) => (): string => `${importHook(conversion, hook)}()`
  if (member === 'query' && key !== undefined) return queryKeyHook(conversion, key)
  if (member === 'pathname') return { names, call: () => pathnameCall(conversion, uses) }
  if (member === 'basePath') return { names, call: () => conversion.helper('navigation/base-path', 'BASE_PATH') }
  if (LOCALE_FIELDS.has(member!)) return { names, field: member, call: callOf('useLocale') }
  if (member === PATH_TRIGGER[0]) return { names: ['pathname', 'currentPath'], call: callOf('usePathname') }
  if (member === SEARCH_TRIGGER[0])
    return { names: ['searchParams', 'currentSearch'], call: callOf(hookForSearch(conversion.options.placement)) }
  return { names, call: callOf(HOOK_FOR_FIELD[member!]!) }
}
