import semver from 'semver'

export type ReadSettings = (path: string) => string | undefined

/** What matters of a package.json. */
export interface Manifest {
  dependencies: ReadonlyMap<string, string>
  /** The `imports` field: `#lib/*` and the like. */
  imports: Record<string, unknown>
  version?: string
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

/** Where Node looks for packages, relative to `root`, nearest first. */
export const packageFolders = (root: string): string[] =>
  root.split(/[\\/]/).map((_, depth) => `${'../'.repeat(depth)}node_modules`)

function lowestAllowed(declared: string | undefined): string | undefined {
  const range = semver.validRange(declared?.replace(/^npm:next@/, '') ?? '*')
  // `*` is as open as `latest`: 0.0.0 would say nothing true about the app.
  return range === null || range === '*' ? undefined : semver.minVersion(range)?.version
}

export function findNextVersion(root: string, manifest: Manifest, read: ReadSettings): string | undefined {
  const declared = manifest.dependencies.get('next')
  for (const [depth, folder] of packageFolders(root).entries()) {
    const version = semver.valid(readManifest(read(`${folder}/next/package.json`)).version)
    if (!version) continue
    // A copy further up that the app's range rules out was installed for something else.
    const isAnothers =
      depth > 0 && lowestAllowed(declared) && !semver.satisfies(version, declared!, { includePrerelease: true })
    return isAnothers ? lowestAllowed(declared) : version
  }
  return lowestAllowed(declared)
}
