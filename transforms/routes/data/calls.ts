import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import { isImported } from '../../../lib/source/imported.js'
import * as tree from '../../../lib/source/tree.js'
import { rootOf } from '../../shared/next/definitions.js'
import { isGlobalFetch } from '../../shared/fetches/uses.js'
import { valueAt, type Value, type Values } from './values.js'

/** A call that a render under `app/` answers from memory, if the same one was made before. */
export interface MemoisedCall {
  /** The name `fetch` that it goes to, or the `cache(…)` of React that made its function. */
  target: t.Node
  isFetch: boolean
  at: Value & { node: tree.Call }
  /** It is in a loop, or in a callback that may run any number of times. */
  mayRepeat: boolean
}

export interface CallsMade {
  /** A call is listed once for each way that leads to it. */
  calls: MemoisedCall[]
  /** False if some call could not be followed, such as `this.request()`. */
  isComplete: boolean
}

/** The ways through an app's functions can be very many. */
const MAX_FUNCTIONS = 500

const LOOPS = /^(For|ForIn|ForOf|While|DoWhile)Statement$/
const RUNS_CALLBACK_ONCE = ['then', 'catch', 'finally']

class CallLister {
  readonly found: CallsMade = { calls: [], isComplete: true }
  #entered: t.Node[] = []
  #open: t.Node[] = []

  constructor(private readonly values: Values) {}

  enter(fn: Value, isRepeated: boolean): void {
    const { file, node: root } = fn
    const depth = this.#open.filter((open) => open === root).length
    // One round of a recursion shows that its calls repeat.
    if (!tree.isFunction(root) || depth > 1) return
    if (this.#entered.push(root) > MAX_FUNCTIONS) return void (this.found.isComplete = false)
    this.#open.push(root)
    const isOwn = (node: t.Node): boolean => tree.enclosingFunction(node) === root
    const calls = [...file.nodesIn(root, 'CallExpression'), ...file.nodesIn(root, 'OptionalCallExpression')]
    for (const call of calls.filter(isOwn)) {
      const loop = tree.closest(call, ({ type }) => LOOPS.test(type))
      this.#call({ ...fn, node: call }, isRepeated || depth > 0 || (!!loop && isOwn(loop)))
    }
    // Nothing shows when the rest run, such as the one in `retry({ run: () => load() })`.
    const inner = [...file.nodesIn(root, 'ArrowFunctionExpression'), ...file.nodesIn(root, 'FunctionExpression')]
    for (const node of inner) if (isOwn(node) && !this.#entered.includes(node)) this.enter({ ...fn, node }, true)
    this.#open.pop()
  }

  #call(at: MemoisedCall['at'], mayRepeat: boolean): void {
    const { values, found } = this
    const { file, node: call } = at
    const written = tree.unwrap(call.callee)
    const made = definitionOf(values.project, { file, node: written })
    if (tree.isCall(made.node) && isImported(made.file, made.node.callee, 'react', 'cache')) {
      found.calls.push({ target: made.node, isFetch: false, at, mayRepeat })
      for (const fn of values.of(valueAt(made.file, made.node.arguments[0] ?? made.node)))
        this.enter(values.entered(fn, at, call), mayRepeat)
      return
    }
    for (const callee of isGlobalFetch(file, written) ? [{ ...at, node: written }] : values.of(at, written)) {
      if (isGlobalFetch(callee.file, callee.node))
        found.calls.push({ target: callee.node, isFetch: true, at, mayRepeat })
      else if (tree.isFunction(callee.node)) this.enter(values.entered(callee, at, call), mayRepeat)
      else this.#unknownCall(at, mayRepeat)
    }
  }

  #unknownCall(at: MemoisedCall['at'], mayRepeat: boolean): void {
    const { callee, arguments: given } = at.node
    const name = tree.calleeName(at.node)
    if (name === undefined || /^(ThisExpression|Super)$/.test(rootOf(callee).type)) this.found.isComplete = false
    for (const callback of given.flatMap((argument) => this.values.of(at, argument)))
      this.enter(callback, mayRepeat || !RUNS_CALLBACK_ONCE.includes(name ?? ''))
  }
}

/** The calls of `fetch`, and of functions from React's `cache`, that one run of a data function can make. */
export function listMemoisedCalls(values: Values, functions: Value[]): CallsMade {
  const lister = new CallLister(values)
  for (const fn of functions) lister.enter(fn, false)
  return lister.found
}
