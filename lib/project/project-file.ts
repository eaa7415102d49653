import { cachedSource, sourceOf } from '../source/cache.js'
import { SourceError } from '../source/parse.js'
import { SourceFile } from '../source/source-file.js'
import { babelRecord } from './babel-record.js'
import type { Storage } from './disk.js'
import { decode, encode, unencodable, type Decoded, type Encoding } from './encoding.js'
import { scriptOfMdx } from './mdx.js'
import type { ModuleRecord } from './module-record.js'
import { oxcRecord } from './oxc-record.js'
import { isMarkdownPath, isScriptPath, isSourcePath } from './paths.js'

const MAX_SOURCE_BYTES = 5 * 1024 * 1024

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: 'Permission to read it is denied',
  EPERM: 'Permission to read it is denied',
  ENOENT: 'It no longer exists',
}

/** The first step parses each user of next/router in full, so a quick parse would be one too many. */
const needsTree = (text: string): boolean => text.includes('next/router')

export function causeOf(error: unknown): string {
  if (error instanceof RangeError) return 'The code is nested too deeply to parse'
  const { code, message } = error as NodeJS.ErrnoException
  return SYSTEM_CAUSES[code ?? ''] ?? message
}

/** One version of one file. Each stage of reading it happens at most once, for all the moments that hold it. */
export class ProjectFile {
  #bytes?: Uint8Array | SourceError
  #decoded?: Decoded | SourceError
  #record?: ModuleRecord | SourceError
  #parseError?: SourceError
  #isScript: boolean
  #isModule: boolean
  #isSource?: boolean
  #matches?: Map<RegExp, boolean>

  private constructor(
    readonly path: string,
    private readonly read: () => Uint8Array,
    private readonly size: () => number,
  ) {
    this.#isScript = isScriptPath(path)
    this.#isModule = this.#isScript || isMarkdownPath(path)
  }

  static stored(path: string, storage: Storage): ProjectFile {
    return new ProjectFile(
      path,
      () => storage.read(path),
      () => storage.size(path),
    )
  }

  static written(path: string, text: string, encoding: Encoding): ProjectFile {
    const file = new ProjectFile(
      path,
      () => encode(text, encoding),
      () => text.length,
    )
    file.#decoded = { text, encoding }
    // Code that cannot be saved counts as code that does not parse, so the check of a rewrite refuses it.
    if (unencodable(text, encoding)) file.#record = file.#parseError = file.#readBytes() as SourceError
    return file
  }

  movedTo(path: string): ProjectFile {
    if (path === this.path) return this
    const file = new ProjectFile(path, this.read, this.size)
    file.#bytes = this.#bytes
    file.#decoded = this.#decoded
    return file
  }

  #attempt<Result>(stage: () => Result): Result | SourceError {
    try {
      return stage()
    } catch (error) {
      return error instanceof SourceError ? error : new SourceError(this.path, 1, causeOf(error))
    }
  }

  #readBytes(): Uint8Array | SourceError {
    return (this.#bytes ??= this.#attempt(this.read))
  }

  #decode(): Decoded | SourceError {
    return (this.#decoded ??= this.#attempt(() => {
      if (this.#isScript && this.size() > MAX_SOURCE_BYTES) throw new Error('The file is larger than 5 MB')
      return decode(orThrow(this.#readBytes()))
    }))
  }

  #parse(): SourceFile | SourceError {
    const source = this.#parseError ?? this.#attempt(() => sourceOf(this.path, orThrow(this.#decode()).text))
    if (source instanceof SourceError) this.#parseError = source
    return source
  }

  #scan(): ModuleRecord | SourceError {
    return (this.#record ??= this.#attempt(() => {
      const { text } = orThrow(this.#decode())
      if (isMarkdownPath(this.path)) return babelRecord(new SourceFile('mdx.jsx', scriptOfMdx(text)))
      const usesFullParse = this.#parseError ?? cachedSource(this.path, text) ?? needsTree(text)
      const quick = usesFullParse ? undefined : oxcRecord(this.path, text)
      return quick ?? babelRecord(orThrow(this.#parse()))
    }))
  }

  get bytes(): Uint8Array | undefined {
    return orNothing(this.#readBytes())
  }

  get text(): string | undefined {
    return orNothing(this.#decode())?.text
  }

  get encoding(): Encoding {
    return orNothing(this.#decode())?.encoding ?? 'utf8'
  }

  get source(): SourceFile | undefined {
    return this.#isScript ? orNothing(this.#parse()) : undefined
  }

  get record(): ModuleRecord | undefined {
    return this.#isModule ? orNothing(this.#scan()) : undefined
  }

  /** Whether it is code of the app, and can be read and parsed. */
  get isSource(): boolean {
    return (this.#isSource ??= isSourcePath(this.path) && this.record !== undefined)
  }

  matches(pattern: RegExp): boolean {
    let answer = (this.#matches ??= new Map()).get(pattern)
    if (answer === undefined) this.#matches.set(pattern, (answer = pattern.test(this.text ?? '')))
    return answer
  }

  /** Why it cannot be read or parsed. The full parse counts only once something has asked for it. */
  get error(): SourceError | undefined {
    const stages = [this.#isModule ? this.#scan() : this.#decode(), this.#parseError]
    return stages.find((stage) => stage instanceof SourceError)
  }
}

function orThrow<Result>(result: Result | SourceError): Result {
  if (result instanceof SourceError) throw result
  return result
}

function orNothing<Result>(result: Result | SourceError): Result | undefined {
  return result instanceof SourceError ? undefined : result
}
