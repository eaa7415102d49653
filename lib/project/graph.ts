import type { Route } from './model.js'
import type { ModuleRecord, Taking } from './module-record.js'

/** One name that is taken from a file, or with no name the running of the file's own code. */
interface GraphNode {
  file: string
  name?: string
  next?: GraphNode[]
  /** The last search that met it. */
  visit: number
}

/** Which files lead to which. It is built as far as it is asked about. */
export class ImportGraph {
  #nodes = new Map<string, Map<string | undefined, GraphNode>>()
  #exportNames = new Map<string, ReadonlySet<string>>()
  #visits = 0
  #lastReached?: { key: string; files: ReadonlySet<string> }

  constructor(
    private readonly recordOf: (path: string) => ModuleRecord | undefined,
    /** The files that one import of a record leads to. */
    private readonly targetsOf: (path: string, from: number) => string[],
  ) {}

  exportNames(path: string): ReadonlySet<string> {
    const known = this.#exportNames.get(path)
    if (known) return known
    const names = new Set<string>()
    const files = new Set([path])
    for (const file of files) {
      const record = this.recordOf(file)
      for (const name of record?.exports ?? []) if (file === path || name !== 'default') names.add(name)
      for (const from of record?.stars ?? []) for (const target of this.targetsOf(file, from)) files.add(target)
    }
    this.#exportNames.set(path, names)
    return names
  }

  #node(file: string, name?: string): GraphNode {
    let byName = this.#nodes.get(file)
    if (!byName) this.#nodes.set(file, (byName = new Map()))
    let node = byName.get(name)
    if (!node) byName.set(name, (node = { file, name, next: undefined, visit: 0 }))
    return node
  }

  /** What a file must take from others to give `name`. */
  #sourcesOf(file: string, record: ModuleRecord, name: string): Taking[] {
    const stars = record.stars.filter((from) => !record.imports[from]!.isTypeOnly)
    if (name === '*') return [...record.forwards.values(), ...stars.map((from) => ({ from, name }))]
    const forward = record.forwards.get(name)
    if (forward) return [forward]
    if (record.exports.has(name) || name === 'default') return []
    const givers = stars.filter((from) =>
      this.targetsOf(file, from).some((target) => this.exportNames(target).has(name)),
    )
    // If none is seen to export it, one whose exports cannot be listed may.
    const unlisted = (from: number): boolean =>
      this.targetsOf(file, from).some((target) => !this.recordOf(target)?.exports.size)
    return (givers.length > 0 ? givers : stars.filter(unlisted)).map((from) => ({ from, name }))
  }

  #next(node: GraphNode): GraphNode[] {
    if (node.next) return node.next
    const { file, name } = node
    const record = this.recordOf(file)
    const next = name === undefined ? [] : [this.#node(file)]
    for (const taking of !record ? [] : name === undefined ? record.uses : this.#sourcesOf(file, record, name)) {
      for (const target of this.targetsOf(file, taking.from)) next.push(this.#node(target, taking.name))
    }
    return (node.next = next)
  }

  /** Each file once, the entries included: all that the first leads to, then what the second adds, and so on. `name` is the export that is taken from them. */
  reachedFrom(entries: readonly string[], name = '*'): string[] {
    const visit = ++this.#visits
    const files: string[] = []
    for (const entry of entries) {
      const queue = [this.#node(entry, name)]
      for (const node of queue) {
        if (node.name === undefined) files.push(node.file)
        for (const next of this.#next(node)) {
          if (next.visit === visit) continue
          next.visit = visit
          queue.push(next)
        }
      }
    }
    return files
  }

  /** It keeps the last answer, which callers ask for again for each file of a loop. */
  reachedSet(entries: readonly string[]): ReadonlySet<string> {
    const key = entries.join('\0')
    if (this.#lastReached?.key !== key) this.#lastReached = { key, files: new Set(this.reachedFrom(entries)) }
    return this.#lastReached.files
  }

  /** For each file, those of the routes that reach it, in their order. */
  routesByFile(routes: readonly Route[]): Map<string, Route[]> {
    const byFile = new Map<string, Route[]>()
    for (const route of routes) {
      for (const file of this.reachedFrom(route.entries)) {
        if (!byFile.get(file)?.push(route)) byFile.set(file, [route])
      }
    }
    return byFile
  }

  /** Empty if no entry leads to the file. */
  importChain(entries: readonly string[], path: string): string[] {
    const importers = new Map<GraphNode, GraphNode | undefined>(
      entries.map((entry) => [this.#node(entry, '*'), undefined]),
    )
    for (const node of importers.keys()) {
      if (node.file === path) {
        const chain: string[] = []
        for (let link: GraphNode | undefined = node; link; link = importers.get(link)) chain.unshift(link.file)
        return chain
      }
      // Running a file is no step of its own, so what it uses is as near as what it forwards.
      for (const next of [...this.#next(this.#node(node.file)), ...this.#next(node)]) {
        if (next.name !== undefined && !importers.has(next)) importers.set(next, node)
      }
    }
    return []
  }
}
