import type * as t from '@babel/types'
import type { Value } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeName } from '../../../lib/source/attributes.js'
import { exportIdOf } from '../../../lib/source/imported.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, findAll, isCall, parentOf, unwrap } from '../../../lib/source/tree.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { keyReadBy, stringsBehind } from '../../../lib/analysis/written.js'
import { findElement } from './elements.js'

const cachesIn = (document: SourceFile): t.Node[] =>
  LIBRARIES.flatMap(({ styleCaches }) => styleCaches?.(document) ?? []).map((node) => document.resolve(node))

/** Whether running a name in `_document` only renders the page or collects its styles, which a registry does under `app/`. */
export function collectsStyles(project: Project, document: SourceFile, reference: t.Node): boolean {
  if (cachesIn(document).some((cache) => isCall(cache) && unwrap(cache.callee) === reference)) return true
  // Also a part of what a collector gives: `const { extractCritical } = createEmotionServer(cache)`.
  const isCollector = ({ library, file }: Value): boolean => {
    const id = library && file === document ? `${library.source}#${library.name.replace(/\(\).*/, '')}` : ''
    return /^(next\/document|react)#/.test(id) || LIBRARIES.some(({ styleCollectors }) => styleCollectors?.test(id))
  }
  return valuesOf(project).of({ file: document, node: reference }).every(isCollector)
}

/** The props by which `_document` gives `_app` a style cache. The browser never got them, so `_app` can do without. */
export function cachePropsOf(project: Project): string[] {
  const document = project.source(project.documentFile ?? '')
  if (!document) return []
  const caches = cachesIn(document)
  const given = document
    .nodes('JSXAttribute')
    .filter(
      ({ value }) => value?.type === 'JSXExpressionContainer' && caches.includes(document.resolve(value.expression)),
    )
    .map((item) => attributeName(item)!)
  return [...given, ...LIBRARIES.flatMap(({ givesCacheAs }) => givesCacheAs?.(document) ?? [])]
}

export const isStyleTagsProp = (key: string | undefined): boolean =>
  /^(styles|(\w+S|s)tyleTags|emotionStyles)$/.test(key ?? '')

/** `<style data-emotion="css a b">`. */
const isExtractedStyle = (tag: t.JSXOpeningElement): boolean =>
  hostTagOf(tag) === 'style' && tag.attributes.some((item) => attributeName(item)?.startsWith('data-emotion'))

/** The `<DocumentHeadTags>` or `<style data-emotion>` whose opening tag holds `node`, and the JSX that takes its place. */
export function styleElementAround(document: SourceFile, node: t.Node): { element: t.Node; rest: string } | undefined {
  const opening = closest(node, (outer): outer is t.JSXOpeningElement => outer.type === 'JSXOpeningElement')
  if (!opening) return undefined
  const element = parentOf(opening) as t.JSXElement
  const id = exportIdOf(document, opening.name)
  const known = LIBRARIES.find(({ styleTags }) => styleTags?.element.test(id))?.styleTags
  if (known) return { element, rest: known.rest }
  const isChild = /^JSX(Element|Fragment)$/.test(parentOf(element)!.type)
  return isExtractedStyle(opening) ? { element, rest: isChild ? '' : 'null' } : undefined
}

export const importsStylesheets = (project: Project): boolean =>
  project.sourceFiles.some((path) =>
    project.importsOf(path).some(({ specifier }) => /\.(css|s[ac]ss|less)$/.test(specifier)),
  )

/** Whether `<Head>` put Emotion's rules before the app's stylesheets, of which it has some. */
export function hasEmotionFirst(project: Project, document: SourceFile): boolean {
  const head = findElement(project, document, 'Head')
  if (!head) return false
  const rendersRules = (tag: t.JSXOpeningElement): boolean => !!styleElementAround(document, tag.name)
  const readsRules = (node: t.Node): boolean => /^emotionStyle/.test(keyReadBy(document, node) ?? '')
  const hasRules =
    findAll(head, 'JSXOpeningElement').some(rendersRules) ||
    [...document.referencesIn(head), ...findAll(head, 'MemberExpression')].some(readsRules) ||
    stringsBehind(project, { file: document, node: head }).some((text) => text.includes('insertion-point'))
  return hasRules && importsStylesheets(project)
}

/** Whether a script in the document gives `<body>` a class before React takes over. */
export const marksBody = (document: SourceFile): boolean =>
  document
    .nodes('JSXOpeningElement')
    .some(({ name }) => LIBRARIES.some(({ bodyScript }) => bodyScript?.test(exportIdOf(document, name))))
