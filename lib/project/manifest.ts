export type ReadSettings = (path: string) => string | undefined

/** What matters of a package.json. */
export interface Manifest {
  dependencies: ReadonlyMap<string, string>
  /** The `imports` field: `#lib/*` and the like. */
  imports: Record<string, unknown>
  version?: string
  /** All of it, for the fields that few callers need. */
  json: Record<string, unknown>
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const withoutBom = (text: string): string => text.replace(/^\uFEFF/, '')

// A later field wins.
const DEPENDENCY_FIELDS = ['peerDependencies', 'optionalDependencies', 'devDependencies', 'dependencies']

/** Throws if the text is not a JSON object. */
export function parseManifest(text: string): Manifest {
  const json: unknown = JSON.parse(withoutBom(text))
  if (!isRecord(json)) throw new SyntaxError('It does not hold a JSON object')
  const ranges = DEPENDENCY_FIELDS.flatMap((field) => (isRecord(json[field]) ? Object.entries(json[field]) : []))
  return {
    dependencies: new Map(ranges.map(([name, range]) => [name, String(range)])),
    imports: isRecord(json.imports) ? json.imports : {},
    version: typeof json.version === 'string' ? json.version : undefined,
    json,
  }
}

/** A missing or broken file reads as an empty one. */
export function readManifest(text: string | undefined): Manifest {
  try {
    return parseManifest(text ?? '{}')
  } catch {
    return parseManifest('{}')
  }
}

/** The ways up from a folder, nearest first: '', '../', '../../'. */
export const foldersUpFrom = (root: string): string[] => root.split(/[\\/]/).map((_, depth) => '../'.repeat(depth))

/** Where Node looks for packages, relative to `root`, nearest first. */
export const packageFolders = (root: string): string[] => foldersUpFrom(root).map((up) => `${up}node_modules`)

/** The way up to the package.json that has the app's dependencies. Under Nx, an app has none of its own. */
export function homeOfManifest(root: string, read: ReadSettings): string {
  return foldersUpFrom(root).find((up) => read(`${up}package.json`) !== undefined) ?? ''
}
