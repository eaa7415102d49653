import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { attributeOf, attributeValue, removeAttribute } from '../../../lib/source/attributes.js'
import { exportIdOf } from '../../../lib/source/imported.js'
import { tagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { findAll, stringValue } from '../../../lib/source/tree.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { importsStylesheets, styleElementAround } from './styles.js'

// These hold only `@font-face`, whose place in the cascade does not matter.
const FONTS = /fonts\.(googleapis\.com|bunny\.net)\/css(?!.*Material)|typekit\.net|fontshare\.com|rsms\.me/
const KEPT_BY_HELPER = /^(rel|type|key|href|integrity|crossOrigin)$/

/** The styles in the `<Head>` of `_document`. They came before the app's own CSS, and in a layout they come after it. */
function stylesBelowApp(project: Project, document: SourceFile): t.JSXElement[] {
  const head = document
    .nodes('JSXElement')
    .find(({ openingElement }) => exportIdOf(document, openingElement.name) === 'next/document#Head')
  const styles = (head ? findAll(head, 'JSXElement') : []).filter((element) => {
    const { openingElement } = element
    if (tagOf(document, element) === 'style') return !styleElementAround(document, openingElement.name)
    const isSheet = tagOf(document, element) === 'link' && stringValue(attributeValue(openingElement, 'rel'))
    const href = attributeValue(openingElement, 'href')
    return isSheet === 'stylesheet' && !!href && !FONTS.test(document.textOf(document.resolve(href)))
  })
  return styles.length > 0 && importsStylesheets(project) ? styles : []
}

const canLoadEarly = (document: SourceFile, element: t.JSXElement): boolean =>
  tagOf(document, element) === 'link' &&
  element.openingElement.attributes.every(
    (item) => item.type === 'JSXAttribute' && KEPT_BY_HELPER.test(document.textOf(item.name)),
  )

/** Those that no helper can put first again. */
export const stylesLeftLast = (project: Project, document: SourceFile): t.JSXElement[] =>
  stylesBelowApp(project, document).filter((element) => !canLoadEarly(document, element))

export function loadStylesheetsEarly(rewrite: Rewrite): void {
  const { project, file, edits } = rewrite
  for (const element of stylesBelowApp(project, file).filter((item) => canLoadEarly(file, item))) {
    const { openingElement, closingElement } = element
    const name = rewrite.helper('app-router/early-stylesheet', 'EarlyStylesheet')
    for (const part of closingElement ? [openingElement, closingElement] : [openingElement])
      edits.replace(part.name, name)
    for (const attribute of ['rel', 'type'].flatMap((key) => attributeOf(openingElement, key) ?? []))
      removeAttribute(edits, attribute)
  }
}
