// Reads the segment config, and the statuses, from what `getStaticProps` and the others return.
import { constantOf, constantsOf, textsOf } from '../../../lib/analysis/constants.js'
import { beside, present, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { placeAt } from '../../../lib/project/place.js'
import { closest, isWritten, keyName, parentOf } from '../../../lib/source/tree.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { isObjectLiteral } from './data-values.js'

export const resultsOf = (values: Values, functions: Value[]): Value[] =>
  present(functions.flatMap((fn) => values.results(fn)))

/** The `paths` that `getStaticPaths` can give. */
export const pathListsOf = (values: Values, functions: Value[]): Value[] =>
  values.members(resultsOf(values, functions), 'paths')

/** An assignment to `key` that `Values` does not tie to the result, as in `addLifetime(result)`. It may reach it. */
export function findLooseAssignment(values: Values, result: Value, key: string): Value | undefined {
  const followed = values.member(result, key).map(({ site }) => site?.node)
  const member = result.file
    .nodes('MemberExpression')
    .find((node) => keyName(node) === key && isWritten(node) && !followed.includes(parentOf(node)))
  return member && beside(result, member)
}

const computed = (at: Value, message: string): Obstacle => new Obstacle('computed-segment-config', placeAt(at), message)

/** In seconds: `Infinity` if the result is kept for ever, and undefined if only running the code tells. */
function lifetimeOf(values: Values, result: Value): number | undefined {
  // A package that makes the whole result may also count on the Pages Router in ways that cannot be seen.
  if (result.library)
    throw computed(result, `This result of \`getStaticProps\` is made by the package \`${result.library.source}\`.`)
  if (!isObjectLiteral(result) || findLooseAssignment(values, result, 'revalidate')) return undefined
  const seconds = constantOf(values, ...values.member(result, 'revalidate'))
  if (seconds === undefined || seconds === false) return Infinity
  return seconds === true || typeof seconds === 'number' ? Number(seconds) : undefined
}

export interface Revalidation {
  /** The `revalidate` that the route exports, if any. */
  seconds?: number
  /** A result with props that is now checked again sooner than it was. */
  shortened?: Value
  /** A result that makes the page set its lifetime while it renders, as no one number will do. */
  computed?: Value
}

/** The lifetime of the usual result serves the route if it is the shortest: no result is then kept for longer than before. */
export function revalidationOf(values: Values, results: Value[]): Revalidation {
  const lifetimes = results.map((result) => ({ result, seconds: lifetimeOf(values, result) }))
  const unknown = lifetimes.find(({ seconds }) => seconds === undefined)
  if (unknown) return { computed: unknown.result }
  const shortest = Math.min(...lifetimes.map(({ seconds }) => seconds!))
  const withProps = lifetimes.filter(({ result }) => present(values.member(result, 'props')).length > 0)
  const usual = withProps.findLast(({ result }) => !closest(result.node, ({ type }) => type === 'CatchClause'))
  if (usual && usual.seconds !== shortest) return { computed: usual.result }
  const shortened = withProps.find(({ seconds }) => seconds !== shortest)?.result
  return shortest === Infinity ? {} : { seconds: shortest, shortened }
}

/** Undefined for a page that has no `getStaticPaths`. */
export function fallbackOf(values: Values, functions: Value[]): boolean | 'blocking' | undefined {
  if (functions.length === 0) return undefined
  const results = resultsOf(values, functions)
  const fallbacks = present(values.members(results, 'fallback')).flatMap((value) => constantsOf(values, value))
  if (fallbacks.length > 0 && fallbacks.every((fallback) => fallback === false)) return false
  if (fallbacks.length > 0 && fallbacks.every((fallback) => fallback === true || fallback === 'blocking'))
    return fallbacks.includes(true) || 'blocking'
  throw computed(results[0] ?? functions[0]!, '`fallback` is computed at run time.')
}

const redirectsOf = (values: Values, results: Value[]): Value[] =>
  values.members(results, 'redirect').filter(isObjectLiteral)

/** `redirect()` answers only 307 and 308. The route is converted all the same, for a user who accepts the other status. */
export function statusObstacle(at: Value, status: unknown): Obstacle[] {
  if (status === undefined || status === 307 || status === 308) return []
  const message = `It redirects with ${typeof status === 'number' ? `status ${status}` : 'a computed status'}.`
  return [new Obstacle('redirect-status', placeAt(at), message)]
}

export const findOtherStatuses = (values: Values, results: Value[]): Obstacle[] =>
  redirectsOf(values, results).flatMap((redirect) =>
    values
      .member(redirect, 'statusCode')
      .flatMap((value) => constantsOf(values, value))
      .flatMap((status) => statusObstacle(redirect, status)),
  )

/** `redirect()` always adds the base path to a path. */
export function checkBasePath(values: Values, results: Value[], basePath: string): void {
  for (const redirect of redirectsOf(values, results)) {
    const leavesBasePath = basePath !== '' && present(values.member(redirect, 'basePath')).length > 0
    const destinations = values.member(redirect, 'destination').flatMap((value) => textsOf(values, value))
    if (leavesBasePath && !destinations.every((destination) => /^https?:/.test(destination)))
      throw new Obstacle('writes-response', placeAt(redirect), 'It redirects out of the base path.')
  }
}
