import { dirname, join, sep } from 'node:path'
import { ResolverFactory } from 'oxc-resolver'
import { readIfThere } from './disk.js'
import { importsIn, installedManifestText, packageNameOf, withoutCommentLines } from './installed.js'

// What a bundler turns into a module id or into a path inside the build.
const READS_OWN_FILES = /\brequire\.resolve\(|\b__dirname\b|\bimport\.meta\.url\b|\.node['"]\s*\)/

const MAX_FILES = 5000

const packageOfFile = (file: string): string | undefined => {
  const [, ...inside] = file.split(`${sep}node_modules${sep}`)
  return inside.length > 0 ? packageNameOf(inside.at(-1)!.replaceAll(sep, '/')) : undefined
}

/** Finds the installed packages that break when they are bundled, because they read files beside their own. */
export class UnbundledPackages {
  #resolver = new ResolverFactory({
    conditionNames: ['node', 'import', 'require', 'default'],
    extensions: ['.js', '.mjs', '.cjs'],
  })
  #files = new Map<string, { readsOwnFiles: boolean; imports: string[] }>()
  /** Those that Next.js never bundles, as the text of its list. */
  #byDefault: string

  constructor(private readonly root: string) {
    const next = this.#resolver.sync(root, 'next/package.json').path
    const lists = next
      ? ['json', 'jsonc'].map((type) => join(dirname(next), `dist/lib/server-external-packages.${type}`))
      : []
    this.#byDefault = lists.map((path) => readIfThere(path) ?? '').join()
  }

  /** The packages to leave out of the bundle so that an import works. Undefined if it is not installed. */
  behind(specifier: string): string[] | undefined {
    const entry = this.#resolver.sync(this.root, specifier).path
    if (entry === undefined) return undefined
    const found = new Set<string>()
    const files = new Set([entry])
    for (const file of files) {
      const name = packageOfFile(file)
      if (!name || found.has(name) || /^(next|react(-dom)?)$/.test(name) || this.#byDefault.includes(`"${name}"`))
        continue
      const { readsOwnFiles, imports } = this.#read(file)
      if (readsOwnFiles) found.add(name)
      else if (files.size < MAX_FILES) for (const target of imports) files.add(target)
    }
    // Next.js can leave out only what the app itself can load, which under pnpm is its direct dependencies.
    return [...found].map((name) => (installedManifestText(this.root, name) ? name : packageNameOf(specifier)))
  }

  #read(file: string): { readsOwnFiles: boolean; imports: string[] } {
    if (!this.#files.has(file)) {
      const text = (/\.[cm]?js$/.test(file) && readIfThere(file)) || ''
      const imports = importsIn(text).flatMap((specifier) => this.#resolver.sync(dirname(file), specifier).path ?? [])
      this.#files.set(file, { readsOwnFiles: READS_OWN_FILES.test(withoutCommentLines(text)), imports })
    }
    return this.#files.get(file)!
  }
}
