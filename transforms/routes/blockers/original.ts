import type { Route } from '../../../lib/project/model.js'
import type { Move, Stage } from '../pass.js'

/** The moves that run a file of the user's own code. An error page is part of every route under `app/`. */
export function movesRunning(stage: Stage, path: string): readonly Move[] {
  const { original } = stage
  const runsIt = ({ entries }: Route): boolean => original.reachedFrom(entries).has(path)
  const isInErrorPage = original.routes.some(
    (route) => route.router === 'pages' && route.kind === 'error' && runsIt(route),
  )
  return isInErrorPage ? stage.moves : stage.moves.filter(({ route }) => runsIt(route))
}
