import type * as t from '@babel/types'
import { ADDING_METHODS, assignmentInto } from '../../../lib/analysis/changes.js'
import { importOf } from '../../../lib/analysis/definitions.js'
import { beside, isWrittenOut, missingAt, unknownAt, type Value } from '../../../lib/analysis/value.js'
import { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { functionName, isComponentName } from '../../../lib/source/hooks.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  callOf,
  declaratorOf,
  isCall,
  isFunction,
  isMember,
  keyName,
  memberOn,
  methodName,
  parentOf,
  withWrappers,
  type Call,
} from '../../../lib/source/tree.js'
import { keyReadBy } from '../../../lib/analysis/written.js'
import { isAsset, packageKind } from './packages.js'

const ALWAYS_PLAIN =
  /^((String|Numeric|Boolean|Null|Template)Literal|(Binary|Unary|Update)Expression|JSX(Element|Fragment|Text|EmptyExpression)|TSEnumDeclaration)$/
const GIVES_PRIMITIVE =
  /^(to\w*(String|Case|Fixed)|join|trim\w*|replace(All)?|pad\w+|substr\w*|charAt|split|includes|some|every|\w*[iI]ndex(Of)?|(starts|ends)With|get(FullYear|Time)|stringify)$/
/** The methods whose result is made of their owner's items and their arguments, or of what a callback returns. */
const GIVES_ITEMS =
  /^(slice|reverse|toReversed|at|concat|flat|fill|map|flatMap|reduce|keys|values|entries|fromEntries|from|freeze)$/
/** The methods whose callback only picks or orders the items. */
const SELECTS_ITEMS = /^(filter|sort|toSorted|find|findLast)$/
const PLAIN_GLOBALS = /^(NaN|Infinity)$|^process\.|^(Math|Number)\.[A-Z]/
const GLOBALS_GIVING_PLAIN = /^(String|Number|Boolean|Math|JSON|parse(Int|Float)|(en|de)codeURI(Component)?|process)\b/

const isComponentFunction = (fn: t.Node): boolean =>
  isComponentName(functionName(fn)) || parentOf(withWrappers(fn))?.type === 'ExportDefaultDeclaration'

/** An `async` function gives a promise, which `Values` would take for its result. */
const isSyncFunction = (value: Value): boolean => isWrittenOut(value) && isFunction(value.node) && !value.node.async

/** A loader may turn an SVG into a component. */
const isPlainAsset = (specifier: string): boolean => isAsset(specifier) && !specifier.endsWith('.svg')

/** What a change puts into a variable: `item` in `list.push(item)`, `menu.open.label = item` and `Object.assign(menu, item)`. */
function storedBy(file: SourceFile, target: t.Node): t.Node[] {
  const member = memberOn(target)
  if (member) return storedBy(file, member)
  const parent = parentOf(withWrappers(target))
  if (parent?.type === 'AssignmentExpression') return [parent.right]
  const adding = ADDING_METHODS.has(keyName(target) ?? '') ? callOf(target) : undefined
  return adding?.arguments ?? assignmentInto(file, target)?.arguments.slice(1) ?? []
}

/**
 * Tells whether a value is surely data or JSX, which React can send from the server to the browser. A component's own
 * props count as such: on the server they come from a data function, or from code that passed this same test.
 */
class PlainValues {
  #open = new Set<t.Node>()
  /** Callbacks whose arguments are known to be plain. */
  #callbacks = new Set<t.Node>()
  #values: Values

  constructor(private readonly project: Project) {
    this.#values = new Values(project, { resultOfCall: (_, at, call) => this.#resultOf(at, call) })
  }

  test(at: Value, node: t.Node | null | undefined): boolean {
    if (node?.type === 'SpreadElement') return this.test(at, node.argument)
    if (node?.type === 'ObjectProperty') return this.test(at, node.value)
    if (node?.type === 'JSXExpressionContainer') return this.test(at, node.expression)
    if (!node || this.#open.has(node) || (!isFunction(node) && keyReadBy(at.file, node) === 'length')) return true
    this.#open.add(node)
    const isPlain = this.#values.of(beside(at, node)).every((value) => this.#isPlain(value))
    this.#open.delete(node)
    return isPlain
  }

  #isPlain(value: Value): boolean {
    const { node, library, global, changes = [] } = value
    if (!changes.every((change) => storedBy(change.file, change.node).every((item) => this.test(change, item))))
      return false
    if (library) return isPlainAsset(library.source)
    if (global !== undefined) return PLAIN_GLOBALS.test(global)
    if (value.isMissing || ALWAYS_PLAIN.test(node.type)) return true
    if (value.isUnknown) return this.#isPartOfPlain(value)
    const parts = node.type === 'ArrayExpression' ? node.elements : node.type === 'ObjectExpression' && node.properties
    return parts && parts.every((part) => this.test(value, part))
  }

  /** A value that cannot be told is still plain if it was taken from something plain, where the analysis stopped. */
  #isPartOfPlain(value: Value): boolean {
    const { file, node } = value
    // The variable of an array also knows what was added to it.
    if (node.type === 'ArrayExpression') return this.test(value, declaratorOf(node)?.id ?? node)
    const { kind, declaration } = file.bindingOf(node) ?? {}
    if (kind === 'import') {
      const { source, path } = importOf(this.project, value)!
      return isPlainAsset(path ?? source)
    }
    if (declaration?.type === 'VariableDeclarator') return this.test(value, declaration.init)
    if (kind !== 'param' || !declaration) return false
    if (this.#callbacks.has(declaration) || isComponentFunction(declaration)) return true
    const call = parentOf(withWrappers(declaration))
    return isCall(call) && isMember(call.callee) && this.test(value, call.callee.object)
  }

  /** A function of the app is entered. The result of any other is judged here, and if plain is left out as missing. */
  #resultOf(at: Value, call: Call): Value[] | undefined {
    if (GIVES_PRIMITIVE.test(methodName(call) ?? '')) return [missingAt(at)]
    const callees = this.#values.of(at, call.callee)
    if (callees.every(isSyncFunction)) return undefined
    return [callees.every((callee) => this.#givesPlain(at, call, callee)) ? missingAt(at) : unknownAt(at)]
  }

  #givesPlain(at: Value, call: Call, { library, global = '' }: Value): boolean {
    if (GLOBALS_GIVING_PLAIN.test(global)) return true
    const takesPlain = (): boolean => call.arguments.every((item) => this.#isPlainArgument(at, item))
    if (library) return packageKind(this.project, library.source, library.name) === 'pure' && takesPlain()
    const method = methodName(call) ?? ''
    if (/^(Object|Array)\b/.test(global)) return (global === 'Array' || GIVES_ITEMS.test(method)) && takesPlain()
    const keepsPlain = SELECTS_ITEMS.test(method) || (GIVES_ITEMS.test(method) && takesPlain())
    return keepsPlain && isMember(call.callee) && this.test(at, call.callee.object)
  }

  /** For a callback, what it returns counts. */
  #isPlainArgument(at: Value, argument: t.Node): boolean {
    const found = this.#values.of(at, argument)
    if (found.every(({ global }) => GLOBALS_GIVING_PLAIN.test(global ?? ''))) return true
    if (!found.every(isSyncFunction)) return this.test(at, argument)
    for (const { node } of found) this.#callbacks.add(node)
    return found.flatMap((fn) => this.#values.results(fn)).every((result) => this.#isPlain(result))
  }
}

export const isPlainValue = (project: Project, file: SourceFile, node: t.Node | null | undefined): boolean =>
  !node || new PlainValues(project).test({ file, node }, node)
