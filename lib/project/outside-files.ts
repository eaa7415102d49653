// Lets an analysis follow an import into a workspace package or an installed one. These files are no part of the
// `Project`, so no step can change them.
import type { Modules } from '../analysis/modules.js'
import { installedPackageAt, packageNameOf } from './installed.js'
import type { Project } from './model.js'

/** A larger file is a whole library in one bundle, and takes longer to parse than the app. */
const MAX_CHARACTERS = 300_000

/** The app's files with those of its workspace, and of the installed packages that `entersPackage` picks. */
export function withOutsideFiles(project: Project, entersPackage: (name: string) => boolean = () => false): Modules {
  const { outside } = project

  function resolveOutside(importer: string, specifier: string): string | undefined {
    const path = outside.resolve(importer, specifier)
    if (path === undefined) return undefined
    const isWanted = !installedPackageAt(path) || specifier.startsWith('.') || entersPackage(packageNameOf(specifier))
    return isWanted && outside.source(path, MAX_CHARACTERS) ? path : undefined
  }

  return {
    source: (path) => (project.has(path) ? project.source(path) : outside.source(path, MAX_CHARACTERS)),
    resolve: (importer, specifier) =>
      (project.has(importer) ? project.resolve(importer, specifier) : undefined) ?? resolveOutside(importer, specifier),
    importersOf: (path) => (project.has(path) ? project.importersOf(path) : undefined),
  }
}
