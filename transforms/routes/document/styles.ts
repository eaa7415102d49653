import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { exportIdOf } from '../../../lib/source/imported.js'
import { tagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, contains, isCall, parentOf, unwrap } from '../../../lib/source/tree.js'
import { LIBRARIES } from '../../shared/libraries/index.js'

const cachesIn = (document: SourceFile): t.Node[] =>
  LIBRARIES.flatMap(({ styleCaches }) => styleCaches?.(document) ?? []).map((node) => document.resolve(node))

/** Whether running a name in `_document` only renders the page or collects its styles, which a registry does under `app/`. */
export function collectsStyles(document: SourceFile, reference: t.Node): boolean {
  const id = exportIdOf(document, reference)
  if (/^(next\/document|react)#/.test(id) || LIBRARIES.some(({ styleCollectors }) => styleCollectors?.test(id)))
    return true
  if (cachesIn(document).some((cache) => isCall(cache) && unwrap(cache.callee) === reference)) return true
  // const { extractCritical } = createEmotionServer(cache)
  const declaration = document.bindingOf(reference)?.declaration
  const source = declaration?.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : undefined
  return (
    isCall(source) &&
    LIBRARIES.some(({ styleCollectors }) => styleCollectors?.test(exportIdOf(document, source.callee)))
  )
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
    .map(({ name }) => document.textOf(name))
  return [...given, ...LIBRARIES.flatMap(({ givesCacheAs }) => givesCacheAs?.(document) ?? [])]
}

export const isStyleTagsProp = (key: string | undefined): boolean =>
  /^(styles|(\w+S|s)tyleTags|emotionStyles)$/.test(key ?? '')

/** What stays of an element that renders collected styles from the props, if `node` is in one. */
export function styleElementAround(document: SourceFile, node: t.Node): { element: t.Node; rest: string } | undefined {
  const opening = closest(node, (outer): outer is t.JSXOpeningElement => outer.type === 'JSXOpeningElement')
  if (!opening) return undefined
  const element = parentOf(opening) as t.JSXElement
  const id = exportIdOf(document, opening.name)
  const known = LIBRARIES.find(({ styleTags }) => styleTags?.element.test(id))?.styleTags
  if (known) return { element, rest: known.rest }
  const isExtracted = tagOf(document, element) === 'style' && /\sdata-emotion/.test(document.textOf(opening))
  const isChild = /^JSX(Element|Fragment)$/.test(parentOf(element)!.type)
  return isExtracted ? { element, rest: isChild ? '' : 'null' } : undefined
}

export const importsStylesheets = (project: Project): boolean =>
  project.sourceFiles.some((path) =>
    project.importsOf(path).some(({ specifier }) => /\.(css|s[ac]ss|less)$/.test(specifier)),
  )

/** Whether `<Head>` put Emotion's rules before the app's stylesheets, of which it has some. */
export function hasEmotionFirst(project: Project, document: SourceFile): boolean {
  const head = document
    .nodes('JSXElement')
    .find(({ openingElement }) => exportIdOf(document, openingElement.name) === 'next/document#Head')
  const marks = [...document.nodes('JSXOpeningElement'), ...document.nodes('JSXExpressionContainer')]
  const isMark = (node: t.Node): boolean =>
    /insertion-point|emotionStyle|data-emotion|DocumentHeadTags/.test(document.textOf(node))
  return !!head && marks.some((node) => contains(head, node) && isMark(node)) && importsStylesheets(project)
}

/** Whether a script in the document gives `<body>` a class before React takes over. */
export const marksBody = (document: SourceFile): boolean =>
  document
    .nodes('JSXOpeningElement')
    .some(({ name }) => LIBRARIES.some(({ bodyScript }) => bodyScript?.test(exportIdOf(document, name))))
