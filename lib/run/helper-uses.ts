import { hasMarker } from '../project/helper-marks.js'
import type { Place, Project } from '../project/model.js'
import { originOfBinding } from '../source/imported.js'
import { lineOf } from '../source/source-file.js'

/** A helper of the app, and why it is there. */
export interface HelperUse {
  path: string
  lines: number
  /** The first use of it in the app's own code. An edited helper that nothing imports has none. */
  neededBy?: Place
  /** The helper that this line uses, if it needs this one only through that. */
  through?: string
  /** How many of the app's own files need it in that way. */
  files: number
}

const MARKED = /Written by pages-to-app/

function firstUse(project: Project, importer: string, helper: string): Place {
  const { specifier, line } = project.importsOf(importer).find(({ target }) => target === helper)!
  const file = project.isSourceFile(importer) ? project.source(importer) : undefined
  const uses = file?.bindings.flatMap((binding) =>
    originOfBinding(file, binding)?.source === specifier ? binding.references.map(lineOf) : [],
  )
  return { file: importer, line: uses?.length ? Math.min(...uses) : line }
}

/** The largest first. */
export function helperUses(project: Project): HelperUse[] {
  const helpers = new Set(project.sourceFilesMatching(MARKED).filter((path) => hasMarker(project.text(path))))

  function reasonFor(path: string): Omit<HelperUse, 'path' | 'lines'> {
    const reached = new Set([path])
    for (const helper of reached) {
      const importers = project.importersOf(helper)
      const own = importers.filter((importer) => !helpers.has(importer))
      if (own[0] !== undefined) {
        const neededBy = firstUse(project, own[0], helper)
        return { neededBy, ...(helper !== path && { through: helper }), files: own.length }
      }
      for (const importer of importers) reached.add(importer)
    }
    return { files: 0 }
  }

  return [...helpers]
    .map((path) => ({ path, lines: project.text(path)!.trimEnd().split('\n').length, ...reasonFor(path) }))
    .sort((a, b) => b.lines - a.lines)
}
