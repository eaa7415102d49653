import type * as t from '@babel/types'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { dependencyListOf } from '../../../lib/source/hooks.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  callOf,
  contains,
  declaratorOf,
  enclosingFunction,
  isCall,
  isFunction,
  parentOf,
  returnedValues,
  unwrap,
  withWrappers,
  type Call,
} from '../../../lib/source/tree.js'
import { valuesOf } from '../next/app-values.js'

/** The function of this file that an expression names, through `useCallback`. */
export function functionBehind(file: SourceFile, node: t.Node): t.Function | undefined {
  const value = file.resolve(node)
  const isCallback = isCall(value) && isImported(file, value.callee, 'react', 'useCallback') && value.arguments[0]
  const inner = isCallback ? unwrap(isCallback) : value
  return isFunction(inner) ? inner : undefined
}

/** The name under which a function is declared or stored. An inline one has none. */
export function bindingOfFunction(file: SourceFile, fn: t.Function): Binding | undefined {
  if (fn.type === 'FunctionDeclaration') return file.bindingOf(fn.id)
  const parent = parentOf(withWrappers(fn))
  const isCallback = isCall(parent) && isImported(file, parent.callee, 'react', 'useCallback')
  return file.bindingOf(declaratorOf(isCallback ? parent : fn)?.id)
}

/** The call that takes `node` as an argument. */
export function receiverOf(node: t.Node): Call | undefined {
  const outer = withWrappers(node)
  const parent = parentOf(outer)
  return isCall(parent) && parent.callee !== outer ? parent : undefined
}

export const callsIn = (file: SourceFile, root: t.Node): Call[] =>
  [...file.nodes('CallExpression'), ...file.nodes('OptionalCallExpression')].filter((call) => contains(root, call))

/** An effect, with the code of its file that it can run. */
export class Effect {
  readonly dependencies?: t.Node
  /** The functions that it returns. */
  readonly cleanups: t.Function[]
  /** The functions outside it that it calls or passes on, directly or not. */
  readonly outerFunctions: t.Function[] = []
  /** With no project, as under the stock jscodeshift, it takes every import for a package. */
  readonly values: Values

  constructor(
    readonly file: SourceFile,
    readonly hook: Call,
    readonly fn: t.Function,
    readonly project?: Project,
  ) {
    this.values = project ? valuesOf(project) : FILE_VALUES
    this.dependencies = hook.arguments[1] && unwrap(hook.arguments[1])
    this.cleanups = returnedValues(fn).flatMap((value) => functionBehind(file, value) ?? [])
    this.#addOuterFunctionsOf(fn)
  }

  #addOuterFunctionsOf(root: t.Function): void {
    for (const reference of this.file.referencesIn(root)) {
      if (!this.runs(reference) || (!callOf(reference) && !receiverOf(reference))) continue
      const outer = functionBehind(this.file, reference)
      if (!outer || this.runs(outer) || contains(outer, this.fn) || this.cleanups.includes(outer)) continue
      this.outerFunctions.push(outer)
      this.#addOuterFunctionsOf(outer)
    }
  }

  /** Whether the node is in the effect, outside its cleanup, or in one of its outer functions. */
  runs(node: t.Node): boolean {
    const isIn = (fn: t.Function): boolean => contains(fn, node)
    return !this.cleanups.some(isIn) && (isIn(this.fn) || this.outerFunctions.some(isIn))
  }

  get calls(): Call[] {
    return callsIn(this.file, this.file.program).filter((call) => this.runs(call))
  }

  /** The places where the effect uses a function: its references, or the function itself if it is inline. */
  usesOf(fn: t.Function): t.Node[] {
    const named = bindingOfFunction(this.file, fn)?.references ?? [fn]
    const own = fn.type === 'FunctionExpression' ? (this.file.bindingOf(fn.id)?.references ?? []) : []
    return [...named, ...own].filter((use) => this.runs(use) && !dependencyListOf(this.file, use))
  }

  /** The outer function that must be handed the signal for `node` to see it. None within the effect itself. */
  outerFunctionAround(node: t.Node): t.Function | undefined {
    if (contains(this.fn, node)) return undefined
    return this.outerFunctions.filter((outer) => contains(outer, node)).sort((a, b) => a.start! - b.start!)[0]
  }

  /** The nodes, and every use of a function on the way from the effect to them. */
  pathsTo(nodes: t.Node[]): t.Node[] {
    const found = new Set(nodes)
    for (const node of found) {
      const fn = enclosingFunction(node)
      if (fn && fn !== this.fn) for (const use of this.usesOf(fn)) found.add(use)
    }
    return [...found]
  }
}

export function findEffects(file: SourceFile, project?: Project): Effect[] {
  return file.nodes('CallExpression').flatMap((hook) => {
    const isEffect = isImported(file, hook.callee, 'react', 'useEffect', 'useLayoutEffect')
    const fn = isEffect && hook.arguments[0] && functionBehind(file, hook.arguments[0])
    return fn ? new Effect(file, hook, fn, project) : []
  })
}
