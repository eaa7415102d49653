import type * as t from '@babel/types'
import type { Project, Route } from '../../../lib/project/model.js'
import { isCall, stringValue } from '../../../lib/source/tree.js'
import { ANY_TARGET, type Target } from '../../shared/next/url-targets.js'
import { isFromHelper } from '../../shared/helpers/rewrite.js'
import type { Value, Values } from '../data/values.js'

const UNKNOWN: Target = { start: '', isWhole: false }
const MAX_ALTERNATIVES = 32
const MAX_DEPTH = 10
const ORIGIN = /^(?:[a-z][a-z\d+.-]*:(?:\/\/[^/?#]*)?|\/\/[^/?#]*)/i

const whole = (start: string): Target => ({ start, isWhole: true })

/** The texts that the parts give when they are joined, each up to its first unknown part. */
function joined(parts: Target[][]): Target[] {
  return parts.reduce((heads, tails) =>
    heads.flatMap((head) => {
      if (!head.isWhole) return [head]
      if (heads.length * tails.length > MAX_ALTERNATIVES) return [{ ...head, isWhole: false }]
      return tails.map((tail) => ({ ...tail, start: head.start + tail.start }))
    }),
  )
}

function textsOfValue(values: Values, value: Value, depth: number): Target[] {
  const { file, node } = value
  const inner = (part: t.Node): Target[] => textsOf(values, { ...value, node: part }, depth + 1)
  const text = stringValue(node)
  if (value.library) return [UNKNOWN]
  if (text !== undefined) return [whole(text)]
  if (node.type === 'NullLiteral' || file.isGlobal(node, 'undefined')) return [whole('')]
  if (node.type === 'BinaryExpression' && node.operator === '+') return joined([inner(node.left), inner(node.right)])
  if (node.type === 'TemplateLiteral') {
    const holes = node.expressions.map(inner)
    return joined(node.quasis.flatMap(({ value: { cooked } }, at) => [[whole(cooked ?? '')], holes[at] ?? [whole('')]]))
  }
  if (node.type === 'NewExpression' && file.isGlobal(node.callee, 'URL') && node.arguments[0])
    return inner(node.arguments[0])
  if (node.type !== 'ObjectExpression') return [UNKNOWN]
  const pathnames = values.member(value, 'pathname')
  return pathnames.length > 0 ? pathnames.flatMap((pathname) => textsOf(values, pathname, depth + 1)) : [whole('?')]
}

/** What is known of the texts that a URL, or the `pathname` of a URL object, can have. */
export function textsOf(values: Values, url: Value, depth = 0): Target[] {
  const { file, node } = url
  if (depth > MAX_DEPTH) return [UNKNOWN]
  const isFormatted = isCall(node) && isFromHelper(values.project, file, node.callee, 'navigation/url', 'formatUrl')
  const found = values.of(url, isFormatted ? node.arguments[0] : node)
  return found.length > 0 ? found.flatMap((value) => textsOfValue(values, value, depth)) : [UNKNOWN]
}

export const isAbsolute = ({ start }: Target): boolean => ORIGIN.test(start)

/** Any of the route's URLs. */
export const targetOfRoute = ({ pattern }: Pick<Route, 'pattern'>): Target =>
  whole(pattern.replace(/\[\[?\.\.\.[^/]*/, ':rest*').replaceAll(/\[[^/]*/g, ':param'))

/** The paths in this app that a URL may have. `here` gives the routes on which a lone search, `?page=2`, is resolved. */
export function pathsOf(url: Target, here: () => Route[] = () => []): Target[] {
  const { start, isWhole } = url
  if (start.startsWith('#')) return []
  if (start.startsWith('?') || (isWhole && start === '')) return here().map(targetOfRoute)
  if (!isAbsolute(url)) return [start.startsWith('/') ? url : ANY_TARGET]
  // The host may be the app's own. That is assumed only where the start of the path is written out.
  const path = start.replace(ORIGIN, '')
  return (isWhole ? /^\/[^/:]/ : /^\/[^/:]+[/?#]/).test(path) ? [{ start: path, isWhole }] : []
}

/** The paths in this app that an href or the argument of `prefetch` may have. */
export function pathsAt(values: Values, url: Value): Target[] {
  const here = (): Route[] => values.project.routesReaching(url.file.path).filter(({ router }) => router === 'app')
  return textsOf(values, url).flatMap((text) => pathsOf(text, here))
}

/** The files that the pages under `app/` run. */
export function filesUnderApp(project: Project): ReadonlySet<string> {
  const pages = project.routes.filter(({ router, kind }) => router === 'app' && kind !== 'handler')
  return project.reachedFrom([...new Set(pages.flatMap(({ entries }) => entries))])
}

/** A `source` of next.config or a `matcher` as a route pattern that matches at least as much: `/a/:b*` is `/a/[[...rest]]`. */
export function patternOfSource({ start, isWhole }: Target): string {
  const segments = start.split('/').slice(1)
  const special = segments.findIndex((segment) => /[*+?({\\]/.test(segment))
  const end = special >= 0 ? special : isWhole ? segments.length : Math.max(0, segments.length - 1)
  const parts = segments.slice(0, end).map((segment) => (segment.includes(':') ? '[param]' : segment))
  return `/${(isWhole && special < 0 ? parts : [...parts, '[[...rest]]']).join('/')}`
}
