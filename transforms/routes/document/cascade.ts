import type * as t from '@babel/types'
import { textsOf } from '../../../lib/analysis/constants.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeName, attributeOf, attributeValue, removeAttribute } from '../../../lib/source/attributes.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { findAll } from '../../../lib/source/tree.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { findElement } from './elements.js'
import { importsStylesheets, styleElementAround } from './styles.js'

// These hold only `@font-face`, whose place in the cascade does not matter.
export const FONTS = /fonts\.(googleapis\.com|bunny\.net)\/css(?!.*Material)|typekit\.net|fontshare\.com|rsms\.me/
const KEPT_BY_HELPER = /^(rel|type|key|href|integrity|crossOrigin)$/

/** The styles in the `<Head>` of `_document`. They came before the app's own CSS, and in a layout they come after it. */
function stylesBelowApp(project: Project, document: SourceFile): t.JSXElement[] {
  const values = valuesOf(project)
  const head = findElement(project, document, 'Head')
  const styles = (head ? findAll(head, 'JSXElement') : []).filter((element) => {
    const { openingElement } = element
    const tag = hostTagOf(openingElement)
    if (tag === 'style') return !styleElementAround(document, openingElement.name)
    const textsAt = (name: string): string[] => {
      const node = attributeValue(openingElement, name)
      return node ? textsOf(values, { file: document, node }) : []
    }
    return tag === 'link' && textsAt('rel').includes('stylesheet') && textsAt('href').some((href) => !FONTS.test(href))
  })
  return styles.length > 0 && importsStylesheets(project) ? styles : []
}

export const canLoadEarly = ({ openingElement }: t.JSXElement): boolean =>
  hostTagOf(openingElement) === 'link' &&
  openingElement.attributes.every((item) => KEPT_BY_HELPER.test(attributeName(item) ?? ''))

/** The styles of `_document` that now come after the app's CSS, because `<EarlyStylesheet>` cannot stand for them. */
export const stylesLeftLast = (project: Project, document: SourceFile): t.JSXElement[] =>
  stylesBelowApp(project, document).filter((element) => !canLoadEarly(element))

export function loadStylesheetsEarly(rewrite: Rewrite): void {
  const { project, file, edits } = rewrite
  for (const element of stylesBelowApp(project, file).filter(canLoadEarly)) {
    const { openingElement, closingElement } = element
    const name = rewrite.helper('app-router/early-stylesheet', 'EarlyStylesheet')
    for (const part of closingElement ? [openingElement, closingElement] : [openingElement])
      edits.replace(part.name, name)
    for (const attribute of ['rel', 'type'].flatMap((key) => attributeOf(openingElement, key) ?? []))
      removeAttribute(edits, attribute)
  }
}
