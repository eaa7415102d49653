import { posix } from 'node:path'
import { fillStar, matchStar, type Alias } from './aliases.js'
import { folderOf, isRelative } from './paths.js'

export interface ResolverOptions {
  root: string
  aliases: readonly Alias[]
  dependencies: ReadonlyMap<string, string>
  links: ReadonlyMap<string, string | undefined>
}

export interface Resolution {
  target: string
  alias?: Alias
}

/** A path that a specifier may stand for, before any extension is added. */
export interface Stem {
  stem: string
  alias?: Alias
}

/** One specifier as seen from one folder, whichever files exist. */
export interface Request {
  stems: Stem[]
  families: string[]
  /** A path of one of its families has come or gone, so the answer depends on the moment. */
  varies: boolean
  /** The answer for every moment, until it varies. Null if there is no such file. */
  answer?: Resolution | null
}

/** What a stem has in common with every file that it can resolve to: `a/b` for `a/b.js` and `a/b/index.tsx`. */
export function familyOf(path: string): string {
  const start = path.lastIndexOf('/') + 1
  const [name] = path.slice(start).split('.', 1)
  if (name && name !== 'index') return path.slice(0, start) + name
  return start === 0 ? '' : familyOf(path.slice(0, start - 1))
}

/** The first of these files and folders, which need not exist, that a request may lead to or into. */
export const firstMeant = ({ stems }: Request, paths: readonly string[]): string | undefined =>
  paths.find((path) => stems.some(({ stem }) => stem.startsWith(`${path}/`) || familyOf(stem) === familyOf(path)))

/** The half of resolving that needs only the settings. It is done once for all the moments of a project. */
export class Requests {
  #byKey = new Map<string, Request>()
  #byFamily = new Map<string, Request[]>()
  #varying = new Set<string>()

  constructor(readonly options: ResolverOptions) {}

  stemsOf(importer: string, specifier: string): Stem[] {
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

  throughLinks(path: string): string {
    for (const [link, destination] of this.options.links) {
      if (destination && (path === link || path.startsWith(`${link}/`))) return destination + path.slice(link.length)
    }
    return path
  }

  of(importer: string, specifier: string): Request {
    const key = specifier.startsWith('.') ? `${folderOf(importer)}\0${specifier}` : specifier
    const known = this.#byKey.get(key)
    if (known) return known
    // A loader's query, as in `./logo.svg?url`, is no part of the path.
    const stems = this.stemsOf(importer, specifier.replace(/\?.*/, ''))
    for (const item of stems) item.stem = this.throughLinks(item.stem)
    const families = stems.map(({ stem }) => familyOf(stem))
    const request = { stems, families, varies: families.some((family) => this.#varying.has(family)), answer: undefined }
    this.#byKey.set(key, request)
    for (const family of families) {
      if (!this.#byFamily.get(family)?.push(request)) this.#byFamily.set(family, [request])
    }
    return request
  }

  /** Call it for each path that some moment gains or loses. */
  noteVarying(path: string): void {
    const family = familyOf(path)
    if (this.#varying.has(family)) return
    this.#varying.add(family)
    for (const request of this.#byFamily.get(family) ?? []) request.varies = true
  }
}
