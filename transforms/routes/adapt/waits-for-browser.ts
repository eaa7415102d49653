import { globalKind } from '../../../lib/analysis/globals.js'
import { mayRunInRender } from '../../../lib/analysis/render-time.js'
import type { ModuleImport, Project } from '../../../lib/project/model.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { entriesOf, type Move, type Stage } from '../pass.js'

const QUERY_HOOKS = ['useParams', 'useRouteParams', 'useSearchParams', 'useRouteQuery', 'useQueryValue']

const takesQueryHook = ({ specifier, names }: ModuleImport): boolean =>
  names.some((name) => QUERY_HOOKS.includes(name) || (name === '*' && specifier === 'next/navigation'))

/** Whether a render may read a global that is missing on the server, or gives another value there. */
function rendersWithBrowser(project: Project, path: string): boolean {
  const file = isHelperFile(project, path) ? undefined : project.source(path)
  const values = valuesOf(project)
  return !!file?.referencesIn().some((node) => {
    const kind = globalKind(file, node)
    return (kind === 'browser' || kind === 'varying') && mayRunInRender(values, { file, node })
  })
}

/**
 * A `[param]` page with no data function had no query on the server, so what it renders behind `if (!id)` ran only in
 * the browser. Where that code may count on it, the query must still wait for hydration.
 */
export function waitsForBrowser(stage: Stage, move: Move): boolean {
  const { project } = stage
  const { route } = move
  const hadNoQueryOnServer = route.kind === 'page' && !route.data && route.hasOpenParams
  if (!hadNoQueryOnServer) return false
  const entries = entriesOf(stage, move)
  const own = project.reachedFrom(entries.filter((path) => !project.rootLayouts.includes(path)))
  // What the root layout runs is on every route, so it counts only where it reads the query itself.
  const mayBeBehindQuery = (path: string): boolean => own.has(path) || project.importsOf(path).some(takesQueryHook)
  return [...project.reachedFrom(entries)].some((path) => mayBeBehindQuery(path) && rendersWithBrowser(project, path))
}
