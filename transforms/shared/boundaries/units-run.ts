import { closureOf } from '../../../lib/analysis/closure.js'
import type { Project } from '../../../lib/project/model.js'
import type { Unit } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { usesOf, type Use } from './import-uses.js'

/** The units, by file, that can run when the roots do. The walk crosses the imports for which `crosses` holds. */
export function unitsRunBy(
  project: Project,
  roots: [SourceFile, Unit[]][],
  crosses: (use: Use, from: SourceFile) => boolean,
): Map<SourceFile, Set<Unit>> {
  const { units } = closureOf(
    project,
    roots.flatMap(([file, starts]) => starts.map((node) => ({ file, node }))),
    {
      withSetup: true,
      importsIn: ({ file, node }) =>
        usesOf(project, file, node)
          .filter((use) => use.real.path && crosses(use, file))
          .map(({ real }) => real),
    },
  )
  // A root file is loaded, even where none of its units is run.
  return new Map([...roots.map(([file]) => [file, new Set<Unit>()] as const), ...units])
}
