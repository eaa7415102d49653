import type * as t from '@babel/types'
import type { Project } from '../../lib/project/model.js'
import { eachFile, type FileResult } from '../../lib/run/each-file.js'
import { attributeOf, hasSpread } from '../../lib/source/attributes.js'
import { functionName, topStatementOf } from '../../lib/source/hooks.js'
import { isImported } from '../../lib/source/imported.js'
import { freeName } from '../../lib/source/names.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { wholeLines } from '../../lib/source/statements.js'
import {
  closest,
  contains,
  enclosingFunction,
  findAll,
  isFunction,
  keyName,
  memberOn,
  parentOf,
} from '../../lib/source/tree.js'
import { componentsOf } from '../shared/boundaries/component-code.js'
import { isFromHelper, Rewrite } from '../shared/helpers/rewrite.js'
import {
  bindingsIn,
  componentText,
  dependentsOf,
  freeLocals,
  neededBy,
  reindented,
  removeStatements,
} from './dependents.js'
import { filesMatching, findingAt, type Repair } from './scope.js'

/** A child of an element that shows the status, and the Link that it is or will be in. */
interface Piece {
  node: t.JSXElement | t.JSXExpressionContainer | t.JSXFragment
  link: t.JSXElement
}

const isFromLink = (project: Project, file: SourceFile, node: t.Node, ...names: string[]): boolean =>
  isImported(file, node, 'next/link', ...names) || isFromHelper(project, file, node, 'navigation/link', ...names)

/** Next.js's Link, a library's, or a component of the app that takes an `href` and renders one of them. */
function isLink(project: Project, file: SourceFile, { openingElement }: t.JSXElement, above: t.Node[] = []): boolean {
  if (isFromLink(project, file, openingElement.name, 'default', 'Link')) return true
  if (!attributeOf(openingElement, 'href') && (above.length === 0 || !hasSpread(openingElement))) return false
  return componentsOf(project, { file, node: openingElement.name }).some(({ file: home, node, library }) => {
    if (library) return /link$/i.test(library.name === 'default' ? library.source : library.name)
    const elements = isFunction(node) && !above.includes(node) ? findAll(node, 'JSXElement') : []
    return elements.some((element) => isLink(project, home, element, [...above, node]))
  })
}

const isChild = (node: t.Node): node is Piece['node'] =>
  /^JSX(Element|Fragment|ExpressionContainer)$/.test(node.type) && /^JSX(Element|Fragment)$/.test(parentOf(node)!.type)

function pieceOf(use: t.Node, links: t.JSXElement[]): Piece | undefined {
  const node = closest(use, isChild)
  const around = node && links.find((link) => link !== node && contains(link, node))
  if (!node || around) return node && { node, link: around! }
  // `{pending && <Spinner />}` next to the only Link. Anything that always shows would become clickable.
  const [link, other] = links
  const isHint = node.type === 'JSXExpressionContainer' && isOnlyWhilePending(node.expression, use)
  const isAfter = link?.closingElement && parentOf(link) === parentOf(node) && link.end! <= node.start!
  return isHint && isAfter && !other ? { node, link } : undefined
}

function isOnlyWhilePending(value: t.Node, use: t.Node): boolean {
  const isStatus = (test: t.Node): boolean => test === use || (test.type === 'MemberExpression' && test.object === use)
  if (value.type === 'LogicalExpression') return value.operator === '&&' && isStatus(value.left)
  return value.type === 'ConditionalExpression' && isStatus(value.test) && value.alternate.type === 'NullLiteral'
}

/** Declares the components of one file, below the code that uses them. */
class Writer {
  #names = new Set<string>()
  #reader?: string

  constructor(readonly rewrite: Rewrite) {}

