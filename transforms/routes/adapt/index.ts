import type { FileChange } from '../../../lib/project/model.js'
import { hasLastingPagesFile } from '../../shared/next/pages-folder.js'
import { allowForNull } from '../../shared/edits/nullable.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { hookForParams } from '../../shared/hook-choice/choices.js'
import { Placement } from '../../shared/hook-choice/placement.js'
import { handedLinkProps } from '../../shared/next/handed-link-props.js'
import { entriesOf, reachedByMoves, type Pass, type Stage } from '../pass.js'
import { isReadyOnHydration, waitsForBrowser } from './waits-for-browser.js'
import { groupLateRoutes } from './late-query.js'
import { adaptLinks } from './links.js'
import { adaptParams } from './params.js'
import { MAY_RELOAD, withRefreshes } from './refresh.js'
import { swapForChosen, swapHelperHook } from './swap-for-chosen.js'

const MAY_USE_HOOKS = /next\/navigation|useRouteParams|useIsReady/

/** Whether `pages/` outlives the run, if only for its API routes. */
const keepsPagesFolder = ({ project, staying }: Stage): boolean => staying.length > 0 || hasLastingPagesFile(project)

/**
 * The links and hooks of a file were chosen for `pages/`, by this run, an earlier one or the user. Now that its routes are
 * under `app/`, this asks `hook-choice/choices.ts` again, and swaps those for which the answer differs.
 */
export const adaptNavigation: Pass = (stage) => {
  const { project, before } = stage
  const oldRoutes = before.routes.filter(({ router }) => router === 'app')
  const wasUnderApp = before.reachedFrom(oldRoutes.flatMap(({ entries }) => entries))
  const reached = reachedByMoves(stage)
  const isNullable = keepsPagesFolder(stage)
  const handed = handedLinkProps(project)
  const withHooks = new Set(project.sourceFilesMatching(MAY_USE_HOOKS))
  const withLinks = new Set(project.sourceFilesMatching(/next\/link/))
  const withReloads = new Set(project.sourceFilesMatching(MAY_RELOAD))
  const moves = stage.moves.map((move) => ({ ...move, waitsForBrowser: waitsForBrowser(stage, move) }))
  const waiting = project.reachedFrom(moves.flatMap((move) => (move.waitsForBrowser ? entriesOf(stage, move) : [])))
  const changes: FileChange[] = []

  for (const path of project.sourceFiles) {
    const isNew = reached.has(path) && !wasUnderApp.has(path)
    // A file that both routers ran may now have lost its last route under pages/.
    const mayReload =
      isNew || (reached.has(path) && before.routesReaching(path).some(({ router }) => router === 'pages'))
    const mayChange = withHooks.has(path) || (isNew && withLinks.has(path)) || (mayReload && withReloads.has(path))
    const source = mayChange && !isHelperFile(project, path) ? project.source(path) : undefined
    if (!source) continue
    const file = mayReload ? withRefreshes(stage, source) : source
    const rewrite = new Rewrite(project, file)
    const placement = new Placement(project, path, { isMoving: isNew, waitsForBrowser: waiting.has(path) || undefined })
    if (isNew) {
      adaptLinks(rewrite, placement, handed)
      adaptParams(rewrite, placement, isNullable)
      // How the route is rendered is not settled yet. `choose-hooks` takes the helper out again where it can.
      swapForChosen(rewrite, 'useSearchParams', 'useSafeSearchParams')
    }
    // For a file that got the helper in an earlier run: a route that moves only now may call for the other one.
    swapHelperHook(rewrite, 'useRouteParams', hookForParams(placement, undefined))
    if (isNew && isReadyOnHydration(stage, path)) swapHelperHook(rewrite, 'useIsReady', 'useIsHydrated')
    if (file.isTypeScript && isNullable && oldRoutes.every(({ kind }) => kind === 'handler')) {
      allowForNull(rewrite, isNew ? ['usePathname'] : ['usePathname', 'useParams', 'useSearchParams'])
    }
    const text = rewrite.finish()
    if (text !== source.text) changes.push({ path, text })
  }
  return groupLateRoutes(project, changes, moves)
}
