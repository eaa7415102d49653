// What does this name refer to?
import { originOf, type Origin } from '../source/imported.js'
import { exportAt, exportedValue, pastBarrels, type ModuleExport } from './exports.js'
import type { Located, Modules } from './modules.js'

/** The export that a name or a tag was imported as, past any barrels. Undefined if it is not imported. */
export function importOf(modules: Modules, { file, node }: Located): ModuleExport | undefined {
  const origin = originOf(file, node)
  return origin && pastBarrels(modules, exportAt(modules, file, origin))
}

/** What an imported name is in the file of the app that exports it. */
export function importedValue(modules: Modules, { file, node }: Located): Located | undefined {
  const origin = originOf(file, node)
  return origin && exportedValue(modules, modules.resolve(file.path, origin.source), origin.name)
}

/**
 * What an expression stands for, through constants and imports. Where the trail ends at something unknown, such as a
 * parameter, a variable that is reassigned or the import of a package, that name is the result.
 */
export function definitionOf(modules: Modules, start: Located): Located {
  const seen = new Set<unknown>()
  for (let current = start; ;) {
    const here = { file: current.file, node: current.file.resolve(current.node) }
    const next = seen.has(here.node) ? undefined : importedValue(modules, here)
    if (!next) return here
    seen.add(here.node)
    current = next
  }
}

/** The export of a package that an expression stands for, also through the app's constants and barrels. */
export function packageExportOf(modules: Modules, start: Located): Origin | undefined {
  const found = importOf(modules, definitionOf(modules, start))
  return found && found.path === undefined ? { source: found.source.replace(/\.js$/, ''), name: found.name } : undefined
}

export function isPackageExport(modules: Modules, start: Located, source: string, ...names: string[]): boolean {
  const origin = packageExportOf(modules, start)
  return origin?.source === source && names.includes(origin.name)
}
