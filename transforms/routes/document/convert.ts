import type * as t from '@babel/types'
import { closureOf } from '../../../lib/analysis/closure.js'
import type { Value } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { attributeOf } from '../../../lib/source/attributes.js'
import type { Part } from '../../../lib/source/edits.js'
import { originOf } from '../../../lib/source/imported.js'
import { renderedChildren } from '../../../lib/source/jsx.js'
import { exportsOf, findExport, isClass } from '../../../lib/source/module-exports.js'
import { namesDeclaredBy, outlineOf } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { wholeLines } from '../../../lib/source/statements.js'
import { contains, isFunction, keyName, moduleStatementOf } from '../../../lib/source/tree.js'
import { pruneWithSetup, withComments } from '../../shared/edits/prune.js'
import { relocatePaths } from '../../shared/edits/relocate.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { loadStylesheetsEarly } from './cascade.js'
import { documentTagOf, findElement } from './elements.js'
import { findInitialProps, firstSideEffect } from './initial-props.js'
import { inlineProps } from './props.js'
import { findDocument, loadersOf } from './source.js'
import { hasEmotionFirst, marksBody } from './styles.js'

export interface LayoutShape {
  /** What takes the place of `<Main />`. */
  main: string
  /** False below a root layout that the app has already, which renders `<html>` and `<body>`. */
  isRoot: boolean
  /** Whether a script changes `<html>` before React takes over. */
  isThemed: boolean
  note: string
}

export function layoutHead(rewrite: Pick<Rewrite, 'imports'>, isTyped: boolean, { isRoot, note }: LayoutShape): string {
  const type = isTyped ? `: { children: ${rewrite.imports.add('react', 'ReactNode', { isType: true })} }` : ''
  return `${note}export default function ${isRoot ? 'RootLayout' : 'Layout'}({ children }${type}) `
}

function renderOf(component: t.Node | undefined): t.Function | undefined {
  const render = isClass(component) ? component.body.body.find((member) => keyName(member) === 'render') : component
  const fn = render?.type === 'ClassProperty' ? render.value : render
  return isFunction(fn) ? fn : undefined
}

function allowThemeChanges({ edits }: Rewrite, tag: t.JSXOpeningElement): void {
  if (!attributeOf(tag, 'suppressHydrationWarning')) edits.insert(tag.end! - 1, ' suppressHydrationWarning')
}

/** Also where a component renders it, as in `<Body><Main /></Body>`. */
function hasBody(project: Project, document: SourceFile): boolean {
  if (findElement(project, document, 'body')) return true
  const { units } = closureOf(project, [{ file: document, node: document.program }])
  return [...units.keys()].some((file) => findElement(project, file, 'body'))
}

/** The browser implied a `<body>` around all that follows `<Head>`. Next.js requires one in a root layout. */
function addBody({ project, file, edits }: Rewrite, html: t.JSXElement): void {
  const head = findElement(project, file, 'Head', 'head')
  const first = renderedChildren(html).find((child) => child.start! >= (head?.end ?? 0))
  edits.insert(first?.start ?? html.closingElement!.start!, '<body>\n')
  edits.insert(html.closingElement!.start!, '</body>\n')
}

function convertElements(rewrite: Rewrite, shape: LayoutShape): void {
  const { project, file, edits } = rewrite
  const rename = ({ openingElement, closingElement }: t.JSXElement, tag: string): void => {
    for (const part of closingElement ? [openingElement, closingElement] : [openingElement]) {
      if (shape.isRoot) edits.replace(part.name, tag)
      else edits.remove(part)
    }
  }
  for (const element of file.nodes('JSXElement')) {
    const { openingElement, closingElement } = element
    const name = documentTagOf(project, file, element) ?? ''
    if (name === 'Main') edits.replace(element, shape.main)
    else if (name === 'NextScript' || (name === 'Head' && renderedChildren(element).length === 0))
      edits.remove(wholeLines(file, element))
    else if (name === 'Head' || name === 'body') rename(element, name.toLowerCase())
    else if (/^html$/i.test(name) && !shape.isRoot) {
      edits.replace(openingElement, '<>')
      edits.replace(closingElement!, '</>')
    } else if (/^html$/i.test(name)) {
      rename(element, 'html')
      if (!hasBody(project, file)) addBody(rewrite, element)
      if (shape.isThemed) allowThemeChanges(rewrite, openingElement)
    }
    if (name !== 'body') continue
    if (shape.isRoot && marksBody(file)) allowThemeChanges(rewrite, openingElement)
    if (hasEmotionFirst(project, file))
      edits.insert(openingElement.end!, `\n<${rewrite.helper('app-router/emotion-first', 'EmotionFirst')} />`)
  }
}

