// A route moves only when all of its blockers are fixed, so the routes that a blocker holds are not those that it frees.
import { CATALOGUE, type FindingCode } from '../findings/catalogue.js'
import type { RouteOutcome } from '../run/step.js'

export interface Freed {
  routes: number
  /** Some of them may have blockers that show only once the known ones are fixed. */
  isUpperBound: boolean
}

/** What is gained by fixing every place of one blocker. */
export interface Fix {
  code: FindingCode
  /** How many routes it holds back. */
  holds: number
  /** The routes that have no other blocker. */
  freesAlone: Freed
  /** All that are free once this fix and those before it in the list are made. */
  freesWithEarlier: Freed
}

interface HeldRoute {
  blockers: FindingCode[]
  isFullyChecked: boolean
}

const isFindingCode = (reason: string): reason is FindingCode => Object.hasOwn(CATALOGUE, reason)

const freedBy = (routes: readonly HeldRoute[], fixed: readonly FindingCode[]): HeldRoute[] =>
  routes.filter(({ blockers }) => blockers.every((code) => fixed.includes(code)))

const heldBy = (routes: readonly HeldRoute[], code: FindingCode): HeldRoute[] =>
  routes.filter(({ blockers }) => blockers.includes(code))

/** Each round takes the blockers that are left on some route, choosing the route that frees the most for each fix. */
function orderOfFixes(routes: readonly HeldRoute[]): FindingCode[] {
  const combinations = [...new Map(routes.map(({ blockers }) => [blockers.join(), blockers])).values()]
  const order: FindingCode[] = []
  for (;;) {
    const freed = freedBy(routes, order).length
    const [best] = combinations
      .map((blockers) => blockers.filter((code) => !order.includes(code)))
      .filter((codes) => codes.length > 0)
      .map((codes) => ({ codes, gain: (freedBy(routes, [...order, ...codes]).length - freed) / codes.length }))
      .sort((a, b) => b.gain - a.gain)
    if (!best) return order
    order.push(...best.codes.sort((a, b) => heldBy(routes, b).length - heldBy(routes, a).length))
  }
}

/** One for each blocker that holds a route, in an order that frees routes early. */
export function planFixes(outcomes: readonly RouteOutcome[]): Fix[] {
  const routes = outcomes
    .map(({ reasons, mayHaveMoreBlockers }) => ({
      blockers: reasons.filter(isFindingCode),
      isFullyChecked: !mayHaveMoreBlockers,
    }))
    .filter(({ blockers }) => blockers.length > 0)
  function freed(fixed: FindingCode[]): Freed {
    const free = freedBy(routes, fixed)
    return { routes: free.length, isUpperBound: free.some(({ isFullyChecked }) => !isFullyChecked) }
  }
  return orderOfFixes(routes).map((code, position, order) => ({
    code,
    holds: heldBy(routes, code).length,
    freesAlone: freed([code]),
    freesWithEarlier: freed(order.slice(0, position + 1)),
  }))
}

export const describeFreed = ({ routes, isUpperBound }: Freed): string => `${isUpperBound ? 'up to ' : ''}${routes}`

/** Says what "up to" means, if it is used. The last fix frees every route. */
export const upperBoundNote = (fixes: readonly Fix[]): string[] =>
  fixes.at(-1)?.freesWithEarlier.isUpperBound
    ? ['"Up to": a blocker kept some checks from running, so fixing it can bring another to light.']
    : []
