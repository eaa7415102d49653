import type { Project } from '../../../lib/project/model.js'
import { freeName } from '../../../lib/source/names.js'

/** A free path in `lib/` for a module of the app's own, by the first of these names that no file or folder has. */
export function newModulePath(project: Project, names: string[], hasJsx = false): string {
  const isMarked = hasJsx && (project.isTypeScript || project.sourceFiles.some((path) => path.endsWith('.jsx')))
  const extension = (project.isTypeScript ? '.ts' : '.js') + (isMarked ? 'x' : '')
  const taken = new Set(project.files.map((path) => path.toLowerCase().replace(/(\/index)?\.\w+$/, '')))
  const folder = project.isOffLimits(`${project.sourceRoot}lib/index${extension}`) ? '' : 'lib/'
  const stems = names.map((name) => project.sourceRoot + folder + name)
  return freeName(stems, (stem) => taken.has(stem.toLowerCase()) || project.isOffLimits(stem + extension)) + extension
}
