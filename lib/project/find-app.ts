import { existsSync, readdirSync, readFileSync, statSync, type Dirent } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseManifest, readManifest } from './manifest.js'
import { inFolder, NEXT_CONFIG_FILES } from './paths.js'

const MAX_APP_DEPTH = 4

export class NotAnAppError extends Error {
  override name = 'NotAnAppError'

  constructor(
    message: string,
    /** The folders of the apps below, relative to the one that was given. */
    readonly appsBelow: string[] = [],
  ) {
    super(message)
  }
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory()
}

function manifestText(folder: string): string | undefined {
  try {
    return readFileSync(join(folder, 'package.json'), 'utf8')
  } catch {
    return undefined
  }
}

const hasFolder = (folder: string, name: string): boolean =>
  isFolder(join(folder, name)) || isFolder(join(folder, 'src', name))

const dependsOnNext = (folder: string): boolean => readManifest(manifestText(folder)).dependencies.has('next')

const hasNextAbove = (folder: string): boolean =>
  dirname(folder) !== folder && (dependsOnNext(dirname(folder)) || hasNextAbove(dirname(folder)))

export function isApp(folder: string): boolean {
  const hasPages = hasFolder(folder, 'pages')
  if (!hasPages && !hasFolder(folder, 'app')) return false
  if (dependsOnNext(folder)) return true
  if ([...NEXT_CONFIG_FILES, 'next-env.d.ts'].some((file) => existsSync(join(folder, file)))) return true
  // A workspace may declare next once, at its root.
  return manifestText(folder) === undefined || (hasPages && hasNextAbove(folder))
}

function findAppsBelow(root: string, folder = '', depth = 0): string[] {
  let entries: Dirent[]
  try {
    entries = readdirSync(join(root, folder), { withFileTypes: true })
  } catch {
    return []
  }
  const isMarked = depth > 0 && entries.some(({ name }) => /^(package\.json$|next\.config\.)/.test(name))
  const below = entries
    .filter((entry) => depth < MAX_APP_DEPTH && entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
    .flatMap(({ name }) => findAppsBelow(root, inFolder(folder, name), depth + 1))
  return [...(isMarked && isApp(join(root, folder)) ? [folder] : []), ...below].sort()
}

function checkManifest(root: string): void {
  const file = join(root, 'package.json')
  try {
    if (existsSync(file)) parseManifest(readFileSync(file, 'utf8'))
  } catch (error) {
    throw new NotAnAppError(`${file} cannot be read: ${(error as Error).message.replace(/\s+/g, ' ')}.`)
  }
}

const isInsideApp = (folder: string): boolean =>
  dirname(folder) !== folder &&
  ((!!manifestText(dirname(folder)) && isApp(dirname(folder))) ||
    (!manifestText(dirname(folder)) && isInsideApp(dirname(folder))))

const hasManifestAbove = (folder: string): boolean =>
  dirname(folder) !== folder && (!!manifestText(dirname(folder)) || hasManifestAbove(dirname(folder)))

/**
 * Whether the folder may be a workspace package: it holds no app, and is no part of one. With path aliases it may have
 * no package.json of its own.
 */
export function mayBePackage(root: string): boolean {
  if (!isFolder(root) || hasFolder(root, 'pages') || hasFolder(root, 'app')) return false
  const isOwnUnit = manifestText(root) !== undefined || (hasManifestAbove(root) && !isInsideApp(root))
  if (!isOwnUnit) return false
  checkManifest(root)
  return findAppsBelow(root).length === 0
}

/** Throws a `NotAnAppError` that says what the folder is instead. */
export function checkIsApp(root: string): void {
  if (!existsSync(root)) throw new NotAnAppError(`The folder ${root} does not exist.`)
  if (!isFolder(root)) throw new NotAnAppError(`${root} is a file. Give the folder of the app.`)
  checkManifest(root)
  // `src/` looks like an app with no package.json, and a monorepo may keep a whole app in `app/`.
  const isSourceFolder = root === join(dirname(root), 'src') && !manifestText(root) && dependsOnNext(dirname(root))
  if (isSourceFolder) throw new NotAnAppError(`${root} is only a part of an app. Run in ${dirname(root)}.`)
  const wrapsApp = !hasFolder(root, 'pages') && manifestText(join(root, 'app')) && isApp(join(root, 'app'))
  if (isApp(root) && !wrapsApp) return
  const appsBelow = findAppsBelow(root)
  const cause =
    !wrapsApp && (hasFolder(root, 'pages') || hasFolder(root, 'app'))
      ? 'it has no next.config, and its package.json does not depend on next'
      : 'it has no pages/ or app/ folder of routes'
  const hint = appsBelow.length > 0 ? ` Apps below it: ${appsBelow.join(', ')}.` : ''
  throw new NotAnAppError(`There is no Next.js app in ${root}: ${cause}.${hint}`, appsBelow)
}
