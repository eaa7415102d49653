// Who imports which helper, written yet or not.
import { posix } from 'node:path'
import type { ModuleImport, Project } from '../../../lib/project/model.js'
import { isRelative, stemOf } from '../../../lib/project/paths.js'
import { namesTaken, templateExports } from './code.js'
import { helperPath } from './locate.js'
import type { Helper } from './templates.js'

export interface HelperImport {
  helper: Helper
  /** The file that has the import. */
  path: string
  item: ModuleImport
}

export function importsOfHelper(project: Project, helper: Helper): HelperImport[] {
  const home = helperPath(project, helper)
  const isMeant = (path: string, { specifier, target }: ModuleImport): boolean =>
    target === undefined
      ? stemOf(specifier) === stemOf(home) &&
        ((isRelative(specifier) && posix.join(posix.dirname(path), specifier) === home.replace(/\.\w+$/, '')) ||
          specifier === project.specifierFor(path, home))
      : target === home
  return project.possibleImportersOf(home).flatMap((path) =>
    project
      .importsOf(path)
      .filter((item) => isMeant(path, item))
      .map((item) => ({ helper, path, item })),
  )
}

/** The list of imports leaves types out. The file is parsed for them only if the statement may name one. */
function typesTaken(project: Project, { path, item }: HelperImport): string[] {
  const specifier = item.specifier.replace(/[^\w/-]/g, '\\$&')
  // eslint-disable-next-line local/no-meaning-from-text -- it only spares a parse
  const mayTakeTypes = new RegExp(`\\btype\\b[^'";]{1,2000}['"]${specifier}['"]`).test(project.text(path) ?? '')
  const file = (item.isTypeOnly || mayTakeTypes) && project.isSourceFile(path) ? project.source(path) : undefined
  return file ? namesTaken(file).flatMap(([source, names]) => (source === item.specifier ? names : [])) : []
}

/** The exports that an import takes, types too. A namespace takes all that the helper has. */
export function namesOf(project: Project, taking: HelperImport): string[] {
  const names = [...taking.item.names, ...typesTaken(project, taking)]
  if (!names.includes('*')) return names
  const home = helperPath(project, taking.helper)
  return project.has(home) ? [...project.exportNames(home)] : templateExports(taking.helper)
}
