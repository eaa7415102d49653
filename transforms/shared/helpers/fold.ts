// Takes the facts of an app out of a template, so that what is left reads as if it had been written for that app.
import type * as t from '@babel/types'
import { VISITOR_KEYS } from '../../../lib/source/babel.js'
import { Edits, type Range } from '../../../lib/source/edits.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { commentsAbove, rewriteList, wholeLines } from '../../../lib/source/statements.js'
import { annotationOf, parentOf, unwrap } from '../../../lib/source/tree.js'
import { KnownValues } from './known-values.js'

const CONDITIONAL_COMMENT = /^([ \t]*\/\/ )(!?)([A-Z]+_[A-Z_]+): (.*\n)/gm

/** Removes a statement with the comments above it. */
export function removeWithComments(edits: Edits, statement: t.Node): void {
  const { start } = commentsAbove(edits.file, statement)
  const comment = /^[ \t]*\/\/.*/.exec(edits.file.text.slice(statement.end!))?.[0] ?? ''
  edits.remove(wholeLines(edits.file, { start, end: statement.end! + comment.length }))
}

function childrenOf(node: t.Node): t.Node[] {
  const fields = node as unknown as Record<string, t.Node | (t.Node | null)[] | null | undefined>
  return VISITOR_KEYS[node.type]!.flatMap((key) => fields[key] ?? []).filter((child) => child !== null)
}

class Folder {
  readonly edits: Edits

  constructor(
    private readonly file: SourceFile,
    private readonly known: KnownValues,
  ) {
    this.edits = new Edits(file)
  }

  visit(node: t.Node): void {
    if (node.type === 'ImportDeclaration') return
    if (node.type === 'BlockStatement') return this.#block(node)
    if (node.type === 'IfStatement' && this.known.valueOf(node.test)) return this.#if(node)
    if (node.type === 'ExpressionStatement' && this.known.valueOf(node.expression))
      return removeWithComments(this.edits, node)
    if (node.type === 'ArrayExpression' || node.type === 'ObjectExpression') return this.#list(node)
    if (node.type === 'JSXExpressionContainer' && this.#child(node)) return
    const value = this.known.valueOf(node)
    if (value) return this.#literal(node, value)
    const survivor = this.known.survivorOf(node)
    if (!survivor) return childrenOf(node).forEach((child) => this.visit(child))
    const isArrowBody = parentOf(node)!.type === 'ArrowFunctionExpression'
    const needsBrackets = isArrowBody && survivor.type === 'ObjectExpression'
    this.edits.replace(node, ...(needsBrackets ? ['(', survivor, ')'] : [survivor]))
    this.visit(survivor)
  }

  #literal(node: t.Node, value: string): void {
    const parent = parentOf(node)!
    if (parent.type !== 'ObjectProperty' || !parent.shorthand) this.edits.replace(node, value)
    else if (node === parent.value) this.edits.replace(parent, `${this.file.textOf(node)}: ${value}`)
  }

