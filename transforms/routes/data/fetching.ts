// Decides which data functions need `withFreshFetch` for their requests to be made as they were under pages/.
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { findCacheOption } from '../../shared/fetches/cache-options.js'
import { codeRunBy } from '../../shared/fetches/code.js'
import { fetchesIn, packagesIn, usesFetchClient } from '../../shared/fetches/uses.js'
import type { Move } from '../pass.js'
import { dataValuesOf } from './data-values.js'
import { LIFTED_NAME } from './initial-props.js'
import { listMemoisedCalls } from './memoised-calls.js'
import { findRepeatedCacheCall, mayRepeatFetch } from './repeats.js'

export interface Fetching {
  /** Whether the function for the props, or `getStaticPaths`, may call `fetch` at all. */
  mayFetch: boolean
  /** Whether the function for the props needs `withFreshFetch`. */
  wrapsProps: boolean
  wrapsPaths: boolean
  /** The code that the function for the props may run. */
  code: Located[]
  /** The code that will run inside `withFreshFetch`. */
  wrapped: Located[]
}

/**
 * Whether a render under `app/` could answer a request of this exported function from a cache or from memory.
 * Throws an `Obstacle` if React's `cache` could, which nothing turns off.
 */
export function needsFreshFetch(project: Project, path: string, name: string, code: Located[]): boolean {
  const fetches = fetchesIn(project, code)
  // What a client requests, and whether it tries again, cannot be seen.
  const isNeeded = usesFetchClient(project, code) || !!findCacheOption(project, code)
  if (fetches.length === 0 && !packagesIn(project, code).includes('react')) return isNeeded
  const values = dataValuesOf(project)
  const calls = listMemoisedCalls(project, path, name)
  const repeated = findRepeatedCacheCall(values, calls)
  if (repeated) throw new Obstacle('memoised-call', placeAt(repeated), 'This call may repeat an earlier one.')
  return isNeeded || mayRepeatFetch(values, code, fetches, calls)
}

/** `not-found` is rendered along with every page, and has no settings of its own that could keep those static. */
function checkErrorPage(project: Project, code: Located[]): void {
  const option = findCacheOption(project, code, ['caches', 'opts-out'])
  const message = 'This `fetch` option of the 404 page would apply to every route.'
  if (option) throw new Obstacle('caching-wakes-up', placeAt(option), message)
}

/** Throws an `Obstacle` if the route must stay. */
export function fetchingOf(project: Project, { route, page }: Move): Fetching {
  const name = route.data === 'getInitialProps' ? LIFTED_NAME : route.data!
  const props = codeRunBy(project, page, name)
  if (route.kind === 'error') {
    checkErrorPage(project, props)
    return { mayFetch: false, wrapsProps: false, wrapsPaths: false, code: props, wrapped: [] }
  }
  const paths = codeRunBy(project, page, 'getStaticPaths')
  const all = [...props, ...paths]
  const wrapsProps = needsFreshFetch(project, page, name, props)
  // `generateStaticParams` is no render, so nothing is memoised there.
  const wrapsPaths = !!findCacheOption(project, paths)
  const asksForSession = packagesIn(project, all).includes('next-auth/react')
  return {
    mayFetch:
      wrapsProps ||
      wrapsPaths ||
      asksForSession ||
      fetchesIn(project, all).length > 0 ||
      usesFetchClient(project, paths),
    wrapsProps,
    wrapsPaths,
    code: props,
    wrapped: [...(wrapsProps ? props : []), ...(wrapsPaths ? paths : [])],
  }
}
