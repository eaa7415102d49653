import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { originOfBinding, type Origin } from '../../../lib/source/imported.js'
import { findExport, isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import * as tree from '../../../lib/source/tree.js'
import { LIBRARIES } from '../../shared/libraries/index.js'

/** An expression somewhere in the app, with the arguments of the calls that led to it. */
export interface Value {
  file: SourceFile
  node: t.Node
  args: ReadonlyMap<Binding, Value[]>
  /** Set if it comes from a package. The name has any members that were read: `default.get`. */
  library?: Origin
}

const MAX_DEPTH = 40

export const valueAt = (file: SourceFile, node: t.Node): Value => ({ file, node, args: new Map() })

/**
 * Tells what an expression can be without running it: through variables, imports, members, branches and calls.
 * Where it cannot tell, it gives the expression at which it stopped.
 */
export class Values {
  #open: t.Node[] = []

  constructor(readonly project: Project) {}

  of(value: Value, node: t.Node = value.node): Value[] {
    const here = { ...value, node: tree.unwrap(node) }
    // Twice is not yet recursion: `withAuth(withAuth(page))`.
    const isRecursive = this.#open.filter((open) => open === here.node).length > 1
    if (value.library || isRecursive || this.#open.length > MAX_DEPTH) return [here]
    this.#open.push(here.node)
    const found = this.#evaluate(here)
    this.#open.pop()
    return found
  }

  ofExport(path: string, name: string, seen = new Set<string>()): Value[] {
    const file = this.project.source(path)
    if (!file || seen.has(path)) return []
    if (name === '*') return [valueAt(file, file.program)]
    const found = findExport(file, name)
    if (!found) {
      const targets = file
        .nodes('ExportAllDeclaration')
        .flatMap((all) => this.project.resolve(path, all.source.value) ?? [])
      return targets.flatMap((target) => this.ofExport(target, name, seen.add(path)))
    }
    const value = valueAt(file, found.value)
    if (found.source === undefined) return this.of(value)
    return this.#imported(value, {
      source: found.source,
      name: found.value.type === 'Identifier' ? found.value.name : '*',
    })
  }

  /** What `value[key]` can be. Empty if the key is known to be missing. */
  member(value: Value, key: string): Value[] {
    const { node, file, library } = value
    if (library) return [{ ...value, library: { ...library, name: `${library.name}.${key}`.replace(/^\*\./, '') } }]
    if (node.type === 'Program') return this.ofExport(file.path, key)
    if (isClass(node)) return this.#classMember(value, key, true)
    if (node.type === 'NewExpression') {
      return this.of(value, node.callee).flatMap((type) =>
        isClass(type.node) ? this.#classMember(type, key, false) : type.library ? [type] : [value],
      )
    }
    if (node.type !== 'ObjectExpression') return [value]
    const found: Value[] = []
    for (const property of node.properties.toReversed()) {
      if (property.type === 'SpreadElement') found.push(...this.members(this.of(value, property.argument), key))
      else if (tree.keyName(property) === key)
        return [...found, ...this.of(value, property.type === 'ObjectProperty' ? property.value : property)]
    }
    return found
  }

  members(values: Value[], key: string): Value[] {
    return values.flatMap((value) => this.member(value, key))
  }

  /** What a function can return, awaited. */
  results(callee: Value): Value[] {
    if (!tree.isFunction(callee.node)) return [callee]
    return tree.returnedValues(callee.node).flatMap((result) => this.of(callee, result))
  }

  /** The callee, knowing the arguments of this call. */
  entered(callee: Value, caller: Value, call: tree.Call): Value {
    if (!tree.isFunction(callee.node)) return callee
    const args = new Map(callee.args)
    callee.node.params.forEach((param, position) => {
      const binding = callee.file.bindingOf(param.type === 'AssignmentPattern' ? param.left : param)
      const given = call.arguments[position]
      if (binding && given) args.set(binding, [{ ...caller, node: given }])
      else if (binding && param.type === 'AssignmentPattern') args.set(binding, [{ ...callee, node: param.right }])
      else if (binding && call.arguments.every(({ type }) => type !== 'SpreadElement')) args.set(binding, [])
    })
    return { ...callee, args }
  }

  #evaluate(value: Value): Value[] {
    const { node } = value
    if (node.type === 'Identifier') return this.#variable(value)
    if (node.type === 'AwaitExpression') return this.of(value, node.argument)
    if (node.type === 'ConditionalExpression')
      return [node.consequent, node.alternate].flatMap((arm) => this.of(value, arm))
    if (node.type === 'LogicalExpression') {
      const arms = node.operator === '&&' ? [node.right] : [node.left, node.right]
      return arms.flatMap((arm) => this.of(value, arm))
    }
    if (tree.isMember(node)) {
      const key = tree.keyName(node)
      return key === undefined ? [value] : this.members(this.of(value, node.object), key)
    }
    if (!tree.isCall(node)) return [value]
    const wrapping = LIBRARIES.map((item) => item.wrapsDataFunction?.(this.project, value.file, node)).find(Boolean)
    if (wrapping && node.arguments[0]) {
      const callbacks = this.of(value, node.arguments[0])
      return wrapping.isCurried ? callbacks.flatMap((callback) => this.results(callback)) : callbacks
    }
    const method = tree.isMember(node.callee) ? node.callee : undefined
    if (method && /^(then|catch)$/.test(tree.keyName(method) ?? '')) {
      const settled = node.arguments.flatMap((callback) => this.of(value, callback)).flatMap((fn) => this.results(fn))
      return tree.keyName(method) === 'then' ? settled : [...this.of(value, method.object), ...settled]
    }
    const isIdentity = /^(Promise\.resolve|Object\.freeze)$/.test(value.file.textOf(node.callee))
    if (isIdentity && node.arguments[0]) return this.of(value, node.arguments[0])
    return this.of(value, node.callee).flatMap((callee) =>
      tree.isFunction(callee.node) || callee.library ? this.results(this.entered(callee, value, node)) : [value],
    )
  }

  #variable(value: Value): Value[] {
    const binding = value.file.bindingOf(value.node)
    if (!binding) return [value]
    const origin = originOfBinding(value.file, binding)
    if (origin) return this.#imported(value, origin)
    if (binding.references.some(tree.isWritten)) return [value]
    const { declaration, identifier, kind } = binding
    if (kind === 'param') return value.args.get(binding)?.flatMap((given) => this.of(given)) ?? [value]
    if (declaration.type !== 'VariableDeclarator') return [{ ...value, node: declaration }]
    if (!declaration.init) return [value]
    if (declaration.id === identifier) return this.of(value, declaration.init)
    const property = tree.parentOf(identifier)!
    const key = tree.parentOf(property) === declaration.id ? tree.keyName(property) : undefined
    return key === undefined ? [value] : this.members(this.of(value, declaration.init), key)
  }

  #imported(value: Value, origin: Origin): Value[] {
    const target = this.project.resolve(value.file.path, origin.source)
    if (target === undefined) return [{ ...value, library: origin }]
    const found = this.ofExport(target, origin.name)
    return found.length > 0 ? found : [value]
  }

  #classMember(type: Value, key: string, isStatic: boolean): Value[] {
    const member = (type.node as t.Class).body.body.find(
      (item) => tree.keyName(item) === key && 'static' in item && !!item.static === isStatic,
    )
    if (!member) return [type]
    return this.of(type, member.type === 'ClassProperty' && member.value ? member.value : member)
  }
}
