import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project, Route } from '../../lib/project/model.js'
import { matchesFilter } from '../../lib/run/route-filters.js'
import type { RouteOutcome, Step, StepContext } from '../../lib/run/step.js'
import { attemptMove } from './attempt.js'
import type { Move } from './pass.js'
import { PASSES } from './phases.js'

const pagesOf = (project: Project): Route[] =>
  project.routes.filter(
    ({ router, kind, file }) => router === 'pages' && kind === 'page' && project.exclusionOf(file) !== 'absent',
  )

/** A route stays if the runner's check failed on anything that it runs. */
function frozenHolds({ project, frozen }: StepContext, routes: Route[]): Finding[] {
  return [...frozen].map((file) => {
    const reaching = routes.filter(({ entries }) => project.reachedFrom(entries).has(file))
    const held = (reaching.length > 0 ? reaching : routes).map(({ id }) => id)
    return { code: 'failed-check', file, line: 1, message: 'The routes that run this file stay with it.', routes: held }
  })
}

function outcomeOf(route: Route, move: Move | undefined, holds: Finding[]): RouteOutcome {
  const isDynamic = move?.isPerRequest ?? (route.data !== undefined && route.data !== 'getStaticProps')
  const codes = holds.filter(({ routes }) => routes?.includes(route.id)).map(({ code }) => code)
  const reasons = move ? [] : codes.length > 0 ? [...new Set(codes)] : ['not selected']
  return {
    route: route.id,
    status: move ? 'moved' : 'stayed',
    rendering: isDynamic ? 'dynamic' : 'static',
    reasons,
  }
}

/** Moves as many of the chosen routes as can move: it tries all, and tries again without those that are held back. */
export const routesStep: Step = {
  transforms: ['routes'],
  run(context) {
    const { project, routeFilters } = context
    const pages = pagesOf(project)
    const chosen = pages.filter(
      (route) => routeFilters.length === 0 || routeFilters.some((filter) => matchesFilter(route, filter)),
    )
    const holds = frozenHolds(context, chosen)
    const outcomes = (moves: readonly Move[]): RouteOutcome[] =>
      pages.map((route) =>
        outcomeOf(
          route,
          moves.find((move) => move.route === route),
          holds,
        ),
      )

    for (;;) {
      const routes = chosen.filter(({ id }) => !holds.some((finding) => finding.routes?.includes(id)))
      if (routes.length === 0) return { changes: [], findings: holds, routes: outcomes([]) }
      const { draft, moves, holds: found } = attemptMove(context, routes, PASSES)
      if (found.length === 0)
        return { changes: draft.changes, findings: [...holds, ...draft.findings], routes: outcomes(moves) }
      holds.push(...found)
    }
  },
}
