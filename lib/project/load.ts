import { join, resolve } from 'node:path'
import type { Finding } from '../findings/catalogue.js'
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

/** Reads the app in `dir`, and runs none of its code. Throws a `NotAnAppError` if there is none to read. */
export function loadProject(dir: string): { project: Project; findings: Finding[] } {
  const root = resolve(dir)
  checkIsApp(root)
  const disk = new Disk(root)
  const project = Snapshot.of(disk)
  const blindSpot = findBlindSpot(project, disk)
  if (blindSpot) throw new NotAnAppError(`The app needs ${join(root, blindSpot.file)}. ${blindSpot.message}`)
  const unreadable = whileScanningAhead(scriptsToScan(project), () => findUnreadableFiles(project, disk))
  return { project, findings: [...unreadable, ...project.settings.findings] }
}

/** A project from paths and their texts. It never touches the disk. */
export const projectFromFiles = (files: Record<string, string>): Project => Snapshot.of(memoryStorage(files))
