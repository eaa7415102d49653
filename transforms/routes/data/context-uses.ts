// What a data function, and all the app's code that it passes its context to, does with that context.
import type { Read, Step } from '../../../lib/analysis/read.js'
import { Flow } from '../../../lib/analysis/reads.js'
import { isWrittenOut, present, type Value } from '../../../lib/analysis/value.js'
import { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { withOutsideFiles } from '../../../lib/project/outside-files.js'
import * as tree from '../../../lib/source/tree.js'
import { TrpcContext } from '../../shared/libraries/trpc-context.js'
import { dataValuesOf } from './data-values.js'
import { isRequestReader, needsOfReader, refreshesCookie, savesCookie, writesWholeResponse } from './libraries.js'

/** One key that is read or set: `req.headers` has the part 'req' and the key 'headers'. */
export interface ContextUse {
  part: 'context' | 'req' | 'res'
  key: string
  isWrite: boolean
  /** The member expression, or the property of a pattern. */
  at: Value
}

export interface ContextFlow {
  /** What followed it. Unlike the app's usual values, these enter the packages of its workspace. */
  values: Values
  uses: ContextUse[]
  /** Where the trail is lost, and what it leads to. */
  escapes: { at: Value; to: string }[]
  /** A call that renewed a session's cookie through `res`. */
  refreshesCookie?: Value
  /** Whether it takes `req` from the context at all, if only to test it or to pass it on. */
  takesRequest: boolean
  /** Each part that the context must have: `params`, `req`, `req.headers`. `*` if the code asks which it has. */
  needs: Set<string>
}

/** `const { req } = context` and `const req = context.req` use nothing while `req` is never read. */
function isNeverRead({ file, node }: Value): boolean {
  const target = node.type === 'ObjectProperty' ? node.value : tree.declaratorOf(node)?.id
  return file.bindingOf(target)?.references.length === 0
}

/** `current = req` or `client.req = req`. The browser's modules, which may read it, are other instances under `app/`. */
function isShared({ file, node }: Value): boolean {
  const parent = tree.parentOf(tree.withWrappers(node))!
  if (parent.type !== 'AssignmentExpression' || tree.isWritten(node)) return false
  const isTopLevel = tree.boundIdentifiers(parent.left).some((name) => file.bindingOf(name)?.scope === file.program)
  return isTopLevel || tree.isMember(parent.left)
}

/** What the context has reached where its trail ends, unless that is harmless. */
function escapeAt({ end, node, within, receiver }: Read): string | undefined {
  if (end === 'stopped' || end === 'tested' || (end === 'used' && within.length === 0)) return undefined
  if (receiver) return escapeInto(receiver)
  const isComputed = (tree.isMember(node) || node.type === 'ObjectProperty') && tree.keyName(node) === undefined
  return isComputed ? 'a computed key' : 'code that cannot be followed'
}

function escapeInto(receiver: Value): string | undefined {
  // An optional callback that was left out is not called.
  if (receiver.isMissing || receiver.global?.startsWith('console.') || isRequestReader(receiver)) return undefined
  return receiver.library ? `the package \`${receiver.library.source}\`` : 'a function that cannot be followed'
}

/** `'res' in context`. */
function isSearched({ end, node }: Read): boolean {
  const parent = tree.parentOf(tree.withWrappers(node))
  return end === 'tested' && parent?.type === 'BinaryExpression' && parent.operator === 'in'
}

/** `depth` is the number of members between the first parameter and the context. `start` is a further place that has it. */
function trace(values: Values, functions: Value[], depth: number, start?: Value): ContextFlow {
  const found: ContextFlow = { values, uses: [], escapes: [], takesRequest: false, needs: new Set() }

  function isReturnedToNext({ node }: Value): boolean {
    const outer = tree.withWrappers(node)
    return functions.some((fn) => tree.isFunction(fn.node) && tree.returnedValues(fn.node).includes(outer))
  }

  function stopsAt(step: Step): boolean {
    const [first, second] = step.taken.slice(depth)
    const part = first === 'req' || first === 'res' ? first : 'context'
    const key = part === 'context' ? first : second
    if (isNeverRead(step)) return true
    found.takesRequest ||= part === 'req'
    if (first !== undefined) found.needs.add(first)
    if (part !== 'context' && key !== undefined) found.needs.add(`${part}.${key}`)
    if (key !== undefined) found.uses.push({ part, key, isWrite: tree.isWritten(step.node), at: step })
    else if (isShared(step)) found.escapes.push({ at: step, to: 'shared state' })
    else if (isReturnedToNext(step)) found.escapes.push({ at: step, to: 'code that cannot be followed' })
    else return false
    return true
  }

  const flow = new Flow(values, { stopsAt })
  for (const fn of present(functions)) {
    const isOwn = isWrittenOut(fn) && tree.isFunction(fn.node)
    const to = isOwn ? undefined : escapeInto(fn)
    if (isOwn) flow.enter(fn, { taken: [], within: ['0'] })
    else if (to) found.escapes.push({ at: fn, to })
  }
  if (start) flow.from({ ...start, taken: [], within: [] })
  const trpc = new TrpcContext(flow)
  for (const read of flow.reads) {
    if (trpc.follows(read)) continue
    if (read.receiver && writesWholeResponse(read.receiver)) {
      found.uses.push({ part: 'res', key: 'end', isWrite: false, at: read.site! })
      continue
    }
    const to = escapeAt(read) ?? (savesCookie(values, read) ? 'a session that may be saved' : undefined)
    if (to) found.escapes.push({ at: read.site ?? read, to })
    if (isSearched(read)) found.needs.add('*')
    if (read.receiver && isRequestReader(read.receiver))
      for (const need of needsOfReader(read.receiver)) found.needs.add(need)
    if (read.receiver && refreshesCookie(read.receiver)) found.refreshesCookie = read.site
  }
  return found
}

export function traceContext(project: Project, functions: Value[]): ContextFlow {
  const values = new Values(withOutsideFiles(project), dataValuesOf(project).options)
  return trace(values, functions, 0)
}

/** The same from one expression that is the context, such as the argument of `getSession(context)`. */
export const traceContextFrom = ({ values }: ContextFlow, start: Value): ContextFlow => trace(values, [], 0, start)

/** For the `getInitialProps` of `_app`, which takes `{ ctx, router, Component, AppTree }`. Each counts as a context. */
export const traceAppContext = (project: Project, fn: Value): ContextFlow => trace(dataValuesOf(project), [fn], 1)
