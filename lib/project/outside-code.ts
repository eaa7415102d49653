// Reads, and never runs, the code that the app imports from outside its folder: installed packages, workspace packages,
// and what a path alias or a relative path leads to. Its paths are relative to the app too: `../ui/index.ts`.
import { join, posix, relative, sep } from 'node:path'
import { ResolverFactory } from 'oxc-resolver'
import { sourceOf } from '../source/cache.js'
import { SourceError } from '../source/parse.js'
import type { SourceFile } from '../source/source-file.js'
import { readIfThere, type Storage } from './disk.js'
import { importsIn, installedPackageAt, packageNameOf } from './installed.js'
import { isRecord } from './manifest.js'
import { RecordBuilder, type ModuleRecord } from './module-record.js'
import { oxcRecord } from './oxc-record.js'
import { Packages } from './packages.js'
import { folderOf, foldersAbove, isRelative, isScriptPath } from './paths.js'
import type { Requests } from './requests.js'

/** What these export is known by name, which says more than their code would. */
const FRAMEWORK = ['next', 'react', 'react-dom', 'styled-jsx']

const SIDES = {
  browser: { conditionNames: ['browser', 'import', 'require', 'default'], mainFields: ['browser', 'module', 'main'] },
  server: { conditionNames: ['react-server', 'node', 'import', 'require', 'default'], mainFields: ['module', 'main'] },
}

/** `server` is a Server Component, for which a package may have another entry. */
export type Side = keyof typeof SIDES

const BUILT_FOLDER = /^(?:\.\/)?(?:dist|lib|build|out)(?:\/(?:esm?|cjs))?(?=\/|$)/

/** CommonJS is not parsed for this: all that it requires counts as used. */
function recordOf(path: string, text: string): ModuleRecord {
  const record = oxcRecord(path, text)
  if (record) return record
  const builder = new RecordBuilder()
  for (const specifier of importsIn(text)) builder.addCall('require', specifier, 1)
  return builder.finish(() => 0)
}

const textsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : isRecord(value) ? Object.values(value).flatMap(textsIn) : []

export class OutsideCode {
  readonly packages: Packages
  #root: string
  #resolvers: Partial<Record<Side, ResolverFactory>> = {}
  #answers = new Map<string, string | undefined>()
  #records = new Map<string, ModuleRecord | undefined>()
  #texts = new Map<string, string | undefined>()

  constructor(
    storage: Storage,
    private readonly requests: Requests,
  ) {
    this.#root = storage.root
    this.packages = new Packages(storage.root, (path) => storage.readSettings(path))
  }

  #find(side: Side, folder: string, specifier: string): string | undefined {
    const resolver = (this.#resolvers[side] ??= new ResolverFactory({
      extensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.cjs'],
      extensionAlias: { '.js': ['.js', '.ts', '.tsx'] },
      ...SIDES[side],
    }))
    const { path } = resolver.sync(join(this.#root, folder), specifier)
    return path && relative(this.#root, path).replaceAll(sep, '/')
  }

  /** A workspace package that is not linked, or whose entry is in a `dist/` that is not built yet. */
  #findInWorkspace(side: Side, specifier: string): string | undefined {
    const name = packageNameOf(specifier)
    const folder = this.packages.folderOf(name)
    const manifest = folder === undefined ? undefined : this.packages.manifestIn(folder)
    if (folder === undefined || !manifest) return undefined
    const subpath = `.${specifier.slice(name.length)}`
    const { exports, module, main } = manifest.json
    const entries = textsIn(
      subpath === '.' ? { exports: isRecord(exports) ? exports['.'] : exports, module, main } : {},
    )
    const sources = [...entries, ...textsIn(isRecord(exports) && exports[subpath]), subpath]
      .filter((entry) => BUILT_FOLDER.test(entry))
      .map((entry) => entry.replace(BUILT_FOLDER, './src').replace(/(\.d)?\.[cm]?[jt]s$/, ''))
    // With `exports`, a package can import itself by its name.
    for (const candidate of [specifier, subpath, ...sources, `./${posix.join('src', subpath)}`]) {
      const found = this.#find(side, folder, candidate)
      if (found) return found
    }
    return undefined
  }

  #search(side: Side, importer: string, specifier: string): string | undefined {
    const isInPackage = installedPackageAt(importer) !== undefined
    // The folder of an importer that this run has moved is not on disk yet.
    const stems = isInPackage ? [] : this.requests.stemsOf(importer, specifier)
    for (const { stem } of stems) {
      const found = this.#find(side, '', `./${stem}`)
      if (found) return found
    }
    const found = this.#find(side, folderOf(importer), specifier)
    if (found || isInPackage || isRelative(specifier)) return found
    return this.#findInWorkspace(side, specifier)
  }

  /** The script that an import leads to. Undefined if there is none on disk, and for React and Next.js. */
  resolve(importer: string, specifier: string, side: Side = 'browser'): string | undefined {
    const key = `${side}\0${folderOf(importer)}\0${specifier}`
    if (!this.#answers.has(key)) {
      const path = FRAMEWORK.includes(packageNameOf(specifier)) ? undefined : this.#search(side, importer, specifier)
      this.#answers.set(key, path && isScriptPath(path) ? path : undefined)
    }
    return this.#answers.get(key)
  }

  text(path: string): string | undefined {
    if (!this.#texts.has(path)) this.#texts.set(path, readIfThere(join(this.#root, path)))
    return this.#texts.get(path)
  }

  record(path: string): ModuleRecord | undefined {
    const text = this.text(path)
    if (text !== undefined && !this.#records.has(path)) this.#records.set(path, recordOf(path, text))
    return this.#records.get(path)
  }

  /** Undefined if it does not parse, or has more characters than the caller has time for. */
  source(path: string, maxLength: number): SourceFile | undefined {
    const text = this.text(path)
    try {
      return text === undefined || text.length > maxLength ? undefined : sourceOf(path, text)
    } catch (error) {
      if (error instanceof SourceError) return undefined
      throw error
    }
  }

  /** The folder of the workspace package, or of the Nx library, that has a file. */
  libraryFolderOf(path: string): string {
    const isLibrary = (folder: string): boolean =>
      !folder.endsWith('..') && ['package.json', 'project.json'].some((name) => this.text(`${folder}/${name}`))
    return foldersAbove(path).findLast(isLibrary) ?? folderOf(path).replace(/\/src(\/.*)?$/, '')
  }
}
