// A data function that uses `res` only to redirect: `res.writeHead(307, { Location: '/login' })`, and `res.end()`.
import { constantOf, constantsOf, keysOf } from '../../../lib/analysis/constants.js'
import { beside, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { callOf, parentOf } from '../../../lib/source/tree.js'
import type { Obstacle } from '../../shared/next/obstacle.js'
import type { ContextFlow, ContextUse } from './context-uses.js'
import { statusObstacle } from './results.js'

/** What the `res` of the `withRedirects` helper has. */
export const REDIRECT_KEYS = ['statusCode', 'setHeader', 'writeHead', 'end']

const STATUSES: unknown[] = [301, 302, 303, 307, 308]

interface Part {
  at: Value
  statuses?: unknown[]
  hasLocation?: boolean
}

const isLocation = (name: unknown): boolean => typeof name === 'string' && name.toLowerCase() === 'location'

/** Undefined if the use is no part of a redirect. */
function partOf(values: Values, { key, isWrite, at }: ContextUse): Part | undefined {
  const parent = parentOf(at.node)!
  if (key === 'statusCode' && !isWrite) return { at }
  if (key === 'statusCode' && parent.type === 'AssignmentExpression')
    return { at, statuses: constantsOf(values, beside(at, parent.right)) }
  const call = callOf(at.node)
  if (!call) return undefined
  // `res.writeHead(…).end()` is the one chain, and the helper has it.
  const next = parentOf(call)!
  const isLast =
    next.type !== 'MemberExpression' || (values.keyOf(at, next) === 'end' && callOf(next)?.arguments.length === 0)
  const [first, second, ...rest] = call.arguments.map((argument) => beside(at, argument))
  if (!isLast || rest.length > 0) return undefined
  if (key === 'end') return first ? undefined : { at }
  if (key === 'setHeader') return first && isLocation(constantOf(values, first)) ? { at, hasLocation: true } : undefined
  if (key !== 'writeHead' || !first) return undefined
  const { keys, hasUnknown } = second ? keysOf(values, second) : { keys: [], hasUnknown: false }
  return !hasUnknown && keys.every(isLocation)
    ? { at, statuses: constantsOf(values, first), hasLocation: keys.length > 0 }
    : undefined
}

/** Undefined unless all that it does with `res` is to redirect. Otherwise, its statuses that a page cannot answer with. */
export function findResponseRedirects(project: Project, { values, uses }: ContextFlow): Obstacle[] | undefined {
  const ofResponse = uses.filter(({ part }) => part === 'res')
  const parts = ofResponse.map((use) => partOf(values, use))
  // A `Location` has no base path added to it.
  if (project.config.basePath !== '' || !parts.every((part) => part !== undefined)) return undefined
  const statuses = parts.flatMap(({ at, statuses: found = [] }) => found.map((status) => ({ at, status })))
  const isRedirect =
    statuses.length > 0 &&
    statuses.every(({ status }) => STATUSES.includes(status)) &&
    parts.some(({ hasLocation }) => hasLocation)
  return isRedirect ? statuses.flatMap(({ at, status }) => statusObstacle(at, status)) : undefined
}
