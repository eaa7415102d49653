import { blocks } from '../findings/acceptance.js'
import type { Finding } from '../findings/catalogue.js'
import type { Migration } from '../run/migrate.js'
import { counted } from './display.js'
import { rankFindings, type FindingGroup } from './ranking.js'

const MAX_CAUSES = 3

/** What a report starts with when every route stays. */
export interface Standstill {
  headline: string
  /** The blockers that hold the most routes. */
  causes: FindingGroup[]
  /** What the run's edits are for all the same, as sentences. */
  edits: string[]
}

export function standstillOf({ routes, files, purposes }: Migration, findings: Finding[]): Standstill | undefined {
  if (routes.length === 0 || routes.some(({ status }) => status === 'moved')) return undefined
  const tried = routes.filter(({ reasons }) => !reasons.includes('not selected'))
  const blockers = rankFindings(findings.filter(blocks))
  return {
    headline: `No route can move: ${counted(tried.length, 'route')} ${tried.length === 1 ? 'is' : 'are'} held back.`,
    causes: blockers.filter(({ routeCount }) => routeCount > 0).slice(0, MAX_CAUSES),
    edits:
      files.length > 0 && purposes.length > 0
        ? [
            `The edits prepare for the move. They ${purposes.join('; they ')}.`,
            'You can take them now, or later with the move.',
          ]
        : [],
  }
}
