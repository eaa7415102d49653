// Where does this value go?
import type * as t from '@babel/types'
import type { Binding } from '../source/bindings.js'
import { isImported } from '../source/imported.js'
import { isClass } from '../source/module-exports.js'
import { isTypeReference } from '../source/outline.js'
import * as tree from '../source/tree.js'
import { ITEM, RESULT, type Read, type Step } from './read.js'
import { usesOfBinding, usesOfExport, type Uses } from './uses.js'
import { beside, isWrittenOut, type Value } from './value.js'
import type { Values } from './values.js'
import { ITEM_CALLBACKS } from './variables.js'

export interface ReadOptions {
  /** Asked at every step. It can end the trail there, and take up another with `flow.from`. */
  stopsAt?: (step: Step, flow: Flow) => boolean
  /** Whether to follow the value into a function or a component of the app. It is, if this is left out. */
  enters?: (receiver: Value, step: Step) => boolean
  maxSteps?: number
}

const MAX_PATH = 8
/** Bounds the time of a trail. One that enters shared functions from many callers can multiply. */
const MAX_STEPS = 20_000
const TESTS = /^((If|While|DoWhile|For|Switch|Expression)Statement|SwitchCase)$/
const COMPARISONS = /^([!=]==?|instanceof|in)$/

/** Follows a value forwards: through variables, patterns, members, objects, arrays, returns, exports, calls and props. */
export class Flow {
  readonly reads: Read[] = []
  #seen = new Map<t.Node, Set<string>>()
  #uses = new Map<Binding, Uses>()
  #steps = 0

  constructor(
    readonly values: Values,
    private readonly options: ReadOptions = {},
  ) {}

