import type * as t from '@babel/types'
import { HOLE, textsOf } from '../../../lib/analysis/constants.js'
import { isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeOf, attributeValue } from '../../../lib/source/attributes.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isFromHelper } from '../helpers/rewrite.js'
import { targetsOf } from './url-targets.js'

export const isPlainLink = (file: SourceFile, { openingElement }: t.JSXElement): boolean =>
  isImported(file, openingElement.name, 'next/link', 'default')

export const isLink = (project: Project, file: SourceFile, element: t.JSXElement): boolean =>
  isPlainLink(file, element) || isFromHelper(project, file, element.openingElement.name, 'navigation/link', 'default')

/** Whether a bare or `{true}` attribute is on. Undefined if it is computed. */
export function flagOf(element: t.JSXOpeningElement, name: string): boolean | undefined {
  const value = attributeValue(element, name)
  if (!value) return attributeOf(element, name) !== undefined
  return value.type === 'BooleanLiteral' ? value.value : undefined
}

/** Whether the text of a URL has a `[param]`. */
export const hasRoutePattern = (url: string): boolean => /\/\[[\w.[]+\]/.test(url)

/** The App Router takes an API route for a page: it calls it to prefetch it, and twice to go there. */
export const mayLeadToApi = (values: Values, url: Value): boolean =>
  targetsOf(values, url).some(({ start }) => start.startsWith('/api/'))

export const isUrlObject = (url: Value): boolean => isWrittenOut(url) && url.node.type === 'ObjectExpression'

/** What a URL object sets as its `pathname`. A spread of something unknown does not count. */
export const pathnamesOf = (values: Values, url: Value): Value[] =>
  values.member(url, 'pathname').filter(({ site }) => site)

/** Whether the Pages Router may have filled a `[param]` of this URL from its query. */
export function mayBeRoutePattern(values: Values, href: Value): boolean {
  return values.of(href).some((url) =>
    isUrlObject(url)
      ? pathnamesOf(values, url)
          .flatMap((pathname) => textsOf(values, pathname))
          .some((text) => text.startsWith(HOLE) || text.includes('/['))
      : textsOf(values, url).some(hasRoutePattern),
  )
}
