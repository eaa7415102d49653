import { inOriginal } from '../../../lib/run/places.js'
import { mayLeadTo } from '../../shared/next/url-targets.js'
import { mountRefreshOnBack } from '../../support/wiring/refresh-on-back.js'
import { hold, type Pass } from '../pass.js'
import { mayMatch, readMiddleware } from './middleware.js'

/**
 * Next.js 16 asks middleware on each click of a link that is not prefetched. Next.js 15 keeps a prerendered page that
 * a click ended on, also after a redirect, for five minutes. A page under `pages/` is a document load, which is not kept.
 */
export const checkKeptAnswers: Pass = (stage) => {
  const { moves } = stage
  const project = stage.original
  const middleware = parseInt(project.nextVersion ?? '15') < 16 && readMiddleware(project)
  if (!middleware) return {}
  const { noCache, redirects, rewrites, mayTurnAway } = middleware
  const matched = moves.filter(({ route }) => mayMatch(middleware, route))
  if (noCache) {
    const held = moves.filter(
      (move) => matched.includes(move) || [...redirects, ...rewrites].some((target) => mayLeadTo(target, move.route)),
    )
    const message = 'This header had middleware decide on each click.'
    return { findings: held.length > 0 ? [hold(stage, held, 'middleware-no-cache', inOriginal(noCache), message)] : [] }
  }
  const routes = matched.filter(({ route }) => route.data === 'getServerSideProps').map(({ route }) => route.id)
  if (!mayTurnAway || routes.length === 0) return {}
  const place = inOriginal({ file: project.middlewareFile!, line: 1 })
  return {
    findings: [{ code: 'middleware-redirect-kept', ...place, message: 'It may redirect these routes.', routes }],
  }
}

/** With `x-middleware-cache`, Back asked middleware too, even for a prerendered page. */
export const askMiddlewareOnBack: Pass = ({ project, moves, root }) => {
  const middleware = readMiddleware(project)
  const isAsked = middleware?.noCache && moves.some(({ route }) => route.kind === 'page' && mayMatch(middleware, route))
  return { changes: isAsked ? mountRefreshOnBack(project, root) : [] }
}
