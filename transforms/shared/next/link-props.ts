import type * as t from '@babel/types'
import { isWrittenOut, present, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { attributeOf, attributeValue, hasSpread } from '../../../lib/source/attributes.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isOfHelper } from './app-values.js'
import type { HandedLinkProps } from './handed-link-props.js'
import { flagOf, isUrlObject, mayBeRoutePattern, mayLeadToApi, pathnamesOf } from './links.js'

/** What one `<Link>` is given. */
export interface LinkProps {
  /** `shallow`, `as`, an href with a `[param]` to fill in, or one that leads to an API route. */
  isForPages: boolean
  /** `href={{ query }}`, which keeps the current pathname. */
  isRelative: boolean
  /** Its props come from elsewhere, and the app hands some link what only the Pages Router reads. */
  mayBeForPages: boolean
}

/** What the href of a tag can be. */
export function hrefsOf(values: Values, file: SourceFile, tag: t.JSXOpeningElement): Value[] {
  const href = attributeValue(tag, 'href')
  return href ? values.of(valueAt(file, href)) : []
}

export function propsOf(
  values: Values,
  file: SourceFile,
  tag: t.JSXOpeningElement,
  handed: HandedLinkProps,
): LinkProps {
  const hrefs = present(hrefsOf(values, file, tag))
  const isUnknown = (href: Value): boolean =>
    isUrlObject(href)
      ? pathnamesOf(values, href).length === 0 && present(values.member(href, 'pathname')).length > 0
      : !isWrittenOut(href) && !isOfHelper(href, 'navigation/url', 'formatUrl()', 'withQuery()', 'toHref()')
  return {
    isForPages:
      flagOf(tag, 'shallow') !== false ||
      attributeOf(tag, 'as') !== undefined ||
      hrefs.some((href) => mayBeRoutePattern(values, href) || mayLeadToApi(values, href)),
    isRelative: hrefs.some((href) => isUrlObject(href) && pathnamesOf(values, href).length === 0),
    mayBeForPages: (hasSpread(tag) || hrefs.some(isUnknown)) && handed.mayReachAnyLink(),
  }
}
