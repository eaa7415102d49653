import { join, resolve } from 'node:path'
import type { Finding } from '../findings/catalogue.js'
import { findUnfetchedPages, findUngeneratedPages, standInFor } from './absent-pages.js'
import { readCheckout, type Checkout } from './checkout.js'
import { Disk } from './disk.js'
import { findLinkingFiles } from './excluded-files.js'
import { checkIsApp, mayBePackage, NotAnAppError } from './find-app.js'
import { inventoryOf, withExcluded } from './inventory.js'
import { memoryStorage } from './memory.js'
import type { Project } from './model.js'
import { ProjectFile } from './project-file.js'
import { Snapshot } from './snapshot.js'
import { findBlindSpot, findUnreadableFiles } from './unreadable.js'

export { NotAnAppError } from './find-app.js'

/** Adds what only the files' contents tell of: the excluded files that link the app's own, and absent pages. */
function completed(listed: Snapshot): Project {
  const { storage } = listed.inventory
  const linking = storage.hasExcludedCode ? findLinkingFiles(listed, storage, listed.settings.resolverOptions) : []
  const linked = linking.length > 0 ? Snapshot.of(withExcluded(listed.inventory, linking)) : listed
  const absentPages = [
    ...findUngeneratedPages(linked, storage.rules),
    ...findUnfetchedPages(linked, storage.notCheckedOut),
  ]
  if (absentPages.length === 0) return linked
  const texts = new Map(absentPages.map((pages) => standInFor(linked, pages)))
  const standIns = [...texts].map(([path, text]) => ProjectFile.written(path, text, 'utf8'))
  return Snapshot.of(withExcluded({ ...linked.inventory, absentPages }, standIns))
}

/** With a part of the app hidden, even a preview would be wrong: a hidden page needs the `_app` that it removes. */
function checkIsWhole(checkout: Checkout | undefined): void {
  const [first, ...others] = checkout?.hidden.filter((path) => !path.startsWith('../')) ?? []
  if (first === undefined) return
  const files = first + (others.length > 0 ? ` and ${others.length} more` : '')
  const folder = checkout!.prefix.slice(0, -1)
  const command = folder
    ? `\`git sparse-checkout add ${folder}\` at the top of the repository`
    : '`git sparse-checkout disable`'
  throw new NotAnAppError(`A sparse checkout hides part of the app (${files}). Run ${command} first.`)
}

const IMPORTS_NEXT = /['"]next\/[\w/]+(\.js)?['"]/

export interface Loaded {
  project: Project
  findings: Finding[]
  checkout?: Checkout
  /** It is a workspace package, with no routes. */
  isPackage: boolean
}

/** Reads the app or the package in `dir`, and runs none of its code. Throws a `NotAnAppError` if there is none to read. */
export function loadProject(dir: string): Loaded {
  const root = resolve(dir)
  const isPackage = mayBePackage(root)
  if (!isPackage) checkIsApp(root)
  const checkout = readCheckout(root)
  checkIsWhole(checkout)
  const disk = new Disk(root, checkout)
  const listed = Snapshot.of(inventoryOf(disk))
  // A folder with no routes that uses nothing of Next.js was given by mistake.
  if (isPackage && listed.sourceFilesMatching(IMPORTS_NEXT).length === 0) checkIsApp(root)
  const blindSpot = findBlindSpot(listed, disk)
  if (blindSpot) throw new NotAnAppError(`The app needs ${join(root, blindSpot.file)}. ${blindSpot.message}`)
  const unreadable = findUnreadableFiles(listed, disk)
  const project = completed(listed)
  return { project, findings: [...unreadable, ...listed.settings.findings], checkout, isPackage }
}

/** A project from paths and their texts. It never touches the disk. */
export const projectFromFiles = (files: Record<string, string>): Project =>
  completed(Snapshot.of(inventoryOf(memoryStorage(files))))
