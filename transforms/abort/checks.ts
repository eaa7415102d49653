// Where `if (signal.aborted)` goes, so that nothing which shows an answer runs between a wait and the next check.
import type * as t from '@babel/types'
import {
  closest,
  contains,
  enclosingFunction,
  isCall,
  methodName,
  parentOf,
  returnedValues,
  unwrap,
} from '../../lib/source/tree.js'
import { callsIn, functionBehind, receiverOf, type Effect } from '../shared/effects/effect.js'
import { isDiscarded, isLink, linkAfter } from '../shared/effects/promises.js'
import { appFunctionOf } from './inputs.js'
import { refuse } from './refusal.js'
import { isLoop, pausesIn } from './waits.js'

export type Check =
  /** `if (aborted) return`, above a statement. `wait` is first taken out of that. */
  | { kind: 'exit'; node: t.Statement; wait?: t.AwaitExpression }
  /** `if (!aborted)` around a statement, or around the body of an arrow. */
  | { kind: 'condition'; node: t.Node; wait?: t.AwaitExpression }
  /** All of a `finally` block, or of a callback of a chain that is a name or has no block. */
  | { kind: 'whole'; node: t.Node }

const NO_PLACE = 'a check for a late answer has no place where it would skip nothing else'

const isBranching = (node: t.Node): boolean => /^(Conditional|Logical|Optional\w+)Expression$/.test(node.type)

const statementsAround = (node: t.Node): t.Statement[] => {
  const parent = parentOf(node)!
  if (node === enclosingFunction(node)!.body) return []
  return [...statementsAround(parent), ...(parent.type === 'BlockStatement' ? [node as t.Statement] : [])]
}

/** Whether a function's run can pass the pause and then come to the node. */
function leadsTo(pause: t.Node, node: t.Node): boolean {
  const fn = enclosingFunction(pause)!
  const loop = closest(pause, (outer) => isLoop(outer) && contains(outer, node) && contains(fn, outer))
  const fork = closest(pause, (outer) => contains(outer, node))
  const isOtherBranch = fork?.type === 'IfStatement' && !contains(fork.test, pause)
  return !!loop || (pause.end! <= node.end! && !isOtherBranch)
}

/** Whether anything gets the value that a link of a chain gives. */
function isValueUsed(link: t.Node): boolean {
  const next = linkAfter(link)
  return next ? methodName(next) === 'then' || isValueUsed(next) : !isDiscarded(link)
}

class Placer {
  readonly checks: Check[] = []
  readonly #places = new Set<t.Node>()

  /** `work` is what must run whether or not the answer is late: calls that may write. */
  constructor(
    private readonly effect: Effect,
    private readonly work: t.Node[],
  ) {}

  /** Finds where the node runs straight after a wait: where it is, or where its function is used. */
  find(node: t.Node, seen = new Set<t.Node>()): void {
    const { effect } = this
    if (seen.has(node)) return
    seen.add(node)
    const fn = enclosingFunction(node)!
    const pauses = pausesIn(effect, fn).filter((pause) => leadsTo(pause, node))
    if (isLink(receiverOf(node)) || isLink(receiverOf(fn)) || pauses.length > 0) this.#places.add(node)
    else if (fn !== effect.fn) for (const use of effect.usesOf(fn)) this.find(use, seen)
  }

  placeAll(): void {
    for (const node of [...this.#places].sort((a, b) => a.start! - b.start!)) {
      if (!this.checks.some((check) => this.#covers(check, node))) this.checks.push(this.#checkFor(node))
    }
  }

  /** The pauses that can come between the start of `from` and the node. */
  #pausesBetween(from: t.Node, node: t.Node): t.Node[] {
    return pausesIn(this.effect, enclosingFunction(node)!).filter(
      (pause) =>
        from.start! <= pause.start! &&
        (pause.end! <= node.end! ||
          !!closest(pause, (loop) => isLoop(loop) && contains(loop, node) && from.start! <= loop.start!)),
    )
  }

  #covers(check: Check, node: t.Node): boolean {
    const { kind, node: at } = check
    if (at === node) return true
    if (enclosingFunction(at) !== enclosingFunction(node)) return false
    if (kind === 'condition') return contains(at, node)
    const isBelow = kind === 'whole' ? contains(at, node) : at.start! <= node.start! && contains(parentOf(at)!, node)
    const isAbove = (pause: t.Node): boolean => kind === 'exit' && !!check.wait && contains(check.wait, pause)
    return isBelow && !isLink(receiverOf(node)) && this.#pausesBetween(at, node).every(isAbove)
  }

  #holdsWork(code: t.Node): boolean {
    return this.effect.pathsTo(this.work).some((step) => contains(code, step))
  }

