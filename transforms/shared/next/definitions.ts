import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { isCall, isFunction, isMember, returnedValues, unwrap, type Call } from '../../../lib/source/tree.js'

/** An expression, with the arguments of the calls that it was found in. */
export interface Value extends Located {
  args?: ReadonlyMap<Binding, Value>
}

/** The function of the app that an expression stands for, also where it is an argument or what a call returns. */
export function functionOf(project: Project, value: Value, depth = 0): (Value & { node: t.Function }) | undefined {
  const { file, node } = definitionOf(project, value)
  const here = { file, node, args: value.args }
  if (isFunction(node)) return { ...here, node }
  if (depth > 20) return undefined
  const binding = file.bindingOf(node)
  const given = binding && value.args?.get(binding)
  const [result, ...others] = given ? [given] : isCall(node) ? (resultsOf(project, here, node, depth + 1) ?? []) : []
  return result && others.length === 0 ? functionOf(project, result, depth + 1) : undefined
}

/** What a call of one of the app's functions may return. */
export function resultsOf(project: Project, value: Value, call: Call, depth = 0): Value[] | undefined {
  const callee = functionOf(project, { ...value, node: call.callee }, depth)
  if (!callee) return undefined
  const { file, node: fn } = callee
  const args = new Map(callee.args)
  fn.params.forEach((param, position) => {
    const binding = file.bindingOf(param.type === 'AssignmentPattern' ? param.left : param)
    const given = call.arguments[position]
    if (binding && given) args.set(binding, { ...value, node: given })
    else if (binding && param.type === 'AssignmentPattern') args.set(binding, { file, node: param.right })
  })
  return returnedValues(fn).map((node) => ({ file, node, args }))
}

/** `axios` in `await axios.interceptors.request.use(…)` and in `axios.defaults.baseURL = …`. */
export function rootOf(outer: t.Node): t.Node {
  const node = unwrap(outer)
  if (node.type === 'AwaitExpression') return rootOf(node.argument)
  if (node.type === 'AssignmentExpression') return rootOf(node.left)
  if (isCall(node)) return rootOf(node.callee)
  return isMember(node) ? rootOf(node.object) : node
}
