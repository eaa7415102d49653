import type * as t from '@babel/types'
import type { Part } from '../../lib/source/edits.js'
import { contains, keyName, propertyValue, unwrap, type Call } from '../../lib/source/tree.js'
import { isDeclaredString } from '../shared/next/declared-types.js'
import { isAbsent, spellsOut } from '../shared/next/masked-urls.js'
import { isResultUsed } from '../shared/next/push-results.js'
import { hasTypedRoutes } from '../shared/next/settings.js'
import { isApiUrl } from '../shared/next/url-targets.js'
import { isString } from '../shared/next/value-types.js'
import { urlObjectAsString } from '../shared/edits/url-objects.js'
import { commentsOutside, inlineComments } from '../navigation/core/comments.js'
import type { Conversion } from '../navigation/core/conversion.js'
import { usesOf, type Read } from '../navigation/core/trace.js'

/** One `push`, `replace` or `prefetch`, with its arguments by meaning. */
export interface Navigation {
  call: Call
  url: t.Node
  /** Set only if it says more than `url`. */
  as?: t.Node
  options?: t.Node
  /** What the URL needs before the plain router takes it. `helper` if nothing is enough. */
  urlNeeds: 'nothing' | 'formatting' | 'helper'
  needsHelper: boolean
  /** The `router.pathname` that is the `pathname` of a URL object. */
  ownPathname?: t.Node
}

function hasOnlyScroll(options: t.Node | undefined): boolean {
  const inner = options && unwrap(options)
  return !inner || (inner.type === 'ObjectExpression' && inner.properties.every((item) => keyName(item) === 'scroll'))
}

function urlNeedsOf({ file, options: { placement } }: Conversion, url: t.Node, reads: Read[]): Navigation['urlNeeds'] {
  const usesFor = (test: (path: string[]) => boolean): t.Node[] =>
    reads.filter(({ path }) => test(path)).flatMap((read) => [read.node, ...usesOf(file, read)])
  const texts = usesFor((path) => path.length === 2 || /^(asPath|pathname)$/.test(path[0]!))
  const patterns = usesFor(([member]) => member === 'pathname')
  const value = file.resolve(url)
  if (isString(file, url, (node) => texts.includes(node) || isDeclaredString(file, node))) {
    // The Pages Router fills a pattern's params from the search: '/books/[id]?id=7'.
    const hasOwnPattern = patterns.some((use) => contains(value, use)) && !placement.hasOnlyFixedRoutes
    return hasOwnPattern || /\/\[[\w.[]+\]/.test(file.textOf(value)) ? 'formatting' : 'nothing'
  }
  const hasPathname = value.type === 'ObjectExpression' && propertyValue(value, 'pathname') !== undefined
  return hasPathname || placement.hasOnlyFixedRoutes ? 'formatting' : 'helper'
}

/** Whether the plain router would take this call as it is, and do something else. */
function isMisread({ project, file }: Conversion, method: string, url: t.Node | undefined): boolean {
  if (hasTypedRoutes(project)) return true
  if (method !== 'prefetch') return !!url && isApiUrl(file, url)
  // Next.js 15 would keep a per-request page's data from before a sign-in.
  const hasPerRequest = project.routes.some(({ data }) => data !== undefined && data !== 'getStaticProps')
  return hasPerRequest && parseInt(project.nextVersion ?? '15') < 16
}

/** `reads` are the other reads of the same router, which tell what some arguments are. */
export function readNavigation(conversion: Conversion, method: string, call: Call, reads: Read[]): Navigation {
  const { file } = conversion
  const [first, second, third] = call.arguments as t.Node[]
  const given = isAbsent(file, second) ? undefined : second
  const isSpelledOut = given && (method === 'prefetch' || spellsOut(file, first!, given))
  const url = isSpelledOut ? given : first!
  const as = isSpelledOut ? undefined : given
  const options = isAbsent(file, third) || method === 'prefetch' ? undefined : third
  const urlNeeds = method === 'prefetch' ? 'nothing' : urlNeedsOf(conversion, url, reads)
  const isAnnounced = conversion.options.announcesPushes && method !== 'prefetch'
  const needsHelper =
    isAnnounced ||
    !!as ||
    urlNeeds === 'helper' ||
    !hasOnlyScroll(options) ||
    isResultUsed(file, call) ||
    isMisread(conversion, method, url)
  const pathname = url.type === 'ObjectExpression' ? propertyValue(url, 'pathname') : undefined
  const ownPathname = reads.find(({ path, node }) => path[0] === 'pathname' && node === pathname)?.node
  return { call, url, as, options, urlNeeds, needsHelper, ownPathname }
}

function optionsOf({ file }: Conversion, { as, options }: Navigation): Part[] {
  if (!as) return options ? [options] : []
  const mask: Part[] = file.textOf(as) === 'as' ? [as] : ['as: ', as]
  if (!options) return ['{ ', ...mask, ' }']
  const [first] = options.type === 'ObjectExpression' ? options.properties : []
  if (!first) return ['{ ...', options, ', ', ...mask, ' }']
  const gap = file.textOf({ start: options.start! + 1, end: first.start })
  return ['{', gap, ...mask, ',', gap || ' ', { start: first.start, end: options.end }]
}

function rewriteUrl(
  conversion: Conversion,
  { url, as, urlNeeds, ownPathname }: Navigation,
  hasHelper: boolean,
): Part[] {
  const object = unwrap(url)
  const pattern = ownPathname && conversion.options.placement.onlyRoute?.pattern
  const text =
    object.type === 'ObjectExpression' && !as ? urlObjectAsString(conversion.file, object, pattern) : undefined
  if (text && ownPathname) conversion.drop(ownPathname)
  if (text) return text
  if (hasHelper || urlNeeds === 'nothing') return [url]
  return [`${conversion.helper('navigation/url', 'formatUrl')}(`, url, ')']
}

/** Gives a call the arguments `(url, options)`. The helper router takes any URL, the plain one only strings. */
export function rewriteNavigation(conversion: Conversion, navigation: Navigation, hasHelper: boolean): void {
  const { file, edits } = conversion
  const { call, url, as, options } = navigation
  const [first, second] = call.arguments as t.Node[]
  const urlParts = rewriteUrl(conversion, navigation, hasHelper)
  if (!second) return urlParts[0] === url ? undefined : edits.replace(url, ...urlParts)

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
