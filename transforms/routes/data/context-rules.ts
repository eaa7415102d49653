import type { Read } from '../../../lib/analysis/read.js'
import { Flow } from '../../../lib/analysis/reads.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { DataFunction } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import { isMember, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { checkEach } from '../../shared/next/several-obstacles.js'
import type { ContextFlow, ContextUse } from './context-uses.js'

const REQUEST_KEYS = ['headers', 'cookies', 'url', 'method']
const INITIAL_PROPS_KEYS = ['query', 'pathname', 'asPath', 'err', 'locale', 'locales', 'defaultLocale']
/** What the `res` of a route handler's helper has. */
export const HANDLER_KEYS = ['statusCode', 'setHeader', 'writeHead', 'write', 'end']

export const writesBody = ({ uses }: ContextFlow): boolean =>
  uses.some(({ part, key }) => part === 'res' && key === 'end')

/** `console.log(method)`, `${method} ${url}`, or `{ method }` for a package. */
function isLoggedOrCopied({ end, node, within, receiver }: Read): boolean {
  // For an argument, `within` starts with its position.
  if (receiver) return within.length > 1 || !!receiver.global?.startsWith('console.')
  return within.length > 0 || (end === 'used' && !isMember(parentOf(withWrappers(node))))
}

/** Whether the code asks which method it is, as a page that takes a form's POST does. */
function testsMethod(values: Values, { key, at }: ContextUse): boolean {
  if (key !== 'method') return false
  const flow = new Flow(values)
  const start = { ...at, taken: [], within: [] }
  if (at.node.type === 'ObjectProperty') flow.bind({ ...start, node: at.node.value })
  else flow.from(start)
  return !flow.reads.every(isLoggedOrCopied)
}

export const asksForMethod = ({ values, uses }: ContextFlow): boolean => uses.some((use) => testsMethod(values, use))

/** Throws at the uses of the context that cannot be served: the first of each kind. `served` are the keys of `res` that can. */
export function checkContext(flow: ContextFlow, kind: DataFunction, served: readonly string[]): void {
  const { values, uses, escapes } = flow
  // A route handler is told the method.
  const isHandler = served === HANDLER_KEYS
  // A wrapper may hang values of its own on the request: `req.user = user`.
  const isOwn = ({ part, key }: ContextUse): boolean =>
    uses.some((use) => use.isWrite && use.part === part && use.key === key)

  function obstacleOf(use: ContextUse): Obstacle | undefined {
    const { part, key, isWrite } = use
    const place = placeAt(use.at)
    if (part === 'res') {
      const isServed = served.includes(key) || (key === 'statusCode' && !isWrite)
      return isServed ? undefined : new Obstacle('writes-response', place, `\`${kind}\` uses \`res.${key}\`.`)
    }
    if (part === 'req') {
      const isServed = (REQUEST_KEYS.includes(key) || isOwn(use)) && (isHandler || !testsMethod(values, use))
      return isServed ? undefined : new Obstacle('reads-raw-request', place, `\`${kind}\` uses \`req.${key}\`.`)
    }
    if (key === 'previewData') return new Obstacle('preview-data', place, `\`${kind}\` reads \`previewData\`.`)
    const isLost =
      key === 'revalidateReason' || (kind === 'getInitialProps' && !INITIAL_PROPS_KEYS.includes(key) && !isOwn(use))
    return isLost
      ? new Obstacle('reads-raw-request', place, `\`${kind}\` reads \`${key}\` from its context.`)
      : undefined
  }

  // The context of getStaticProps is plain data.
  const escaping = (kind === 'getStaticProps' ? [] : escapes).map(
    ({ at, to }) => new Obstacle('context-escapes', placeAt(at), `The request of \`${kind}\` reaches ${to}.`),
  )
  const all = [...uses.flatMap((use) => obstacleOf(use) ?? []), ...escaping]
  const firsts = all.filter((obstacle) => obstacle === all.find(({ code }) => code === obstacle.code))
  checkEach(firsts.map((obstacle) => () => obstacle))
}
