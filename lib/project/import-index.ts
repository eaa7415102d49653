import type { Contents } from './contents.js'
import type { ModuleImport } from './model.js'
import type { ModuleRecord } from './module-record.js'
import { isMinified } from './paths.js'
import type { ProjectFile } from './project-file.js'
import type { Resolver } from './resolver.js'
import { familyOf, type Request, type Requests } from './requests.js'

interface Entry {
  /** One for each import of the record. */
  requests: Request[]
  /** What the imports came to when they were last asked for. */
  last?: { targets: (string | undefined)[]; imports: ModuleImport[] }
}

/** What the versions of all files import. All the moments of a project share it, while its settings stay. */
export class ImportIndex {
  #entries = new WeakMap<ProjectFile, Entry>()
  /** The paths that, in some version, import from a family of paths. */
  #importers = new Map<string, Set<string>>()
  #patternImporters = new Set<string>()
  #indexed = new WeakSet<Contents['recent']>()

  constructor(readonly requests: Requests) {}

  #entryOf(file: ProjectFile, record: ModuleRecord): Entry {
    let entry = this.#entries.get(file)
    if (entry) return entry
    entry = { requests: record.imports.map(({ specifier }) => this.requests.of(file.path, specifier)) }
    this.#entries.set(file, entry)
    if (record.imports.some(({ isPattern }) => isPattern)) this.#patternImporters.add(file.path)
    for (const { families } of entry.requests) {
      for (const family of families)
        this.#importers.set(family, (this.#importers.get(family) ?? new Set()).add(file.path))
    }
    return entry
  }

  /** The files that one import of a file's record leads to. */
  targetsOf(file: ProjectFile, from: number, resolver: Resolver): string[] {
    const record = file.record!
    const { specifier, isPattern } = record.imports[from]!
    if (isPattern) return resolver.expand(file.path, specifier)
    const resolution = resolver.answer(this.#entryOf(file, record).requests[from]!)
    return resolution ? [resolution.target] : []
  }

  importsOf(file: ProjectFile | undefined, resolver: Resolver): readonly ModuleImport[] {
    const record = file?.record
    if (!record) return []
    const entry = this.#entryOf(file, record)
    const { requests, last } = entry
    if (last && requests.every((request, from) => resolver.answer(request)?.target === last.targets[from]))
      return last.imports

    const imports: ModuleImport[] = []
    for (const [from, item] of record.imports.entries()) {
      const targets = this.targetsOf(file, from, resolver)
      if (targets.length === 0) imports.push(item)
      for (const target of targets) imports.push({ ...item, target })
    }
    imports.sort((a, b) => a.line - b.line)
    if (!this.#patternImporters.has(file.path))
      entry.last = { targets: requests.map((request) => resolver.answer(request)?.target), imports }
    return imports
  }

  #index(files: Contents['recent']): void {
    if (this.#indexed.has(files)) return
    this.#indexed.add(files)
    for (const file of files.values()) {
      if (file && !isMinified(file.path) && file.record) this.#entryOf(file, file.record)
    }
  }

  /** Sorted. It holds every file that imports the path, and a few that do not. */
  possibleImporters(contents: Contents, path: string): string[] {
    this.#index(contents.settled)
    this.#index(contents.recent)

    const links = [...this.requests.options.links].filter(([, destination]) => destination === path)
    const families = [path, ...links.map(([link]) => link)].map(familyOf)
    const importers = families.flatMap((family) => [...(this.#importers.get(family) ?? [])])
    return [...new Set([...importers, ...this.#patternImporters])].sort()
  }
}
