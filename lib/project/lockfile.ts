// The versions that an install would give. A lockfile can have megabytes, so only npm's is parsed in full.
import { join, relative, sep } from 'node:path'
import { foldersUpFrom, isRecord, readManifest, type ReadSettings } from './manifest.js'

/** Gives the locked version of a dependency, which package.json asks for with `range`. */
export type Lockfile = (name: string, range: string) => string | undefined

/** The package.json that declares the dependencies. */
interface Importer {
  /** Relative to the lockfile: '' or 'apps/web'. */
  folder: string
  name?: string
}

const VERSION = String.raw`(\d+\.\d+\.\d+[\w.+-]*)`

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

const firstGroup = (text: string, pattern: string): string | undefined => new RegExp(pattern, 'm').exec(text)?.[1]

function npm(text: string, { folder }: Importer): Lockfile {
  const { packages, dependencies } = readManifest(text).json
  const entryIn = (table: unknown, key: string): unknown => (isRecord(table) ? table[key] : undefined)
  return (name) => {
    const entry =
      entryIn(packages, `${folder}/node_modules/${name}`) ??
      entryIn(packages, `node_modules/${name}`) ??
      entryIn(dependencies, name)
    return isRecord(entry) && typeof entry.version === 'string' ? entry.version : undefined
  }
}

/** `next:` with a `version: 15.5.0(react@19.1.0)` below it, or in old files `next: 12.1.0_react@17.0.2`. */
function pnpm(text: string, { folder }: Importer): Lockfile {
  const block = /^importers:/m.test(text)
    ? String.raw`^  '?${escaped(folder || '.')}'?:\n((?:    .*\n|\n)*)`
    : String.raw`^(?:dependencies|(?:dev|optional)Dependencies):\n((?:  .*\n|\n)*)`
  const own = [...text.matchAll(new RegExp(block, 'gm'))]
    .map(([, lines]) => lines!.replace(/^ {4}specifiers:\n(?: {6}.*\n)*/m, ''))
    .join('')
  return (name) =>
    firstGroup(own, String.raw`^ +'?${escaped(name)}'?:(?:\n +specifier: .*\n +version:)? ${VERSION}`)?.split('_')[0]
}

/** `"next@^15.0.0", next@15:` or `"next@npm:^15.0.0":`, with a `version` below it. */
function yarn(text: string): Lockfile {
  return (name, range) =>
    firstGroup(
      text,
      String.raw`(?:^|, )"?${escaped(name)}@(?:npm:)?${escaped(range)}"?(?:,.*)?:\n +version:? "?${VERSION}`,
    )
}

/** `"next": ["next@15.5.0", …]`. A workspace's own version has its name before the key. */
function bun(text: string, importer: Importer): Lockfile {
  const at = (key: string, name: string): string | undefined =>
    firstGroup(text, String.raw`"${escaped(key)}": *\["${escaped(name)}@${VERSION}`)
  return (name) => at(`${importer.name}/${name}`, name) ?? at(name, name)
}

const READERS: Record<string, (text: string, importer: Importer) => Lockfile> = {
  'pnpm-lock.yaml': pnpm,
  'yarn.lock': yarn,
  'bun.lock': bun,
  'npm-shrinkwrap.json': npm,
  'package-lock.json': npm,
}

/** The nearest lockfiles between the folder of the app's package.json and `top`. Both are ways up from `root`. */
export function readLockfiles(root: string, home: string, top: string, read: ReadSettings): Lockfile[] {
  const { name } = readManifest(read(`${home}package.json`)).json
  for (const up of foldersUpFrom(root).filter(({ length }) => home.length <= length && length <= top.length)) {
    const folder = relative(join(root, up), join(root, home)).replaceAll(sep, '/')
    const found = Object.entries(READERS).flatMap(([file, reader]) => {
      const text = read(up + file)?.replaceAll('\r\n', '\n')
      return text === undefined ? [] : reader(text, { folder, name: typeof name === 'string' ? name : undefined })
    })
    if (found.length > 0) return found
  }
  return []
}
