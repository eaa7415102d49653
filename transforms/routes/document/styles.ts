import type * as t from '@babel/types'
import type { Value } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeName } from '../../../lib/source/attributes.js'
import { exportIdOf, originOf, type Origin } from '../../../lib/source/imported.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, findAll, isCall, parentOf, unwrap } from '../../../lib/source/tree.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { keyReadBy, stringsBehind } from '../../../lib/analysis/written.js'
import { findElement } from './elements.js'
import { documentSourceOf, loadersOf } from './source.js'

const cachesIn = (document: SourceFile): t.Node[] =>
  LIBRARIES.flatMap(({ styleCaches }) => styleCaches?.(document) ?? []).map((node) => document.resolve(node))

export const isCollectorExport = ({ source, name }: Origin): boolean =>
  LIBRARIES.some(({ styleCollectors }) => styleCollectors?.test(`${source}#${name.replace(/\(\).*/, '')}`))

/** Whether running a name in `_document` only renders the page or collects its styles, which a registry does under `app/`. */
export function collectsStyles(project: Project, document: SourceFile, reference: t.Node): boolean {
  if (cachesIn(document).some((cache) => isCall(cache) && unwrap(cache.callee) === reference)) return true
  // Also a part of what a collector gives: `const { extractCritical } = createEmotionServer(cache)`.
  const isCollector = ({ library, file }: Value): boolean =>
    !!library && file === document && (/^(next\/document|react)$/.test(library.source) || isCollectorExport(library))
  return valuesOf(project).of({ file: document, node: reference }).every(isCollector)
}

/** The props by which `_document` gives `_app` a style cache. The browser never got them, so `_app` can do without. */
export function cachePropsOf(project: Project): string[] {
  const document = documentSourceOf(project)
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

/** The packages whose collected rules `getInitialProps` returns as this prop. */
export function collectorsBehindProp(project: Project, document: SourceFile, key: string | undefined): string[] {
  if (key === undefined) return []
  const values = valuesOf(project)
  const loaders = loadersOf(project)
  const given = values.members(
    loaders.flatMap((loader) => values.results(loader)),
    key,
  )
  const sources = given.flatMap(({ library }) => (library && isCollectorExport(library) ? library.source : []))
  // `sheet.getStyleElement()` and `chunks.styles.map(…)` are not known values, but what they are made from is.
  const parts = new Set(given.flatMap(({ file, node, library }) => (file === document && !library ? node : [])))
  for (const part of parts) {
    for (const reference of document.referencesIn(part)) {
      const origin = originOf(document, reference)
      const declaration = document.bindingOf(reference)?.declaration
      if (origin && isCollectorExport(origin)) sources.push(origin.source)
      else if (declaration?.type === 'VariableDeclarator') parts.add(declaration)
    }
  }
  return sources
}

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
  const readsRules = (node: t.Node): boolean =>
    collectorsBehindProp(project, document, keyReadBy(document, node)).some((source) =>
      /^@(emotion|mui)\//.test(source),
    )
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
