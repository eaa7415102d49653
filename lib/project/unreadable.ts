import type { Finding } from '../findings/catalogue.js'
import type { Disk } from './disk.js'
import type { Project } from './model.js'
import { isInRoutesFolder, isScriptPath, isSourcePath, nameOf, NEXT_CONFIG_FILES } from './paths.js'
import { causeOf } from './project-file.js'

const SETTINGS_FILES = ['tsconfig.json', 'jsconfig.json', ...NEXT_CONFIG_FILES]

const unreadable = (file: string, line: number, cause: string): Finding => ({
  code: 'unreadable-file',
  file,
  line,
  message: `${cause.replace(/\.$/, '')}.`,
})

/** A finding for each of the paths that has failed to be read or parsed. */
export const unreadableAmong = (project: Project, paths: readonly string[]): Finding[] =>
  paths.flatMap((path) => {
    // No route runs a declaration file, and with `skipLibCheck` an app builds with a broken one.
    const error = /\.d\.[cm]?ts$/.test(path) ? undefined : project.errorOf(path)
    return error ? unreadable(path, error.line, error.message) : []
  })

export function findUnreadableFiles(project: Project, disk: Disk): Finding[] {
  const isPage = (path: string): boolean =>
    project.config.pageExtensions.some((extension) => path.endsWith(`.${extension}`))
  const matters = (path: string): boolean => {
    if (project.exclusionOf(path)) return false
    // Elsewhere, a link's own text is not the app's. Among the routes, it may be one, or a folder of them.
    if (disk.links.has(path))
      return path === 'src' || (isInRoutesFolder(path) && (isScriptPath(path) || isPage(path) || !/\.\w+$/.test(path)))
    return isSourcePath(path) || (isInRoutesFolder(path) && isPage(path))
  }
  return [
    ...[...disk.unreadableFolders].map(([folder, error]) => unreadable(folder || '.', 1, causeOf(error))),
    ...unreadableAmong(project, project.files.filter(matters)),
  ]
}

/** What cannot be read, and yet decides what is safe for the rest: a config, or a folder of the app's code. */
export function findBlindSpot(project: Project, disk: Disk): Finding | undefined {
  const isImported = (name: string): boolean =>
    project.sourceFiles.some((path) =>
      project.importsOf(path).some(({ specifier, target }) => !target && specifier.split(/[/@~#]/).includes(name)),
    )
  for (const [folder, error] of disk.unreadableFolders) {
    if (folder === '' || folder === 'src' || isInRoutesFolder(folder) || isImported(nameOf(folder)))
      return unreadable(folder || '.', 1, causeOf(error))
  }
  const isUnread = (path: string): boolean => !disk.links.has(path) && project.text(path) === undefined
  return unreadableAmong(project, SETTINGS_FILES.filter(isUnread))[0]
}
