import { posix } from 'node:path'
import type { SourceError } from '../source/parse.js'
import type { SourceFile } from '../source/source-file.js'
import type { Style } from '../source/style.js'
import { readAppSettings, type AppSettings } from './app-settings.js'
import { findAppStyle } from './app-style.js'
import { Contents } from './contents.js'
import type { Encoding } from './encoding.js'
import { ImportGraph } from './graph.js'
import type { Inventory } from './inventory.js'
import { layoutOf, type Layout } from './layout.js'
import type { AbsentPages, Exclusion, FileChange, ModuleImport, NextConfig, Project, Route } from './model.js'
import type { ModuleRecord } from './module-record.js'
import { OutsideCode } from './outside-code.js'
import type { Packages } from './packages.js'
import { foldersAbove } from './paths.js'
import { ProjectFile } from './project-file.js'
import { firstMeant } from './requests.js'
import { dataFunctionOf } from './route-data.js'
import { findRouteTree, findSourceRoot, type RouteTree } from './routes.js'
import { chooseSpecifier, habitsOf, type Habits } from './specifiers.js'

// A run holds on to dozens of moments, and asks about the last few.
const MAX_GRAPHS = 4

const INITIAL_PROPS = /getInitialProps/

/** The `Project`. All that it derives is worked out when first asked for, so a new moment costs what changed. */
export class Snapshot implements Project {
  #first: Snapshot
  #ownGraph?: ImportGraph
  /** Of the first moment only: the moments that hold a graph, oldest first. */
  #graphHolders: Snapshot[] = []
  #sourceFiles?: string[]
  #routes?: Route[]
  #routesByFile?: Map<string, Route[]>
  #importers = new Map<string, readonly string[]>()
  #style?: Style
  #habits?: Habits
  #outside?: OutsideCode

  private constructor(
    readonly inventory: Inventory,
    private readonly contents: Contents,
    readonly settings: AppSettings,
    private readonly layout: Layout,
    first?: Snapshot,
  ) {
    this.#first = first ?? this
  }

  static of(inventory: Inventory): Snapshot {
    const contents = Contents.of(inventory.files)
    const settings = readAppSettings(inventory.storage, contents)
    return new Snapshot(inventory, contents, settings, layoutOf(contents, settings))
  }

  #recordOf = (path: string): ModuleRecord | undefined => this.contents.get(path)?.record

