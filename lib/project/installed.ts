import { existsSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { ResolverFactory } from 'oxc-resolver'
import { readIfThere } from './disk.js'
import { readManifest } from './manifest.js'

/** What a package, or code outside the app's folder, takes from Next.js. */
export interface Inspection {
  /** Its imports of `next/...`, with those of the packages that it uses. */
  nextImports: ReadonlySet<string>
}

const IMPORT = /(?<!\b(?:import|export)\s+type\s[^'";]*)\b(?:from|import|require)\s*\(?\s*['"]([^'"\s]+)['"]/g

// Enough for any package that is built on Next.js, and a bound on one that is not what it seemed.
const MAX_FILES = 3000

export const packageNameOf = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')

/** The package.json of a package in the folder's own node_modules. */
export const installedManifestText = (folder: string, name: string): string | undefined =>
  readIfThere(join(folder, 'node_modules', name, 'package.json'))

export const withoutCommentLines = (code: string): string => code.replace(/^[ \t]*(\/\/|\/?\*).*$/gm, '')

/** The specifiers in code that is not worth a parse. */
export const importsIn = (code: string): string[] => [
  ...new Set([...withoutCommentLines(code).matchAll(IMPORT)].map((match) => match[1]!)),
]

/** Finds files as the app's bundler would, in packages and outside its folder too. */
export function outsideResolver(root: string): ResolverFactory {
  const options = {
    extensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.cjs'],
    extensionAlias: { '.js': ['.js', '.ts', '.tsx'] },
    conditionNames: ['browser', 'import', 'require', 'default'],
    mainFields: ['browser', 'module', 'main'],
  }
  const configFile = ['tsconfig.json', 'jsconfig.json'].map((name) => join(root, name)).find((path) => existsSync(path))
  const withPaths = configFile ? new ResolverFactory({ ...options, tsconfig: { configFile } }) : undefined
  // A tsconfig whose base is not installed fails every lookup.
  const isUsable = withPaths?.sync(root, './package.json').path !== undefined
  return isUsable ? withPaths : new ResolverFactory(options)
}

/** Reads, and never runs, the code that the app imports from outside its own folder. */
export class InstalledPackages {
  #resolver: ResolverFactory
  #inspections = new Map<string, Inspection>()
  #imports = new Map<string, string[]>()

  constructor(private readonly root: string) {
    this.#resolver = outsideResolver(root)
  }

  /** Undefined if it is not installed. `importer` is relative to the app. */
  inspect(importer: string, specifier: string): Inspection | undefined {
    const entry =
      this.#resolver.sync(dirname(join(this.root, importer)), specifier).path ??
      this.#resolver.sync(this.root, specifier).path
    if (entry === undefined) return undefined
    if (!this.#inspections.has(entry)) this.#inspections.set(entry, { nextImports: this.#scan(entry, specifier) })
    return this.#inspections.get(entry)
  }

  #scan(entry: string, specifier: string): Set<string> {
    const found = new Set<string>()
    const files = new Set(this.#mayUseNext(entry, specifier) ? [entry] : [])
    for (const file of files) {
      for (const imported of this.#importsOf(file)) {
        if (packageNameOf(imported) === 'next') found.add(imported.replace(/\.js$/, ''))
        const target = /^(next|react|react-dom)$/.test(packageNameOf(imported))
          ? undefined
          : this.#resolver.sync(dirname(file), imported).path
        if (target && files.size < MAX_FILES && (imported.startsWith('.') || this.#mayUseNext(target, imported)))
          files.add(target)
      }
    }
    return found
  }

  /** Workspace code may, and so may a package that names Next.js in its own name or its dependencies. */
  #mayUseNext(entry: string, specifier: string): boolean {
    const start = entry.lastIndexOf(`${sep}node_modules${sep}`)
    if (start < 0 || /next/i.test(packageNameOf(specifier))) return true
    const name = packageNameOf(entry.slice(start + 14).replaceAll(sep, '/'))
    return readManifest(installedManifestText(entry.slice(0, start), name)).dependencies.has('next')
  }

  #importsOf(file: string): string[] {
    if (!this.#imports.has(file))
      this.#imports.set(file, importsIn((/\.[cm]?[jt]sx?$/.test(file) && readIfThere(file)) || ''))
    return this.#imports.get(file)!
  }
}
