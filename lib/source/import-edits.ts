import type * as t from '@babel/types'
import type { Binding } from './bindings.js'
import type { Edits } from './edits.js'
import { bindingsFrom } from './imported.js'
import { capitalise, freeName } from './names.js'
import type { SourceFile } from './source-file.js'
import { insertAfter, joined, replaceStatement, rewriteList, type Code } from './statements.js'
import { detectPunctuation, quoted, type Style } from './style.js'
import { contains, parentOf } from './tree.js'

interface Addition {
  source: string
  /** 'default' for a default import; empty for an import that is only run. */
  name: string
  local: string
  isType: boolean
}

interface AddOptions {
  local?: string
  isType?: boolean
  /** False for a module of the app, which goes below the packages. */
  isPackage?: boolean
}

/** Collects the imports that a file gains and loses, and writes them as one set of edits. */
export class ImportEdits {
  #added: Addition[] = []
  #removed = new Set<Binding>()
  #released = new Set<Binding>()
  #localSources = new Set<string>()

  constructor(private readonly edits: Edits) {}

  /** Remove first: the name of a removed import is free for a new one. */
  remove(binding: Binding): void {
    this.#removed.add(binding)
  }

  /** Frees the name of a variable that the caller removes. */
  release(binding: Binding): void {
    this.#released.add(binding)
  }

  /** Imports `name` unless the file already does, and returns its local name. */
  add(source: string, name: string, { local = name, isType = false, isPackage = true }: AddOptions = {}): string {
    const { file } = this.edits
    const others = (candidate: string, own?: Binding): boolean =>
      file.bindings.some(
        (other) => other.name === candidate && other !== own && !this.#removed.has(other) && !this.#released.has(other),
      )
    const existing = bindingsFrom(file, source).find(
      ({ binding, name: imported }) =>
        imported === name &&
        !this.#removed.has(binding) &&
        !others(binding.name, binding) &&
        (isType || !isTypeOnly(binding)),
    )
    const known =
      existing?.binding.name ?? this.#added.find((item) => item.source === source && item.name === name)?.local
    if (known !== undefined) return known

    const isTaken = (candidate: string): boolean =>
      others(candidate) ||
      this.#added.some((item) => item.local === candidate) ||
      file.referencesIn().some((reference) => reference.name === candidate && !file.bindingOf(reference))
    const free = freeName([local, withNextPrefix(local)], isTaken)
    this.#added.push({ source, name, local: free, isType })
    if (!isPackage) this.#localSources.add(source)
    return free
  }

  /** Imports a module of the app for its side effects. */
  run(source: string): void {
    this.#added.push({ source, name: '', local: '', isType: false })
    this.#localSources.add(source)
  }

