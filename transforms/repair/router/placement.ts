import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName, parentOf } from '../../../lib/source/tree.js'
import { usesOf, type RouterRead } from '../../navigation/core/trace.js'
import { Placement } from '../../shared/hook-choice/placement.js'

/** Under `app/`, `router.pathname` is written to mean the path, unless the code shows that it wants the pattern. */
export function placementOfAppCode(project: Project, file: SourceFile, reads: RouterRead[]): Placement {
  const pathnames = reads.filter(({ path }) => path[0] === 'pathname')
  const isInUrlObject = pathnames
    .flatMap((read) => usesOf(file, read).map((use) => parentOf(use)!))
    .some((parent) => parent.type === 'ObjectProperty' && keyName(parent) === 'pathname')
  const wantsPattern =
    pathnames.some(({ node }) => keyName(node) === 'route') ||
    file.nodes('StringLiteral').some(({ value }) => /^\/(.*\/)?\[[\w.[]+\]/.test(value)) ||
    (isInUrlObject && project.routesReaching(file.path).some(({ params }) => params.length > 0))
  return new Placement(project, file.path, { pathnameMeans: wantsPattern ? 'pattern' : 'path' })
}
