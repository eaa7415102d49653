import { isAbsolute, posix, relative, sep } from 'node:path'
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser'
import type { Finding } from '../findings/catalogue.js'
import { isRecord, packageFolders, withoutBom, type Manifest, type ReadSettings } from './manifest.js'

/** One entry of `paths` or `imports`, or `baseUrl` as the pattern `*`. The `*` of a pattern fills that of a target. */
export interface Alias {
  pattern: string
  targets: string[]
  isBaseUrl?: boolean
}

export interface Aliases {
  /** In the order in which they are tried. */
  list: Alias[]
  findings: Finding[]
}

interface PathOptions {
  baseUrl?: string
  paths?: { entries: Record<string, unknown>; folder: string }
}

const lineAt = (text: string, offset: number): number => text.slice(0, Math.max(0, offset)).split('\n').length

const strings = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string')

/** Reads a tsconfig and those that it extends. A part that cannot be read loses only that part. */
class TsconfigReader {
  readonly findings: Finding[] = []
  readonly missingBases: Finding[] = []

  constructor(
    private readonly root: string,
    private readonly read: ReadSettings,
  ) {}

  locate(folder: string, path: string): string {
    const slashed = path.replaceAll('\\', '/')
    if (slashed.startsWith('${configDir}')) return posix.join('.', slashed.slice('${configDir}'.length))
    const joined = isAbsolute(path) ? path : posix.join(this.root.replaceAll(sep, '/'), folder, slashed)
    // By way of the root, because a base config names the app from outside: `../../apps/web/src`.
    return relative(this.root, joined).replaceAll(sep, '/') || '.'
  }

  #findBase(folder: string, name: string): string | undefined {
    const stems =
      /^\.\.?(?:[\\/]|$)/.test(name) || isAbsolute(name)
        ? [this.locate(folder, name)]
        : packageFolders(this.root).map((packages) => `${packages}/${name}`)
    return stems
      .flatMap((stem) => [stem, `${stem}.json`, `${stem}/tsconfig.json`])
      .find((file) => this.read(file) !== undefined)
  }

  optionsOf(file: string, extenders: string[] = []): PathOptions {
    if (extenders.includes(file)) return {}
    const text = withoutBom(this.read(file) ?? '')
    const errors: ParseError[] = []
    const json: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true })
    if (errors[0]) {
      const message = `It is not valid JSON (${printParseErrorCode(errors[0].error)}), so import aliases may be missed.`
      this.findings.push({ code: 'unreadable-config', file, line: lineAt(text, errors[0].offset), message })
    }
    if (!isRecord(json)) return {}
    const folder = posix.dirname(file)
    const options: PathOptions = {}
    for (const name of strings(json.extends)) {
      const base = this.#findBase(folder, name)
      if (base) Object.assign(options, this.optionsOf(base, [...extenders, file]))
      else {
        const message = `It extends "${name}", which was not found, so any import aliases set there are missed.`
        this.missingBases.push({ code: 'unreadable-config', file, line: lineAt(text, text.indexOf(name)), message })
      }
    }
    const { baseUrl, paths } = isRecord(json.compilerOptions) ? json.compilerOptions : {}
    if (typeof baseUrl === 'string') options.baseUrl = this.locate(folder, baseUrl)
    if (isRecord(paths)) options.paths = { entries: paths, folder }
    return options
  }
}

/** The targets of one entry of `imports`, under any condition. */
function importTargets(value: unknown): string[] {
  if (typeof value === 'string') return value.startsWith('./') ? [posix.normalize(value)] : []
  if (Array.isArray(value)) return value.flatMap(importTargets)
  if (!isRecord(value)) return []
  const { browser, import: esm, default: fallback, ...others } = value
  return [browser, esm, fallback, ...Object.values(others)].flatMap(importTargets)
}

const specificity = ({ pattern }: Alias): number =>
  pattern.includes('*') ? pattern.indexOf('*') : Number.MAX_SAFE_INTEGER

export function readAliases(root: string, manifest: Manifest, read: ReadSettings): Aliases {
  const reader = new TsconfigReader(root, read)
  const file = ['tsconfig.json', 'jsconfig.json'].find((name) => read(name) !== undefined)
  const { baseUrl, paths } = file ? reader.optionsOf(file) : {}
  const list: Alias[] = [
    ...Object.entries(paths?.entries ?? {}).map(([pattern, targets]) => ({
      pattern,
      targets: strings(targets).map((target) => reader.locate(baseUrl ?? paths!.folder, target)),
    })),
    ...Object.entries(manifest.imports).map(([pattern, value]) => ({ pattern, targets: importTargets(value) })),
  ].sort((a, b) => specificity(b) - specificity(a))
  if (baseUrl !== undefined) list.push({ pattern: '*', targets: [posix.join(baseUrl, '*')], isBaseUrl: true })
  // `paths` replaces that of a base, so then a missing base hides nothing of note.
  return { list, findings: [...reader.findings, ...(paths ? [] : reader.missingBases)] }
}

/** What the `*` of a pattern stands for in the text; '' if a pattern without one is the text. */
export function matchStar(pattern: string, text: string): string | undefined {
  const star = pattern.indexOf('*')
  if (star === -1) return pattern === text ? '' : undefined
  const suffix = pattern.slice(star + 1)
  const matches = text.length >= pattern.length - 1 && text.startsWith(pattern.slice(0, star)) && text.endsWith(suffix)
  return matches ? text.slice(star, text.length - suffix.length) : undefined
}

export const fillStar = (pattern: string, value: string): string => pattern.replace('*', () => value)
