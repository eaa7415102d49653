// `redirect()` and `notFound()` act only when the page is rendered, and set the status only outside any Suspense boundary.
import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { Place } from '../../../../lib/project/model.js'
import { placeAt } from '../../../../lib/project/place.js'
import { specialNameOf } from '../../../shared/boundaries/server-code.js'
import type { Doubt } from '../../../shared/boundaries/withholding.js'
import { mayRedirectOrMiss } from '../../data/statuses.js'
import { entriesOf, hold, type Move, type Pass } from '../../pass.js'
import { withholderFinder, wrappersOf } from './guards.js'

const MESSAGES: Record<Doubt, string> = {
  suspends: 'Below this Suspense boundary, the redirect or the 404 of a page would answer 200.',
  delays: 'This component may not render the page at first, whose redirect or 404 would then answer 200.',
  withholds: 'This can be shown in place of the page, whose redirect or 404 would then not happen.',
  unknown: 'This component may not always render the page, whose redirect or 404 would then not happen.',
}

/** Holds the routes that can redirect or answer 404 below a wrapper that they cannot render themselves. */
export const checkStatuses: Pass = (stage) => {
  const { project, before, moves } = stage
  const withholderIn = withholderFinder(project, ['suspends', 'withholds', 'unknown'])
  const obstacleOf = (move: Move): [Place, string] | undefined => {
    const loading = entriesOf(stage, move).find((path) => specialNameOf(path) === 'loading')
    if (loading) return [{ file: loading, line: 1 }, MESSAGES.suspends]
    const withholder = wrappersOf(stage, move).map(withholderIn).find(Boolean)
    return withholder && [placeAt(withholder), MESSAGES[withholder.doubt]]
  }
  const findings = moves.flatMap((move): Finding[] => {
    const obstacle = move.route.kind === 'page' && move.route.data ? obstacleOf(move) : undefined
    return obstacle && mayRedirectOrMiss(before, move.route)
      ? [hold(stage, [move], 'status-below-wrapper', ...obstacle)]
      : []
  })
  return { findings }
}
