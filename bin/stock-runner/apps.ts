import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { isApp } from '../../lib/project/find-app.js'
import { NEXT_CONFIG_FILES } from '../../lib/project/paths.js'

/** `isApp` alone would take `src/` for the app, since that holds `pages/` too. */
const isTopOfApp = (folder: string): boolean =>
  ['package.json', ...NEXT_CONFIG_FILES].some((name) => existsSync(join(folder, name))) && isApp(folder)

function appAround(folder: string): string | undefined {
  if (basename(folder) === 'node_modules') return undefined
  if (isTopOfApp(folder)) return folder
  return dirname(folder) === folder ? undefined : appAround(dirname(folder))
}

/** By the folder of each app, its files by their paths in it. A file that is in no app is left out. */
export function groupByApp<File extends { path: string }>(files: readonly File[]): Map<string, Map<string, File>> {
  const apps = new Map<string, Map<string, File>>()
  for (const file of files) {
    const folder = realpathSync(dirname(resolve(file.path)))
    const root = appAround(folder)
    if (root === undefined) continue
    const path = relative(root, join(folder, basename(file.path))).replaceAll(sep, '/')
    apps.set(root, (apps.get(root) ?? new Map<string, File>()).set(path, file))
  }
  return apps
}
