import type * as t from '@babel/types'
import * as tree from '../../../lib/source/tree.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import type { Value, Values } from './values.js'

type Part = 'context' | 'req' | 'res'

/** A part of the context, or an object or a list of arguments that holds some: `{ req }`. */
type Shape = Part | { [key: string]: Shape }

export interface ContextUse {
  part: Part
  key: string
  isWrite: boolean
  at: Value
}

export interface ContextFlow {
  uses: ContextUse[]
  /** Where the trail is lost, and what it leads to. */
  escapes: { at: Value; to: string }[]
  /** A call that renewed a session's cookie through `res`. */
  refreshesCookie?: Value
}

const TESTS = new Set([
  'IfStatement',
  'UnaryExpression',
  'BinaryExpression',
  'ExpressionStatement',
  'TSTypeQuery',
  'TSQualifiedName',
])

/** Follows the context of a data function into all the app's code that receives it, or its `req` or `res`. */
class ContextTracer {
  readonly flow: ContextFlow = { uses: [], escapes: [] }
  #open: t.Node[] = []

  constructor(private readonly values: Values) {}

  enter(callee: Value, args: Record<string, Shape>, call: Value): void {
    const { node, library } = callee
    if (library) {
      const reader = LIBRARIES.find(({ requestReaders }) => requestReaders?.[library.source]?.includes(library.name))
      if (reader?.refreshesCookie?.includes(library.name)) this.flow.refreshesCookie = call
      return reader ? undefined : this.#escape(call, `the package \`${library.source}\``)
    }
    if (!tree.isFunction(node)) return this.#escape(call, 'a function that cannot be followed')
    if (this.#open.filter((open) => open === node).length > 1) return
    this.#open.push(node)
    node.params.forEach((param, position) => {
      const shape = args[position]
      if (param.type !== 'RestElement') return shape && this.#bind(callee, param, shape)
      const rest = Object.entries(args).filter(([index]) => Number(index) >= position)
      this.#bind(
        callee,
        param.argument,
        Object.fromEntries(rest.map(([index, item]) => [Number(index) - position, item])),
      )
    })
    const implicit = callee.file.referencesIn(node).find(({ name }) => name === 'arguments')
    if (implicit) this.#use({ ...callee, node: implicit }, args)
    this.#open.pop()
  }

  #escape(at: Value, to: string): void {
    this.flow.escapes.push({ at, to })
  }

  #read(at: Value, shape: Shape, key: string | undefined): Shape | undefined {
    if (key === undefined) return void this.#escape(at, 'a computed key')
    if (typeof shape !== 'string') return Object.hasOwn(shape, key) ? shape[key] : undefined
    if (shape === 'context' && (key === 'req' || key === 'res')) return key
    this.flow.uses.push({ part: shape, key, isWrite: tree.isMember(at.node) && tree.isWritten(at.node), at })
    return undefined
  }

  #bind(scope: Value, target: t.Node, shape: Shape): void {
    if (target.type === 'AssignmentPattern') return this.#bind(scope, target.left, shape)
    if (target.type === 'ObjectPattern') {
      for (const property of target.properties) {
        if (property.type === 'RestElement') this.#bind(scope, property.argument, shape)
        else if (scope.file.bindingOf(property.value)?.references.length !== 0) {
          const inner = this.#read({ ...scope, node: property }, shape, tree.keyName(property))
          if (inner) this.#bind(scope, property.value, inner)
        }
      }
      return
    }
    const binding = scope.file.bindingOf(target)
    if (!binding || binding.scope.type === 'Program') return this.#escape({ ...scope, node: target }, 'shared state')
    if (this.#open.includes(binding.identifier)) return
    this.#open.push(binding.identifier)
    for (const node of binding.references) if (!tree.isWritten(node)) this.#use({ ...scope, node }, shape)
    this.#open.pop()
  }

  #use(at: Value, shape: Shape): void {
    const node = tree.withWrappers(at.node)
    const parent = tree.parentOf(node)!
    const outer = { ...at, node: parent }
    if (TESTS.has(parent.type) || (parent.type === 'ConditionalExpression' && parent.test === node)) return
    if (tree.isMember(parent)) {
      const inner = this.#read(outer, shape, tree.keyName(parent))
      return inner && this.#use(outer, inner)
    }
    if (tree.isCall(parent))
      return this.#pass(outer, parent, { [parent.arguments.indexOf(node as t.Expression)]: shape })
    const holder = { ...at, node: tree.parentOf(parent) ?? parent }
    switch (parent.type) {
      case 'LogicalExpression':
        return parent.operator === '&&' && parent.left === node ? undefined : this.#use(outer, shape)
      case 'ConditionalExpression':
      case 'AwaitExpression':
        return this.#use(outer, shape)
      case 'VariableDeclarator':
        return this.#bind(at, parent.id, shape)
      case 'AssignmentExpression':
        return this.#bind(at, parent.left, shape)
      case 'ObjectProperty':
        return this.#use(holder, { [tree.keyName(parent) ?? '']: shape })
      case 'SpreadElement':
        if (holder.node.type === 'ObjectExpression') return this.#use(holder, shape)
        if (tree.isCall(holder.node) && holder.node.arguments[0] === parent && typeof shape !== 'string')
          return this.#pass(holder, holder.node, shape)
    }
    this.#escape(at, 'code that cannot be followed')
  }

  #pass(caller: Value, call: tree.Call, args: Record<string, Shape>): void {
    const { callee } = call
    if (tree.isMember(callee) && caller.file.isGlobal(callee.object, 'console')) return
    for (const target of this.values.of(caller, callee))
      this.enter(this.values.entered(target, caller, call), args, caller)
  }
}

export function traceContext(values: Values, functions: Value[], context: Shape = 'context'): ContextFlow {
  const tracer = new ContextTracer(values)
  for (const fn of functions) tracer.enter(fn, { 0: context }, fn)
  return tracer.flow
}
