import type * as t from '@babel/types'
import type { Part } from '../../../lib/source/edits.js'
import { originOf } from '../../../lib/source/imported.js'
import { defaultComponent, findExport, isClass } from '../../../lib/source/module-exports.js'
import { pruneUnused } from '../../../lib/source/prune.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { removeStatement, replaceStatement, wholeLines } from '../../../lib/source/statements.js'
import { closest, contains, declaratorOf, isFunction, keyName, memberOn, parentOf } from '../../../lib/source/tree.js'
import type { Rewrite } from '../../helpers/rewrite.js'
import { relocatePaths } from '../move/relocate.js'
import { constantProp, findInitialProps, firstSideEffect, type InitialProps } from './initial-props.js'
import { renderedChildren, tagOf } from './jsx.js'

/** Something in `_document` that a root layout cannot do. */
export class Unconvertible extends Error {
  constructor(
    readonly node: t.Node,
    message: string,
  ) {
    super(message)
  }
}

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

function convertElements({ file, edits }: Rewrite, shape: LayoutShape): void {
  const rename = ({ openingElement, closingElement }: t.JSXElement, tag: string): void => {
    if (shape.isRoot) for (const part of [openingElement, closingElement]) part && edits.replace(part.name, tag)
    else for (const part of [openingElement, closingElement]) part && edits.remove(part)
  }
  for (const element of file.nodes('JSXElement')) {
    const { openingElement, closingElement } = element
    const origin = originOf(file, openingElement.name)
    const name = origin?.source === 'next/document' ? origin.name : tagOf(file, element)
    if (name === 'Main') edits.replace(element, shape.main)
    else if (name === 'NextScript' || (name === 'Head' && renderedChildren(element).length === 0))
      edits.remove(wholeLines(file, element))
    else if (name === 'Head' || name === 'body') rename(element, name.toLowerCase())
    else if (/^html$/i.test(name) && !shape.isRoot) {
      edits.replace(openingElement, '<>')
      edits.replace(closingElement!, '</>')
    } else if (/^html$/i.test(name)) {
      rename(element, 'html')
      const isMarked = file.textOf(openingElement).includes('suppressHydrationWarning')
      if (shape.isThemed && !isMarked) edits.insert(openingElement.end! - 1, ' suppressHydrationWarning')
    }
  }
}

/** Puts what `getInitialProps` computed where `render` read it from its props. Collected styles go: a registry has them. */
function inlineProps({ file, edits }: Rewrite, render: t.Function, initial: InitialProps | undefined): string[] {
  const textOf = (key: string | undefined, node: t.Node): string => {
    const value = initial && key !== undefined ? constantProp(file, initial, key) : undefined
    if (!value)
      throw new Unconvertible(
        node,
        `It reads ${key ? `the prop \`${key}\`` : 'its props'}, which a layout does not get.`,
      )
    return file.textOf(value)
  }
  const definitionsOf = (pattern: t.ObjectPattern): string[] =>
    pattern.properties.map((item) => {
      const target = item.type === 'ObjectProperty' && item.value.type === 'Identifier' ? item.value.name : undefined
      return `const ${target} = ${textOf(target && keyName(item), item)}${file.style.semicolon}`
    })
  const [param] = render.params
  const selves = file.nodes('ThisExpression').filter((node) => contains(render, node))
  const props = [...selves.map((node) => memberOn(node) ?? node), ...(file.bindingOf(param)?.references ?? [])]
  for (const node of props) {
    const [member, pattern] = [memberOn(node), declaratorOf(node)]
    if (node.type !== 'Identifier' && keyName(node) !== 'props')
      throw new Unconvertible(node, 'It uses a member of its class.')
    const container = member && parentOf(member)
    if (container?.type === 'JSXExpressionContainer' && /^style(s|Tags)$/.test(keyName(member!) ?? ''))
      edits.remove(container)
    else if (pattern?.id.type === 'ObjectPattern')
      replaceStatement(edits, parentOf(pattern)!, definitionsOf(pattern.id))
    else edits.replace(member ?? node, `(${textOf(member && keyName(member), node)})`)
  }
  return param?.type === 'ObjectPattern' ? definitionsOf(param) : []
}

const statementOf = (file: SourceFile, node: t.Node): t.Node =>
  closest(node, (outer) => parentOf(outer) === file.program) ?? node

/** The text of `_document` as a layout. Throws an `Unconvertible`. */
export function documentAsLayout(rewrite: Rewrite, shape: LayoutShape): string {
  const { project, file, edits } = rewrite
  const component = defaultComponent(file)
  const exported = findExport(file, 'default')
  const render = renderOf(component)
  if (!component || !render || !exported || file.resolve(exported.value) !== component) {
    throw new Unconvertible(exported?.statement ?? file.program, 'Its component is wrapped, or is defined elsewhere.')
  }
  const initial = findInitialProps(file, component)
  const effect = initial && firstSideEffect(file, initial)
  if (effect) throw new Unconvertible(effect, 'Its `getInitialProps` does more than collect styles.')
  const rebound = file.bindings.find(({ name, identifier }) => name === 'children' && contains(render, identifier))
  if (rebound) throw new Unconvertible(rebound.identifier, 'It has a `children` of its own.')

  convertElements(rewrite, shape)
  const definitions = inlineProps(rewrite, render, initial).map((line) => `${line}\n`)
  const { body } = render
  const rest: Part[] =
    body.type === 'BlockStatement' ? [{ start: body.start! + 1, end: body.end }] : ['return ', body, '}']
  const statement = parentOf(component) === file.program ? component : statementOf(file, component)
  edits.replace(statement, layoutHead(rewrite, file.isTypeScript, shape), '{', ...definitions, ...rest)
  const removed = [statement, exported.statement, ...(initial ? [initial.holder] : [])].filter(
    (node) => node !== statement && !contains(statement, node),
  )
  for (const node of removed) removeStatement(edits, node)
  relocatePaths(project, edits, rewrite.path, undefined, (node) => !!initial && contains(initial.holder, node))
  return pruneUnused(file, rewrite.finish(), rewrite.path)
}
