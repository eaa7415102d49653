import { placeAt } from '../../../lib/project/place.js'
import { isMember, isWritten, keyName, stringValue } from '../../../lib/source/tree.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import type { Value, Values } from './values.js'

type Constant = string | number | boolean

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '*': (a, b) => a * b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '/': (a, b) => a / b,
}

/** The one literal that all the values come to: 3600 for `60 * MINUTE`. */
function constantOf(values: Values, candidates: Value[]): Constant | undefined {
  const constants = candidates.map((value): Constant | undefined => {
    const { node } = value
    if (node.type === 'NumericLiteral' || node.type === 'BooleanLiteral') return node.value
    if (node.type !== 'BinaryExpression') return stringValue(node)
    const [a, b] = [node.left, node.right].map((side) => constantOf(values, values.of(value, side)))
    return typeof a === 'number' && typeof b === 'number' ? ARITHMETIC[node.operator]?.(a, b) : undefined
  })
  return new Set(constants).size === 1 ? constants[0] : undefined
}

const computed = (at: Value, message: string): Obstacle => new Obstacle('computed-segment-config', placeAt(at), message)

/** In seconds. `Infinity` if the result is kept for ever. */
function lifetimeOf(values: Values, result: Value): number {
  if (result.node.type !== 'ObjectExpression')
    throw computed(result, 'It cannot be told whether this result of `getStaticProps` has a `revalidate`.')
  const assigned = result.file
    .nodes('MemberExpression')
    .find((node) => isMember(node) && keyName(node) === 'revalidate' && isWritten(node))
  if (assigned) throw computed({ ...result, node: assigned }, '`revalidate` is assigned at run time.')
  const candidates = values.member(result, 'revalidate')
  const seconds = candidates.length === 0 ? false : constantOf(values, candidates)
  if (seconds === undefined || typeof seconds === 'string')
    throw computed(result, '`revalidate` is computed at run time.')
  return seconds === false ? Infinity : Number(seconds)
}

/** The `revalidate` of the route. A 404 or a redirect may be checked again sooner than before, and never later. */
export function revalidateOf(values: Values, results: Value[]): number | undefined {
  const lifetimes = results.map((result) => ({ result, seconds: lifetimeOf(values, result) }))
  const shortest = Math.min(...lifetimes.map(({ seconds }) => seconds))
  const longer = lifetimes.find(
    ({ result, seconds }) => seconds > shortest && values.member(result, 'props').length > 0,
  )
  if (longer)
    throw computed(longer.result, `Another result of \`getStaticProps\` has a shorter \`revalidate\`, ${shortest}.`)
  return shortest === Infinity ? undefined : shortest
}

export function fallbackOf(values: Values, functions: Value[]): boolean | 'blocking' {
  const results = functions.flatMap((fn) => values.results(fn))
  const fallbacks = values.members(results, 'fallback').map((value) => constantOf(values, [value]))
  if (fallbacks.length > 0 && fallbacks.every((fallback) => fallback === false)) return false
  if (fallbacks.length > 0 && fallbacks.every(Boolean)) return fallbacks.includes(true) || 'blocking'
  throw computed(results[0] ?? functions[0]!, '`fallback` is computed at run time.')
}

export function checkRedirects(values: Values, results: Value[]): void {
  for (const redirect of values.members(results, 'redirect').filter(({ node }) => node.type === 'ObjectExpression')) {
    for (const value of values.member(redirect, 'statusCode')) {
      const status = constantOf(values, [value])
      if (status !== 307 && status !== 308)
        throw new Obstacle(
          'redirect-status',
          placeAt(redirect),
          `It redirects with ${status ? `status ${status}` : 'a computed status'}.`,
        )
    }
    const leavesBasePath = values.project.config.basePath !== '' && values.member(redirect, 'basePath').length > 0
    const destination = constantOf(values, values.member(redirect, 'destination'))
    if (leavesBasePath && !/^https?:/.test(String(destination)))
      throw new Obstacle('redirect-status', placeAt(redirect), 'It redirects out of the base path.')
  }
}
