import type * as t from '@babel/types'
import { isPackageExport } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { beside, isWrittenOut, present, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import * as tree from '../../../lib/source/tree.js'
import { isFetch } from '../../shared/fetches/uses.js'
import { dataValuesOf } from './data-values.js'

/** A call that a render under `app/` answers from memory, if the same one was made before. */
export interface MemoisedCall {
  /** What it goes to: `fetch`, or the function that this `cache(…)` of React made. */
  target: 'fetch' | tree.Call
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

const isCacheCall = (project: Project, { file, node }: Located): boolean =>
  tree.isCall(node) && isPackageExport(project, { file, node: node.callee }, 'react', 'cache')

class CallLister {
  readonly found: CallsMade = { calls: [], isComplete: true }
  /** To these, `cache(load)` is that call itself, and not `load`. */
  readonly values: Values
  #entered: t.Node[] = []
  #open: t.Node[] = []

  constructor(project: Project) {
    this.values = dataValuesOf(project, (_, at) => (isCacheCall(project, at) ? [at] : undefined))
  }

  /** Lists the calls in a function. `at` is the call of it, where that is known. */
  enter(callee: Value, isRepeated: boolean, at?: MemoisedCall['at']): void {
    const { values } = this
    const { node } = callee
    if (!isWrittenOut(callee)) return
    if (tree.isFunction(node)) this.#body(at ? values.entered(callee, at, at.node) : callee, isRepeated)
    else if (tree.isCall(node) && node.arguments[0])
      for (const cached of values.of(callee, node.arguments[0])) this.enter(cached, isRepeated, at)
  }

  #body(fn: Value, isRepeated: boolean): void {
    const { file, node: root } = fn
    const depth = this.#open.filter((open) => open === root).length
    // One round of a recursion shows that its calls repeat.
    if (depth > 1) return
    if (this.#entered.push(root) > MAX_FUNCTIONS) return void (this.found.isComplete = false)
    this.#open.push(root)
    const isOwn = (node: t.Node): boolean => tree.enclosingFunction(node) === root
    for (const call of [...file.nodes('CallExpression'), ...file.nodes('OptionalCallExpression')].filter(isOwn)) {
      const loop = tree.closest(call, ({ type }) => LOOPS.test(type))
      this.#call({ ...beside(fn, call), node: call }, isRepeated || depth > 0 || (!!loop && isOwn(loop)))
    }
    // Nothing shows when the rest run, such as the one in `retry({ run: () => load() })`.
    for (const node of [...file.nodes('ArrowFunctionExpression'), ...file.nodes('FunctionExpression')])
      if (isOwn(node) && !this.#entered.includes(node)) this.#body(beside(fn, node), true)
    this.#open.pop()
  }

  #call(at: MemoisedCall['at'], mayRepeat: boolean): void {
    for (const callee of present(this.values.of(at, at.node.callee))) {
      this.#note(callee, at, mayRepeat)
      if (isWrittenOut(callee)) this.enter(callee, mayRepeat, at)
      else if (!isFetch(callee)) this.#unknownCall(callee, at, mayRepeat)
    }
  }

  #note(callee: Value, at: MemoisedCall['at'], mayRepeat: boolean): void {
    const target = isFetch(callee) ? 'fetch' : isWrittenOut(callee) && tree.isCall(callee.node) && callee.node
    if (target) this.found.calls.push({ target, at, mayRepeat })
  }

  #unknownCall(callee: Value, at: MemoisedCall['at'], mayRepeat: boolean): void {
    const method = tree.methodName(at.node)
    const isComputed = method === undefined && tree.unwrap(at.node.callee).type !== 'Identifier'
    if (isComputed || /^(ThisExpression|Super)$/.test(callee.node.type)) this.found.isComplete = false
    const isRepeated = mayRepeat || !RUNS_CALLBACK_ONCE.includes(method ?? '')
    for (const callback of at.node.arguments.flatMap((argument) => this.values.of(at, argument))) {
      this.#note(callback, at, isRepeated)
      this.enter(callback, isRepeated)
    }
  }
}

/** The calls of `fetch`, and of functions from React's `cache`, that one run of an exported function can make. */
export function listMemoisedCalls(project: Project, path: string, name: string): CallsMade {
  const lister = new CallLister(project)
  for (const fn of lister.values.ofExport(path, name)) lister.enter(fn, false)
  return lister.found
}
