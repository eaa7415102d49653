// What becomes of the pathname: does it only mark a link as active, or does it decide something else too?
import type * as t from '@babel/types'
import { ITEM, RESULT, type Read, type Step } from '../../lib/analysis/read.js'
import { Flow } from '../../lib/analysis/reads.js'
import { isWrittenOut, type Value } from '../../lib/analysis/value.js'
import type { Values } from '../../lib/analysis/values.js'
import type { Project } from '../../lib/project/model.js'
import { attributeName } from '../../lib/source/attributes.js'
import type { Binding } from '../../lib/source/bindings.js'
import { dependencyListOf, functionName, isComponentName, isHookCall, isMemoCall } from '../../lib/source/hooks.js'
import { isImported } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import * as tree from '../../lib/source/tree.js'
import { valuesOf } from '../shared/next/app-values.js'
import { isAddressProp, isLookProp, isMarkProp, isMarkingChild, propsSpreadBy } from './marks.js'
import { isElement, Markup } from './markup.js'

/** Where in a value the URL has left its trace: `['[]', 'active']` is each item's `active`, and `[]` is all of it. */
export type Path = readonly string[]

/** What the places that a value reaches do with it. */
export interface Uses {
  marks: boolean
  /** Anything but a mark: content, an effect, an address, or code that cannot be followed. */
  other: boolean
  address: boolean
  /** The variables on the way. */
  variables: Map<Binding, Path>
}

export function usesOf(project: Project, file: SourceFile, node: t.Node, path: Path = []): Uses {
  const search = new MarkSearch(project)
  search.start({ file, node, taken: [], within: path })
  return search.uses
}

/** Whether a memo lists the variable only because its callback reads it. */
export function isListedAsRead(file: SourceFile, reference: t.Node): boolean {
  const list = dependencyListOf(file, reference)
  if (!list || !isMemoCall(file, list.hook)) return false
  return file.bindingOf(reference)?.references.some((other) => tree.contains(list.callback, other)) ?? false
}

const OPERATORS = /^((Binary|Unary|TaggedTemplate|New)Expression|TemplateLiteral)$/

/** A function that makes markup, or a hook, does more with an argument than compute its result. */
function isWorthEntering({ file, node: fn }: Value, { node: given }: Step): boolean {
  const call = tree.parentOf(tree.withWrappers(given))!
  const isItemCallback = tree.isMember(call)
  return isItemCallback || isHookCall(call) || file.nodes('JSXElement').some((element) => tree.contains(fn, element))
}

/**
 * `Flow` follows the value itself. This adds what is computed from it, as `pathname === href` is, and what it decides in
 * an `if`. It also judges each place in the markup that the value reaches.
 */
class MarkSearch {
  readonly uses: Uses = { marks: false, other: false, address: false, variables: new Map() }
  readonly #values: Values
  readonly #markup: Markup
  /** The second follows the props of a component that was rendered as part of a link. */
  readonly #flows: [outside: Flow, inLink: Flow]
  readonly #reached = new Set<t.Node>()