function describeEffect(file: SourceFile, effect: t.Node): string {
  const origin = originOf(file, effect)
  return origin && /style|emotion|css|jss/i.test(origin.source + origin.name)
    ? `Its \`getInitialProps\` runs \`${file.textOf(effect)}\` from ${origin.source}, for which there is no style registry.`
    : 'Its `getInitialProps` does more than collect styles.'
}

/** Throws an `Obstacle` for a `getInitialProps` that a layout cannot do without. */
export function checkLoaders(project: Project, loaders: Value[]): void {
  for (const loader of loaders) {
    const effect = firstSideEffect(project, loader)
    if (effect) throw new Obstacle('custom-document', placeOf(loader.file, effect), describeEffect(loader.file, effect))
  }
}

/** The text of `_document` as a layout. Throws an `Obstacle`. */
export function documentAsLayout(rewrite: Rewrite, shape: LayoutShape): string {
  const { project, file, edits } = rewrite
  const cannotConvert = (node: t.Node, message: string): Obstacle =>
    new Obstacle('custom-document', placeOf(file, node), message)
  const found = findDocument(project, file)
  const render = renderOf(found?.component)
  if (!found || !render) {
    const statement = findExport(file, 'default')?.statement ?? file.program
    throw cannotConvert(statement, 'Its component comes from a package, or a wrapper changes what it renders.')
  }
  const { component, exported } = found
  const other = exportsOf(file).find(({ statement, isType }) => !isType && statement !== exported.statement)
  if (other && file.path !== project.documentFile)
    throw cannotConvert(other.statement, 'The file that has its component exports other things too.')
  // A wrapper's `getInitialProps` calls that of the component.
  const own = file.resolve(exported.value) === component ? undefined : findInitialProps(file, component)
  const loaders = loadersOf(project)
  checkLoaders(project, [...loaders, ...(own ? valuesOf(project).of({ file, node: own.fn }) : [])])
  // eslint-disable-next-line local/no-meaning-from-text -- the layout's new parameter needs this name
  const rebound = file.bindings.find(({ name, identifier }) => name === 'children' && contains(render, identifier))
  if (rebound) throw cannotConvert(rebound.identifier, 'It has a `children` of its own.')

  convertElements(rewrite, shape)
  loadStylesheetsEarly(rewrite)
  const definitions = inlineProps(rewrite, render, loaders.find((loader) => loader.file === file)?.node).map(
    (line) => `${line}\n`,
  )
  const { body } = render
  const rest: Part[] =
    body.type === 'BlockStatement' ? [{ start: body.start! + 1, end: body.end }] : ['return ', body, '}']
  const statement = moduleStatementOf(component)
  edits.replace(statement, layoutHead(rewrite, file.isTypeScript, shape), '{', ...definitions, ...rest)
  // With what is set on the component: `Page.getInitialProps = …`.
  const statics = namesDeclaredBy(statement).flatMap((name) => outlineOf(file).unitsNamed(name))
  const removed = [...new Set([exported.statement, ...statics])].filter((node) => node !== statement)
  for (const node of removed) edits.remove(wholeLines(file, withComments(file, node)))
  const isGone = (node: t.Node): boolean =>
    [statement, ...removed].some((gone) => contains(gone, node)) && !contains(body, node)
  relocatePaths(project, edits, rewrite.path, undefined, isGone)
  return pruneWithSetup(file, rewrite.finish(), rewrite.path)
}
