import { isBuiltin } from 'node:module'
import { posix } from 'node:path'
import type { Contents } from './contents.js'
import { SPECIFIER_HOLE } from './module-record.js'
import { inFolder } from './paths.js'
import type { Request, Requests, Resolution } from './requests.js'

const EXTENSIONS = ['.tsx', '.ts', '.js', '.jsx', '.mjs', '.json', '.mts', '.cjs', '.cts', '.d.ts']
const SUFFIXES = ['', ...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`)]

/** TypeScript has imports name the file that it would emit. */
const COMPILED_FROM: Record<string, string[]> = {
  '.js': ['.ts', '.tsx', '.jsx', '.d.ts'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
}

/** Resolves specifiers among one set of paths. It outlives changes to what the files hold. */
export class Resolver {
  #varyingAnswers = new Map<Request, Resolution | undefined>()
  #expansions = new Map<string, string[]>()

  constructor(
    private readonly requests: Requests,
    private readonly contents: Pick<Contents, 'has' | 'pathsStartingWith'>,
  ) {}

  #fileAt(real: string, assumed?: string): string | undefined {
    const exists = (path: string): boolean => this.contents.has(path) || path === assumed
    if (real === '.' || real === '' || real.endsWith('/')) {
      const index = inFolder(real.replace(/^\.\/?$|\/$/, ''), 'index')
      return EXTENSIONS.map((extension) => index + extension).find(exists)
    }
    const suffix = SUFFIXES.find((candidate) => exists(real + candidate))
    if (suffix !== undefined) return this.requests.throughLinks(real + suffix)
    const extension = posix.extname(real)
    return COMPILED_FROM[extension]?.map((source) => real.slice(0, -extension.length) + source).find(exists)
  }

  #search({ stems }: Request, assumed?: string): Resolution | undefined {
    for (const { stem, alias } of stems) {
      const target = this.#fileAt(stem, assumed)
      if (target !== undefined) return { target, alias }
    }
    return undefined
  }

  answer(request: Request): Resolution | undefined {
    if (!request.varies) {
      if (request.answer === undefined) request.answer = this.#search(request) ?? null
      return request.answer ?? undefined
    }
    if (!this.#varyingAnswers.has(request)) this.#varyingAnswers.set(request, this.#search(request))
    return this.#varyingAnswers.get(request)
  }

  resolve(importer: string, specifier: string): Resolution | undefined {
    return this.answer(this.requests.of(importer, specifier))
  }

  /** Resolves as if the file `assumed` existed. */
  lookUp(importer: string, specifier: string, assumed: string): Resolution | undefined {
    return this.#search(this.requests.of(importer, specifier), assumed)
  }

  /** Every file that a computed specifier can mean. The bundler takes them all. */
  expand(importer: string, pattern: string): string[] {
    const key = `${importer}\0${pattern}`
    if (!this.#expansions.has(key)) {
      const paths = this.requests.stemsOf(importer, pattern).flatMap(({ stem }) => this.#pathsLike(stem))
      this.#expansions.set(key, [...new Set(paths)].filter((path) => path !== importer).sort())
    }
    return this.#expansions.get(key)!
  }

  #pathsLike(stem: string): string[] {
    const parts = stem.split(SPECIFIER_HOLE)
    const escaped = parts.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    const shape = new RegExp(`^${escaped.join('.*')}(?:(?:/index)?\\.(?:[cm]?[jt]sx?|json))?$`)
    return this.contents.pathsStartingWith(parts[0]!).filter((path) => shape.test(path))
  }

  /** Whether a bare specifier could be taken for a package. */
  isPackageName(specifier: string): boolean {
    return isBuiltin(specifier) || this.requests.options.dependencies.has(specifier.split('/')[0]!)
  }
}
