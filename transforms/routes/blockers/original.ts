import type { Route } from '../../../lib/project/model.js'
import type { Move, Stage } from '../pass.js'

/** As `movesReaching`, but in the app as the user wrote it. An error page is part of every route under `app/`. */
export function movesReachingInOriginal(stage: Stage, path: string): readonly Move[] {
  const { original } = stage
  const runsIt = ({ entries }: Route): boolean => original.reachedFrom(entries).has(path)
  const isInErrorPage = original.routes.some(
    (route) => route.router === 'pages' && route.kind === 'error' && runsIt(route),
  )
  return isInErrorPage ? stage.moves : stage.moves.filter(({ route }) => runsIt(route))
}
