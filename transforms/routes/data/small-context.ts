// A `getServerSideProps` that is called unchanged gets only the parts of its context that it reads.
import { propertyKey } from '../../../lib/source/names.js'
import type { ContextFlow } from './context-uses.js'
import type { PageEdit, RouteProp } from './page-edit.js'
import type { Loading } from './render.js'
import { cookiesValue, paramValue, resolvedUrlValue } from './request-variables.js'

/** What only the full context has. Any other key is written here, or is one that a wrapper adds. */
const NEEDS_FULL_CONTEXT = /^(\*|res|req\.(url|method)|preview|draftMode|locales?|defaultLocale)$/

/** The decoded params: the fields of an object if there is one param, and otherwise a call. */
function decodedParams(page: PageEdit): { field?: string; object: string } {
  const [param, ...others] = page.move.route.params
  // An optional catch-all that is empty has no key.
  if (!param || others.length > 0 || param.kind === 'optional-catch-all')
    return { object: `${page.helper('app-router/route-params', 'decodeParams')}(await params)` }
  const field = `${propertyKey(param.name, page.file.style)}: ${paramValue(page, param.name)}`
  return { field, object: `{ ${field} }` }
}

function queryValue(page: PageEdit): string {
  if (page.move.route.params.length === 0) return 'await searchParams'
  const { field, object } = decodedParams(page)
  return `{ ...(await searchParams), ${field ?? `...${object}`} }`
}

/** Undefined if the function needs the full context. */
export function smallContextLoading(page: PageEdit, fn: string, { needs }: ContextFlow): Loading | undefined {
  const hasParams = page.move.route.params.length > 0
  // Only the full context keeps the locale out of `params`.
  if (hasParams && page.hasLocale) return undefined
  if (
    [...needs].some((need) => NEEDS_FULL_CONTEXT.test(need) && !(need === 'res' && page.redirectsByResponse)) ||
    (hasParams && needs.has('resolvedUrl'))
  )
    return undefined
  const fields = [
    needs.has('req.cookies') && `req: { cookies: ${cookiesValue(page)} }`,
    needs.has('params') && hasParams && `params: ${decodedParams(page).object}`,
    needs.has('query') && `query: ${queryValue(page)}`,
    needs.has('resolvedUrl') && `resolvedUrl: ${resolvedUrlValue(page)}`,
  ].filter(Boolean)
  const routeProps: RouteProp[] = []
  if (hasParams && (needs.has('params') || needs.has('query'))) routeProps.push('params')
  if (needs.has('query') || needs.has('resolvedUrl')) routeProps.push('searchParams')
  const args = [page.perRequest(fn), ...(fields.length > 0 ? [`{ ${fields.join(', ')} }`] : [])]
  const call = `await ${page.helper('app-router/data-result', 'propsFrom')}(${args.join(', ')})`
  return { call: () => call, routeProps, isWhole: false }
}
