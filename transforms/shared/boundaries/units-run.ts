import type { Project } from '../../../lib/project/model.js'
import { outlineOf, type Unit } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { usesOf, type Use } from './uses.js'

/** The units, by file, that can run when the roots do. The walk crosses the imports for which `crosses` holds. */
export function unitsRunBy(
  project: Project,
  roots: [SourceFile, Unit[]][],
  crosses: (use: Use, from: SourceFile) => boolean,
): Map<SourceFile, Set<Unit>> {
  const running = new Map<SourceFile, Set<Unit>>()
  const taken = new Set<string>()
  const queue = [...roots]
  for (const [file, starts] of queue) {
    const known = running.get(file) ?? new Set<Unit>()
    const units = outlineOf(file).closureWithSetup([...known, ...starts])
    running.set(file, units)
    for (const use of [...units].flatMap((unit) => (known.has(unit) ? [] : usesOf(project, file, unit)))) {
      const { path, name } = use.real
      const target = path && !taken.has(`${path}#${name}`) && crosses(use, file) && project.source(path)
      if (!target) continue
      taken.add(`${path}#${name}`)
      queue.push([target, outlineOf(target).unitsExporting(name)])
    }
  }
  return running
}