  /** The branch that is left of an `if`, through those of its `else if`s that are known too. */
  #branchOf(node: t.Statement | null | undefined): t.Statement | undefined {
    const test = node?.type === 'IfStatement' ? this.known.valueOf(node.test) : undefined
    if (!test || node?.type !== 'IfStatement') return node ?? undefined
    return this.#branchOf(test === 'true' ? node.consequent : node.alternate)
  }

  #if(node: t.IfStatement): void {
    const { file, edits } = this
    const branch = this.#branchOf(node)
    const parent = parentOf(node)!
    const isInList = parent.type === 'BlockStatement' || parent.type === 'Program'
    if (!branch && isInList) return removeWithComments(edits, node)
    if (!branch && parent.type === 'IfStatement' && parent.alternate === node)
      return edits.remove({ start: parent.consequent.end, end: node.end })
    if (!branch) return edits.replace(node, '{}')
    const isFirst = this.known.valueOf(node.test) === 'true'
    const start = isInList && !isFirst ? commentsAbove(file, node).start : node.start
    if (!isInList || branch.type !== 'BlockStatement') edits.replace({ start, end: node.end }, branch)
    else {
      // By whole lines, so that the block's own lines can still be removed.
      edits.remove(wholeLines(file, { start, end: branch.start! + 1 }))
      edits.remove(wholeLines(file, { start: branch.end! - 1, end: node.end }))
    }
    this.visit(branch)
  }

  #alwaysLeaves(statement: t.Statement): boolean {
    const branch = this.#branchOf(statement)
    if (branch?.type === 'BlockStatement') return branch.body.some((inner) => this.#alwaysLeaves(inner))
    return branch?.type === 'ReturnStatement' || branch?.type === 'ThrowStatement'
  }

  #block({ body }: t.BlockStatement): void {
    const last = body.findIndex((statement) => this.#alwaysLeaves(statement))
    body.forEach((statement, position) => {
      const isReached = last < 0 || position <= last || statement.type === 'FunctionDeclaration'
      if (isReached) this.visit(statement)
      else removeWithComments(this.edits, statement)
    })
  }

  /** Drops a spread of nothing and a dependency that is now constant, and opens a spread of a literal. */
  #list(node: t.ArrayExpression | t.ObjectExpression): void {
    const items = childrenOf(node)
    const changes = new Map<t.Node, Range[][]>()
    const isArgument = parentOf(node)!.type === 'CallExpression'
    for (const item of items) {
      const value = item.type === 'SpreadElement' ? unwrap(item.argument) : undefined
      const spread = value && this.known.survivorOf(value)
      const isDependency = isArgument && item.type === 'Identifier' && this.known.valueOf(item)
      const inner = spread?.type === node.type ? childrenOf(spread) : undefined
      if (isDependency || (value && this.known.valueOf(value))) changes.set(item, [])
      else if (inner)
        changes.set(
          item,
          inner.map((child) => [child]),
        )
      for (const kept of changes.has(item) ? (inner ?? []) : [item]) this.visit(kept)
    }
    rewriteList(this.edits, items, changes)
  }

  /** A child in braces goes if it renders nothing, and loses them if it is a tag. Says whether either was so. */
  #child(node: t.JSXExpressionContainer): boolean {
    if (parentOf(node)!.type === 'JSXAttribute') return false
    const survivor = this.known.survivorOf(node.expression)
    const tag = survivor && unwrap(survivor)
    if (this.known.valueOf(node.expression)) this.edits.remove(wholeLines(this.file, node))
    else if (tag?.type !== 'JSXElement' && tag?.type !== 'JSXFragment') return false
    else {
      this.edits.replace(node, tag)
      this.visit(tag)
    }
    return true
  }
}

/** `const params = FACT ? none : given` has become a second name for `given`, which takes over the name or the uses. */
function removeAlias(edits: Edits, statement: t.VariableDeclaration): void {
  const { file } = edits
  const { id, init } = statement.declarations[0]!
  const [alias, source] = [
    file.bindingOf(id),
    file.bindingOf(init?.type === 'ParenthesizedExpression' ? init.expression : init),
  ]
  if (alias?.kind !== 'const' || source?.kind !== 'const' || alias.scope !== source.scope || annotationOf(id)) return
  const [lost, name] =
    source.references.length === 1 ? [[source.identifier], alias.name] : [alias.references, source.name]
  if (lost.some((node) => parentOf(node)!.type === 'ObjectProperty' || annotationOf(node))) return
  for (const node of lost) edits.replace(node, name)
  removeWithComments(edits, statement)
}

/** A template has no unread variable, so one that is unread now has lost its readers to a fact. */
function withoutUnreadLocals(file: SourceFile): string {
  const edits = new Edits(file)
  const isUnread = (node: t.Node): boolean => file.bindingOf(node)?.references.length === 0
  for (const statement of [...file.nodes('VariableDeclaration'), ...file.nodes('FunctionDeclaration')]) {
    if (parentOf(statement)!.type !== 'BlockStatement') continue
    const id = statement.type === 'VariableDeclaration' ? statement.declarations[0]!.id : statement.id!
    // Beside a rest, a name that nothing reads is there to leave its property out.
    const properties = id.type === 'ObjectPattern' && id.properties.at(-1)?.type !== 'RestElement' ? id.properties : []
    const unread = properties.filter((item) => item.type === 'ObjectProperty' && isUnread(item.value))
    if (statement.type === 'VariableDeclaration' && !isUnread(id)) removeAlias(edits, statement)
    if (isUnread(id) || (unread.length > 0 && unread.length === properties.length)) removeWithComments(edits, statement)
    else rewriteList(edits, properties, new Map(unread.map((item) => [item, []])))
    if (!edits.isEmpty) return withoutUnreadLocals(new SourceFile(file.path, edits.toString()))
  }
  return file.text
}

/** The template without its tests of facts. What only the lost branches used at its top level is left for `trimTo`. */
export function foldFacts(template: SourceFile, isTrue: (fact: string) => boolean): string {
  const folder = new Folder(template, new KnownValues(template, isTrue))
  folder.visit(template.program)
  const code = folder.edits.isEmpty
    ? template.text
    : withoutUnreadLocals(new SourceFile(template.path, folder.edits.toString()))
  return code.replace(CONDITIONAL_COMMENT, (_line, start: string, not: string, fact: string, text: string) =>
    isTrue(fact) === (not === '') ? start + text : '',
  )
}
