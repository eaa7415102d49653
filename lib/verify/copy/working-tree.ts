import { existsSync, realpathSync, statSync, type Dirent } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { isAbsolute, join, relative, sep } from 'node:path'

export interface Entry {
  /** Where it goes in a copy, with forward slashes. */
  path: string
  source: string
  kind: 'folder' | 'file' | 'link'
}

export interface Listing {
  /** A folder comes before what it holds. */
  entries: Entry[]
  /** The real folders that were listed, each with its place in a copy. The first is the top of the repository. */
  roots: Map<string, string>
}

const CACHES = /^(\.git|\.next|\.turbo|\.swc|\.eslintcache|.*\.tsbuildinfo)$/
/** Files that show a folder to be a build of Next.js under any `distDir`, or the product of another language's tools. */
const PRODUCT_MARKS = ['BUILD_ID', 'dev/build-manifest.json', 'CACHEDIR.TAG', 'pyvenv.cfg']

export const isInstalled = (path: string): boolean => /(^|\/)node_modules(\/|$)/.test(path)

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

const isProduct = (folder: string): boolean => PRODUCT_MARKS.some((mark) => existsSync(join(folder, mark)))

const isWorktree = (folder: string): boolean =>
  statSync(join(folder, '.git'), { throwIfNoEntry: false })?.isFile() ?? false

function kindOf(item: Dirent): Entry['kind'] | undefined {
  return item.isDirectory() ? 'folder' : item.isFile() ? 'file' : item.isSymbolicLink() ? 'link' : undefined
}

/** Lists what a build may read: everything but earlier builds and caches. `packages` is the node_modules with Next.js. */
export async function listWorkingTree(
  top: string,
  { isIgnored, packages }: { isIgnored: (path: string) => boolean; packages: string },
): Promise<Listing> {
  const entries = new Map<string, Entry>()
  const roots = new Map([[top, '']])

  async function addPackages(source: string, path: string): Promise<void> {
    roots.set(source, path)
    entries.set(path, { path, source, kind: 'folder' })
    await addFolder(source, `${path}/`)
  }

  async function add(item: Dirent, source: string, path: string): Promise<void> {
    const kind = kindOf(item)
    if (!kind || /(^|\/)node_modules\/\.cache$/.test(path)) return
    // Of two packages with one name the nearer counts. Scopes and `.bin` are merged.
    if (entries.has(path) && !(kind === 'folder' && /^[@.]/.test(item.name))) return
    if (kind === 'link' && item.name === 'node_modules' && existsSync(source) && !roots.has(realpathSync(source))) {
      // Turbopack refuses a link that leaves its root.
      return addPackages(realpathSync(source), path)
    }
    if (!isInstalled(path)) {
      if (CACHES.test(item.name)) return
      if (kind === 'folder' && (isProduct(source) || (isIgnored(path) && isWorktree(source)))) return
    }
    entries.set(path, { path, source, kind })
    if (kind === 'folder') await addFolder(source, `${path}/`)
  }

  async function addFolder(folder: string, prefix: string): Promise<void> {
    // What cannot be read, such as a database's volume, is closed to the user's own build too.
    const items = await readdir(folder, { withFileTypes: true }).catch(() => [])
    await Promise.all(items.map((item) => add(item, join(folder, item.name), prefix + item.name).catch(skipIfDenied)))
  }

  await addFolder(top, '')
  // Packages above the repository join those at its top.
  if (!isInside(top, packages)) await addPackages(realpathSync(packages), 'node_modules')
  // A link may lead to a store outside the repository, such as that of a pnpm workspace around it.
  const next = realpathSync(join(packages, 'next'))
  const store = /^.*?[/\\]node_modules(?=[/\\])/.exec(next)?.[0]
  if (store && ![...roots.keys()].some((root) => isInside(root, next))) {
    for (const path of ['node_modules', 'node_modules/.outside'])
      entries.set(path, { path, source: store, kind: 'folder' })
    await addPackages(store, 'node_modules/.outside/node_modules')
  }
  return { entries: [...entries.values()], roots }
}

export function skipIfDenied(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EACCES' && error.code !== 'ENOENT') throw error
}
