// What the `getInitialProps` of `_app` takes from its context.
import type * as t from '@babel/types'
import { keysOf } from '../../../../lib/analysis/constants.js'
import { readsOfParameter } from '../../../../lib/analysis/reads.js'
import { beside, type Value } from '../../../../lib/analysis/value.js'
import type { Place, Project } from '../../../../lib/project/model.js'
import { placeAt } from '../../../../lib/project/place.js'
import { callOf } from '../../../../lib/source/tree.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { traceAppContext, type ContextUse } from '../../data/context-uses.js'
import { dataValuesOf } from '../../data/data-values.js'
import { STEADY_HEADER } from '../../data/shared-loader.js'

export interface AppContext {
  readsRequest: boolean
  /** Whether it may read a header that can change between two clicks, as a cookie can. */
  readsCookies: boolean
  readsRoute: boolean
  /** The status of each `res.writeHead(307, { Location })`. */
  redirects: Value[]
}

export function refuseAppData(place: Place, cause: string): never {
  throw new Obstacle('app-initial-props', place, `The \`getInitialProps\` of \`_app\` ${cause}.`)
}

const ROUTE_KEYS = /^(pathname|route|query|asPath|url)$/

/** What it can read under `app/`. `resolvedUrl` is undefined there, as it was. */
const READABLE = {
  context: /^(pathname|route|query|asPath|resolvedUrl|getInitialProps)$/,
  req: /^(headers|cookies|url|method)$/,
  res: /^statusCode$/,
}

/** The status, if the use is the call `res.writeHead(status, { Location })`. */
function redirectStatusOf(project: Project, { part, key, at }: ContextUse): Value | undefined {
  const [status, headers] = (part === 'res' && key === 'writeHead' && callOf(at.node)?.arguments) || []
  if (!status || !headers) return undefined
  const { keys, hasUnknown } = keysOf(dataValuesOf(project), beside(at, headers))
  return !hasUnknown && /^location$/i.test(keys.join()) ? beside(at, status) : undefined
}

function causeOf({ part, key, isWrite }: ContextUse): string {
  if (part === 'res') return `answers the request itself (\`res.${key}\`)`
  if (part === 'req') return `uses \`req.${key}\``
  return isWrite ? `adds \`${key}\` to its context` : `reads \`${key}\``
}

function readsOnlySteadyHeaders(project: Project, fn: Value, pageCalls: t.Node[]): boolean {
  const reads = readsOfParameter(dataValuesOf(project), fn, 0, { stopsAt: ({ taken }) => taken.length === 4 })
  return reads.every(({ end, site, taken: [first, part, key, header] }) => {
    if (end === 'tested' || first === 'Component' || (site && pageCalls.includes(site.node))) return true
    return end === 'stopped' && part === 'req' && key === 'headers' && STEADY_HEADER.test(header!)
  })
}

/** Throws an `Obstacle` for what no Server Component can do. `pageCalls` run the page's own `getInitialProps`. */
export function readAppContext(project: Project, fn: Value, pageCalls: t.Node[]): AppContext {
  const { uses, escapes, refreshesCookie, needs, takesRequest } = traceAppContext(project, fn)
  const redirects = uses.flatMap((use) => redirectStatusOf(project, use) ?? [])
  const endsRedirect = ({ part, key, at }: ContextUse): boolean =>
    part === 'res' && key === 'end' && redirects.length > 0 && callOf(at.node)?.arguments.length === 0
  const other = uses.find(
    (use) => use.isWrite || !(READABLE[use.part].test(use.key) || endsRedirect(use) || redirectStatusOf(project, use)),
  )
  const escape = escapes.find(({ at }) => !pageCalls.includes(at.node))
  const refuse = (at: Value, cause: string): never => refuseAppData(placeAt(at), `${cause}, which it cannot under app/`)
  if (other) refuse(other.at, causeOf(other))
  if (refreshesCookie) refuse(refreshesCookie, 'renews a cookie')
  if (escape) refuse(escape.at, `passes its context to ${escape.to}`)
  const readsRequest = takesRequest || needs.has('*') || [...needs].some((need) => /^re[qs]\b/.test(need))
  return {
    readsRequest,
    readsCookies: readsRequest && !readsOnlySteadyHeaders(project, fn, pageCalls),
    readsRoute: uses.some(({ key }) => ROUTE_KEYS.test(key)),
    redirects,
  }
}