  get #graph(): ImportGraph {
    if (this.#ownGraph) return this.#ownGraph
    const holders = this.#first.#graphHolders
    if (holders.push(this) > MAX_GRAPHS) holders.shift()!.#ownGraph = undefined
    const { index, resolver } = this.layout
    return (this.#ownGraph = new ImportGraph(this.#recordOf, (path, from) =>
      index.targetsOf(this.contents.get(path)!, from, resolver),
    ))
  }

  get #tree(): RouteTree {
    return (this.layout.tree ??= findRouteTree(this.files, this.sourceRoot, this.config))
  }

  get root(): string {
    return this.inventory.storage.root
  }

  get files(): readonly string[] {
    return this.contents.paths
  }

  get sourceFiles(): readonly string[] {
    return (this.#sourceFiles ??= this.files.filter((path) => this.isSourceFile(path)))
  }

  get config(): NextConfig {
    return this.settings.config
  }

  get nextVersion(): string | undefined {
    return this.packages.versionOf('next')?.version
  }

  get packages(): Packages {
    return this.outside.packages
  }

  get outside(): OutsideCode {
    const { storage } = this.inventory
    return (this.#first.#outside ??= new OutsideCode(storage, this.#first.layout.index.requests))
  }

  get dependencies(): ReadonlyMap<string, string> {
    return this.settings.resolverOptions.dependencies
  }

  get sourceRoot(): string {
    return (this.layout.sourceRoot ??= findSourceRoot((folder) => this.contents.hasPathStartingWith(folder)))
  }

  get isTypeScript(): boolean {
    return this.has('tsconfig.json') || this.#first.#tree.routes.some(({ file }) => /\.tsx?$/.test(file))
  }

  get style(): Style {
    return (this.#first.#style ??= findAppStyle(this.#first))
  }

  get routes(): readonly Route[] {
    if (this.#routes) return this.#routes
    const holders = new Set(this.sourceFilesMatching(INITIAL_PROPS))
    for (const shell of [this.appFile, this.documentFile]) holders.delete(shell ?? '')
    const isImported = [...holders].some((path) => this.possibleImportersOf(path).length > 0)
    return (this.#routes = this.#tree.routes.map((route) => {
      if (route.router !== 'pages' || route.kind === 'handler') return route
      const reachesHolder = (): boolean =>
        holders.has(route.file) ||
        (isImported && this.#graph.reachedFrom([route.file]).some((path) => holders.has(path)))
      const data = dataFunctionOf(this, route.file, reachesHolder)
      return data ? { ...route, data } : route
    }))
  }

  get appFile(): string | undefined {
    return this.#tree.appFile
  }

  get documentFile(): string | undefined {
    return this.#tree.documentFile
  }

  get middlewareFile(): string | undefined {
    return this.#tree.middlewareFile
  }

  get rootLayouts(): readonly string[] {
    return this.#tree.rootLayouts
  }

  get absentPages(): readonly AbsentPages[] {
    return this.inventory.absentPages
  }

  exclusionOf(path: string): Exclusion | undefined {
    return this.inventory.exclusions.get(path)
  }

  has(path: string): boolean {
    return this.contents.has(path)
  }

  filesStartingWith(prefix: string): readonly string[] {
    return this.contents.pathsStartingWith(prefix)
  }

  isSourceFile(path: string): boolean {
    return !this.exclusionOf(path) && (this.contents.get(path)?.isSource ?? false)
  }

  sourceFilesNamed(stems: ReadonlySet<string>): readonly string[] {
    return this.contents.pathsWithStems(stems).filter((path) => this.isSourceFile(path))
  }

  sourceFilesMatching(pattern: RegExp): readonly string[] {
    return this.sourceFiles.filter((path) => this.contents.get(path)!.matches(pattern))
  }

  isOffLimits(path: string): boolean {
    if (
      posix.normalize(path) !== path ||
      /^(?:\/|\.\.?(?:\/|$))|\0/.test(path) ||
      this.inventory.storage.links.has(path)
    )
      return true
    if (this.has(path)) return this.exclusionOf(path) !== undefined
    if (foldersAbove(path).some((folder) => this.has(folder))) return true
    // A file that an earlier change took away is still on disk, and is in nobody's way.
    return !this.#first.has(path) && this.inventory.storage.isOffLimits(path)
  }

  text(path: string): string | undefined {
    return this.contents.get(path)?.text
  }

  source(path: string): SourceFile | undefined {
    return this.contents.get(path)?.source
  }

  errorOf(path: string): SourceError | undefined {
    return this.contents.get(path)?.error
  }

  encodingOf(path: string): Encoding {
    return this.contents.get(path)?.encoding ?? 'utf8'
  }

  bytes(path: string): Uint8Array | undefined {
    return this.contents.get(path)?.bytes
  }

  importsOf(path: string): readonly ModuleImport[] {
    return this.layout.index.importsOf(this.contents.get(path), this.layout.resolver)
  }

  imports(importer: string, target: string): boolean {
    return this.importsOf(importer).some((item) => item.target === target)
  }

  importersOf(path: string): readonly string[] {
    const importers =
      this.#importers.get(path) ?? this.possibleImportersOf(path).filter((importer) => this.imports(importer, path))
    this.#importers.set(path, importers)
    return importers
  }

  possibleImportersOf(path: string): readonly string[] {
    return this.layout.index.possibleImporters(this.contents, path)
  }

  exportNames(path: string): ReadonlySet<string> {
    return this.#graph.exportNames(path)
  }

  resolve(importer: string, specifier: string): string | undefined {
    return this.layout.resolver.resolve(importer, specifier)?.target
  }

  notCheckedOutAt(importer: string, specifier: string): string | undefined {
    return firstMeant(this.layout.index.requests.of(importer, specifier), this.inventory.storage.notCheckedOut)
  }

  #habitsOf(paths: readonly string[]): Habits {
    return habitsOf(
      this.layout.resolver,
      paths.map((path) => [path, this.#recordOf(path)]),
    )
  }

  specifierFor(importer: string, target: string): string {
    // The app's habits are those of its authors, not of the code that was generated since.
    const first = this.#first
    const appHabits = (): Habits => (first.#habits ??= first.#habitsOf(first.sourceFiles))
    return chooseSpecifier(this.layout.resolver, importer, target, this.#habitsOf([importer]), appHabits)
  }

  reachedFrom(entries: readonly string[]): ReadonlySet<string> {
    return this.#graph.reachedSet(entries)
  }

  routesReaching(path: string): readonly Route[] {
    this.#routesByFile ??= this.#graph.routesByFile(this.routes.filter(({ kind }) => kind !== 'handler'))
    return this.#routesByFile.get(path) ?? []
  }

  importChain(entries: readonly string[], path: string): string[] {
    return this.#graph.importChain(entries, path)
  }

  with(changes: readonly FileChange[]): Project {
    if (changes.length === 0) return this
    const files = new Map<string, ProjectFile | undefined>()
    for (const { from } of changes) if (from !== undefined) files.set(from, undefined)
    for (const { path, text, from } of changes) {
      const before = this.contents.get(from ?? path)
      if (text === undefined && !(before && from !== undefined)) files.set(path, undefined)
      else if (before && (text === undefined || text === before.text)) files.set(path, before.movedTo(path))
      else files.set(path, ProjectFile.written(path, text!, before?.encoding ?? 'utf8'))
    }
    const { inventory, layout } = this
    const contents = this.contents.with(files)
    const varying = [...files.keys()].filter((path) => contents.has(path) !== this.has(path))
    if ([...files.keys()].some((path) => this.settings.inputs.has(path))) {
      const settings = readAppSettings(inventory.storage, contents)
      return new Snapshot(inventory, contents, settings, layoutOf(contents, settings), this.#first)
    }
    for (const path of varying) layout.index.requests.noteVarying(path)
    const next = varying.length === 0 ? layout : layoutOf(contents, this.settings, layout.index)
    return new Snapshot(inventory, contents, this.settings, next, this.#first)
  }
}
