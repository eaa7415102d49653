import type * as t from '@babel/types'
import { indexFile, type Binding, type FileIndex, type Reference } from './bindings.js'
import type { Range } from './edits.js'
import { isTypeScriptPath } from './language.js'
import { parseSource } from './parse.js'
import { DEFAULT_STYLE, detectHabits, type Style } from './style.js'
import { contains, isWritten, parentOf, unwrap, type NodeOf } from './tree.js'

/** One parsed file, read-only. Offsets in its nodes are exact offsets in `text`. */
export class SourceFile {
  readonly program: t.Program
  readonly comments: t.Comment[]
  readonly isTypeScript: boolean
  #index: FileIndex
  #style?: Style
  #habits?: Partial<Style>

  /** Throws a `SourceError` if the text does not parse. */
  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    const ast = parseSource(path, text)
    this.program = ast.program
    this.comments = ast.comments ?? []
    this.isTypeScript = isTypeScriptPath(path)
    this.#index = indexFile(ast.program)
    this.#releaseLeadingSemicolons()
  }

  /** The parser gives the `;` that opens the line `;[a].map(f)` to the statement above, whose edits would move it. */
  #releaseLeadingSemicolons(): void {
    if (!/;[([`]/.test(this.text)) return
    const ends = new Set([...this.text.matchAll(/\n[ \t]*;(?=[([`])/g)].map((match) => match.index + match[0].length))
    if (ends.size === 0) return
    for (const node of [...this.#index.nodesByType.values()].flat()) {
      const isStatement = /(Statement|Declaration|Directive)$/.test(node.type) && node.type !== 'EmptyStatement'
      if (isStatement && ends.has(node.end!)) node.end = this.endOfCodeBefore(node.end! - 1)
    }
  }

  /** Where the last token before the offset ends, blanks and comments aside. */
  endOfCodeBefore(offset: number): number {
    const end = this.text.slice(0, offset).trimEnd().length
    const comment = this.comments.find((candidate) => candidate.start! < end && end <= candidate.end!)
    return comment ? this.endOfCodeBefore(comment.start!) : end
  }

  /** As much of a style as the file shows. */
  get habits(): Partial<Style> {
    return (this.#habits ??= this.#detectHabits())
  }

  #detectHabits(): Partial<Style> {
    const strings = this.nodes('StringLiteral').filter((literal) => parentOf(literal)?.type !== 'JSXAttribute')
    const statements = [
      ...this.nodes('ImportDeclaration'),
      ...this.nodes('VariableDeclaration').filter((node) => !parentOf(node)!.type.startsWith('For')),
      ...this.nodes('ReturnStatement'),
    ]
    const others = (): t.Node[] => [
      ...this.nodes('ExpressionStatement'),
      ...this.nodes('ExportNamedDeclaration').filter(({ declaration }) => !declaration),
      ...this.nodes('ExportDefaultDeclaration').filter(({ declaration }) => !declaration.type.endsWith('Declaration')),
    ]
    return detectHabits(
      this.text,
      strings.length > 0 ? strings : this.nodes('DirectiveLiteral'),
      statements.length > 0 ? statements : others(),
    )
  }

  get style(): Style {
    return (this.#style ??= { ...DEFAULT_STYLE, ...this.habits })
  }

  get bindings(): readonly Binding[] {
    return this.#index.bindings
  }

  nodes<Type extends t.Node['type']>(type: Type): NodeOf<Type>[] {
    return (this.#index.nodesByType.get(type) ?? []) as NodeOf<Type>[]
  }

  /** The binding that an identifier refers to or declares. A global has none. */
  bindingOf(node: t.Node | null | undefined): Binding | undefined {
    return node ? this.#index.bindingByNode.get(node) : undefined
  }

  topLevelBinding(name: string): Binding | undefined {
    return this.bindings.find((binding) => binding.name === name && binding.scope === this.program)
  }

  /** Every name that is read or written inside `node`, bound or not. */
  referencesIn(node: t.Node = this.program): Reference[] {
    return this.#index.references.filter((reference) => contains(node, reference))
  }

  isGlobal(node: t.Node, name: string): boolean {
    return node.type === 'Identifier' && node.name === name && !this.bindingOf(node)
  }

  /** The name of a global that the node refers to. */
  globalName(node: t.Node): string | undefined {
    return node.type === 'Identifier' && !this.bindingOf(node) ? node.name : undefined
  }

  /** Whether the text has a match, in a comment too. It can only tell that a search of the tree is not worth making. */
  mayMention(pattern: RegExp): boolean {
    return pattern.test(this.text)
  }

  /** Whether declaring `name` in `scope` could clash with, hide, or be hidden by something else. */
  isNameTaken(name: string, scope: t.Node = this.program): boolean {
    return (
      this.bindings.some((binding) => binding.name === name && contains(scope, binding.identifier)) ||
      this.#index.references.some((reference) => reference.name === name && contains(scope, reference))
    )
  }

  /** What a name stands for, through variables that are never reassigned. Any other node stands for itself. */
  resolve(node: t.Node): t.Node {
    const seen = new Set<t.Node>()
    let current = unwrap(node)
    while (!seen.has(current)) {
      seen.add(current)
      const binding = this.bindingOf(current)
      if (!binding || binding.references.some(isWritten)) break
      const { declaration, kind, identifier } = binding
      if (kind === 'function' || kind === 'class') return declaration
      if (declaration.type !== 'VariableDeclarator' || declaration.id !== identifier || !declaration.init) break
      current = unwrap(declaration.init)
    }
    return current
  }

  textOf(range: Range): string {
    return this.text.slice(range.start!, range.end!)
  }

  /** The text without its comments, for a pattern that must see only code. */
  codeOf(range: Range): string {
    const comments = this.commentsIn(range)
    const starts = [range.start, ...comments.map(({ end }) => end)]
    return starts.map((start, index) => this.textOf({ start, end: comments[index]?.start ?? range.end })).join('')
  }

  commentsIn(range: Range): t.Comment[] {
    return this.comments.filter(({ start, end }) => range.start! <= start! && end! <= range.end!)
  }

  lineStart(offset: number): number {
    const start = offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1
    return start === 0 && offset > 0 && this.text.startsWith('\uFEFF') ? 1 : start
  }

  /** The indentation of the line on which the range starts. */
  indentOf(range: Range): string {
    return /^[ \t]*/.exec(this.text.slice(this.lineStart(range.start!), range.start!))![0]
  }
}

export const lineOf = (node: t.Node): number => node.loc?.start.line ?? 1