  constructor(private readonly project: Project) {
    this.#values = valuesOf(project)
    this.#markup = new Markup(project, this.#values)
    const newFlow = (): Flow =>
      new Flow(this.#values, { stopsAt: (step, flow) => this.#takesOver(step, flow), enters: isWorthEntering })
    this.#flows = [newFlow(), newFlow()]
  }

  start(step: Step): void {
    this.#flows[0].from(step)
    // To go on from the end of one trail may start others, in either flow.
    const hasEnds = ({ reads }: Flow): boolean => reads.length > 0
    for (let flow = this.#flows.find(hasEnds); flow; flow = this.#flows.find(hasEnds))
      this.#goOnFrom(flow.reads.shift()!, flow)
  }

  #end(isMark: boolean): void {
    this.uses[isMark ? 'marks' : 'other'] = true
  }

  /** Whether this search, and not `Flow`, says where a step leads. */
  #takesOver(step: Step, flow: Flow): boolean {
    const { file, within } = step
    const node = tree.withWrappers(step.node)
    const parent = tree.parentOf(node)!
    this.#reached.add(node)
    this.#noteVariable(step)
    const result = this.#computedFrom(step, node, parent)
    if (tree.isCall(result) && result.callee === node) this.#giveItems(step, result, flow)
    if (result) flow.from({ ...step, node: result, taken: [], within: [] })
    else if (parent.type === 'LogicalExpression') flow.from({ ...step, node: parent })
    else if (parent.type === 'IfStatement')
      for (const branch of [parent.consequent, parent.alternate ?? []].flat()) this.#decide(step, branch, flow)
    else if (parent.type === 'SwitchStatement')
      for (const statement of parent.cases.flatMap(({ consequent }) => consequent)) this.#decide(step, statement, flow)
    else if (parent.type === 'JSXExpressionContainer') this.#render(step, parent, flow)
    else if (parent.type === 'JSXSpreadAttribute') this.#spread(step, parent, flow)
    else if (parent.type === 'JSXOpeningElement') {
      // `const Icon = isActive ? Solid : Outline` marks the link that it is in. A component's own result is content.
      const owner = tree.closest(tree.parentOf(parent)!, isElement)
      this.#end(within.length === 0 && parent.selfClosing && !!owner && this.#markup.belongsToLink(file, owner))
    } else if (parent.type === 'AssignmentExpression' && tree.isMember(parent.left)) this.#end(false)
    else if (parent.type === 'ReturnStatement' || parent.type === 'ArrowFunctionExpression') this.#return(step, flow)
    else return isListedAsRead(file, step.node)
    return true
  }

