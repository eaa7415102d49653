import type * as t from '@babel/types'
import type { Project } from '../../../../lib/project/model.js'
import type { Binding } from '../../../../lib/source/bindings.js'
import { Edits, type Range } from '../../../../lib/source/edits.js'
import { endOfHeader, ImportEdits } from '../../../../lib/source/import-edits.js'
import { exportsOf, findExport } from '../../../../lib/source/module-exports.js'
import {
  hasJsx,
  isExportList,
  isTypeReference,
  isTypeUnit,
  namesDeclaredBy,
  outlineOf,
  type Unit,
} from '../../../../lib/source/outline.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { quoted } from '../../../../lib/source/style.js'
import { isWritten, parentOf, unwrap } from '../../../../lib/source/tree.js'
import { needAt, type Need } from '../../../shared/boundaries/own-needs.js'
import { specifierBetween } from './repoint.js'

/** The file that each unit of a module goes to. All are in the module's folder. */
export type Homes = ReadonlyMap<Unit, string>

/** What one of the files gets apart from its units. */
export interface Extras {
  imports?: string[]
  statements?: string[]
  /** Imports such as `import './setup'` that this file gets too, though they have another home. */
  copies?: readonly Unit[]
  /** This file gets the module's directives, its closing comments and the imports that nothing uses. */
  keepsLeftovers?: boolean
}

export const unitsAt = (homes: Homes, path: string): Unit[] =>
  [...homes.keys()].filter((unit) => homes.get(unit) === path)

/** Gives a home to what has none at run time. A type goes with the first of `order` that uses it, an export with what it names. */
export function settleRest(file: SourceFile, homes: Map<Unit, string>, order: string[]): void {
  const outline = outlineOf(file)
  const isLocalItem = (unit: Unit): boolean =>
    unit.type === 'ExportSpecifier' && outline.bindingsOf(unit, true).some(({ kind }) => kind !== 'import')
  for (const path of order) {
    const queue = unitsAt(homes, path)
    for (const unit of queue) {
      const needed = outline.bindingsOf(unit, true).flatMap(({ name }) => outline.unitsNamed(name))
      for (const other of needed)
        if (!homes.has(other) && isTypeUnit(other) && homes.set(other, path)) queue.push(other)
    }
  }
  for (const unit of outline.units) if (!homes.has(unit)) homes.set(unit, file.path)
  for (const unit of outline.units.filter(isLocalItem))
    homes.set(unit, homes.get(outline.unitsNamed(outline.bindingsOf(unit, true)[0]!.name)[0]!)!)
}

/** An import cannot be assigned to. */
export function crossingWrite(file: SourceFile, homes: Homes): Need | undefined {
  const outline = outlineOf(file)
  const homeAt = (node: t.Node): string | undefined => homes.get(outline.unitAt(node)!)
  const write = file.bindings
    .filter(({ scope }) => scope === file.program)
    .flatMap(({ references, identifier }) =>
      references.filter((item) => isWritten(item) && homeAt(item) !== homeAt(identifier)),
    )[0]
  return write && needAt(file, write, `assigns to \`${write.name}\`, which would be in another module`)
}

/** Each statement with the blank lines and comments above it, and the comment at the end of its line. */
function chunksOf(file: SourceFile): Map<t.Node, Range> {
  const chunks = new Map<t.Node, Range>()
  let start = endOfHeader(file.text, file.program, file.comments)
  for (const statement of [...file.program.directives, ...file.program.body]) {
    const tail = /^[ \t]*(\/\/[^\r\n]*|\/\*.*?\*\/[ \t]*)?(\r?\n|$)/.exec(file.text.slice(statement.end!))
    const end = statement.end! + (tail?.[0].length ?? 0)
    chunks.set(statement, { start, end })
    start = end
  }
  return chunks
}

/** Writes the files that a module is divided into, with the imports and exports that join them. */
export class Partition {
  constructor(
    private readonly project: Project,
    private readonly file: SourceFile,
    private readonly homes: Homes,
  ) {}

