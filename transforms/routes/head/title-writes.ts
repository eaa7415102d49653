import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { isMember, keyName } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'

const MAY_SET_TITLE = /(\.title|\[.title.\])\s*\+?=[^=]/

/** The `document.title = …` in the code that these files run. */
export function titleWritesFrom(project: Project, entries: readonly string[]): Located[] {
  const reached = project.reachedFrom(entries)
  return project
    .sourceFilesMatching(MAY_SET_TITLE)
    .flatMap((path) => (reached.has(path) ? (project.source(path) ?? []) : []))
    .flatMap((file) => file.nodes('AssignmentExpression').map((node) => ({ file, node })))
    .filter(({ file, node: { left } }) => {
      const owners =
        isMember(left) && keyName(left) === 'title' ? valuesOf(project).of({ file, node: left.object }) : []
      return owners.some(({ global }) => global === 'document')
    })
}
