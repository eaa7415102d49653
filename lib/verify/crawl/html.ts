import type { Served } from '../model.js'
import { attributeOf, elementsIn, ownText, parseDocument, squeeze, textLines, type Element } from './tree.js'
import { spellingOf, targetOf } from './urls.js'

type Content = Omit<Served, 'status' | 'redirect' | 'type' | 'cache-control' | 'set-cookie'>

const INTERNAL_META = /^(next-(head-count|size-adjust|error|font-preconnect)|sentry-trace|baggage|traceparent)$/
const LIST_META = /^(robots|googlebot|keywords|format-detection)$/
const DESCRIBING_LINK = /^(alternate|icon|shortcut icon|apple-touch-icon|mask-icon|manifest|prev|next)$/

const unique = (lines: string[]): string[] => [...new Set(lines)]

/** The two routers' own 404 pages differ by a full stop, and React 18 serves a mark between the parts of a title. */
export const plainTitle = (title: string): string =>
  squeeze(title.replaceAll('<!-- -->', '')).replace(/^(404: This page could not be found)\.$/, '$1')

function jsonIn(script: Element): object | undefined {
  try {
    return JSON.parse(ownText(script)) as object
  } catch {
    return undefined
  }
}

const isSpinner = (element: Element): boolean =>
  attributeOf(element, 'aria-busy') === 'true' ||
  /spin|skeleton|load(er|ing)|animate-pulse|progressbar/i.test(
    ['class', 'role', 'aria-label'].map((name) => attributeOf(element, name)).join(),
  )

function metaLines(element: Element, url: string): string[] {
  const key = ['name', 'property', 'http-equiv', 'itemprop'].map((name) => attributeOf(element, name)).find(Boolean)
  const name = key?.toLowerCase()
  const content = squeeze(attributeOf(element, 'content') ?? '')
  // `metadata` leaves out a tag that says nothing.
  if (!name || !content || INTERNAL_META.test(name)) return []
  if (name === 'viewport') {
    const settings = content.replace(/\s*=\s*/g, '=').split(/[,;\s]+/)
    return settings.filter(Boolean).map((setting) => `viewport: ${setting.replace(/\.0+$/, '')}`)
  }
  if (LIST_META.test(name)) return [`${name}: ${content.split(/\s*,\s*/).join(', ')}`]
  return [`${name}: ${/^https?:\/\/\S+$/.test(content) ? spellingOf(content, url) : content}`]
}

/** The lines of the `meta` aspect: what a document says about itself, each as `key: value`. */
function describingLines(element: Element, url: string): string[] {
  const read = (name: string): string => attributeOf(element, name) ?? ''
  if (element.tagName === 'meta') return metaLines(element, url)
  if (element.tagName === 'html') return ['lang', 'dir'].filter(read).map((name) => `html ${name}: ${read(name)}`)
  if (element.tagName === 'script' && read('type') === 'application/ld+json')
    return [`json-ld: ${JSON.stringify(jsonIn(element)) ?? squeeze(ownText(element))}`]
  if (element.tagName !== 'link' || !DESCRIBING_LINK.test(read('rel'))) return []
  // Next.js adds a hash to the address of an icon in app/.
  const href = read('rel').includes('icon') ? read('href').replace(/\?.*/, '') : read('href')
  return [`link ${squeeze(`${read('rel').replace('shortcut', '')} ${read('hreflang')}`)}: ${spellingOf(href, url)}`]
}

function formOf(elements: Element[], url: string): Served['form'] {
  const withId = (id: string): Element | undefined => elements.find((element) => attributeOf(element, 'id') === id)
  if (withId('__next_error__')) return 'client-error'
  const script = withId('__NEXT_DATA__')
  const data: { page?: string; isFallback?: boolean; autoExport?: boolean; gsp?: boolean } =
    (script && jsonIn(script)) ?? {}
  if (data.isFallback) return 'fallback'
  // A page with no data function is rendered at build time, with neither params nor search.
  if (data.autoExport && (data.page?.includes('[') || url.includes('?'))) return 'shell'
  return data.gsp ? 'static-props' : undefined
}

/** What a reader that runs no script finds in the page at `url`. Tags count wherever they are: Next.js streams some. */
export function readHtml(html: string, url: string): Content {
  const document = parseDocument(html)
  const elements = elementsIn(document)
  const tags = (name: string): Element[] => elements.filter(({ tagName }) => tagName === name)
  const hrefsOf = (found: Element[]): string[] => found.flatMap((element) => attributeOf(element, 'href') ?? [])
  const hrefs = hrefsOf([...tags('a'), ...tags('area')])
  const titles = tags('title').filter(({ namespaceURI }) => namespaceURI.endsWith('xhtml'))
  const canonicals = tags('link').filter((link) => attributeOf(link, 'rel') === 'canonical')
  return {
    title: unique(titles.map((title) => plainTitle(ownText(title))).filter(Boolean)),
    meta: unique(elements.flatMap((element) => describingLines(element, url))).sort(),
    canonical: unique(hrefsOf(canonicals).map((href) => spellingOf(href, url))),
    text: textLines(document),
    links: hrefs.map((href) => spellingOf(href, url)),
    targets: unique(hrefs.flatMap((href) => targetOf(href, url) ?? [])),
    spinners: elements.filter(isSpinner).length,
    form: formOf(elements, url),
  }
}