  apply(): void {
    const { file } = this.edits
    const declarations = file.program.body.filter((statement) => statement.type === 'ImportDeclaration')
    const pending = new Map(
      [...new Set(this.#added.map(({ source }) => source))]
        .sort((a, b) => Number(this.#localSources.has(a)) - Number(this.#localSources.has(b)) || (a < b ? -1 : 1))
        .map((source) => [source, this.#added.filter((item) => item.source === source)]),
    )
    const emptied: t.Node[] = this.#removeRequires()
    for (const declaration of declarations) {
      const additions = pending.get(declaration.source.value)
      const joins =
        additions !== undefined &&
        canJoin(declaration, additions) &&
        declaration.specifiers.some((item) => !this.#isRemoved(item))
      if (joins) pending.delete(declaration.source.value)
      if (this.#rewrite(declaration, joins ? additions : [])) emptied.push(declaration)
    }

    const placed = new Map<t.Node | undefined, string[]>(emptied.map((statement) => [statement, []]))
    for (const [source, additions] of pending) {
      const anchor = this.#anchorFor(source, declarations, emptied)
      placed.set(anchor, [...(placed.get(anchor) ?? []), ...this.#statementsFor(source, additions)])
    }
    for (const [anchor, statements] of placed) {
      if (!anchor) this.#insertFirst(statements)
      else if (emptied.includes(anchor)) replaceStatement(this.edits, anchor, statements)
      else insertAfter(this.edits, anchor, statements)
    }
  }

  #isRemoved(node: t.Node): boolean {
    return [...this.#removed].some(({ identifier }) => contains(node, identifier))
  }

  /** Returns the statements that have nothing left. */
  #removeRequires(): t.Node[] {
    const declarators = new Set(
      [...this.#removed].map(({ declaration }) => declaration).filter((node) => node.type === 'VariableDeclarator'),
    )
    return [...declarators].flatMap((declarator) => {
      const statement = parentOf(declarator) as t.VariableDeclaration
      const items: t.Node[] = declarator.id.type === 'ObjectPattern' ? declarator.id.properties : [declarator.id]
      const removed = items.filter((item) => this.#isRemoved(item))
      if (removed.length < items.length) rewriteList(this.edits, items, new Map(removed.map((item) => [item, []])))
      else if (statement.declarations.length > 1)
        rewriteList(this.edits, statement.declarations, new Map([[declarator, []]]))
      else return [statement]
      return []
    })
  }

  /** Returns true if nothing is left of the declaration. */
  #rewrite(declaration: t.ImportDeclaration, additions: Addition[]): boolean {
    const { specifiers } = declaration
    const kept = specifiers.filter((item) => !this.#isRemoved(item))
    if (kept.length === specifiers.length && additions.length === 0) return false
    if (kept.length === 0) return true
    const added = additions.map((item) => specifierText(item, declaration.importKind !== 'type'))
    const named = specifiers.filter((item) => item.type === 'ImportSpecifier')
    const keptNamed = named.filter((item) => kept.includes(item))
    if (keptNamed.length > 0 && kept.length - keptNamed.length === specifiers.length - named.length) {
      const changes = new Map<t.Node, Code[]>(named.filter((item) => !kept.includes(item)).map((item) => [item, []]))
      if (added.length > 0) changes.set(keptNamed.at(-1)!, [[keptNamed.at(-1)!], ...added])
      rewriteList(this.edits, named, changes)
      return false
    }
    const braces = [...keptNamed.map((item) => [item]), ...added]
    const clause: Code[] = kept.filter((item) => item.type !== 'ImportSpecifier').map((item) => [item])
    if (braces.length > 0) clause.push(['{ ', ...joined(braces, ', '), ' }'])
    const keyword = declaration.importKind === 'type' ? 'import type ' : 'import '
    this.edits.replace(
      { start: declaration.start, end: declaration.source.start },
      keyword,
      ...joined(clause, ', '),
      ' from ',
    )
    return false
  }

  /** A package goes where a removed import was; a module of the app goes among its neighbours, in order. */
  #anchorFor(source: string, declarations: t.ImportDeclaration[], emptied: t.Node[]): t.Node | undefined {
    const { body } = this.edits.file.program
    const firstCode = body.findIndex((statement) => statement.type !== 'ImportDeclaration')
    const leading = declarations.filter((item) => firstCode < 0 || item.start! < body[firstCode]!.start!)
    const withNames = leading.filter((item) => item.specifiers.length > 0)
    const isLocal = this.#localSources.has(source)
    const root = (path: string): string => (path.startsWith('.') ? '.' : path.split('/')[0]!)
    const neighbours = withNames.filter((item) => root(item.source.value) === root(source))
    const topLevel = emptied.filter((statement) => parentOf(statement)?.type === 'Program')
    if (!isLocal) return topLevel[0] ?? neighbours.at(-1) ?? withNames[0] ?? leading.at(-1)
    return (
      neighbours.findLast((item) => item.source.value < source) ??
      neighbours.at(-1) ??
      withNames.at(-1) ??
      leading.at(-1) ??
      topLevel[0]
    )
  }

  #statementsFor(source: string, additions: Addition[]): string[] {
    const { program } = this.edits.file
    const style = importStyle(this.edits.file)
    const from = quoted(source, style)
    if (program.sourceType === 'script' && /\b(require\(|module\.exports)/.test(this.edits.file.text)) {
      const names = additions.map(({ name, local }) => (name === local ? name : `${name}: ${local}`))
      return [`${additions[0]!.name ? `const { ${names.join(', ')} } = ` : ''}require(${from})${style.semicolon}`]
    }
    const clauseOf = (items: Addition[], marksTypes = false): string => {
      const named = items
        .filter(({ name }) => name !== 'default')
        .sort((a, b) => Number(a.isType && marksTypes) - Number(b.isType && marksTypes) || (a.name < b.name ? -1 : 1))
        .map((item) => specifierText(item, marksTypes))
      const main = items.filter(({ name }) => name === 'default').map(({ local }) => local)
      return [...main, ...(named.length > 0 ? [`{ ${named.join(', ')} }`] : [])].join(', ')
    }
    const marksInline = this.edits.file.nodes('ImportSpecifier').some(({ importKind }) => importKind === 'type')
    const isMixed = marksInline && additions.some(({ isType, name }) => !isType && name)
    const types = additions.filter(({ isType }) => isType && !isMixed)
    const values = additions.filter((item) => !types.includes(item) && item.name)
    return [
      ...(types.length > 0 ? [`import type ${clauseOf(types)} from ${from}`] : []),
      ...(values.length > 0 ? [`import ${clauseOf(values, true)} from ${from}`] : []),
      ...(types.length + values.length === 0 ? [`import ${from}`] : []),
    ].map((statement) => statement + style.semicolon)
  }

  #insertFirst(statements: string[]): void {
    const { file } = this.edits
    const directive = file.program.directives.at(-1)
    if (directive) return insertAfter(this.edits, directive, ['', ...statements])
    this.edits.insert(endOfHeader(file.text, file.program, file.comments), `${statements.join('\n')}\n\n`)
  }
}

/** Imports follow the other imports, in a file whose code is written otherwise. */
function importStyle(file: SourceFile): Style {
  const imports = file.nodes('ImportDeclaration')
  const sources = imports.map(({ source }) => source)
  return { ...file.style, ...detectPunctuation(file.text, sources, imports) }
}

const withNextPrefix = (name: string): string =>
  /^use[A-Z]/.test(name) ? `useNext${name.slice(3)}` : `${/^[A-Z]/.test(name) ? 'Next' : 'next'}${capitalise(name)}`

function isTypeOnly({ declaration }: Binding): boolean {
  return [declaration, parentOf(declaration)].some((node) => node && 'importKind' in node && node.importKind === 'type')
}

const specifierText = ({ name, local, isType }: Addition, marksTypes: boolean): string =>
  `${isType && marksTypes ? 'type ' : ''}${name === local ? name : `${name} as ${local}`}`

const canJoin = (declaration: t.ImportDeclaration, additions: Addition[]): boolean =>
  additions.every(({ name, isType }) => name && name !== 'default' && (isType || declaration.importKind !== 'type')) &&
  !declaration.specifiers.some((item) => item.type === 'ImportNamespaceSpecifier')

/** Where new top lines go: below a shebang, a licence or a pragma, above a comment that describes the first statement. */
export function endOfHeader(text: string, program: t.Program, comments: t.Comment[]): number {
  let offset = program.directives[0]?.start ?? program.body[0]?.start ?? text.length
  for (const comment of comments.filter(({ end }) => end! <= offset).reverse()) {
    const isHeader = /licen[cs]e|copyright|@ts-(no)?check|@flow|@jsx|eslint-disable(?!-)|^\/ <ref|^!/i.test(
      comment.value,
    )
    if (isHeader || /\n\s*\n/.test(text.slice(comment.end!, offset))) break
    offset = comment.start!
  }
  return offset
}
