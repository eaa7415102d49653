// Where the app's own code uses a helper. The helper need not be written yet.
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { originOfBinding } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { helperPath, isHelperFile } from '../helpers/locate.js'
import type { Helper } from '../helpers/templates.js'

const leadsTo = (project: Project, from: string, specifier: string, home: string): boolean =>
  project.resolve(from, specifier) === home || specifier === project.specifierFor(from, home)

/** The app's files that import or re-export something from the helper, or one of these names. */
export function usersOfHelper(project: Project, helper: Helper, ...wanted: string[]): string[] {
  const home = helperPath(project, helper)
  return [...project.possibleImportersOf(home)].filter(
    (path) =>
      project.isSourceFile(path) &&
      !isHelperFile(project, path) &&
      project
        .importsOf(path)
        .some(
          ({ specifier, names, isTypeOnly }) =>
            !isTypeOnly &&
            leadsTo(project, path, specifier, home) &&
            (wanted.length === 0 || names.some((name) => name === '*' || wanted.includes(name))),
        ),
  )
}

export const sourcesUsing = (project: Project, helper: Helper, ...wanted: string[]): SourceFile[] =>
  usersOfHelper(project, helper, ...wanted).flatMap((path) => project.source(path) ?? [])

/** Each place that names this export, in the files that import it. */
export function helperReferences(project: Project, helper: Helper, name: string): Located[] {
  const home = helperPath(project, helper)
  return sourcesUsing(project, helper).flatMap((file) =>
    file.bindings.flatMap((binding) => {
      const origin = originOfBinding(file, binding)
      const isMeant = origin?.name === name && leadsTo(project, file.path, origin.source, home)
      return isMeant ? binding.references.map((node) => ({ file, node })) : []
    }),
  )
}
