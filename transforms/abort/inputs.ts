// What an expression is computed from. A result may have too many variables, so use it only as a reason to leave an effect.
import type * as t from '@babel/types'
import { memberPathOn } from '../../lib/analysis/callback-reads.js'
import { isChangedThrough } from '../../lib/analysis/changes.js'
import { definitionOf } from '../../lib/analysis/definitions.js'
import type { Project } from '../../lib/project/model.js'
import type { Binding } from '../../lib/source/bindings.js'
import { isHookCall } from '../../lib/source/hooks.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  callOf,
  contains,
  isFunction,
  isWritten,
  parentOf,
  returnedValues,
  unwrap,
  withWrappers,
  type Call,
} from '../../lib/source/tree.js'
import { bindingOfFunction, functionBehind } from '../shared/effects/effect.js'
import { isHelperFile } from '../shared/helpers/locate.js'
import { declaringHook } from './actions.js'

export const isRef = (file: SourceFile, binding: Binding): boolean => !!declaringHook(file, binding, 'react', 'useRef')

/** The `useState` or `useReducer` call, if the binding is its value rather than its setter. */
export function stateReadBy(file: SourceFile, binding: Binding): Call | undefined {
  const hook = declaringHook(file, binding, 'react', 'useState', 'useReducer')
  const pattern = hook && (binding.declaration as t.VariableDeclarator).id
  return pattern?.type === 'ArrayPattern' && pattern.elements[1] === binding.identifier ? undefined : hook
}

/** Whether the variable, or something in it, is changed at this reference: `a.b = 1`, `a.b.push(1)`. */
export const isChangedAt = (file: SourceFile, reference: t.Node): boolean =>
  isWritten(reference) || isChangedThrough(file, reference)

/** Whether the binding remembers something from one run of an effect to the next, without a render. */
export const isMemory = (file: SourceFile, binding: Binding): boolean =>
  (isRef(file, binding) || (binding.scope === file.program && binding.kind !== 'import')) &&
  binding.references.some((use) => isChangedAt(file, use))

/** What the callers in this file pass for a parameter of a named function. */
export function argumentsFor(file: SourceFile, { kind, declaration, identifier }: Binding): t.Node[] {
  if (kind !== 'param' || !isFunction(declaration)) return []
  const position = declaration.params.findIndex((param) => contains(param, identifier))
  const uses = bindingOfFunction(file, declaration)?.references ?? []
  return uses.flatMap((use) => callOf(use)?.arguments[position] ?? [])
}

/** The code that gives a binding its value. State starts afresh: what its setter is given does not count. */
function originsOf(file: SourceFile, binding: Binding): t.Node[] {
  const { declaration, kind, references } = binding
  if (declaringHook(file, binding, 'react', 'useState', 'useReducer')) return []
  if (kind === 'function') return [declaration]
  const init = declaration.type === 'VariableDeclarator' ? declaration.init : undefined
  // `router.push(url)` puts nothing into `router`. Only what this file made is taken for a collection.
  const isForeign =
    kind === 'import' || kind === 'param' || (!!init && isHookCall(unwrap(init)) && !isRef(file, binding))
  const changes = isForeign
    ? []
    : references.filter((use) => isChangedAt(file, use)).map((use) => parentOf(withWrappers(memberPathOn(use)))!)
  const loop = parentOf(parentOf(declaration) ?? declaration)
  const isLoopVariable = loop?.type === 'ForOfStatement' && contains(loop.left, declaration)
  return [...(isLoopVariable ? [loop.right] : init ? [init] : []), ...changes, ...argumentsFor(file, binding)]
}

/** The bindings that the nodes read: directly, or through variables, refs and functions of the file. */
export function inputsOf(
  file: SourceFile,
  nodes: t.Node[],
  follows: (origin: t.Node) => boolean = () => true,
): Binding[] {
  const bindingsIn = (node: t.Node): Binding[] => file.referencesIn(node).flatMap((name) => file.bindingOf(name) ?? [])
  const found = new Set(nodes.flatMap(bindingsIn))
  for (const binding of found)
    for (const input of originsOf(file, binding).filter(follows).flatMap(bindingsIn)) found.add(input)
  return [...found]
}

/** The function of the app that an expression names. Without a project, only one of the same file is found. */
export function appFunctionOf(
  file: SourceFile,
  node: t.Node,
  project?: Project,
): { file: SourceFile; fn: t.Function } | undefined {
  const home = project ? definitionOf(project, { file, node }) : { file, node }
  const fn = functionBehind(home.file, home.node)
  const isOurs = !!project && home.file !== file && isHelperFile(project, home.file.path)
  return fn && !isOurs ? { file: home.file, fn } : undefined
}

/** Whether the call goes to a function of the app that remembers earlier calls, or to a hook that returns from a ref. */
export function callsMemory(file: SourceFile, call: Call, project?: Project): boolean {
  const callee = appFunctionOf(file, call.callee, project)
  if (!callee) return false
  const code = isHookCall(call) ? returnedValues(callee.fn) : [callee.fn]
  return inputsOf(callee.file, code).some((binding) => isMemory(callee.file, binding))
}
