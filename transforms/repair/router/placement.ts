import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName, parentOf } from '../../../lib/source/tree.js'
import { Placement } from '../../navigation/core/placement.js'
import { usesOf, type Read } from '../../navigation/core/trace.js'

/** Under `app/`, `router.pathname` is written to mean the path, unless the code shows that it wants the pattern. */
export class AppPlacement extends Placement {
  #wantsPattern: boolean

  constructor(project: Project, file: SourceFile, reads: Read[]) {
    super(project, file.path)
    const pathnames = reads.filter(({ path }) => path[0] === 'pathname')
    const isInUrlObject = pathnames
      .flatMap((read) => usesOf(file, read).map((use) => parentOf(use)!))
      .some((parent) => parent.type === 'ObjectProperty' && keyName(parent) === 'pathname')
    this.#wantsPattern =
      pathnames.some(({ node }) => keyName(node) === 'route') ||
      file.nodes('StringLiteral').some(({ value }) => /^\/(.*\/)?\[[\w.[]+\]/.test(value)) ||
      (isInUrlObject && !this.hasOnlyFixedRoutes)
  }

  override get hasOnlyFixedRoutes(): boolean {
    return this.routes.every(({ params }) => params.length === 0)
  }

  override get isPathnameThePattern(): boolean {
    return !this.#wantsPattern
  }
}
