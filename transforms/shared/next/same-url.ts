// `push({ pathname, query }, asPath)` names the current page twice: by its pattern, and by its real path.
import type * as t from '@babel/types'
import { pathOf } from '../../../lib/analysis/key-reads.js'
import { beside, isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { keyName, unwrap } from '../../../lib/source/tree.js'
import { isOfAnyHelper } from './app-values.js'

/** How the router's state is spelt, before and after its hooks are converted. */
const OF_ROUTER = String.raw`(?:(?:.*\.)?router|use(?:Compat)?Router\(\)|default|liveRouter)\.`
const PATTERN = new RegExp(String.raw`^(${OF_ROUTER}(pathname|route)|use(RoutePattern|Pathname)\(\))$`)
const QUERY = new RegExp(String.raw`^(${OF_ROUTER}query|use(Route|Search)Query\(\))$`)
const AS_PATH = String.raw`(${OF_ROUTER}asPath|useAsPath\(\))`
const WHOLE_URL = new RegExp(`^${AS_PATH}$`)
/** `asPath.split('?')[0]` and the like. */
const REAL_PATH = new RegExp(String.raw`^${AS_PATH}(\.(split\(\)\.0|match\(\)\.1|replace\(\)))*$`)

function isAlways(values: Values, expression: Value, spelling: RegExp): boolean {
  const isOfNext = (value: Value): boolean =>
    !value.library || value.library.source.startsWith('next/') || isOfAnyHelper(value)
  return values.of(expression).every((value) => isOfNext(value) && spelling.test(pathOf(value)))
}

/** The path of a URL that is written as a template, a sum or an object, and the code of all that follows it. */
function partsOf(url: Value): { path: Value; rest: string } | undefined {
  const { file, node } = url
  const after = (path: t.Node): { path: Value; rest: string } => ({
    path: beside(url, path),
    rest: file.textOf({ start: path.end, end: node.end }),
  })
  if (!isWrittenOut(url)) return undefined
  if (node.type === 'TemplateLiteral')
    return node.quasis[0]!.value.raw === '' && node.expressions[0] ? after(node.expressions[0]) : undefined
  let first: t.Node = node
  while (first.type === 'BinaryExpression' && first.operator === '+') first = first.left
  if (first !== node) return after(first)
  const [property] = node.type === 'ObjectExpression' ? node.properties : []
  return property?.type === 'ObjectProperty' && keyName(property) === 'pathname' ? after(property.value) : undefined
}

function isCurrentPage(values: Values, href: Value): boolean {
  return values.of(href).every((url) => {
    const node = unwrap(url.node)
    if (!isWrittenOut(url) || node.type !== 'ObjectExpression') return isAlways(values, url, PATTERN)
    const isPart = (item: t.Node): boolean =>
      item.type === 'ObjectProperty' &&
      isAlways(values, beside(url, item.value), keyName(item) === 'pathname' ? PATTERN : QUERY)
    return (
      !url.changes?.length &&
      node.properties.length > 0 &&
      node.properties.every(isPart) &&
      !values.member(url, 'query').some((query) => query.changes?.length)
    )
  })
}

/** Whether `href` is the current pattern and `as` the current path, each with the same search. */
export function nameSameUrl(values: Values, href: Value, as: Value): boolean {
  if (isAlways(values, as, WHOLE_URL)) return isCurrentPage(values, href)
  const [[rendered, ...otherHrefs], [shown, ...otherUrls]] = [values.of(href), values.of(as)]
  const [left, right] = [partsOf(rendered!), partsOf(shown!)]
  if (!left || !right || otherHrefs.length + otherUrls.length > 0 || rendered!.file !== shown!.file) return false
  // The same code twice gives the same search, whatever that is.
  const isAlike = left.rest.replace(/\s/g, '') === right.rest.replace(/\s/g, '')
  return isAlike && isAlways(values, left.path, PATTERN) && isAlways(values, right.path, REAL_PATH)
}
