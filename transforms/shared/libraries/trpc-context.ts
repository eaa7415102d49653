// A data function gives tRPC a context, and tRPC gives it to the procedures that are called, and to their middleware.
import { pathOf } from '../../../lib/analysis/key-reads.js'
import type { Read } from '../../../lib/analysis/read.js'
import { readsOf, type Flow } from '../../../lib/analysis/reads.js'
import { beside, isWrittenOut, present, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { isCall, isFunction, isMember, methodName, unwrap, type Call } from '../../../lib/source/tree.js'

const HELPERS = /^@trpc\/react-query\/(server|ssg)#create(ServerSide|ProxySSG)Helpers$/
const TAKES_CONTEXT = ['use', 'middleware', 'unstable_pipe', 'query', 'mutation', 'subscription']
/** Their arguments never see the context. */
const TAKES_SCHEMA = ['input', 'output', 'meta']

const isOfServer = (value: Value, name: RegExp): value is Value & { node: Call } =>
  value.library?.source === '@trpc/server' && name.test(value.library.name) && isCall(value.node)

/** The procedures and routers that a router has under a key. */
function membersOf(values: Values, router: Value, key: string): Value[] {
  if (!isOfServer(router, /\.(router|mergeRouters)\(\)$/)) return present(values.member(router, key))
  return router.node.arguments
    .flatMap((argument) => values.of(router, argument))
    .flatMap((part) => membersOf(values, part, key))
}

/** The app's functions in `t.procedure.use(check).query(resolve)`. What cannot be read is among them, as it is. */
function functionsOf(values: Values, link: Value): Value[] {
  if (link.library?.source !== '@trpc/server') return [link]
  const { node, library } = link
  if (/\.(procedure|create\(\))$/.test(library.name)) return []
  const method = library.name.split('.').at(-1)!.replace('()', '')
  if (!isCall(node) || ![...TAKES_CONTEXT, ...TAKES_SCHEMA].includes(method)) return [link]
  const callee = unwrap(node.callee)
  const parts = [
    ...(isMember(callee) && method !== 'middleware' ? [callee.object] : []),
    ...(TAKES_CONTEXT.includes(method) ? node.arguments : []),
  ]
  return parts.flatMap((part) => values.of(link, part)).flatMap((value) => functionsOf(values, value))
}

/** A call that gives a router a context. `depth` is the number of keys from the arguments to that context. */
interface Handover {
  routers: Value[]
  depth: number
  /** Whether a procedure is run by a method of its own: `helpers.post.list.prefetch()`. */
  hasVerb: boolean
}

function handoverAt(values: Values, { receiver, site, within }: Read): Handover | undefined {
  if (!receiver?.library || !site || !isCall(site.node) || within[0] !== '0') return undefined
  const { source, name } = receiver.library
  if (HELPERS.test(`${source}#${name}`) && within[1] === 'ctx')
    return { routers: values.members(values.of(site, site.node.arguments[0]), 'router'), depth: 2, hasVerb: true }
  const callee = unwrap(site.node.callee)
  if (source === '@trpc/server' && methodName(site.node) === 'createCaller' && isMember(callee))
    return { routers: values.of(site, callee.object), depth: 1, hasVerb: false }
  if (isOfServer(receiver, /\.createCallerFactory\(\)$/) && receiver.node.arguments[0])
    return { routers: values.of(receiver, receiver.node.arguments[0]), depth: 1, hasVerb: false }
  return undefined
}

/** Takes the trail of a value up again in the functions that tRPC passes it to. */
export class TrpcContext {
  #entered: Value[] = []

  constructor(private readonly flow: Flow) {}

  /** False if the read is no call of tRPC, or if not all of the code that it leads to can be found. */
  follows(read: Read): boolean {
    const { values } = this.flow
    if (this.#isPassedToNext(read)) return this.#enter(this.#entered, read, 2)
    const handover = handoverAt(values, read)
    const functions = handover && this.#functionsCalled(read.site!, handover)
    if (!functions?.every((fn) => isWrittenOut(fn) && isFunction(fn.node))) return false
    this.#entered.push(...functions)
    return this.#enter(functions, read, handover!.depth)
  }

  /** `next({ ctx: { request: ctx.req } })` in a middleware, which may give the value another name for those after it. */
  #isPassedToNext({ receiver, within }: Read): boolean {
    return this.#entered.length > 0 && !!receiver?.isUnknown && pathOf(receiver) === 'next' && within[1] === 'ctx'
  }

  #enter(functions: Value[], { taken, within }: Read, depth: number): true {
    for (const fn of functions) this.flow.enter(fn, { taken, within: ['0', 'ctx', ...within.slice(depth)] })
    return true
  }

  #functionsCalled(site: Value, { routers, hasVerb }: Handover): Value[] | undefined {
    const { values } = this.flow
    const reads = readsOf(values, beside(site, site.node)).filter(
      ({ end, taken: [key] }) => end !== 'tested' && !(hasVerb && (key === 'dehydrate' || key === 'queryClient')),
    )
    if (reads.some(({ end }) => end !== 'called')) return undefined
    return reads
      .flatMap(({ taken }) =>
        (hasVerb ? taken.slice(0, -1) : taken).reduce(
          (owners, key) => owners.flatMap((owner) => membersOf(values, owner, key)),
          routers,
        ),
      )
      .flatMap((procedure) => functionsOf(values, procedure))
  }
}
