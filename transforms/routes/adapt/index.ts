import type { FileChange } from '../../../lib/project/model.js'
import { callsOf } from '../../shared/next/hook-results.js'
import { allowForNull } from '../../shared/edits/nullable.js'
import { swapHook } from '../../shared/edits/swap.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { entriesOf, reachedByMoves, type Pass, type Stage } from '../pass.js'
import { waitsForBrowser } from './browser-shells.js'
import { adaptLinks, passesPagesHrefs } from './links.js'
import { decodeParams, delayParams } from './params.js'
import { replaceWithRefresh } from './refresh.js'

/** Whether `pages/` outlives the run, if only for its API routes. */
const keepsPagesFolder = ({ project, staying }: Stage): boolean =>
  staying.length > 0 || project.routes.some(({ router, kind }) => router === 'pages' && kind === 'handler')

/** Makes the links and navigation hooks that were written for `pages/` do the same under `app/`. */
export const adaptNavigation: Pass = (stage) => {
  const { project, before } = stage
  const oldRoutes = before.routes.filter(({ router }) => router === 'app')
  const wasUnderApp = before.reachedFrom(oldRoutes.flatMap(({ entries }) => entries))
  const reached = reachedByMoves(stage)
  const isNullable = keepsPagesFolder(stage)
  const isHandedOn = passesPagesHrefs(project)
  const moves = stage.moves.map((move) => ({ ...move, waitsForBrowser: waitsForBrowser(stage, move) }))
  const waiting = project.reachedFrom(moves.flatMap((move) => (move.waitsForBrowser ? entriesOf(stage, move) : [])))
  const changes: FileChange[] = []

  for (const path of project.sourceFiles) {
    const isNew = reached.has(path) && !wasUnderApp.has(path)
    const mayChange = (
      isNew ? /next\/(link|navigation)|useAsPath|useRouteParams/ : /next\/navigation|useRouteParams/
    ).test(project.text(path) ?? '')
    const file = mayChange && !isHelperFile(project, path) ? project.source(path) : undefined
    if (!file) continue
    const rewrite = new Rewrite(project, file)
    if (isNew) {
      adaptLinks(rewrite, isHandedOn)
      if (callsOf(file, 'useParams').length > 0) decodeParams(rewrite, isNullable, waiting.has(path))
      // On a prerendered route, the plain hook fails the build or empties the HTML.
      swapHook(rewrite, 'useSearchParams', 'navigation/query', 'useSafeSearchParams')
      if (project.routesReaching(path).every(({ router }) => router === 'app')) replaceWithRefresh(rewrite)
    }
    if (waiting.has(path)) delayParams(rewrite)
    if (file.isTypeScript && isNullable && oldRoutes.every(({ kind }) => kind === 'handler')) {
      allowForNull(rewrite, isNew ? ['usePathname'] : ['usePathname', 'useParams', 'useSearchParams'])
    }
    const text = rewrite.finish()
    if (text !== file.text) changes.push({ path, text })
  }
  return { changes, moves }
}
