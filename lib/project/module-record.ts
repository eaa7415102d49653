import type { ModuleImport } from './model.js'

export type ImportRecord = Omit<ModuleImport, 'target'>

/** Names that are taken from one of the file's imports. */
export interface Taking {
  /** An index into `imports`. */
  from: number
  /** '*' for all. */
  name: string
}

/** What a file imports and exports, before any specifier is resolved. */
export interface ModuleRecord {
  imports: ImportRecord[]
  /** What the file's own code uses, whatever is taken from it. */
  uses: Taking[]
  /** Every name that it exports, except by `export *`. */
  exports: Set<string>
  /** The exported values that come straight from another module. */
  forwards: Map<string, Taking>
  /** The indexes of its `export *` statements. */
  stars: number[]
}

/** One `imported as local` of an import, or `imported as exported` of a re-export. */
export interface Specifier {
  imported: string
  as: string
  isType: boolean
}

/** Stands for the computed part of a specifier: `../layouts/${}`. */
export const SPECIFIER_HOLE = '${}'

/** Collects a record from statements in source order, the same way for each parser. */
export class RecordBuilder {
  #record: ModuleRecord = { imports: [], uses: [], exports: new Set(), forwards: new Map(), stars: [] }
  #locals = new Map<string, Taking>()
  #exportedLocals: [local: string, exported: string][] = []

  #add(kind: ImportRecord['kind'], specifier: string, line: number, specifiers: Specifier[]): number {
    const names = [...new Set(specifiers.filter(({ isType }) => !isType).map(({ imported }) => imported))]
    const isTypeOnly = specifiers.length > 0 && names.length === 0
    const from = this.#record.imports.push({ specifier, line, kind, names, isTypeOnly }) - 1
    // A module that is imported only to run it runs all that it re-exports.
    if (specifiers.length === 0) this.#record.uses.push({ from, name: '*' })
    return from
  }

  addImport(specifier: string, line: number, specifiers: Specifier[]): void {
    const from = this.#add('import', specifier, line, specifiers)
    for (const { imported, as, isType } of specifiers) if (!isType) this.#locals.set(as, { from, name: imported })
  }

  /** `export *` is one specifier with '*' on both sides. */
  addReExport(specifier: string, line: number, specifiers: Specifier[]): void {
    const from = this.#add('re-export', specifier, line, specifiers)
    for (const { imported, as, isType } of specifiers) {
      if (as === '*') this.#record.stars.push(from)
      else this.#record.exports.add(as)
      if (as !== '*' && !isType) this.#record.forwards.set(as, { from, name: imported })
    }
  }

  addCall(kind: 'dynamic' | 'require', specifier: string, line: number): void {
    const from = this.#add(kind, specifier, line, [{ imported: '*', as: '*', isType: false }])
    if (specifier.includes(SPECIFIER_HOLE)) this.#record.imports[from]!.isPattern = true
    this.#record.uses.push({ from, name: '*' })
  }

  addExport(exported: string, local?: string): void {
    this.#record.exports.add(exported)
    if (local !== undefined) this.#exportedLocals.push([local, exported])
  }

  /** `countUses` says how often an imported name appears outside its import. It may count too many. */
  finish(countUses: (local: string) => number): ModuleRecord {
    const timesExported = new Map<string, number>()
    for (const [local, exported] of this.#exportedLocals) {
      const taking = this.#locals.get(local)
      if (!taking) continue
      this.#record.forwards.set(exported, taking)
      timesExported.set(local, (timesExported.get(local) ?? 0) + 1)
    }
    for (const [local, taking] of this.#locals) {
      // `import { A } from './a'; export { A }` is a barrel too.
      const times = timesExported.get(local)
      if (!times || countUses(local) > times) this.#record.uses.push(taking)
    }
    return this.#record
  }
}
