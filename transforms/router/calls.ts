import type * as t from '@babel/types'
import { textsOf } from '../../lib/analysis/constants.js'
import { isWrittenOut, valueAt, type Value } from '../../lib/analysis/value.js'
import type { Part } from '../../lib/source/edits.js'
import { contains, keyName, propertyValue, unwrap, type Call } from '../../lib/source/tree.js'
import { commentsOutside, inlineComments } from '../shared/edits/inline-comments.js'
import { urlObjectAsString } from '../shared/edits/url-objects.js'
import { needsHelperRouter, urlNeedsOf, type UrlForm } from '../shared/hook-choice/choices.js'
import { isDeclaredString } from '../shared/next/declared-types.js'
import { hasRoutePattern, mayLeadToApi } from '../shared/next/links.js'
import { isAbsent, spellsOut } from '../shared/next/masked-urls.js'
import { isResultUsed } from '../shared/next/push-results.js'
import { isString } from '../shared/next/value-types.js'
import type { Conversion } from '../navigation/core/conversion.js'
import { usesOf, type RouterRead } from '../navigation/core/trace.js'

/** One `push`, `replace` or `prefetch`, with its arguments by meaning. */
export interface Navigation {
  call: Call
  url: t.Node
  /** Set only if it says more than `url`. */
  as?: t.Node
  options?: t.Node
  urlNeeds: ReturnType<typeof urlNeedsOf>
  needsHelper: boolean
  /** The `router.pathname` that is the `pathname` of a URL object. */
  ownPathname?: t.Node
}

function hasOnlyScroll(options: t.Node | undefined): boolean {
  const inner = options && unwrap(options)
  return !inner || (inner.type === 'ObjectExpression' && inner.properties.every((item) => keyName(item) === 'scroll'))
}

const ROUTER_TEXT = /^useRouter\(\)\.(asPath|pathname|route|query\.[^.(]+)$|^default\.asPath$/
const ROUTER_PATTERN = /^useRouter\(\)\.(pathname|route)$/

const isRouterPart = ({ library }: Value, part: RegExp): boolean =>
  !!library && /^(next\/|helper:)/.test(library.source) && part.test(library.name)

function urlFormOf({ file, values }: Conversion, url: t.Node, reads: RouterRead[]): UrlForm {
  const urls = values.of(valueAt(file, url))
  const isText = (value: Value): boolean => isRouterPart(value, ROUTER_TEXT) || isDeclaredString(value.file, value.node)
  if (!isString(values, valueAt(file, url), isText)) {
    const hasPathname = (value: Value): boolean =>
      isWrittenOut(value) && value.node.type === 'ObjectExpression' && !!propertyValue(value.node, 'pathname')
    return urls.every(hasPathname) ? 'to-fill-in' : 'relative'
  }
  // The Pages Router fills a pattern's params from the search: '/books/[id]?id=7'.
  if (textsOf(values, valueAt(file, url)).some(hasRoutePattern)) return 'to-fill-in'
  const patterns = reads.flatMap((read) => (read.path[0] === 'pathname' ? [read.node, ...usesOf(file, read)] : []))
  const hasOwnPattern = [valueAt(file, file.resolve(url)), ...urls].some(
    (value) =>
      isRouterPart(value, ROUTER_PATTERN) || (value.file === file && patterns.some((use) => contains(value.node, use))),
  )
  return hasOwnPattern ? 'text-of-own-pattern' : 'text'
}

/** `reads` are the other reads of the same router, which tell what some arguments are. */
export function readNavigation(conversion: Conversion, method: string, call: Call, reads: RouterRead[]): Navigation {
  const { file, values } = conversion
  const { placement } = conversion.options
  const [first, second, third] = call.arguments as t.Node[]
  const given = isAbsent(file, second) ? undefined : second
  const isSpelledOut = given && (method === 'prefetch' || spellsOut(file, first!, given, values))
  const url = isSpelledOut ? given : first!
  const as = isSpelledOut ? undefined : given
  const options = isAbsent(file, third) || method === 'prefetch' ? undefined : third
  const form = method === 'prefetch' ? 'text' : urlFormOf(conversion, url, reads)
  const needsHelper = needsHelperRouter(placement, {
    method,
    url: form,
    leadsToApi: mayLeadToApi(values, valueAt(file, url)),
    hasPagesArguments: !!as || !hasOnlyScroll(options),
    isResultUsed: isResultUsed(file, call),
  })
  const pathname = url.type === 'ObjectExpression' ? propertyValue(url, 'pathname') : undefined
  const ownPathname = reads.find(({ path, node }) => path[0] === 'pathname' && node === pathname)?.node
  return { call, url, as, options, urlNeeds: urlNeedsOf(placement, form), needsHelper, ownPathname }
}

function optionsOf({ file }: Conversion, { as, options }: Navigation): Part[] {
  if (!as) return options ? [options] : []
  // eslint-disable-next-line local/no-meaning-from-text -- layout: `{ as }` is short for `{ as: as }`
  const mask: Part[] = file.textOf(as) === 'as' ? [as] : ['as: ', as]
  if (!options) return ['{ ', ...mask, ' }']
  const [first] = options.type === 'ObjectExpression' ? options.properties : []
  if (!first) return ['{ ...', options, ', ', ...mask, ' }']
  const gap = file.textOf({ start: options.start! + 1, end: first.start })
  return ['{', gap, ...mask, ',', gap || ' ', { start: first.start, end: options.end }]
}

function rewriteUrl(conversion: Conversion, { url, as, urlNeeds, ownPathname }: Navigation): Part[] {
  const object = unwrap(url)
  const pattern = ownPathname && conversion.options.placement.onlyRoute?.pattern
  const text =
    object.type === 'ObjectExpression' && !as ? urlObjectAsString(conversion.file, object, pattern) : undefined
  if (text && ownPathname) conversion.drop(ownPathname)
  if (text) return text
  if (as || urlNeeds !== 'formatting') return [url]
  return [`${conversion.helper('navigation/url', 'formatUrl')}(`, url, ')']
}

/** Gives a call the arguments `(url, options)`. The URL becomes a string, unless only the helper's router can resolve it. */
export function rewriteNavigation(conversion: Conversion, navigation: Navigation): void {
  const { file, edits } = conversion
  const { call, url, as, options } = navigation
  const [first, second] = call.arguments as t.Node[]
  const urlParts = rewriteUrl(conversion, navigation)
  // The URL may itself be a read that is replaced later, as in `push(router.pathname)`. A wider range takes that edit in.
  const toEnd = { start: url.start, end: call.end }
  if (!second)
    return urlParts[0] === url ? undefined : edits.replace(toEnd, ...urlParts, { start: url.end, end: call.end })

  const separator = { start: first!.end, end: second.start }
  const optionParts = optionsOf(conversion, navigation)
  const range = { start: first!.start, end: call.arguments.at(-1)!.end }
  const kept = [url, as, options].filter((node) => node !== undefined)
  if (optionParts.length > 0) {
    const comments = inlineComments(commentsOutside(file, range, [...kept, separator]))
    edits.replace(range, ...urlParts, file.textOf(separator), comments, ...optionParts)
  } else edits.replace(range, inlineComments(commentsOutside(file, range, kept)), ...urlParts)
  for (const argument of call.arguments) if (!kept.includes(argument)) conversion.drop(argument)
}
