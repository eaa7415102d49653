import { join, resolve } from 'node:path'
import type { Finding } from '../findings/catalogue.js'
import { readCheckout, type Checkout } from './checkout.js'
import { Disk } from './disk.js'
import { checkIsApp, NotAnAppError } from './find-app.js'
import { memoryStorage } from './memory.js'
import type { Project } from './model.js'
import { isSourcePath } from './paths.js'
import { needsTree } from './project-file.js'
import { whileScanningAhead, type Script } from './scan-ahead.js'
import { Snapshot } from './snapshot.js'
import { findBlindSpot, findUnreadableFiles } from './unreadable.js'

export { NotAnAppError } from './find-app.js'

const scriptsToScan = (project: Project): Script[] =>
  project.files.filter(isSourcePath).flatMap((path): Script[] => {
    const text = project.text(path)
    return text === undefined || needsTree(text) ? [] : [[path, text]]
  })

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

/** Reads the app in `dir`, and runs none of its code. Throws a `NotAnAppError` if there is none to read. */
export function loadProject(dir: string): { project: Project; findings: Finding[]; checkout?: Checkout } {
  const root = resolve(dir)
  checkIsApp(root)
  const checkout = readCheckout(root)
  checkIsWhole(checkout)
  const disk = new Disk(root, checkout)
  const listed = Snapshot.of(disk)
  const blindSpot = findBlindSpot(listed, disk)
  if (blindSpot) throw new NotAnAppError(`The app needs ${join(root, blindSpot.file)}. ${blindSpot.message}`)
  const unreadable = whileScanningAhead(scriptsToScan(listed), () => findUnreadableFiles(listed, disk))
  const project = listed.completed()
  return { project, findings: [...unreadable, ...project.settings.findings], checkout }
}

/** A project from paths and their texts. It never touches the disk. */
export const projectFromFiles = (files: Record<string, string>): Project =>
  Snapshot.of(memoryStorage(files)).completed()
