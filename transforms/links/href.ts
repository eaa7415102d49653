import type * as t from '@babel/types'
import { attributeOf, attributeValue } from '../../lib/source/attributes.js'
import { propertyValue, unwrap } from '../../lib/source/tree.js'
import { alternativesOf, isPlainLink, mayHavePattern } from '../shared/next/links.js'
import { isAbsent, spellsOut } from '../shared/next/masked-urls.js'
import { urlObjectAsString } from '../shared/edits/url-objects.js'
import type { Rewrite } from '../shared/helpers/rewrite.js'

/** Makes `href` the URL itself: the App Router goes to a `[param]` as it is written. `spent` collects attributes to remove. */
export function convertHref(rewrite: Rewrite, link: t.JSXElement, spent: Set<t.Node>): void {
  const { file, edits } = rewrite
  const element = link.openingElement
  const [href, as] = [attributeValue(element, 'href'), attributeValue(element, 'as')]
  if (!href) return
  if (!isAbsent(file, as)) {
    // With an `as` that may be missing, the link falls back on `href`.
    const isPresent = alternativesOf(file, as).every((value) => /Literal$|^BinaryExpression$/.test(value.type))
    if (!spellsOut(file, href, as) || !(isPresent || file.textOf(href) === file.textOf(as))) return
    const [hrefAttribute, asAttribute] = [attributeOf(element, 'href')!, attributeOf(element, 'as')!]
    // The pair works under both routers, so it can stay for the sake of a comment.
    if (file.commentsIn(hrefAttribute).length > 0) return
    edits.replace(hrefAttribute.value!, file.textOf(asAttribute.value!))
    spent.add(asAttribute)
    return
  }

  const alternatives = alternativesOf(file, href)
  if (!alternatives.some((value) => mayHavePattern(file, value))) return
  const object = unwrap(href)
  const text = object.type === 'ObjectExpression' ? urlObjectAsString(file, object) : undefined
  const container = attributeOf(element, 'href')!.value!
  if (text?.length === 1 && /^['"][^\\&"]*['"]$/.test(String(text[0])))
    edits.replace(container, `"${String(text[0]).slice(1, -1)}"`)
  else if (text) edits.replace(href, ...text)
  else if (isPlainLink(file, link) && container !== href && alternatives.every(hasPathname)) {
    edits.wrap(href, `${rewrite.helper('navigation/url', 'formatUrl')}(`, ')')
  }
}

const hasPathname = (value: t.Node): boolean =>
  value.type !== 'ObjectExpression' || propertyValue(value, 'pathname') !== undefined
