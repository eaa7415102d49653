import { isBuiltin } from 'node:module'
import { posix } from 'node:path'
import { fillStar, matchStar, type Alias } from './aliases.js'
import { HOLE } from './module-record.js'
import { folderOf, inFolder } from './paths.js'

const EXTENSIONS = ['.tsx', '.ts', '.js', '.jsx', '.mjs', '.json', '.mts', '.cjs', '.cts', '.d.ts']
const SUFFIXES = ['', ...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`)]

/** TypeScript has imports name the file that it would emit. */
const COMPILED_FROM: Record<string, string[]> = {
  '.js': ['.ts', '.tsx', '.jsx', '.d.ts'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
}

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier)

export interface Resolution {
  target: string
  alias?: Alias
}

export interface ResolverOptions {
  root: string
  aliases: readonly Alias[]
  dependencies: ReadonlyMap<string, string>
  links: ReadonlyMap<string, string | undefined>
}

/** Resolves specifiers among one set of paths. It outlives changes to what the files hold. */
export class Resolver {
  #cache = new Map<string, Resolution | undefined>()

  constructor(
    readonly options: ResolverOptions,
    private readonly paths: ReadonlySet<string>,
  ) {}

  /** The paths that the specifier may stand for, before any extension is added. */
  #stems(importer: string, specifier: string): { stem: string; alias?: Alias }[] {
    const { aliases, dependencies, root } = this.options
    if (isRelative(specifier)) {
      const stem = posix.join(folderOf(importer), /(?:^|\/)\.\.?$/.test(specifier) ? `${specifier}/` : specifier)
      if (!stem.startsWith('../')) return [{ stem }]
      // `../web/lib` may lead out of the app and back in.
      const top = root.replaceAll('\\', '/')
      return [{ stem: posix.relative(top, posix.join(top, stem)) }]
    }
    return aliases.flatMap((alias) => {
      const value = matchStar(alias.pattern, specifier)
      // The bundler looks in node_modules before it looks under `baseUrl`.
      if (value === undefined || (alias.isBaseUrl && dependencies.has(specifier))) return []
      return alias.targets.map((target) => ({ stem: posix.normalize(fillStar(target, value)), alias }))
    })
  }

  #throughLinks(path: string): string {
    for (const [link, destination] of this.options.links) {
      if (destination && (path === link || path.startsWith(`${link}/`))) return destination + path.slice(link.length)
    }
    return path
  }

  #fileAt(stem: string, assumed?: string): string | undefined {
    const exists = (path: string): boolean => this.paths.has(path) || path === assumed
    const real = this.#throughLinks(stem)
    if (real === '.' || real === '' || real.endsWith('/')) {
      const index = inFolder(real.replace(/^\.\/?$|\/$/, ''), 'index')
      return EXTENSIONS.map((extension) => index + extension).find(exists)
    }
    const suffix = SUFFIXES.find((candidate) => exists(real + candidate))
    if (suffix !== undefined) return this.#throughLinks(real + suffix)
    const extension = posix.extname(real)
    return COMPILED_FROM[extension]?.map((source) => real.slice(0, -extension.length) + source).find(exists)
  }

  /** Resolves as if the file `assumed` existed. */
  lookUp(importer: string, specifier: string, assumed?: string): Resolution | undefined {
    // A loader's query, as in `./logo.svg?url`, is no part of the path.
    for (const { stem, alias } of this.#stems(importer, specifier.replace(/\?.*/, ''))) {
      const target = this.#fileAt(stem, assumed)
      if (target !== undefined) return { target, alias }
    }
    return undefined
  }

  resolve(importer: string, specifier: string): Resolution | undefined {
    const key = specifier.startsWith('.') ? `${folderOf(importer)}\0${specifier}` : specifier
    if (!this.#cache.has(key)) this.#cache.set(key, this.lookUp(importer, specifier))
    return this.#cache.get(key)
  }

  /** Every file that a computed specifier can mean. The bundler takes them all. */
  expand(importer: string, pattern: string): string[] {
    const shapes = this.#stems(importer, pattern).map(({ stem }) => {
      const parts = stem.split(HOLE).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
      return new RegExp(`^${parts.join('.*')}(?:(?:/index)?\\.(?:[cm]?[jt]sx?|json))?$`)
    })
    return [...this.paths].filter((path) => path !== importer && shapes.some((shape) => shape.test(path)))
  }

  /** Whether a bare specifier could be taken for a package. */
  isPackageName(specifier: string): boolean {
    return isBuiltin(specifier) || this.options.dependencies.has(specifier.split('/')[0]!)
  }
}
