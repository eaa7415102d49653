import { join, relative, sep } from 'node:path'
import picomatch from 'picomatch'
import { readIfThere } from '../project/disk.js'
import type { Project } from '../project/model.js'
import { parseConfigData, type Data } from './config-data.js'

/** A folder that can hold config: the app's, or one above it. */
export interface Folder {
  /** The way from it to the app: '' or 'apps/web/'. */
  prefix: string
  manifest: Data
  read(name: string): string | undefined
}

/** Nearest first. */
export function configFolders(project: Project, foldersAbove: readonly string[]): Folder[] {
  const folder = (prefix: string, read: Folder['read']): Folder => ({
    prefix,
    read,
    manifest: parseConfigData('package.json', read('package.json')) ?? {},
  })
  return [
    folder('', (name) => project.text(name)),
    ...foldersAbove.map((path) =>
      folder(`${relative(path, project.root).split(sep).join('/')}/`, (name) => readIfThere(join(path, name))),
    ),
  ]
}

/** A glob with no slash matches at any depth. */
export const matches = (path: string, globs: unknown): boolean =>
  [globs].flat(2).some((glob) => {
    if (typeof glob !== 'string' || glob === '' || glob.startsWith('!')) return false
    return picomatch.isMatch(path, glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`, { dot: true })
  })
