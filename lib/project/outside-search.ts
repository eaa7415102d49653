// Looks for something in the outside code that one export runs. Most files are only scanned for their imports: one is
// parsed if it mentions what is looked for, and the rest only if that file does have it.
import { closureOf } from '../analysis/closure.js'
import type { Located, Modules } from '../analysis/modules.js'
import { outlineOf } from '../source/outline.js'
import { lineOf, type SourceFile } from '../source/source-file.js'
import { ImportGraph } from './graph.js'
import { installedPackageAt } from './installed.js'
import type { Manifest } from './manifest.js'
import type { Place } from './model.js'
import type { OutsideCode } from './outside-code.js'
import { isRelative } from './paths.js'

/** An export of an outside file. `name` may go on to a member, as in `Menu.Item`, and is '*' for all exports. */
export interface Entry {
  path: string
  name: string
}

export interface Sighting<What> extends Located {
  what: What
  /** Where the line of `node` is not the one to show. */
  line?: number
  /** For what matters only to some of the exports that run it. */
  mattersTo?: (entry: Entry) => boolean
}

export interface Probe<What> {
  /** Whether to read an installed package. Workspace code is always read. */
  enters(name: string, manifest: Manifest): boolean
  /** Whether a file is worth parsing. */
  mayHave(path: string, text: string): boolean
  findIn(file: SourceFile, modules: Modules): Sighting<What>[]
}

export interface Found<What> extends Place {
  what: What
}

const MAX_CHARACTERS = 3_000_000

export class OutsideSearch<What> {
  #modules: Modules
  #graph: ImportGraph
  #mentions = new Map<string, boolean>()
  #suspects = new Map<string, boolean>()
  #sightings = new WeakMap<SourceFile, Sighting<What>[]>()
  /** Without syntax nodes, since it outlives a pass. */
  #answers = new Map<string, Found<What>[]>()

  constructor(
    private readonly outside: OutsideCode,
    private readonly probe: Probe<What>,
  ) {
    this.#modules = {
      source: (path) => outside.source(path, MAX_CHARACTERS),
      resolve: (importer, specifier) => this.resolve(importer, specifier),
    }
    this.#graph = new ImportGraph(
      (path) => outside.record(path),
      (path, from) => [this.resolve(path, outside.record(path)!.imports[from]!.specifier) ?? []].flat(),
    )
  }

  /** The file that an import leads to, if it is one to read. */
  resolve(importer: string, specifier: string): string | undefined {
    const path = this.outside.resolve(importer, specifier)
    const owner = path === undefined || isRelative(specifier) ? undefined : installedPackageAt(path)
    const manifest = owner && this.outside.packages.manifestIn(owner.folder)
    return manifest && !this.probe.enters(owner.name, manifest) ? undefined : path
  }

  #sightingsIn(path: string): Sighting<What>[] {
    if (!this.#mentions.has(path)) this.#mentions.set(path, this.probe.mayHave(path, this.outside.text(path) ?? ''))
    const file = this.#mentions.get(path) ? this.#modules.source(path) : undefined
    if (file && !this.#sightings.has(file)) this.#sightings.set(file, this.probe.findIn(file, this.#modules))
    return file ? this.#sightings.get(file)! : []
  }

  #loadedBy({ path, name }: Entry): Sighting<What>[] {
    return this.#graph.reachedFrom([path], name.split('.')[0]).flatMap((file) => this.#sightingsIn(file))
  }

  #search(entry: Entry, isWhole: boolean): Found<What>[] {
    const { path } = entry
    const name = entry.name.split('.')[0]!
    const loaded = this.#loadedBy(entry).filter(({ mattersTo }) => mattersTo?.(entry) ?? true)
    const closure =
      isWhole || loaded.length === 0 ? undefined : closureOf(this.#modules, [{ path, name }], { asLoaded: true })
    const runs = ({ file, node }: Located): boolean =>
      !closure || closure.unread.size > 0 || !!closure.units.get(file)?.has(outlineOf(file).unitAt(node)!)
    return loaded.filter(runs).map(({ file, node, line = lineOf(node), what }) => ({ file: file.path, line, what }))
  }

  #answer(entry: Entry, isWhole: boolean): Found<What>[] {
    const key = `${entry.path}\0${entry.name}\0${isWhole}`
    if (!this.#answers.has(key)) this.#answers.set(key, this.#search(entry, isWhole))
    return this.#answers.get(key)!
  }

  /** False if there is nothing to find in the files behind an export, whichever of its members is used. */
  mayRun(entry: Entry): boolean {
    const key = `${entry.path}\0${entry.name}`
    if (!this.#suspects.has(key)) this.#suspects.set(key, this.#loadedBy(entry).length > 0)
    return this.#suspects.get(key)!
  }

  /** What is in the top-level statements that an export needs. */
  runBy(entry: Entry): Found<What>[] {
    return this.#answer(entry, false)
  }

  /** What is in any file that a module loads, whether that code runs or not. */
  loadedBy(path: string): Found<What>[] {
    return this.#answer({ path, name: '*' }, true)
  }
}

/** Gives the one search that a run makes with a probe, so that no file is read twice. */
export function searchWith<What>(
  probeFor: (outside: OutsideCode) => Probe<What>,
): (outside: OutsideCode) => OutsideSearch<What> {
  const searches = new WeakMap<OutsideCode, OutsideSearch<What>>()
  return (outside) => {
    if (!searches.has(outside)) searches.set(outside, new OutsideSearch(outside, probeFor(outside)))
    return searches.get(outside)!
  }
}
