import type * as t from '@babel/types'
import type { Range } from '../../lib/source/edits.js'
import {
  callOf,
  closest,
  contains,
  declaratorOf,
  enclosingFunction,
  methodName,
  parentOf,
  returnsOf,
  withWrappers,
  type Call,
} from '../../lib/source/tree.js'
import { receiverOf, type Effect } from '../shared/effects/effect.js'
import { globalPathOf, importPathsOf } from '../shared/effects/names.js'
import { isDiscarded, isLink, isTimer, linkAfter, returnerOf, valueAround } from '../shared/effects/promises.js'
import { refuse } from './refusal.js'

/** An abort rejects the promise of a request. This is the code that the rejection then passes. */
export interface AbortFlow {
  /** Catch clauses and rejection callbacks. One passes the abort on if code after it would otherwise run. */
  handlers: Map<t.Node, 'swallow' | 'rethrow'>
  /** `finally` blocks and callbacks. */
  finalizers: Set<t.Node>
  /** Where nothing would catch it: a promise that is dropped, or a function that a timer calls. */
  loose: Set<t.Node>
  /** The code that waits for an answer. */
  continuations: Range[]
  /** The functions and chains that it passes through. */
  carriers: Set<t.Node>
}

export const emptyFlow = (): AbortFlow => ({
  handlers: new Map(),
  finalizers: new Set(),
  loose: new Set(),
  continuations: [],
  carriers: new Set(),
})

const ESCAPES = 'the promise of its request goes where an abort cannot be followed'

/** Follows rejections through chains, awaits, returns and `Promise.all`. Refuses where it loses sight of one. */
class Tracer {
  readonly flow = emptyFlow()
  #seen = { rejected: new Set<t.Node>(), caught: new Set<t.Node>() }

  constructor(private readonly effect: Effect) {}

  /** A caught abort is still followed, for the `finally` code further out. */
  follow(promise: t.Node, isRejected: boolean): void {
    const seen = this.#seen[isRejected ? 'rejected' : 'caught']
    if (seen.has(promise)) return
    seen.add(promise)
    this.flow.carriers.add(promise)
    const link = linkAfter(promise)
    if (link) return this.#followLink(link, isRejected)
    const value = valueAround(promise)
    const parent = parentOf(value)!
    if (value !== withWrappers(promise) && linkAfter(value)) return this.follow(value, isRejected)
    if (parent.type === 'AwaitExpression') return this.#followAwait(parent, isRejected)
    if (this.#isDropped(promise)) return void (isRejected && this.flow.loose.add(promise))
    const returner = returnerOf(promise)
    if (returner) return this.#followResult(returner, isRejected)
    const next = parent.type === 'ArrayExpression' ? this.#combinationOf(parent) : this.#onlyUseOf(value)
    this.follow(next ?? refuse(this.effect, ESCAPES), isRejected)
  }

  #followLink(link: Call, isRejected: boolean): void {
    const name = methodName(link)
    const [first, second] = link.arguments
    const handler = name === 'catch' ? first : name === 'then' ? second : undefined
    if (name === 'then' && first) this.flow.continuations.push(first)
    if (name === 'finally' && first) this.flow.finalizers.add(first)
    if (!handler || !isRejected) return this.follow(link, isRejected)
    const rethrows = this.#isWaitedFor(link)
    this.flow.handlers.set(handler, rethrows ? 'rethrow' : 'swallow')
    this.follow(link, rethrows)
  }

  #followAwait(wait: t.AwaitExpression, isRejected: boolean): void {
    const fn = enclosingFunction(wait)!
    const loop = closest(wait, (node) => node === fn || /^(For|While|DoWhile)/.test(node.type))!
    this.flow.continuations.push({ start: loop === fn ? wait.end : loop.start, end: fn.end })
    let isThrown = isRejected
    for (let node: t.Node = wait; node !== fn; node = parentOf(node)!) {
      const attempt: t.Node = parentOf(node)!
      if (attempt.type !== 'TryStatement') continue
      if (attempt.finalizer === node) refuse(this.effect, 'it makes a request in a `finally` block')
      if (attempt.finalizer) this.flow.finalizers.add(attempt.finalizer)
      if (!attempt.handler || attempt.block !== node || !isThrown) continue
      // A bare `return` would change the type of what other callers get.
      isThrown = returnsOf(fn).some((exit) => this.#givesResult(exit)) || this.#isResultWaitedFor(fn)
      this.flow.handlers.set(attempt.handler, isThrown ? 'rethrow' : 'swallow')
    }
    this.#followResult(fn, isThrown)
  }

