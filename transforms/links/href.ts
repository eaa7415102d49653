import type * as t from '@babel/types'
import { isWrittenOut, type Value } from '../../lib/analysis/value.js'
import { attributeOf, attributeValue } from '../../lib/source/attributes.js'
import { propertyValue, unwrap } from '../../lib/source/tree.js'
import { valuesOf } from '../shared/next/app-values.js'
import { isPlainLink, mayBeRoutePattern } from '../shared/next/links.js'
import { isAbsent, spellsOut } from '../shared/next/masked-urls.js'
import { urlObjectAsString } from '../shared/edits/url-objects.js'
import type { Rewrite } from '../shared/helpers/rewrite.js'

/** Makes `href` the URL itself: the App Router goes to a `[param]` as it is written. `spent` collects attributes to remove. */
export function convertHref(rewrite: Rewrite, link: t.JSXElement, spent: Set<t.Node>): void {
  const { project, file, edits } = rewrite
  const values = valuesOf(project)
  const element = link.openingElement
  const [href, as] = [attributeValue(element, 'href'), attributeValue(element, 'as')]
  if (!href) return
  if (!isAbsent(file, as)) {
    // With an `as` that may be missing, the link falls back on `href`.
    const isPresent = values.of({ file, node: as }).every(isText)
    if (!spellsOut(file, href, as) || !(isPresent || file.textOf(href) === file.textOf(as))) return
    const [hrefAttribute, asAttribute] = [attributeOf(element, 'href')!, attributeOf(element, 'as')!]
    // The pair works under both routers, so it can stay for the sake of a comment.
    if (file.commentsIn(hrefAttribute).length > 0) return
    edits.replace(hrefAttribute.value!, file.textOf(asAttribute.value!))
    spent.add(asAttribute)
    return
  }

  const url = { file, node: href }
  if (!mayBeRoutePattern(values, url)) return
  const object = unwrap(href)
  const text = object.type === 'ObjectExpression' ? urlObjectAsString(file, object, undefined, project) : undefined
  const container = attributeOf(element, 'href')!.value!
  if (text?.length === 1 && /^['"][^\\&"]*['"]$/.test(String(text[0])))
    edits.replace(container, `"${String(text[0]).slice(1, -1)}"`)
  else if (text) edits.replace(href, ...text)
  else if (isPlainLink(file, link) && container !== href && !values.of(url).some(lacksPathname)) {
    edits.wrap(href, `${rewrite.helper('navigation/url', 'formatUrl')}(`, ')')
  }
}

const isText = (value: Value): boolean =>
  isWrittenOut(value) && /^(StringLiteral|TemplateLiteral|BinaryExpression)$/.test(value.node.type)

const lacksPathname = ({ node }: Value): boolean => node.type === 'ObjectExpression' && !propertyValue(node, 'pathname')
