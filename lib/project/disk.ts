import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs'
import { isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { Checkout } from './checkout.js'
import { isLoadedByName, mayRun } from './excluded-files.js'
import { isApp } from './find-app.js'
import { IgnoreRules } from './ignore-rules.js'
import type { Exclusion } from './model.js'
import { folderOf, foldersAbove, inFolder, isInRoutesFolder, nameOf } from './paths.js'

/** Where a project's first moment comes from. Paths are relative to `root`. */
export interface Storage {
  readonly root: string
  /** The app's own files. */
  readonly files: readonly string[]
  /** The ignored files, and those of submodules, that Next.js loads for their names: routes, middleware, the config. */
  readonly excludedEntries: readonly string[]
  /** Whether a script may be among what is ignored or in a submodule. */
  readonly hasExcludedCode: boolean
  /** The submodules that are empty, and the files that a sparse checkout hides. */
  readonly notCheckedOut: readonly string[]
  readonly rules: IgnoreRules
  /** Symbolic links, with the path in the app that each leads to, if it leads to one. */
  readonly links: ReadonlyMap<string, string | undefined>
  /** Throws if the file cannot be read. */
  read(path: string): Uint8Array
  size(path: string): number
  /** A settings file, which may be ignored or lie outside the app: `../tsconfig.base.json`. */
  readSettings(path: string): string | undefined
  /** Why a file that exists is not in `files`, if git is the reason. */
  exclusionOf(path: string): Exclusion | undefined
  /** Whether a path that is not in `files` must not be written. */
  isOffLimits(path: string): boolean
}

const ALWAYS_GENERATED = new Set(['node_modules', '.git', '.next'])

/** Generated only at the top of a package: `pages/build/` is a route. */
const BUILD_OUTPUT = new Set([
  ...['out', 'build', 'dist', 'coverage', 'storybook-static', 'playwright-report', '.vercel', '.netlify', '.turbo'],
  ...['.swc', '.yarn', '.cache', '.contentlayer', '.open-next', '.wrangler', '.pnpm-store'],
])

/** The app's folder, listed once. Links are listed as git lists them, and never followed. */
export class Disk implements Storage {
  readonly files: string[] = []
  readonly excludedEntries: string[] = []
  readonly notCheckedOut: string[]
  readonly rules: IgnoreRules
  readonly links = new Map<string, string | undefined>()
  readonly unreadableFolders = new Map<string, unknown>()
  #folders = new Set<string>()
  /** The outermost files and folders that git keeps out of the app. */
  #excluded = new Map<string, Exclusion>()

  constructor(
    readonly root: string,
    private readonly checkout: Checkout | undefined,
  ) {
    this.rules = new IgnoreRules((path) => readIfThere(resolve(root, path)), checkout)
    this.notCheckedOut = [...(checkout?.hidden ?? [])]
    this.#list('')
    this.files.sort()
  }

  get hasExcludedCode(): boolean {
    return this.#excluded.size > 0
  }

  #isGenerated(folder: string): boolean {
    const name = nameOf(folder)
    if (ALWAYS_GENERATED.has(name)) return true
    if (!BUILD_OUTPUT.has(name) || isInRoutesFolder(folder)) return false
    return name === folder || existsSync(join(this.root, folderOf(folder), 'package.json'))
  }

  /** Another app, or what `next build` wrote to a `distDir` of any name. */
  #isForeign(folder: string, entries: Dirent[]): boolean {
    if (folder === '' || folder === 'src' || isInRoutesFolder(folder)) return false
    const has = (file: string): boolean => entries.some(({ name }) => name === file)
    return has('BUILD_ID') || has('build-manifest.json') || (has('package.json') && isApp(join(this.root, folder)))
  }

  #entriesOf(folder: string): Dirent[] | undefined {
    try {
      const entries = readdirSync(join(this.root, folder), { withFileTypes: true })
      return entries.filter(({ name }) => !ALWAYS_GENERATED.has(name))
    } catch (error) {
      this.unreadableFolders.set(folder, error)
      return undefined
    }
  }

  /** A submodule, or a repository that was cloned into the app. A commit of the app holds no edit made there. */
  #isRepository(folder: string): boolean {
    const { submodules, tracked } = this.checkout ?? {}
    return !!submodules?.has(folder) || (!tracked?.has(folder) && existsSync(join(this.root, folder, '.git')))
  }

  #list(folder: string): void {
    const entries = this.#entriesOf(folder)
    if (!entries || this.#isForeign(folder, entries)) return
    this.#folders.add(folder)
    for (const entry of entries) {
      const path = inFolder(folder, entry.name)
      if (entry.isDirectory()) {
        if (this.#isGenerated(path)) continue
        if (this.rules.ignores(path, true)) this.#excludeFolder(path, 'ignored')
        else if (this.#isRepository(path)) this.#excludeFolder(path, 'submodule')
        else this.#list(path)
      } else if (entry.isFile() || entry.isSymbolicLink()) {
        if (this.rules.ignores(path, false)) {
          if (mayRun(path)) this.#excluded.set(path, 'ignored')
          if (isLoadedByName(path)) this.excludedEntries.push(path)
          continue
        }
        this.files.push(path)
        if (entry.isSymbolicLink()) this.links.set(path, this.#destinationOf(path))
      }
    }
  }

  #excludeFolder(folder: string, exclusion: Exclusion): void {
    this.#excluded.set(folder, exclusion)
    if (exclusion === 'submodule' && this.#entriesOf(folder)?.length === 0) this.notCheckedOut.push(folder)
    this.#findEntriesIn(folder)
  }

  #findEntriesIn(folder: string): void {
    if (folder !== 'src' && !isInRoutesFolder(folder)) return
    for (const entry of this.#entriesOf(folder) ?? []) {
      const path = inFolder(folder, entry.name)
      if (entry.isDirectory()) this.#findEntriesIn(path)
      else if (isLoadedByName(path)) this.excludedEntries.push(path)
    }
  }

  exclusionOf(path: string): Exclusion | undefined {
    const outermost = [...foldersAbove(path), path].find((start) => this.#excluded.has(start))
    if (outermost === undefined) return undefined
    const file = join(this.root, path)
    return existsSync(file) && statSync(file).isFile() ? this.#excluded.get(outermost) : undefined
  }

  #destinationOf(link: string): string | undefined {
    if (!existsSync(join(this.root, link))) return undefined
    const path = relative(realpathSync(this.root), realpathSync(join(this.root, link)))
    return isAbsolute(path) || path.split(sep)[0] === '..' ? undefined : path.replaceAll(sep, '/')
  }

  read(path: string): Uint8Array {
    if (this.links.has(path)) throw new Error('It is a symbolic link, and links are not followed')
    return readFileSync(join(this.root, path))
  }

  size(path: string): number {
    return lstatSync(join(this.root, path)).size
  }

  readSettings(path: string): string | undefined {
    const file = join(this.root, path)
    try {
      return statSync(file).isFile() ? readFileSync(file, 'utf8') : undefined
    } catch {
      return undefined
    }
  }

  #exists(path: string): boolean {
    try {
      return lstatSync(join(this.root, path), { throwIfNoEntry: false }) !== undefined
    } catch {
      // A name that is too long, or a folder that cannot be searched: nothing can be written there either.
      return true
    }
  }

  isOffLimits(path: string): boolean {
    const isBarred = (folder: string): boolean =>
      !this.#folders.has(folder) && (this.#isGenerated(folder) || this.#exists(folder))
    return this.rules.wouldIgnore(path) || foldersAbove(path).some(isBarred) || this.#exists(path)
  }
}

/** Undefined if it is missing or cannot be read. */
export function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return undefined
  }
}