  #givesResult(exit: t.ReturnStatement): boolean {
    return !!exit.argument && (!!enclosingFunction(exit)!.returnType || !!this.effect.outerFunctionAround(exit))
  }

  #followResult(fn: t.Function, isRejected: boolean): void {
    if (fn === this.effect.fn || fn.generator) refuse(this.effect, ESCAPES)
    this.flow.carriers.add(fn)
    for (const use of this.effect.usesOf(fn)) {
      const result = this.#resultAt(use)
      const receiver = receiverOf(use)
      if (result) this.follow(result, isRejected)
      else if (!receiver) refuse(this.effect, ESCAPES)
      else if (!isRejected) continue
      else if (isTimer(this.effect.file, receiver) || (use === fn && this.#ignoresResult(use))) this.flow.loose.add(use)
      else refuse(this.effect, ESCAPES)
    }
  }

  /** The promise that takes on the result of the function used here. */
  #resultAt(use: t.Node): t.Node | undefined {
    const receiver = receiverOf(use)
    if (!receiver) return callOf(use)
    if (isLink(receiver)) return receiver
    return /^(map|flatMap)$/.test(methodName(receiver) ?? '') ? this.#combinationOf(receiver) : undefined
  }

  #ignoresResult(use: t.Node): boolean {
    const receiver = receiverOf(use)
    if (!receiver) return false
    const name = methodName(receiver) ?? globalPathOf(this.effect.file, receiver.callee)
    return (
      isTimer(this.effect.file, receiver) ||
      /^(forEach|addEventListener)$/.test(name) ||
      (name === 'map' && isDiscarded(receiver))
    )
  }

  /** The `Promise.all()` that takes a list of promises. */
  #combinationOf(list: t.Node): Call | undefined {
    const { file } = this.effect
    const call = receiverOf(this.#onlyUseOf(list) ?? list)
    if (!call) return undefined
    const name = globalPathOf(file, call.callee)
    if (name === 'Promise.allSettled') refuse(this.effect, '`Promise.allSettled` would hand the abort on as a result')
    const isOfAxios = methodName(call) === 'all' && importPathsOf(file, call.callee)[0]?.source === 'axios'
    return isOfAxios || /^Promise\.(all|race|any)$/.test(name) ? call : undefined
  }

  /** The one reference to the constant that holds a value, if only declarations that do not wait lie between. */
  #onlyUseOf(value: t.Node): t.Node | undefined {
    const { file } = this.effect
    const declarator = declaratorOf(value)
    const [use, another] = file.bindingOf(declarator?.id)?.references ?? []
    if (!declarator || !use || another || enclosingFunction(use) !== enclosingFunction(value)) return undefined
    const between = [...file.nodes('AwaitExpression'), ...file.nodes('ReturnStatement'), ...file.nodes('IfStatement')]
    const isInterrupted = between.some(
      (node) =>
        declarator.end! <= node.start! &&
        (node.type === 'IfStatement' ? node.start! : node.end!) <= use.start! &&
        enclosingFunction(node) === enclosingFunction(use),
    )
    return isInterrupted ? undefined : use
  }

  #isDropped(promise: t.Node): boolean {
    if (isDiscarded(promise)) return true
    if (this.effect.file.bindingOf(declaratorOf(promise)?.id)?.references.length === 0) return true
    const fn = returnerOf(promise)
    if (fn === this.effect.fn) return fn.body.type !== 'BlockStatement'
    if (!fn || fn.async) return false
    // Caught here rather than at the call, since such a function may return nothing on another path.
    return this.effect.usesOf(fn).every((use) => (callOf(use) ? isDiscarded(callOf(use)!) : this.#ignoresResult(use)))
  }

  /** Whether anything but `finally` code runs once the promise is fulfilled. */
  #isWaitedFor(promise: t.Node, seen = new Set<t.Node>()): boolean {
    const link = linkAfter(promise)
    if (link) return methodName(link) === 'then' || this.#isWaitedFor(link, seen)
    if (this.#isDropped(promise)) return false
    const fn = returnerOf(promise)
    if (fn) return this.#isResultWaitedFor(fn, seen)
    const parent = parentOf(valueAround(promise))!
    const combination = parent.type === 'ArrayExpression' && this.#combinationOf(parent)
    if (combination) return this.#isWaitedFor(combination, seen)
    const waiter = enclosingFunction(promise)!
    const last = waiter.body.type === 'BlockStatement' ? waiter.body.body.at(-1) : undefined
    const endsFunction =
      parent.type === 'AwaitExpression' && last?.type === 'ExpressionStatement' && last.expression === parent
    return !endsFunction || this.#isResultWaitedFor(waiter, seen)
  }

  #isResultWaitedFor(fn: t.Function, seen = new Set<t.Node>()): boolean {
    if (seen.has(fn)) return false
    seen.add(fn)
    return this.effect.usesOf(fn).some((use) => {
      const result = this.#resultAt(use)
      return result !== undefined && this.#isWaitedFor(result, seen)
    })
  }
}

export function traceAbort(effect: Effect, promises: t.Node[]): AbortFlow {
  const tracer = new Tracer(effect)
  for (const promise of promises) tracer.follow(promise, true)
  return tracer.flow
}

export const isCarried = (flow: AbortFlow, node: t.Node): boolean =>
  [...flow.carriers].some((carrier) => contains(carrier, node))