  /** Follows what the expression of a step gives. */
  from(step: Step): void {
    if (!this.#arrives(step)) return
    const node = tree.withWrappers(step.node)
    const parent = tree.parentOf(node)!
    const into = (outer: t.Node, ...keys: string[]): void =>
      this.from({ ...step, node: outer, within: [...keys, ...step.within] })
    if (tree.isWritten(node)) return this.#end(step, 'written')
    if (isTypeReference(node) || parent.type === 'JSXClosingElement') return
    if (TESTS.test(parent.type) || ('test' in parent && parent.test === node)) return this.#end(step, 'tested')
    if (tree.isMember(parent) && parent.object === node) return this.#member(step, parent)
    if (tree.isCall(parent) || parent.type === 'NewExpression') {
      if (parent.callee !== node)
        return this.#pass(step, parent, [String((parent.arguments as t.Node[]).indexOf(node))])
      return step.within[0] === RESULT
        ? this.from({ ...step, node: parent, within: step.within.slice(1) })
        : this.#end(step, 'called')
    }
    switch (parent.type) {
      case 'LogicalExpression':
        return parent.operator === '&&' && parent.left === node ? this.#end(step, 'tested') : into(parent)
      case 'ConditionalExpression':
      case 'AwaitExpression':
      case 'SequenceExpression':
      case 'JSXExpressionContainer':
        return into(parent)
      case 'UnaryExpression':
        return this.#end(step, /^(!|typeof|void)$/.test(parent.operator) ? 'tested' : 'used')
      case 'BinaryExpression':
        return this.#end(step, COMPARISONS.test(parent.operator) ? 'tested' : 'used')
      case 'VariableDeclarator':
        return this.bind({ ...step, node: parent.id })
      case 'AssignmentExpression':
      case 'AssignmentPattern':
        return this.bind({ ...step, node: parent.left })
      case 'ForOfStatement':
        return this.#item(
          step,
          parent.left.type === 'VariableDeclaration' ? parent.left.declarations[0]!.id : parent.left,
        )
      case 'ArrayExpression':
        return into(parent, ITEM)
      case 'ObjectProperty': {
        const key = this.values.keyOf(step, parent)
        return parent.value !== node
          ? this.#end(step, 'used')
          : key === undefined
            ? this.#end(step, 'unknown')
            : into(tree.parentOf(parent)!, key)
      }
      case 'SpreadElement': {
        const holder = tree.parentOf(parent)!
        if (holder.type === 'ObjectExpression' || holder.type === 'ArrayExpression') return into(holder)
        return tree.isCall(holder) && holder.arguments[0] === parent && step.within.length > 0
          ? this.#pass(step, holder, [])
          : this.#end(step, 'unknown')
      }
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return this.fromFunction({
          ...step,
          node: tree.enclosingFunction(node) ?? parent,
          within: [RESULT, ...step.within],
        })
      case 'ExportDefaultDeclaration':
        return this.#toUses(step, usesOfExport(this.values.modules, step.file.path, 'default'))
      case 'JSXAttribute':
        return this.#pass(step, tree.parentOf(parent)!, [
          '0',
          parent.name.type === 'JSXIdentifier' ? parent.name.name : '',
        ])
      case 'JSXSpreadAttribute':
        return this.#pass(step, tree.parentOf(parent)!, ['0'])
      case 'JSXElement':
        return this.#pass(step, parent.openingElement, ['0', 'children'])
      case 'JSXMemberExpression':
        return this.#take(step, parent, parent.property.name, (next) => this.from(next))
      case 'JSXOpeningElement':
        return this.#end(step, step.within.length > 0 ? 'used' : 'called')
      default:
        return this.#end(
          step,
          /^(TemplateLiteral|JSXFragment|(Optional)?MemberExpression)$/.test(parent.type) ? 'used' : 'unknown',
        )
    }
  }

  /** Follows what is put into the name or the pattern of a step. */
  bind(step: Step): void {
    const { file, node: target } = step
    const at = (node: t.Node): Step => ({ ...step, node })
    if (target.type === 'AssignmentPattern') return this.bind(at(target.left))
    if (target.type === 'ArrayPattern') {
      for (const [index, item] of target.elements.entries()) {
        if (item?.type === 'RestElement') this.bind(at(item.argument))
        else if (item) this.#take(step, item, String(index), (next) => this.bind(next))
      }
    } else if (target.type === 'ObjectPattern') {
      const isTaken = target.properties.some((item) => step.within.length > 0 && tree.keyName(item) === step.within[0])
      for (const item of target.properties) {
        if (item.type === 'RestElement') {
          if (!isTaken) this.bind(at(item.argument))
        } else
          this.#take(
            step,
            item,
            this.values.keyOf(step, item),
            (next) => this.#arrives(next) && this.bind({ ...next, node: item.value }),
          )
      }
    } else if (tree.isMember(target)) this.#store(step, target)
    else this.#variable(step, file.bindingOf(target))
  }

  /** Follows a function itself, also one that is a declaration or a method, and so no expression. */
  fromFunction(start: Value & Partial<Step>): void {
    const step = { taken: [], within: [], ...start }
    const parent = tree.parentOf(step.node)!
    const member = parent.type === 'ClassProperty' ? parent : step.node
    const owner = tree.parentOf(tree.parentOf(member)!)
    const within = [tree.keyName(member) ?? '', ...step.within]
    if (isClass(owner)) {
      for (const node of tree.findAll(owner, 'ThisExpression')) this.from({ ...step, node, within })
      // Other code may call the methods of a class that is no component.
      if (!owner.superClass) this.#end(step, 'unknown')
    } else if (step.node.type === 'ObjectMethod') this.from({ ...step, node: parent, within })
    else if (step.node.type === 'FunctionDeclaration' && step.node.id) this.bind({ ...step, node: step.node.id })
    else this.from(step)
  }

  /** Follows the arguments of a function. `within` starts with a position: `['0', 'req']` for `fn({ req })`. */
  enter(fn: Value, { taken, within }: Pick<Step, 'taken' | 'within'>): void {
    const [position, ...inner] = within
    const step = (node: t.Node, path: readonly string[]): Step => ({ ...beside(fn, node), taken, within: path })
    if (isClass(fn.node)) {
      const selves = tree.findAll(fn.node, 'ThisExpression')
      return selves.forEach((self) => this.from(step(self, ['props', ...inner])))
    }
    if (!tree.isFunction(fn.node)) return
    tree.parametersOf(fn.node).forEach((param, index) => {
      const isAfter = position !== ITEM && Number(position) >= index
      if (param.type !== 'RestElement') {
        if (position === ITEM || Number(position) === index) this.bind(step(param, inner))
      } else if (position === ITEM || isAfter)
        this.bind(step(param.argument, [isAfter ? String(Number(position) - index) : ITEM, ...inner]))
    })
    const implicit = fn.file.referencesIn(fn.node).filter((name) => fn.file.isGlobal(name, 'arguments'))
    for (const name of implicit) this.from(step(name, within))
  }

  #end(step: Step, end: Read['end'], more?: Pick<Read, 'receiver' | 'site'>): void {
    this.reads.push({ ...step, end, ...more })
  }

  /** Whether the trail goes on from here. */
  #arrives(step: Step): boolean {
    const seen = this.#seen.get(step.node) ?? new Set<string>()
    const callers = [...(step.args?.values() ?? [])].map(([given]) => given?.node.start)
    const key = JSON.stringify([step.taken, step.within, callers])
    if (seen.has(key)) return false
    this.#seen.set(step.node, seen.add(key))
    const end =
      step.taken.length + step.within.length > MAX_PATH || ++this.#steps > (this.options.maxSteps ?? MAX_STEPS)
        ? 'unknown'
        : this.options.stopsAt?.(step, this)
          ? 'stopped'
          : undefined
    if (end) this.#end(step, end)
    return !end
  }

  /** Goes on from `node`, which reads `key` from what the step has. */
  #take(step: Step, node: t.Node, key: string | undefined, next: (step: Step) => unknown): void {
    const [first, ...rest] = step.within
    if (first === undefined && key !== undefined) next({ ...step, node, taken: [...step.taken, key] })
    else if (first === undefined) this.#end({ ...step, node }, 'unknown')
    else if (key === undefined || key === first || (first === ITEM && /^\d+$/.test(key)))
      next({ ...step, node, within: rest })
  }

  #member(step: Step, member: tree.Member): void {
    const key = this.values.keyOf(step, member)
    const call = tree.callOf(member)
    if (!call || !key || (step.within[0] !== ITEM && !/^\d+$/.test(step.within[0] ?? '')))
      return this.#take(step, member, key, (next) => this.from(next))
    const item = { ...step, within: ['0', ...step.within.slice(1)] }
    const callbacks = call.arguments[0] && ITEM_CALLBACKS.has(key) ? this.values.of(step, call.arguments[0]) : []
    for (const callback of callbacks) this.#give(item, callback, call)
    if (/^(filter|slice|concat|sort|toSorted|reverse)$/.test(key)) this.from({ ...step, node: call })
    else if (/^(find|findLast|at)$/.test(key)) this.from({ ...step, node: call, within: step.within.slice(1) })
    else if (callbacks.length === 0) this.#end(step, 'used')
  }

  #item(step: Step, target: t.Node): void {
    if (step.within.length > 0) this.bind({ ...step, node: target, within: step.within.slice(1) })
    else this.#end(step, 'used')
  }

  /** `holder.key = value`. */
  #store(step: Step, member: tree.Member): void {
    const key = this.values.keyOf(step, member)
    if (key === undefined) return this.#end(step, 'unknown')
    this.bind({ ...step, node: tree.unwrap(member.object), within: [key, ...step.within] })
  }

  #variable(step: Step, binding: Binding | undefined): void {
    // What is put into a parameter's object, or into an imported one, is seen by code that has it too.
    const isShared =
      step.within.length > 0 && binding?.identifier !== step.node && /^(param|import)$/.test(binding?.kind ?? '')
    if (!binding || isShared) return this.#end(step, 'unknown')
    if (binding.scope === step.file.program) {
      if (!this.#uses.has(binding)) this.#uses.set(binding, usesOfBinding(this.values.modules, step.file, binding))
      return this.#toUses(step, this.#uses.get(binding)!)
    }
    for (const node of binding.references) if (!tree.isWritten(node)) this.from({ ...step, node })
  }

  #toUses(step: Step, { found, hasUnknown }: Uses): void {
    if (hasUnknown) this.#end(step, 'unknown')
    for (const use of found) this.from({ ...use, taken: step.taken, within: step.within })
  }

  /** `keys` say where among the arguments the step's expression is. */
  #pass(step: Step, site: t.Node, keys: string[]): void {
    const given = { ...step, within: [...keys, ...step.within] }
    const [position, ...inner] = given.within
    if (tree.isCall(site) && position === '0') {
      if (this.values.returnsItsArgument(step, site)) return this.from({ ...step, node: site })
      const isMapped = tree.methodName(site) === 'map'
      if (inner[0] === RESULT && (isMapped || isImported(step.file, site.callee, 'react', 'useMemo')))
        return this.from({ ...step, node: site, within: [...(isMapped ? [ITEM] : []), ...inner.slice(1)] })
    }
    const callee = site.type === 'JSXOpeningElement' ? site.name : (site as tree.Call).callee
    for (const receiver of this.values.of(step, callee)) this.#give(given, receiver, site)
  }

  #give(given: Step, receiver: Value, site: t.Node): void {
    const isTag = site.type === 'JSXOpeningElement'
    const isOwn = isWrittenOut(receiver) && (tree.isFunction(receiver.node) || (isTag && isClass(receiver.node)))
    if (!isOwn || this.options.enters?.(receiver, given) === false)
      return this.#end(given, 'given', { receiver, site: beside(given, site) })
    const isCallee = isTag || (tree.isCall(site) && !tree.contains(site, receiver.node))
    this.enter(isCallee ? this.values.entered(receiver, given, site as tree.Call) : receiver, given)
  }
}

/** Each place at which an expression's value, or a part of it, ends up. */
export function readsOf(values: Values, start: Value, options?: ReadOptions): Read[] {
  const flow = new Flow(values, options)
  flow.from({ ...start, taken: [], within: [] })
  return flow.reads
}

/** The same for what a function is given at a position. For a component, position 0 is its props. */
export function readsOfParameter(values: Values, fn: Value, position: number, options?: ReadOptions): Read[] {
  const flow = new Flow(values, options)
  flow.enter(fn, { taken: [], within: [String(position)] })
  return flow.reads
}
