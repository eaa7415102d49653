import type * as t from '@babel/types'
import { placeOf } from '../../../lib/project/place.js'
import { attributeOf } from '../../../lib/source/attributes.js'
import type { Part } from '../../../lib/source/edits.js'
import { originOf } from '../../../lib/source/imported.js'
import { renderedChildren } from '../../../lib/source/jsx.js'
import { defaultComponent, findExport, isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { wholeLines } from '../../../lib/source/statements.js'
import { contains, isFunction, keyName, moduleStatementOf } from '../../../lib/source/tree.js'
import { pruneWithSetup, withComments } from '../../shared/edits/prune.js'
import { relocatePaths } from '../../shared/edits/relocate.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { loadStylesheetsEarly } from './cascade.js'
import { documentTagOf } from './elements.js'
import { findInitialProps, firstSideEffect } from './initial-props.js'
import { inlineProps } from './props.js'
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
  return isFunction(render) ? render : undefined
}

function allowThemeChanges({ edits }: Rewrite, tag: t.JSXOpeningElement): void {
  if (!attributeOf(tag, 'suppressHydrationWarning')) edits.insert(tag.end! - 1, ' suppressHydrationWarning')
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

/** The text of `_document` as a layout. Throws an `Obstacle`. */
export function documentAsLayout(rewrite: Rewrite, shape: LayoutShape): string {
  const { project, file, edits } = rewrite
  const cannotConvert = (node: t.Node, message: string): Obstacle =>
    new Obstacle('custom-document', placeOf(file, node), message)
  const component = defaultComponent(file)
  const exported = findExport(file, 'default')
  const render = renderOf(component)
  if (!component || !render || !exported || file.resolve(exported.value) !== component) {
    throw cannotConvert(exported?.statement ?? file.program, 'Its component is wrapped, or is defined elsewhere.')
  }
  const initial = findInitialProps(file, component)
  const effect = initial && firstSideEffect(project, file, initial)
  if (effect) throw cannotConvert(effect, describeEffect(file, effect))
  // eslint-disable-next-line local/no-meaning-from-text -- the layout's new parameter needs this name
  const rebound = file.bindings.find(({ name, identifier }) => name === 'children' && contains(render, identifier))
  if (rebound) throw cannotConvert(rebound.identifier, 'It has a `children` of its own.')

  convertElements(rewrite, shape)
  loadStylesheetsEarly(rewrite)
  const definitions = inlineProps(rewrite, render, initial).map((line) => `${line}\n`)
  const { body } = render
  const rest: Part[] =
    body.type === 'BlockStatement' ? [{ start: body.start! + 1, end: body.end }] : ['return ', body, '}']
  const statement = moduleStatementOf(component)
  edits.replace(statement, layoutHead(rewrite, file.isTypeScript, shape), '{', ...definitions, ...rest)
  const removed = [statement, exported.statement, ...(initial ? [initial.holder] : [])].filter(
    (node) => node !== statement && !contains(statement, node),
  )
  for (const node of removed) edits.remove(wholeLines(file, withComments(file, node)))
  relocatePaths(project, edits, rewrite.path, undefined, (node) => !!initial && contains(initial.holder, node))
  return pruneWithSetup(file, rewrite.finish(), rewrite.path)
}