  homeOfExport(name: string): string | undefined {
    const found = findExport(this.file, name)
    return found && this.homes.get(found.specifier ?? found.statement)
  }

  /** Whether the part declares or reads a top-level name. */
  usesName(path: string, name: string): boolean {
    const outline = outlineOf(this.file)
    return unitsAt(this.homes, path).some(
      (unit) => namesDeclaredBy(unit).includes(name) || outline.referencesOf(unit).some((item) => item.name === name),
    )
  }

  importsFrom(path: string, home: string): boolean {
    return unitsAt(this.homes, path).some(
      (unit) =>
        !isTypeUnit(unit) &&
        outlineOf(this.file)
          .bindingsOf(unit)
          .some((binding) => this.#homeOf(binding) === home),
    )
  }

  /** `from './orders'`, with the file's quotes and semicolon. */
  from(importer: string, target: string): string {
    const { style } = this.file
    return `from ${quoted(specifierBetween(this.project, importer, target), style)}${style.semicolon}`
  }

  textOf(path: string, { imports = [], statements = [], copies = [], keepsLeftovers = false }: Extras = {}): string {
    const { file } = this
    const { eol } = file.style
    const units = new Set([...unitsAt(this.homes, path), ...copies])
    const edits = new Edits(file)
    const unused: string[] = []
    const kept: [t.Node, Range][] = []
    const chunks = chunksOf(file)
    for (const [statement, range] of chunks) {
      const hasNames = statement.type === 'ImportDeclaration' && statement.specifiers.length > 0
      const isKept = hasNames
        ? this.#trimImport(edits, statement, units, keepsLeftovers, unused)
        : statement.type === 'Directive'
          ? keepsLeftovers
          : this.#trimStatement(edits, statement, units)
      if (isKept) kept.push([statement, range])
    }
    const firstCode = kept.findIndex(([{ type }]) => type !== 'ImportDeclaration' && type !== 'Directive')
    const texts = kept.map(([, range]) => edits.textOf(range).replace(/(?<!\n)$/, eol))
    const top = texts.splice(0, firstCode < 0 ? texts.length : firstCode)
    const links = [...this.#importsOf(path, units), ...imports].map((line) => line + eol)
    const ranges = [...chunks.values()]
    const header = file.text.slice(0, ranges[0]!.start!)
    const footer = keepsLeftovers
      ? file.text
          .slice(ranges.at(-1)!.end!)
          .trimEnd()
          .replace(/(?<=.)$/, eol)
      : ''
    const blocks = [
      [...top, ...links].join(''),
      texts.join('') + footer,
      ...statements.map((text) => text.replaceAll('\n', eol) + eol),
    ]
    const body = blocks
      .filter(Boolean)
      .map((block) => block.replace(/^([ \t]*\r?\n)+/, ''))
      .join(eol)
    const withoutPragma = header.replace(/^.*@jsx\w*\s.*\r?\n(\r?\n)?/gm, (line) =>
      /^\s*\/[/*]/.test(line) && !hasJsx(file, units) ? '' : line,
    )
    return withoutImports(new SourceFile(path, withoutPragma + body), unused)
  }

  /** Returns whether the part needs any of it. */
  #trimImport(
    edits: Edits,
    statement: t.ImportDeclaration,
    units: Set<Unit>,
    keepsLeftovers: boolean,
    unused: string[],
  ): boolean {
    const { file } = this
    const here = ({ references }: Binding): t.Node[] =>
      references.filter((item) => units.has(outlineOf(file).unitAt(item)!))
    const bindings = statement.specifiers.map(({ local }) => file.bindingOf(local)!)
    const needed = bindings.filter((binding) => {
      // eslint-disable-next-line local/no-meaning-from-text -- the classic JSX runtime looks up this name
      const isForJsx = binding.name === 'React' && hasJsx(file, units)
      return here(binding).length > 0 || isForJsx || (keepsLeftovers && binding.references.length === 0)
    })
    unused.push(...bindings.filter((binding) => !needed.includes(binding)).map(({ name }) => name))
    // What is left must not load a server module for the sake of its types.
    const isForTypes = needed.every(
      (binding) =>
        binding.declaration.type === 'ImportSpecifier' &&
        here(binding).length > 0 &&
        here(binding).every(isTypeReference),
    )
    if (needed.length > 0 && needed.length < bindings.length && isForTypes && statement.importKind !== 'type') {
      const names = needed.map(({ declaration }) => file.textOf(declaration).replace(/^type\s+/, ''))
      edits.replace(
        { start: statement.start, end: statement.source.start },
        `import type { ${names.join(', ')} } from `,
      )
    }
    return needed.length > 0
  }

  /** Returns whether the part has any of it. */
  #trimStatement(edits: Edits, statement: t.Node, units: Set<Unit>): boolean {
    const { file } = this
    if (isExportList(statement)) {
      const { specifiers } = statement
      const items = specifiers.filter((item) => units.has(item))
      const range = { start: specifiers[0]!.start, end: specifiers.at(-1)!.end }
      if (items.length > 0 && items.length < specifiers.length)
        edits.replace(range, items.map((item) => file.textOf(item)).join(', '))
      return items.length > 0
    }
    if (!units.has(statement)) return false
    const isNeededElsewhere = (name: string): boolean =>
      file.bindings.some(
        (binding) =>
          binding.name === name &&
          binding.scope === file.program &&
          !this.#exportOf(binding) &&
          binding.references.some(
            (item) => this.homes.get(outlineOf(file).unitAt(item)!) !== this.homes.get(statement),
          ),
      )
    if (!statement.type.startsWith('Export') && namesDeclaredBy(statement).some(isNeededElsewhere))
      edits.replace(statement, 'export ', statement)
    return true
  }

  #homeOf({ identifier }: Binding): string | undefined {
    return this.homes.get(outlineOf(this.file).unitAt(identifier)!)
  }

  /** The name under which its home exports it already. */
  #exportOf(binding: Binding): string | undefined {
    return exportsOf(this.file).find(({ name, value, source }) => {
      const named =
        'id' in value && value.id && parentOf(value)?.type === 'ExportDefaultDeclaration' ? value.id : unwrap(value)
      return !source && this.file.bindingOf(named) === binding && this.homeOfExport(name) === this.#homeOf(binding)
    })?.name
  }

  #importsOf(path: string, units: Set<Unit>): string[] {
    const outline = outlineOf(this.file)
    const values = new Set(
      [...units].flatMap((unit) => (isTypeUnit(unit) ? [] : outline.bindingsOf(unit))).map(({ name }) => name),
    )
    const all = new Map(
      [...units].flatMap((unit) => outline.bindingsOf(unit, true)).map((binding) => [binding.name, binding]),
    )
    return [...new Set(this.homes.values())]
      .filter((home) => home !== path)
      .sort()
      .flatMap((home) => {
        const bindings = [...all.values()].filter(
          (binding) => binding.kind !== 'import' && this.#homeOf(binding) === home,
        )
        return [false, true].flatMap((isType) => {
          const taken = bindings.filter(({ name }) => values.has(name) !== isType)
          const main = isType ? undefined : taken.find((binding) => this.#exportOf(binding) === 'default')
          const named = taken
            .filter((binding) => binding !== main)
            .map((binding) => {
              const name = this.#exportOf(binding) ?? binding.name
              return name === binding.name ? name : `${name} as ${binding.name}`
            })
          const clause = [main?.name, named.length > 0 && `{ ${named.sort().join(', ')} }`].filter(Boolean).join(', ')
          return clause ? [`import ${isType ? 'type ' : ''}${clause} ${this.from(path, home)}`] : []
        })
      })
  }
}

function withoutImports(file: SourceFile, names: string[]): string {
  const edits = new Edits(file)
  const imports = new ImportEdits(edits)
  for (const binding of file.bindings)
    if (binding.kind === 'import' && names.includes(binding.name)) imports.remove(binding)
  imports.apply()
  return edits.toString()
}
