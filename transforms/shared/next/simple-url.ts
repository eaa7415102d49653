import { HOLE, textsOf } from '../../../lib/analysis/constants.js'
import { isFrom, isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { keyName } from '../../../lib/source/tree.js'
import { isOfHelper } from './app-values.js'

const isOwnRoute = (value: Value): boolean =>
  isFrom(value, 'next/navigation', 'usePathname()') ||
  isOfHelper(value, 'navigation/route', 'useRoutePattern()', 'useMatchedRoute()') ||
  isOfHelper(value, 'navigation/compat-router', 'useCompatRouter().pathname', 'useCompatRouter().route')

/** `{ pathname: '/books/[id]', query, hash }`: a path of the app with nothing to escape, which is all that `toHref` takes. */
export function isSimpleUrl(values: Values, url: Value): boolean {
  if (!isWrittenOut(url) || url.changes?.length || url.node.type !== 'ObjectExpression') return false
  // '' is what stands in for a `usePathname()` that is typed as null.
  const isPath = (text: string): boolean => !text.includes(HOLE) && /^(\/[\w.[\]-]+)*\/?$/.test(text)
  return (
    url.node.properties.every((item) => /^(pathname|query|hash)$/.test(keyName(item) ?? '')) &&
    values
      .member(url, 'pathname')
      .every((path) => !path.isMissing && (isOwnRoute(path) || textsOf(values, path).every(isPath)))
  )
}
