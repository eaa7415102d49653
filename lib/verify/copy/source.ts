import { existsSync, lstatSync, realpathSync } from 'node:fs'
import { dirname, join, posix, relative, resolve, sep } from 'node:path'
import { checkIsApp, NotAnAppError } from '../../project/find-app.js'
import { Refusal } from '../../run/refusal.js'
import { foldersUpFrom } from '../app/scripts.js'
import { copyEntries, redirectLinks } from './files.js'
import { checkOut, findCommit, findTop, hasFolder, ignoredPaths, lendHistory } from './git.js'
import { isInstalled, listWorkingTree, type Listing } from './working-tree.js'

/** The user's app, which is only ever read. */
export interface Source {
  top: string
  /** The way from the top of the repository to the app: '' or 'apps/web'. */
  folder: string
  commit: string
  /** The node_modules folder that has Next.js. */
  packages: string
}

/** Each writes one version of the repository into a new folder. */
export interface Copier {
  base: (copy: string) => Promise<void>
  workingTree: (copy: string) => Promise<void>
}

// These belong to the installation even where nobody has told git to ignore them.
const SETUP = /(^|\/)(\.env[^/]*|package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/

function findPackages(root: string): string {
  const folders = foldersUpFrom(root)
  const home = folders.find((folder) => existsSync(join(folder, 'node_modules/next/package.json')))
  if (home) return join(home, 'node_modules')
  if (folders.some((folder) => existsSync(join(folder, '.pnp.cjs'))))
    throw new Refusal("verify needs node_modules, and this app uses Yarn's Plug'n'Play. Set nodeLinker: node-modules.")
  throw new Refusal(`Next.js is not installed in ${root}. Install the app's dependencies first.`)
}

/** Refuses, before anything is copied, an app that cannot be compared. */
export async function findSource(dir: string, ref: string): Promise<Source> {
  try {
    checkIsApp(resolve(dir))
  } catch (error) {
    throw error instanceof NotAnAppError ? new Refusal(error.message) : error
  }
  const root = realpathSync(dir)
  const top = await findTop(root)
  const folder = relative(top, root).replaceAll(sep, '/')
  const commit = await findCommit(top, ref)
  if (!commit && ref === 'HEAD') throw new Refusal(`The repository at ${top} has no commit to compare with.`)
  if (!commit) throw new Refusal(`--base ${ref} names no commit in the repository at ${top}.`)
  if (!(await hasFolder(top, commit, folder)))
    throw new Refusal(`${root} has no files in ${ref}. Give --base a commit that has the app.`)
  return { top, folder, commit, packages: findPackages(root) }
}

const exists = (path: string): boolean => {
  try {
    return Boolean(lstatSync(path))
  } catch {
    return false
  }
}

/** What a checkout lacks and a build needs: the packages, the `.env` files, and whatever else git ignores. */
function untrackedPart({ entries, roots }: Listing, ignored: Set<string>, copy: string): Listing {
  const taken = new Set<string>()
  const isWanted = (path: string): boolean => {
    const parent = posix.dirname(path)
    if (taken.has(parent)) return true
    // A stray ignored file in the new app/ must not bring that folder into the old version.
    const isShared = isInstalled(path) || ignored.has(path) || SETUP.test(path)
    return isShared && exists(dirname(join(copy, path)))
  }
  const wanted = entries.filter(({ path, kind }) => {
    if (!isWanted(path)) return false
    if (kind === 'folder') taken.add(path)
    return isInstalled(path) || !exists(join(copy, path))
  })
  return { entries: wanted, roots }
}

export async function readSource({ top, commit, packages }: Source): Promise<Copier> {
  const ignored = new Set(await ignoredPaths(top))
  const isIgnored = (path: string): boolean => path !== '.' && (ignored.has(path) || isIgnored(posix.dirname(path)))
  const listing = await listWorkingTree(top, { isIgnored, packages })
  return {
    async base(copy) {
      await redirectLinks(await checkOut(top, commit, copy), top, copy)
      await copyEntries(untrackedPart(listing, ignored, copy), copy)
    },
    async workingTree(copy) {
      await lendHistory(top, (await findCommit(top, 'HEAD')) ?? commit, copy)
      await copyEntries(listing, copy)
    },
  }
}
