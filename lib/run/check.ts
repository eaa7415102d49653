import { posix } from 'node:path'
import { parse as parseJson, type ParseError } from 'jsonc-parser'
import { caseTwinOf } from '../project/letter-case.js'
import type { FileChange } from '../project/model.js'
import { isMarkdownPath, isScriptPath } from '../project/paths.js'
import { releaseSources } from '../source/cache.js'
import { parseSource, type SourceError } from '../source/parse.js'
import { importFault, strandedImports } from './check-imports.js'
import { newDoubledName, newUnboundName } from './check-names.js'
import { originOf, type Transition } from './transition.js'

export interface Failure {
  /** The file, in the project before the changes, that has to stay as it is. */
  file: string
  message: string
}

function pathFault({ before, changes }: Transition, change: FileChange, isRepeated: boolean): string | undefined {
  const { path, from = path } = change
  if (isRepeated) return 'would be written twice'
  if (posix.normalize(path) !== path || /^(\/|\.\.\/)/.test(path)) return 'would be outside the app'
  if (!before.has(path)) {
    if (before.isOffLimits(path)) return 'would be ignored by git, or is in use'
    const twin = caseTwinOf(before, path)
    return twin && `would differ from ${twin} only in letter case`
  }
  if (before.text(path) === undefined) return 'cannot be read'
  const isVacated = from === path || changes.some((other) => other.from === path)
  return isVacated ? undefined : 'exists already'
}

function isValidJson(text: string): boolean {
  const errors: ParseError[] = []
  parseJson(text.replace(/^\uFEFF/, ''), errors, { allowTrailingComma: true })
  return errors.length === 0
}

function syntaxFault(path: string, text: string): string {
  try {
    parseSource(path, text)
    return 'could not be analysed'
  } catch (error) {
    const { line, message } = error as SourceError
    return `would not parse (line ${line}: ${message})`
  }
}

/** The files whose code a change may hold. A file at a new path can draw on several: a layout on `_app` and `_document`. */
function sourcesOf({ before, touched }: Transition, change: FileChange): string[] {
  const origin = originOf(before, change)
  if (origin === change.path) return [origin]
  return [origin, before.appFile, before.documentFile, ...touched].filter(
    (path): path is string => path !== undefined && before.has(path),
  )
}

function contentFault(transition: Transition, change: FileChange, text: string): string | undefined {
  const { before, after } = transition
  const { path } = change
  if (!after.bytes(path)) return "would hold a character that the file's legacy encoding lacks"
  if (path.endsWith('.json')) return isValidJson(text) ? undefined : 'would not be valid JSON'
  let found: string[] | undefined
  const sources = (): string[] => (found ??= sourcesOf(transition, change))
  if (!isScriptPath(path)) return isMarkdownPath(path) ? importFault(transition, path, sources) : undefined

  const file = after.source(path)
  if (!file) return syntaxFault(path, text)
  const originPath = originOf(before, change)
  const origin = originPath === undefined ? undefined : before.source(originPath)
  const unbound = newUnboundName(file, origin, () => sources().flatMap((source) => before.source(source) ?? []))
  if (unbound) return `would use \`${unbound}\`, which nothing declares`
  const doubled = newDoubledName(file, origin)
  if (doubled) return `would declare \`${doubled}\` twice`
  return importFault(transition, path, sources)
}

/** Who answers for a change: the file that it came from, or for a new file, those that import it. */
function culpritsOf(transition: Transition, change: FileChange, seen = new Set<FileChange>()): string[] {
  const { before, after, changes } = transition
  if (seen.has(change)) return []
  seen.add(change)
  const origin = originOf(before, change)
  if (origin !== undefined) return [origin]
  return changes
    .filter(({ path }) => after.has(path) && after.imports(path, change.path))
    .flatMap((importer) => culpritsOf(transition, importer, seen))
}

/** What the changes would break. Faults that the app had before are not theirs. */
export function checkTransition(transition: Transition): Failure[] {
  const excluded = [...transition.touched].filter((path) => transition.before.exclusionOf(path))
  if (excluded.length > 0)
    return excluded.map((file) => ({
      file,
      message: 'The file is ignored by git or in a submodule, so it cannot change.',
    }))
  const written = new Set<string>()
  const failures = transition.changes.flatMap((change) => {
    const { path, text } = change
    if (text === undefined) return []
    releaseSources()
    const fault = pathFault(transition, change, written.has(path)) ?? contentFault(transition, change, text)
    written.add(path)
    if (!fault) return []
    const culprits = culpritsOf(transition, change)
    return (culprits.length > 0 ? culprits : [path]).map((file) => ({
      file,
      message: `${file === path ? 'The rewritten file' : path} ${fault}.`,
    }))
  })
  if (failures.length > 0) return failures
  return strandedImports(transition).map(({ path, cause }) => ({ file: path, message: `The file ${cause}.` }))
}
