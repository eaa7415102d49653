import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs'
import { isAbsolute, join, relative, sep } from 'node:path'
import { isApp } from './find-app.js'
import { IgnoreRules } from './ignore-rules.js'
import { folderOf, foldersAbove, inFolder, isInRoutesFolder, nameOf } from './paths.js'

/** Where a project's first moment comes from. Paths are relative to `root`. */
export interface Storage {
  readonly root: string
  readonly files: readonly string[]
  /** Symbolic links, with the path in the app that each leads to, if it leads to one. */
  readonly links: ReadonlyMap<string, string | undefined>
  /** Throws if the file cannot be read. */
  read(path: string): Uint8Array
  size(path: string): number
  /** A settings file, which may be ignored or lie outside the app: `../tsconfig.base.json`. */
  readSettings(path: string): string | undefined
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
  readonly links = new Map<string, string | undefined>()
  readonly unreadableFolders = new Map<string, unknown>()
  #folders = new Set<string>()
  #rules: IgnoreRules

  constructor(readonly root: string) {
    this.#rules = new IgnoreRules(root)
    this.#list('')
    this.files.sort()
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

  #list(folder: string): void {
    let entries: Dirent[]
    try {
      entries = readdirSync(join(this.root, folder), { withFileTypes: true })
    } catch (error) {
      this.unreadableFolders.set(folder, error)
      return
    }
    if (this.#isForeign(folder, entries)) return
    this.#folders.add(folder)
    for (const entry of entries) {
      const path = inFolder(folder, entry.name)
      if (ALWAYS_GENERATED.has(entry.name)) continue
      if (entry.isDirectory()) {
        if (!this.#isGenerated(path) && !this.#rules.ignores(path, true)) this.#list(path)
      } else if ((entry.isFile() || entry.isSymbolicLink()) && !this.#rules.ignores(path, false)) {
        this.files.push(path)
        if (entry.isSymbolicLink()) this.links.set(path, this.#destinationOf(path))
      }
    }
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
      this.#rules.matches(folder, true) ||
      (!this.#folders.has(folder) && (this.#isGenerated(folder) || this.#exists(folder)))
    return foldersAbove(path).some(isBarred) || this.#rules.matches(path, false) || this.#exists(path)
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
