import { resolve } from 'node:path'
import type { Finding } from '../findings/catalogue.js'
import { Disk } from './disk.js'
import { checkIsApp } from './find-app.js'
import { memoryStorage } from './memory.js'
import type { Project } from './model.js'
import { isInRoutesFolder, isScriptPath, isSourcePath } from './paths.js'
import { causeOf } from './project-file.js'
import { Snapshot } from './snapshot.js'

export { NotAnAppError } from './find-app.js'

const unreadable = (file: string, line: number, cause: string): Finding => ({
  code: 'unreadable-file',
  file,
  line,
  message: `${cause.replace(/\.$/, '')}.`,
})

function findUnreadableFiles(project: Project, disk: Disk): Finding[] {
  const isPage = (path: string): boolean =>
    project.config.pageExtensions.some((extension) => path.endsWith(`.${extension}`))
  const matters = (path: string): boolean => {
    // Elsewhere, a link's own text is not the app's. Among the routes, it may be one, or a folder of them.
    if (disk.links.has(path))
      return isInRoutesFolder(path) && (isScriptPath(path) || isPage(path) || !/\.\w+$/.test(path))
    return isSourcePath(path) || (isInRoutesFolder(path) && isPage(path))
  }
  return [
    ...[...disk.unreadableFolders].map(([folder, error]) => unreadable(folder || '.', 1, causeOf(error))),
    ...project.files.filter(matters).flatMap((path) => {
      const error = project.errorOf(path)
      return error ? unreadable(path, error.line, error.message) : []
    }),
  ]
}

/** Reads the app in `dir`, and runs none of its code. Throws a `NotAnAppError` if there is none. */
export function loadProject(dir: string): { project: Project; findings: Finding[] } {
  const root = resolve(dir)
  checkIsApp(root)
  const disk = new Disk(root)
  const project = Snapshot.of(disk)
  return { project, findings: [...findUnreadableFiles(project, disk), ...project.settings.findings] }
}

/** A project from paths and their texts. It never touches the disk. */
export const projectFromFiles = (files: Record<string, string>): Project => Snapshot.of(memoryStorage(files))
