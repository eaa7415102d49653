import { globalKind } from '../../../lib/analysis/globals.js'
import { keyReadsIn } from '../../../lib/analysis/key-reads.js'
import { mayRunInRender } from '../../../lib/analysis/render-time.js'
import type { ModuleImport, Project, Route } from '../../../lib/project/model.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { Placement } from '../../shared/hook-choice/placement.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { entriesOf, type Move, type Stage } from '../pass.js'

const QUERY_HOOK =
  /^use((Route|Hydrated)?Params|(Safe)?SearchParams|RouteQuery|QueryValue|IsReady|CompatRouter)$|^withRouter$/

const takesQueryHook = ({ specifier, names }: ModuleImport): boolean =>
  names.some((name) => QUERY_HOOK.test(name) || (name === '*' && specifier === 'next/navigation'))

/** Whether a render may read a global that is missing on the server, or gives another value there. */
function rendersWithBrowser(project: Project, path: string): boolean {
  const file = isHelperFile(project, path) ? undefined : project.source(path)
  const values = valuesOf(project)
  return !!file?.referencesIn().some((node) => {
    const kind = globalKind(file, node)
    return (kind === 'browser' || kind === 'varying') && mayRunInRender(values, { file, node })
  })
}

const hadNoQueryOnServer = ({ route }: Move): boolean => route.kind === 'page' && !route.data && route.hasOpenParams

/** Whether only `[param]` pages with no data function run the file. For them, to be ready was to be hydrated. */
export function isReadyOnHydration(stage: Stage, path: string): boolean {
  const placement = new Placement(stage.project, path)
  const isSuch = ({ file }: Route): boolean =>
    stage.moves.some((move) => move.page === file && hadNoQueryOnServer(move))
  return !placement.isEverywhere && placement.isOnlyOn(isSuch)
}

/** Whether the file tests `isReady` with a hook that must serve other kinds of route too. */
function sharesReadiness(stage: Stage, path: string): boolean {
  const names = stage.project.importsOf(path).flatMap((item) => item.names)
  if (names.includes('useIsReady')) return !isReadyOnHydration(stage, path)
  const file = names.some((name) => /^(useCompatRouter|withRouter)$/.test(name))
    ? stage.project.source(path)
    : undefined
  return !!file && keyReadsIn(valuesOf(stage.project), file, ['isReady']).length > 0
}

/**
 * A `[param]` page with no data function had no query on the server, so what it renders behind `if (!id)` ran only in
 * the browser. Where that code may count on it, or waits for `isReady`, the query must still wait for hydration.
 */
export function waitsForBrowser(stage: Stage, move: Move): boolean {
  const { project } = stage
  if (!hadNoQueryOnServer(move)) return false
  const entries = entriesOf(stage, move)
  const own = project.reachedFrom(entries.filter((path) => !project.rootLayouts.includes(path)))
  // What the root layout runs is on every route, so it counts only where it reads the query itself.
  const readsQuery = (path: string): boolean =>
    !isHelperFile(project, path) && project.importsOf(path).some(takesQueryHook)
  const paths = [...project.reachedFrom(entries)]
  if (paths.some((path) => readsQuery(path) && sharesReadiness(stage, path))) return true
  return (
    paths.some(readsQuery) &&
    paths.some((path) => (own.has(path) || readsQuery(path)) && rendersWithBrowser(project, path))
  )
}
