import type { SourceFile } from '../../../lib/source/source-file.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { reachedByMoves, type Stage } from '../pass.js'

/** The files that import a module, and that run under `app/` for the first time. */
export function newUsersOf(stage: Stage, module: string): SourceFile[] {
  const { project, before } = stage
  const wasUnderApp = before.reachedFrom(
    before.routes.flatMap(({ router, entries }) => (router === 'app' ? entries : [])),
  )
  return [...reachedByMoves(stage)]
    .filter((path) => !wasUnderApp.has(path) && !isHelperFile(project, path))
    .filter((path) => project.importsOf(path).some(({ specifier }) => specifier === module))
    .flatMap((path) => project.source(path) ?? [])
}
