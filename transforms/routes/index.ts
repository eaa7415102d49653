import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project, Route } from '../../lib/project/model.js'
import { matchesFilter } from '../../lib/run/route-filters.js'
import type { RouteOutcome, Step, StepContext } from '../../lib/run/step.js'
import { attemptMove, type Attempt } from './attempt.js'
import { Draft } from './draft.js'
import type { Move } from './pass.js'
import { PASSES } from './phases.js'
import { surveyRoutes, type SurveyResult } from './survey/index.js'

const pagesOf = (project: Project): Route[] =>
  project.routes.filter(
    ({ router, kind, file }) => router === 'pages' && kind === 'page' && project.exclusionOf(file) !== 'absent',
  )

/** A route stays if the runner's check failed on anything that it runs. */
function frozenHolds({ project, frozen }: StepContext, routes: readonly Route[]): Finding[] {
  return [...frozen].map((file) => {
    const reaching = routes.filter(({ entries }) => project.reachedFrom(entries).has(file))
    const held = (reaching.length > 0 ? reaching : routes).map(({ id }) => id)
    return { code: 'failed-check', file, line: 1, message: 'The routes that run this file stay with it.', routes: held }
  })
}

function outcomeOf(route: Route, move: Move | undefined, { holds, unchecked }: SurveyResult): RouteOutcome {
  const isDynamic = move?.isPerRequest ?? (route.data !== undefined && route.data !== 'getStaticProps')
  const codes = holds.filter(({ routes }) => routes?.includes(route.id)).map(({ code }) => code)
  const reasons = move ? [] : codes.length > 0 ? [...new Set(codes)] : ['not selected']
  return {
    route: route.id,
    status: move ? 'moved' : 'stayed',
    rendering: isDynamic ? 'dynamic' : 'static',
    reasons,
    ...(!move && unchecked.has(route.id) && { mayHaveMoreBlockers: true }),
  }
}

/** Tries to move all of the routes, and tries again without those that are held back, until none is. */
function moveMost(context: StepContext, chosen: readonly Route[]): Attempt {
  const holds = frozenHolds(context, chosen)
  for (;;) {
    const routes = chosen.filter(({ id }) => !holds.some((finding) => finding.routes?.includes(id)))
    if (routes.length === 0) return { draft: new Draft(context.project), moves: [], holds }
    const attempt = attemptMove(context, routes, PASSES)
    if (attempt.holds.length === 0) return { ...attempt, holds }
    holds.push(...attempt.holds)
  }
}

/** Moves as many of the chosen routes as can move, and finds all that keeps each of the others under `pages/`. */
export const routesStep: Step = {
  transforms: ['routes'],
  picksRoutes: true,
  run(context) {
    const { project, routeFilters } = context
    const pages = pagesOf(project)
    const chosen = pages.filter(
      (route) => routeFilters.length === 0 || routeFilters.some((filter) => matchesFilter(route, filter)),
    )
    const { draft, moves, holds: firstHolds } = moveMost(context, chosen)
    const moveOf = (route: Route): Move | undefined => moves.find((move) => move.route === route)
    const held = chosen.filter((route) => !moveOf(route))
    const survey = surveyRoutes(context, held, chosen.filter(moveOf), PASSES)
    // A route's first reason is the one that stopped its move.
    const holds = [...firstHolds, ...survey.holds]
    return {
      changes: draft.changes,
      findings: [...holds, ...draft.findings],
      routes: pages.map((route) => outcomeOf(route, moveOf(route), { ...survey, holds })),
    }
  },
}
