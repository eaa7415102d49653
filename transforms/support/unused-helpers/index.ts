import type { Step } from '../../../lib/run/step.js'
import { helperPath, isHelperFile } from '../../shared/helpers/locate.js'
import { allHelpers, type Helper } from '../../shared/helpers/templates.js'
import { writtenHelper } from '../../shared/helpers/written.js'

/** Removes the helpers that nothing imports any more, unless they were edited. */
export const unusedHelpersStep: Step = {
  transforms: ['routes'],
  run({ project }) {
    const written = allHelpers().filter((helper) => project.has(helperPath(project, helper)))
    // Until a route moves, the tracker waits for a root layout.
    const isKept = (helper: Helper): boolean =>
      project.rootLayouts.length === 0 || (writtenHelper(project, helper)?.isEdited ?? true)
    const used = new Set([
      ...project.sourceFiles.filter((path) => !isHelperFile(project, path)),
      ...written.filter(isKept).map((helper) => helperPath(project, helper)),
      ...project.files.filter((path) => path.endsWith('.mdx') || project.exclusionOf(path)),
    ])
    for (const path of used) for (const { target } of project.importsOf(path)) if (target) used.add(target)
    const unused = written.map((helper) => helperPath(project, helper)).filter((path) => !used.has(path))
    return { changes: unused.map((path) => ({ path })), findings: [] }
  },
}