  #noteVariable({ file, node, within }: Step): void {
    const binding = file.bindingOf(node)
    const known = binding && this.uses.variables.get(binding)
    if (binding) this.uses.variables.set(binding, known && known.join() !== within.join() ? [] : within)
  }

  /** The expression around `node` that depends on it as a whole, and holds no part of it that could be followed alone. */
  #computedFrom({ within }: Step, node: t.Node, parent: t.Node): t.Node | undefined {
    if (OPERATORS.test(parent.type)) return parent
    if (parent.type === 'ConditionalExpression') return parent.test === node ? parent : undefined
    if (tree.isCall(parent)) return parent.callee === node && within[0] !== RESULT ? parent : undefined
    if (tree.isMember(parent))
      return parent.object !== node || (tree.keyName(parent) === undefined && within.length === 0) ? parent : undefined
    const holder = tree.parentOf(parent)
    if (parent.type === 'SpreadElement') return tree.isCall(holder) ? holder : undefined
    // `clsx({ [styles.active]: isActive })`.
    return parent.type === 'ObjectProperty' && (parent.value !== node || tree.keyName(parent) === undefined)
      ? holder
      : undefined
  }

  /** In `pathname.split('/').map((part) => …)`, each `part` depends on the URL too. */
  #giveItems(step: Step, call: tree.Call, flow: Flow): void {
    const position = tree.methodName(call) === 'reduce' ? '1' : '0'
    const callbacks = call.arguments[0] ? this.#values.of(step, call.arguments[0]) : []
    for (const callback of callbacks.filter(isWrittenOut)) flow.enter(callback, { taken: [], within: [position] })
  }

  #goOnFrom(read: Read, flow: Flow): void {
    if (read.end === 'stopped') return
    const method = read.end === 'used' ? tree.memberOn(read.node) : undefined
    const call = read.site?.node ?? (method && tree.callOf(method))
    if (!tree.isCall(call)) return this.#end(false)
    if (method) this.#giveItems(read, call, flow)

    const { file } = read
    const [position, ...within] = read.within
    const list = this.#arrayPushedTo(file, call)
    if (list && position !== undefined) return flow.bind({ ...read, node: list, within: [ITEM, ...within] })
    if (isImported(file, call.callee, 'react', 'cloneElement') && within[0] !== undefined) {
      const element = tree.closest(call, isElement)
      return this.#end(isMarkProp(within[0]) && !!element && this.#markup.belongsToLink(file, element))
    }
    const isHook: boolean = isHookCall(call)
    if (isHook && !isMemoCall(file, call)) this.#end(false)
    else flow.from({ file, args: read.args, node: call, taken: [], within: [] })
  }

  /** The `classes` of `classes.push(…)`, if that is an array of the function's own. */
  #arrayPushedTo(file: SourceFile, call: tree.Call): t.Node | undefined {
    const list = tree.isMember(call.callee) && tree.methodName(call) === 'push' ? call.callee.object : undefined
    const isOwn = list && file.resolve(list).type === 'ArrayExpression' && file.bindingOf(list)?.scope !== file.program
    return isOwn ? list : undefined
  }

  #return(step: Step, flow: Flow): void {
    const fn = tree.enclosingFunction(step.node)
    const isImportedAnywhere = this.project.importersOf(step.file.path).length > 0
    // Next.js renders a default export that nothing imports.
    const isEntry = !!fn && tree.parentOf(fn)?.type === 'ExportDefaultDeclaration' && !isImportedAnywhere
    if (!fn || isEntry || isComponentName(functionName(fn))) this.#end(false)
    else flow.fromFunction({ ...step, node: fn, within: [RESULT, ...step.within] })
  }

  /** A statement that runs or not, as the value has it. */
  #decide(test: Step, statement: t.Statement, flow: Flow): void {
    const at = (node: t.Node): Step => ({ ...test, node, taken: [], within: [] })
    if (statement.type === 'BlockStatement') return statement.body.forEach((inner) => this.#decide(test, inner, flow))
    if (statement.type === 'BreakStatement' || declaresOnlyConstants(statement)) return
    if (statement.type === 'ReturnStatement') return this.#return(at(statement), flow)
    if (statement.type === 'IfStatement') return flow.from(at(statement.test))
    const effect = statement.type === 'ExpressionStatement' ? statement.expression : undefined
    if (effect?.type === 'AssignmentExpression' && !tree.isMember(effect.left)) return flow.bind(at(effect.left))
    const list = tree.isCall(effect) ? this.#arrayPushedTo(test.file, effect) : undefined
    return list ? flow.bind({ ...at(list), within: [ITEM] }) : this.#end(false)
  }

  #render(step: Step, container: t.JSXExpressionContainer, flow: Flow): void {
    const owner = tree.parentOf(container)!
    if (owner.type === 'JSXAttribute') return this.#prop({ ...step, node: owner }, attributeName(owner)!, flow)
    const isOfLink = isElement(owner) && (flow === this.#flows[1] || this.#markup.belongsToLink(step.file, owner))
    this.#end(isOfLink && isMarkingChild(this.#markup, step.file, container, (test) => this.#reached.has(test)))
  }

  #spread(step: Step, spread: t.JSXSpreadAttribute, flow: Flow): void {
    const [first, ...within] = step.within
    const names = first === undefined ? propsSpreadBy(spread) : [first]
    if (names.length === 0) this.#end(false)
    for (const name of names) this.#prop({ ...step, node: spread, within }, name, flow)
  }

  /** The `node` of the step is the attribute, or the spread. */
  #prop(step: Step, name: string, flow: Flow): void {
    const element = tree.closest(step.node, isElement)!
    const isInLink = flow === this.#flows[1] || this.#markup.belongsToLink(step.file, element)
    if (isAddressProp(name)) this.uses.address = true
    if (isAddressProp(name) || name === 'key') return this.#end(false)
    if (isInLink && isLookProp(name)) return this.#end(true)
    const isMark = isInLink && isMarkProp(name)
    for (const component of this.#values.of(step, element.openingElement.name)) {
      if (!isWrittenOut(component) || !tree.isFunction(component.node)) this.#end(isMark)
      else this.#flows[isMark ? 1 : 0].enter(component, { taken: [], within: ['0', name, ...step.within] })
    }
  }
}

/** `const name = 'active'` does nothing by itself. */
const declaresOnlyConstants = (statement: t.Statement): boolean =>
  statement.type === 'VariableDeclaration' &&
  statement.declarations.every(({ init }) => tree.stringValue(init) !== undefined)
