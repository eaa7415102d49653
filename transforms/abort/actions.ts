import type * as t from '@babel/types'
import { hookBehind } from '../../lib/analysis/callback-reads.js'
import type { Binding } from '../../lib/source/bindings.js'
import { isImported } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { closest, contains, isFunction, methodName, unwrap, type Call } from '../../lib/source/tree.js'
import { bindingOfFunction, callsIn, functionBehind, type Effect } from '../shared/effects/effect.js'
import { isLink, isTimer } from '../shared/effects/promises.js'
import type { AbortFlow } from './flow.js'

/** When something runs: without waiting for a request, on its answer, on its failure, or on either. */
export type Phase = 'start' | 'answer' | 'failure' | 'finally'

/** A call or an assignment that the effect makes. Calls to functions of the file are opened up instead. */
export interface Action {
  /** The call or assignment, or the name in `.then(setBook)`. */
  node: t.Node
  /** What is called or assigned to. */
  target: t.Node
  isAssignment: boolean
  phase: Phase
}

/** The `null` of `.then(null, fail)`. */
const isNothing = (file: SourceFile, node: t.Node): boolean =>
  file.resolve(node).type === 'NullLiteral' || file.isGlobal(file.resolve(node), 'undefined')

function phaseOf(flow: AbortFlow, node: t.Node, inherited: Phase): Phase {
  const isAround = (outer: t.Node): boolean => contains(outer, node)
  if ([...flow.finalizers].some(isAround)) return 'finally'
  if ([...flow.handlers.keys()].some(isAround)) return 'failure'
  // By its end, so that `setBooks(await response.json())` counts as waiting.
  const waits = flow.continuations.some(({ start, end }) => start! < node.end! && node.end! <= end!)
  return waits && inherited === 'start' ? 'answer' : inherited
}

export function actionsOf(effect: Effect, flow: AbortFlow): Action[] {
  const { file } = effect
  const actions: Action[] = []
  const visited = new Set<string>()
  const isNamed = (node: t.Node): boolean => isFunction(node) && !!bindingOfFunction(file, node)

  function visit(fn: t.Function, inherited: Phase): void {
    if (visited.has(`${fn.start} ${inherited}`)) return
    visited.add(`${fn.start} ${inherited}`)
    const isOwn = (node: t.Node): boolean =>
      contains(fn, node) && effect.runs(node) && closest(node, (outer) => outer === fn || isNamed(outer)) === fn
    const add = (node: t.Node, target: t.Node, isAssignment = false): void => {
      const phase = phaseOf(flow, node, inherited)
      const callee = isAssignment ? undefined : functionBehind(file, target)
      if (!callee) actions.push({ node, target: unwrap(target), isAssignment, phase })
      else if (isNamed(callee)) visit(callee, phase)
    }
    for (const call of callsIn(file, fn).filter(isOwn)) {
      if (!isLink(call)) add(call, call.callee)
      const count = isLink(call) ? 2 : isTimer(file, call) || methodName(call) === 'forEach' ? 1 : 0
      for (const [position, argument] of call.arguments.entries()) {
        const isCalled = position < count && !isNothing(file, argument)
        if (isCalled || functionBehind(file, argument)) add(argument, argument)
      }
    }
    for (const node of file.nodes('AssignmentExpression').filter(isOwn)) add(node, node.left, true)
    for (const node of file.nodes('UpdateExpression').filter(isOwn)) add(node, node.argument, true)
  }

  visit(effect.fn, 'start')
  return actions
}

/** The call to one of the named hooks that declares the binding. */
export function declaringHook(
  file: SourceFile,
  binding: Binding | undefined,
  source: string,
  ...hooks: string[]
): Call | undefined {
  const call = binding && hookBehind(binding)
  return call && isImported(file, call.callee, source, ...hooks) ? call : undefined
}

/** The `useState` or `useReducer` call whose setter an action calls. */
export function stateSetBy(file: SourceFile, { target, isAssignment }: Action): Call | undefined {
  const binding = isAssignment ? undefined : file.bindingOf(target)
  const pattern = binding?.declaration.type === 'VariableDeclarator' ? binding.declaration.id : undefined
  const isSetter = pattern?.type === 'ArrayPattern' && pattern.elements[1] === binding!.identifier
  return isSetter ? declaringHook(file, binding, 'react', 'useState', 'useReducer') : undefined
}
