import type * as t from '@babel/types'
import { HOLE, textsOf } from '../../../lib/analysis/constants.js'
import { isFrom, isWrittenOut, present, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { shiftLines } from '../../../lib/source/statements.js'
import { quoted, templateText } from '../../../lib/source/style.js'
import { keyName, propertyValue, stringValue, unwrap } from '../../../lib/source/tree.js'
import { commentsOutside } from '../../shared/edits/inline-comments.js'
import { isOfHelper, valuesOf } from '../../shared/next/app-values.js'
import { isSimpleUrl } from '../../shared/next/simple-url.js'
import { isString } from '../../shared/next/value-types.js'
import { callsOfHelper, type Choice } from './choice.js'

const isPathname = (value: Value): boolean => isFrom(value, 'next/navigation', 'usePathname()')

/** A path with no `[param]` to fill in, and nothing to escape. */
const isFinishedPath = (values: Values, path: Value): boolean =>
  values
    .of(path)
    .every(
      (value) =>
        isPathname(value) ||
        textsOf(values, value).every((text) => !text.includes(HOLE) && /^((\/[\w.-]+)*\/?)$/.test(text)),
    )

const isQueryObject = (value: Value): boolean =>
  (isWrittenOut(value) && /^(ObjectExpression|NullLiteral)$/.test(value.node.type)) ||
  value.global === 'undefined' ||
  isOfHelper(value, 'navigation/query', 'useRouteQuery()') ||
  isOfHelper(value, 'navigation/search-query', 'useSearchQuery()')

/** `{ next: asPath }`: `URLSearchParams` spells strings as the Pages Router did, and nothing else. */
function hasOnlyStrings(values: Values, { file, node }: Value): boolean {
  const isUrl = (value: Value): boolean => isPathname(value) || isOfHelper(value, 'navigation/query', 'useAsPath()')
  // A cast does not make a missing value a string.
  const isText = (item: t.Node): boolean =>
    item.type === 'ObjectProperty' &&
    values
      .of(valueAt(file, item.value))
      .every((value) => isUrl(value) || (isWrittenOut(value) && isString(values, value)))
  return node.type === 'ObjectExpression' && node.properties.length > 0 && node.properties.every(isText)
}

/** `formatUrl` of a path with a `[param]`, or with a hash, becomes the shorter `toHref`. */
export const chooseHrefFormat: Choice = (rewrite) => {
  const { project, file, edits } = rewrite
  const values = valuesOf(project)
  for (const {
    callee,
    arguments: [url, ...others],
  } of callsOfHelper(rewrite, 'navigation/url', 'formatUrl')) {
    const isPlain = url && others.length === 0 && url === unwrap(url)
    if (isPlain && values.of(valueAt(file, url)).every((value) => isSimpleUrl(values, value)))
      edits.replace(callee, rewrite.helper('navigation/url', 'toHref'))
  }
}

/** `formatUrl({ pathname, query })` with no `[param]` becomes a string, or else the much shorter `withQuery`. */
export const chooseUrlFormat: Choice = (rewrite) => {
  const { project, file, edits } = rewrite
  const values = valuesOf(project)
  for (const call of callsOfHelper(rewrite, 'navigation/url', 'formatUrl')) {
    const url = call.arguments.length === 1 ? call.arguments[0] : undefined
    const isPart = (item: t.Node): boolean =>
      item.type === 'ObjectProperty' && /^(pathname|query)$/.test(keyName(item) ?? '')
    if (url?.type !== 'ObjectExpression' || !url.properties.every(isPart)) continue
    const [path, query] = [propertyValue(url, 'pathname'), propertyValue(url, 'query')]
    if (!query || commentsOutside(file, url, path ? [path, query] : [query]).length > 0) continue
    if (path && !isFinishedPath(values, valueAt(file, path))) continue
    if (!present(values.of(valueAt(file, query))).every(isQueryObject)) continue
    const text = path ? stringValue(path) : ''
    shiftLines(edits, query, file.indentOf(query), file.indentOf(call))
    if (hasOnlyStrings(values, valueAt(file, query))) {
      const start = text === undefined ? ['${', path!, '}'] : [templateText(text)]
      edits.replace(call, '`', ...start, '?${new URLSearchParams(', query, ').toString()}`')
    } else
      edits.replace(
        call,
        `${rewrite.helper('navigation/url', 'withQuery')}(`,
        path ?? quoted('', file.style),
        ', ',
        query,
        ')',
      )
  }
}