  /** The element that shows the piece. `statements` are the hook's and those computed from it. */
  elementFor(owner: t.Function, call: t.CallExpression, { node }: Piece, statements: t.Node[]): string {
    const { file } = this.rewrite
    const { indent, semicolon } = file.style
    const value = node.type === 'JSXExpressionContainer' ? node.expression : node
    const needed = neededBy(file, node, statements)
    if (freeLocals(file, [node, ...needed]).length === 0) {
      const lines = needed.map((statement) => reindented(file, statement, indent))
      const names = [`${functionName(owner) ?? 'Link'}Status`]
      return `<${this.#declare(names, (name) => componentText(file, `${name}()`, lines, value))} />`
    }
    // A function as the child keeps the markup beside the variables that it reads.
    const reader = this.#readerOf(file.textOf(call))
    const [first, ...derived] = needed
    const { id, init } = (first as t.VariableDeclaration).declarations[0]!
    const outer = file.indentOf(node)
    const inner = outer + indent
    const parameter =
      init === call ? file.textOf(id) : `{ pending: ${file.textOf(id)} }`.replace('pending: pending }', 'pending }')
    const lines = [
      ...derived.map((statement) => reindented(file, statement, inner + indent)),
      `return ${reindented(file, value, inner + indent)}${semicolon}`,
    ]
    const block = `{\n${lines.map((line) => `${inner}${indent}${line}\n`).join('')}${inner}}`
    const body = derived.length > 0 ? block : reindented(file, value, inner)
    return `<${reader}>\n${inner}{(${parameter}) => ${body}}\n${outer}</${reader}>`
  }

  #readerOf(call: string): string {
    const { file, imports } = this.rewrite
    const { indent, semicolon } = file.style
    return (this.#reader ??= this.#declare(['WithLinkStatus'], (name) => {
      const node = file.isTypeScript && imports.add('react', 'ReactNode', { isType: true })
      const type = node ? `: { children: (status: { pending: boolean }) => ${node} }` : ''
      return `function ${name}({ children }${type}) {\n${indent}return children(${call})${semicolon}\n}`
    }))
  }

  #declare(names: string[], textOf: (name: string) => string): string {
    const { file, edits } = this.rewrite
    const name = freeName(names, (item) => file.isNameTaken(item) || this.#names.has(item))
    this.#names.add(name)
    edits.insert(file.text.length, `${file.text.endsWith('\n') ? '' : '\n'}\n${textOf(name)}\n`)
    return name
  }
}

function place({ file, edits }: Rewrite, { node, link }: Piece, element: string): void {
  if (contains(link, node)) return edits.replace(node, element)
  const end = file.endOfCodeBefore(link.closingElement!.start!)
  const isTall = end < file.lineStart(link.closingElement!.start!)
  edits.insert(end, isTall ? `\n${file.indentOf(link)}${file.style.indent}${element}` : element)
  edits.remove(wholeLines(file, node))
}

/** Moves what it can of one call's result. Returns the uses that stay. */
function moveCall(writer: Writer, call: t.CallExpression, owner: t.Function, links: t.JSXElement[]): t.Node[] {
  const { file, edits } = writer.rewrite
  const root = topStatementOf(owner, call)
  const init = root?.type === 'VariableDeclaration' && root.declarations.length === 1 && root.declarations[0]!.init
  if (!init || (init !== call && (init !== memberOn(call) || keyName(init) !== 'pending'))) return [call]
  const { statements, uses } = dependentsOf(file, owner, root)
  const found = uses.flatMap((use) => pieceOf(use, links) ?? [])
  const pieces = found.filter(
    ({ node }, position) =>
      !found.some((other, at) => (other.node === node ? at < position : contains(other.node, node))),
  )
  for (const piece of pieces) place(writer.rewrite, piece, writer.elementFor(owner, call, piece, statements))
  const staying = uses.filter((use) => !pieces.some(({ node }) => contains(node, use)))
  const kept = staying.flatMap((use) => neededBy(file, use, statements))
  const isRead = (statement: t.Node): boolean =>
    bindingsIn(file, owner, statement).some(({ references }) => references.length > 0)
  const spent = statements.filter((statement) => !kept.includes(statement))
  if (pieces.length > 0 && statements.every(isRead)) removeStatements(edits, spent)
  return staying
}

function repairFile(project: Project, file: SourceFile): FileResult {
  const writer = new Writer(new Rewrite(project, file))
  const calls = file.nodes('CallExpression').filter(({ callee }) => isFromLink(project, file, callee, 'useLinkStatus'))
  const findings = calls.flatMap((call) => {
    const owner = enclosingFunction(call)
    const links = (owner ? findAll(owner, 'JSXElement') : []).filter((element) => isLink(project, file, element))
    const [use] = links.length > 0 ? moveCall(writer, call, owner!, links) : []
    return use
      ? [findingAt('link-status-outside', file, use, `\`${file.textOf(use)}\` never shows a navigation here.`)]
      : []
  })
  return { text: writer.rewrite.finish(), findings }
}

/** `useLinkStatus` is pending only below a Link, so a component that renders the Link itself never sees it. */
export const moveLinkStatus: Repair = (context) =>
  eachFile(context, filesMatching(context.project, /\buseLinkStatus\b/), (file) => repairFile(context.project, file))
