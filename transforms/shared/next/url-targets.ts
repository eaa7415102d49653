import { HOLE, textsOf } from '../../../lib/analysis/constants.js'
import { beside, isWrittenOut, present, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Route } from '../../../lib/project/model.js'
import { isCall } from '../../../lib/source/tree.js'
import { isOfHelper } from './app-values.js'

/** What is known of a URL: its text up to the first part that is computed. */
export interface Target {
  start: string
  isWhole: boolean
}

export const ANY_TARGET: Target = { start: '/', isWhole: false }

const UNKNOWN_TARGET: Target = { start: '', isWhole: false }
const MAX_DEPTH = 10

function targetsOfValue(values: Values, value: Value, depth: number): Target[] {
  const { file, node } = value
  const isFormatted = isCall(node) && isOfHelper(value, 'navigation/url', 'formatUrl()', 'toHref()')
  if (isCall(node) && node.arguments[0] && isOfHelper(value, 'navigation/url', 'withQuery()'))
    return targetsOf(values, beside(value, node.arguments[0]), depth + 1).map((path) =>
      path.isWhole && path.start === '' ? { start: '?', isWhole: true } : path,
    )
  const isParsed = node.type === 'NewExpression' && isWrittenOut(value) && file.isGlobal(node.callee, 'URL')
  if ((isFormatted || isParsed) && node.arguments[0])
    return targetsOf(values, beside(value, node.arguments[0]), depth + 1)
  if (node.type === 'ObjectExpression' && isWrittenOut(value)) {
    // With no `pathname`, a URL object changes only the search.
    return values
      .member(value, 'pathname')
      .flatMap((path) => (path.isMissing ? { start: '?', isWhole: true } : targetsOf(values, path, depth + 1)))
  }
  return textsOf(values, value).map((text) => ({ start: text.split(HOLE)[0]!, isWhole: !text.includes(HOLE) }))
}

/** What is known of each text that a URL, or the `pathname` of a URL object, can have. */
export function targetsOf(values: Values, url: Value, depth = 0): Target[] {
  const found =
    depth > MAX_DEPTH ? [] : present(values.of(url)).flatMap((value) => targetsOfValue(values, value, depth))
  const distinct = new Map(found.map((target) => [`${target.isWhole} ${target.start}`, target]))
  return found.length > 0 ? [...distinct.values()] : [UNKNOWN_TARGET]
}

/** Whether the URL may be one of the route's. `:name` stands for any segment, as in `next.config`. */
export function mayLeadTo({ start, isWhole }: Target, { pattern }: Pick<Route, 'pattern'>): boolean {
  if (start !== '' && !start.startsWith('/')) return false
  const [path = ''] = start.split(/[?#]/)
  const wildcard = path.search(/:\w+[*+(]/)
  const isEnded = wildcard < 0 && (isWhole || path !== start)
  const segments = (wildcard < 0 ? path : path.slice(0, wildcard)).split('/').slice(1)
  const known = (isEnded ? segments : segments.slice(0, -1)).filter(Boolean)
  const parts = pattern.split('/').filter(Boolean)
  for (const [position, segment] of known.entries()) {
    const part = parts[position]
    if (part?.includes('[...')) return true
    if (part === undefined || (part !== segment && !part.startsWith('[') && !segment.startsWith(':'))) return false
  }
  return !isEnded || parts.slice(known.length).every((part) => part.startsWith('[['))
}
