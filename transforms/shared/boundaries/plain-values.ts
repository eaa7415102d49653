import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { functionName } from '../../../lib/source/hooks.js'
import { findExport } from '../../../lib/source/module-exports.js'
import { assignedMember, rootOf } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  callOf,
  isCall,
  isFunction,
  isMember,
  keyName,
  memberOn,
  parentOf,
  returnedValues,
  unwrap,
  withWrappers,
  type Call,
} from '../../../lib/source/tree.js'
import { packageKind } from './packages.js'
import { importedSource, isAssetSource } from './uses.js'

const ALWAYS_PLAIN =
  /^((String|Numeric|Boolean|Null|Template)Literal|(Binary|Unary|Update)Expression|JSX(Element|Fragment|Text|EmptyExpression))$/
const GIVES_PRIMITIVE =
  /^(to\w*(String|Case|Fixed)|join|trim\w*|replace(All)?|pad\w+|substr\w*|charAt|split|includes|some|every|\w*[iI]ndex(Of)?|(starts|ends)With|get(FullYear|Time)|stringify|parse)$/
const GIVES_ITEMS =
  /^(filter|slice|sort|toSorted|reverse|toReversed|find|findLast|at|concat|flat|fill|map|flatMap|reduce|keys|values|entries|fromEntries|from|freeze)$/
const PRIMITIVE_GLOBALS =
  /^(String|Number|Boolean|Math|parse(Int|Float)|(en|de)codeURI(Component)?|undefined|NaN|Infinity|process)$/

const isComponentFunction = (fn: t.Node): boolean =>
  /^[A-Z]/.test(functionName(fn) ?? '') || parentOf(withWrappers(fn))?.type === 'ExportDefaultDeclaration'

/**
 * Tells whether a value is surely data or JSX, which React can send from the server to the browser. A component's own
 * props count as such: on the server they come from a data function, or from code that passed this same test.
 */
class PlainValues {
  #open = new Set<t.Node>()
  /** Functions whose arguments are known to be plain. */
  #called = new Set<t.Node>()

  constructor(private readonly project: Project) {}

  test(file: SourceFile, outer: t.Node | null | undefined): boolean {
    const node = outer && unwrap(outer)
    if (!node || this.#open.has(node) || ALWAYS_PLAIN.test(node.type)) return true
    this.#open.add(node)
    const all = (...items: (t.Node | null)[]): boolean => items.every((item) => this.test(file, item))
    if (isMember(node)) return keyName(node) === 'length' || all(node.object)
    if (isCall(node)) return this.#call(file, node)
    switch (node.type) {
      case 'JSXExpressionContainer':
        return all(node.expression)
      case 'SpreadElement':
        return all(node.argument)
      case 'ConditionalExpression':
        return all(node.consequent, node.alternate)
      case 'LogicalExpression':
        return all(node.right) && (node.operator === '&&' || all(node.left))
      case 'ArrayExpression':
        return all(...node.elements)
      case 'ObjectExpression':
        return all(...node.properties)
      case 'ObjectProperty':
        return all(node.value)
      case 'Identifier':
        return this.#name(file, node)
      default:
        return false
    }
  }

  /** The file and the node that define an imported name. */
  #definition(file: SourceFile, node: t.Node): [SourceFile, t.Node] | undefined {
    const source = importedSource(this.project, file, node)
    const home = source?.path ? this.project.source(source.path) : undefined
    if (!source || !home) return undefined
    const commonJs = home.program.body.find((item) => home.textOf(assignedMember(item) ?? item) === 'module.exports')
    const assignment = commonJs?.type === 'ExpressionStatement' ? commonJs.expression : undefined
    const exported = findExport(home, source.name)
    const value = assignment?.type === 'AssignmentExpression' ? assignment.right : !exported?.source && exported?.value
    return value ? [home, value] : undefined
  }

  #name(file: SourceFile, node: t.Identifier): boolean {
    const binding = file.bindingOf(node)
    if (!binding) return PRIMITIVE_GLOBALS.test(node.name)
    if (binding.kind === 'import') {
      const source = importedSource(this.project, file, node)!
      // A loader may turn an SVG into a component.
      if (isAssetSource(source)) return !source.specifier.endsWith('.svg')
      const definition = this.#definition(file, node)
      return !!definition && this.test(...definition)
    }
    if (!valuesStoredIn(binding).every((value) => this.test(file, value))) return false
    const { declaration, kind } = binding
    if (kind === 'param') return this.#parameter(file, declaration)
    if (declaration.type !== 'VariableDeclarator') return declaration.type === 'TSEnumDeclaration'
    const loop = parentOf(parentOf(declaration)!)
    return this.test(file, loop?.type === 'ForOfStatement' ? loop.right : declaration.init)
  }

  #parameter(file: SourceFile, fn: t.Node): boolean {
    if (this.#called.has(fn) || isComponentFunction(fn)) return true
    const call = parentOf(withWrappers(fn))
    return isCall(call) && isMember(call.callee) && this.test(file, call.callee.object)
  }

  #returns(file: SourceFile, node: t.Node): boolean {
    const fn = file.resolve(node)
    if (!isFunction(fn)) {
      const definition = this.#definition(file, fn)
      return !!definition && this.#returns(...definition)
    }
    this.#called.add(fn)
    return !fn.async && returnedValues(fn).every((value) => this.test(file, value))
  }

  #call(file: SourceFile, call: Call): boolean {
    const callee = unwrap(call.callee)
    const root = rootOf(callee)
    const global = root.type === 'Identifier' && !file.bindingOf(root) ? root.name : ''
    const method = isMember(callee) ? (keyName(callee) ?? '') : ''
    const isJson = global === 'JSON'
    if (PRIMITIVE_GLOBALS.test(global) || (GIVES_PRIMITIVE.test(method) && (method !== 'parse' || isJson))) return true
    const takesPlain = (): boolean =>
      call.arguments.every((item) => (isFunction(unwrap(item)) ? this.#returns(file, item) : this.test(file, item)))
    if (isMember(callee) && GIVES_ITEMS.test(method)) {
      const isSelection = /^(filter|sort|toSorted|find)/.test(method)
      return (/^(Object|Array)$/.test(global) || this.test(file, callee.object)) && (isSelection || takesPlain())
    }
    const source = importedSource(this.project, file, callee)
    if (source && !source.path)
      return packageKind(this.project, source.specifier, source.name) === 'pure' && takesPlain()
    return takesPlain() && (global === 'Array' || this.#returns(file, callee))
  }
}

/** What is put into a variable apart from its first value: defaults, assignments, `push`. */
function valuesStoredIn({ identifier, references }: Binding): t.Node[] {
  return [identifier, ...references].flatMap((reference): t.Node[] => {
    let target: t.Node = reference
    while (memberOn(target)) target = memberOn(target)!
    const parent = parentOf(target)
    if (parent?.type === 'AssignmentExpression' || parent?.type === 'AssignmentPattern')
      return parent.left === target ? [parent.right] : []
    return isMember(target) && /^(push|unshift|splice)$/.test(keyName(target) ?? '')
      ? (callOf(target)?.arguments ?? [])
      : []
  })
}

export const isPlainValue = (project: Project, file: SourceFile, node: t.Node | null | undefined): boolean =>
  new PlainValues(project).test(file, node)