  #checkFor(node: t.Node): Check {
    const { effect } = this
    if (isLink(receiverOf(node))) return this.#whole(node, node)
    const fn = enclosingFunction(node)!
    if (fn.body.type !== 'BlockStatement') {
      const body = unwrap(fn.body)
      if (this.#pausesBetween(fn.body, node).length === 0 && isLink(receiverOf(fn))) return this.#whole(fn, body)
      return body === node ? this.#condition(fn.body, node) : refuse(effect, NO_PLACE)
    }
    const statements = statementsAround(node)
    const first = statements.find(
      (statement) =>
        this.#pausesBetween(statement, node).length === 0 &&
        (isLink(receiverOf(fn)) ||
          pausesIn(effect, fn).some((pause) => pause.end! <= statement.start! && leadsTo(pause, statement))),
    )
    const own = closest(node, (outer) => /(Statement|Declaration)$/.test(outer.type))!
    const finalizer = closest(node, (outer) => {
      const attempt = parentOf(outer)
      return attempt?.type === 'TryStatement' && attempt.finalizer === outer && contains(fn, outer)
    })
    // A `return` in a `finally` block would swallow the error that is on its way out.
    if (finalizer && !this.#holdsWork(finalizer) && !pausesIn(effect, fn).some((pause) => contains(finalizer, pause)))
      return { kind: 'whole', node: finalizer }
    const exit = first && !finalizer ? this.#startOfRun(first, fn) : undefined
    const isOnlyOne = own === exit && own.type === 'ExpressionStatement' && own.loc!.start.line === own.loc!.end.line
    const endsBlock = isOnlyOne && (parentOf(own) as t.BlockStatement).body.at(-1) === own
    if (exit && !endsBlock && this.#canExit(fn, exit)) return { kind: 'exit', node: exit }
    if (own.type !== 'ExpressionStatement') refuse(effect, NO_PLACE)
    const check = this.#condition(own, node)
    const goesOn = statements.includes(own) && (parentOf(own) as t.BlockStatement).body.at(-1) !== own
    const { wait } = check
    return wait && goesOn && !finalizer && this.#canExit(fn, wait) ? { kind: 'exit', node: own, wait } : check
  }

  /** The first of the statements that run without a pause up to this one. */
  #startOfRun(statement: t.Statement, fn: t.Function): t.Statement {
    const { body } = parentOf(statement) as t.BlockStatement
    const pauses = pausesIn(this.effect, fn)
    const above = body.slice(0, body.indexOf(statement))
    return body[above.findLastIndex((other) => pauses.some((pause) => contains(other, pause))) + 1]!
  }

  /** Whether a `return` above a statement, or below an `await`, skips no work, and changes nothing that other code gets from the function. */
  #canExit(fn: t.Function, at: t.Node): boolean {
    const { file } = this.effect
    const loop = closest(at, (outer) => isLoop(outer) && contains(fn, outer))
    const isDone = (node: t.Node): boolean =>
      contains(fn, node) && node.end! <= (loop?.start ?? (at.type === 'AwaitExpression' ? at.end! : at.start!))
    const isSkipped = (node: t.Node): boolean => contains(fn, node) && !isDone(node)
    const link = receiverOf(fn)
    const feedsChain = isLink(link) && isValueUsed(link!)
    const setsOuterVariable = file.nodes('AssignmentExpression').some((write) => {
      const binding = isSkipped(write) ? file.bindingOf(write.left) : undefined
      return !!binding && !contains(fn, binding.identifier)
    })
    return (
      this.work.every(isDone) &&
      !setsOuterVariable &&
      returnedValues(fn).every((value) => this.#places.has(unwrap(value))) &&
      !(feedsChain && file.nodes('ThrowStatement').some(isSkipped))
    )
  }

  #whole(callback: t.Node, body: t.Node): Check {
    const { effect } = this
    const link = receiverOf(callback)!
    const called = functionBehind(effect.file, isCall(body) ? body.callee : body)
    const givesValue = called ? returnedValues(called).length > 0 : !this.#places.has(body)
    // The rest of the chain would no longer wait for a function that is put behind an `if`.
    const givesPromise = callback === body && !!called && (called.async || givesValue)
    if (this.#holdsWork(callback) || givesPromise || (givesValue && isValueUsed(link))) refuse(effect, NO_PLACE)
    return { kind: 'whole', node: callback }
  }

  /** `setBook(await getBook(id))` needs its `await` in a statement of its own. */
  #condition(code: t.Node, node: t.Node): Check & { kind: 'condition' } {
    const { effect } = this
    const { file, project } = effect
    const pauses = pausesIn(effect, enclosingFunction(node)!).filter((pause) => contains(code, pause))
    const wait = pauses.find((pause) => pauses.every((other) => contains(pause, other)))
    if (pauses.length === 0) return this.#holdsWork(code) ? refuse(effect, NO_PLACE) : { kind: 'condition', node: code }
    if (wait?.type !== 'AwaitExpression' || !contains(node, wait)) refuse(effect, NO_PLACE)
    const isFirstToRun =
      !closest(wait, (outer) => isBranching(outer) && contains(code, outer)) &&
      callsIn(file, code).every(({ end }) => end! > wait.start!)
    const keepsWork = effect.pathsTo(this.work).every((step) => !contains(code, step) || contains(wait, step))
    // A generic function takes its type from the setter around it.
    const call = unwrap(wait.argument)
    const losesType =
      isCall(call) && !call.typeParameters && appFunctionOf(file, call.callee, project)?.fn.typeParameters
    return isFirstToRun && keepsWork && !losesType ? { kind: 'condition', node: code, wait } : refuse(effect, NO_PLACE)
  }
}

/** The checks after which none of the `skipped` calls and assignments runs for a late answer, and all of `work` does. */
export function checksFor(effect: Effect, skipped: t.Node[], work: t.Node[]): Check[] {
  const placer = new Placer(effect, work)
  for (const node of skipped) placer.find(node)
  placer.placeAll()
  return placer.checks
}
