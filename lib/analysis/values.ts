// What can this expression be?
import type * as t from '@babel/types'
import { isImported, requiredSource, type Origin } from '../source/imported.js'
import { findExport, isClass } from '../source/module-exports.js'
import { outcomesOf } from '../source/outcomes.js'
import { parametersOf, isCall, isFunction, isMember, keyName, stringValue, unwrap, type Call } from '../source/tree.js'
import { isObjectCall } from './changes.js'
import { exportedValue, isModuleExports, pastBarrels } from './exports.js'
import { itemsOf, memberOf } from './members.js'
import type { Modules } from './modules.js'
import { beside, isWrittenOut, missingAt, present, unknownAt, valueAt, withChanges, type Value } from './value.js'
import { moduleExportsAt, variableOf } from './variables.js'

export interface ValuesOptions {
  /** Gives what a call returns, where the caller knows more than the code shows, as for a library's wrapper. */
  resultOfCall?: (values: Values, at: Value, call: Call) => Value[] | undefined
  /** Names the files of the app that count as packages, so that their code is not entered. */
  packageAt?: (path: string) => string | undefined
  /** A parameter is what any caller in the app gives it. Otherwise it is unknown, outside a call that was followed. */
  asksCallers?: boolean
  /** Gives the functions that a statement `change(object)` calls, so that what they do to the object is seen. */
  changersIn?: (call: Value) => Value[]
  /** What `config = wrap(config)` in a loop gets from itself counts as missing, and not as unknown. */
  ignoresCycles?: boolean
}

const MAX_DEPTH = 60
/** Bounds the time of one question. Branches inside branches can multiply. */
const MAX_STEPS = 20_000

const WRITTEN_OUT =
  /Literal$|^(Object|Array|New|Binary|Unary|Update)Expression$|^JSX(Element|Fragment|OpeningElement|Attribute|Text)$|^Program$/
/** The methods of an array whose result has no other items than it has. */
const SELECTIONS = ['filter', 'slice', 'sort', 'toSorted', 'reverse', 'toReversed']

/**
 * Tells what an expression can be without running it: through variables, patterns, imports, members, branches and
 * calls. A promise stands for its result. The list is never empty, and has an unknown value where it cannot tell.
 */
export class Values {
  #open: t.Node[] = []
  #searched: [Value, key: string | undefined][] = []
  #steps = 0
  #questions = 0

  constructor(
    readonly modules: Modules,
    readonly options: ValuesOptions = {},
  ) {}

  /** `node` is in the file of `at`, and sees the same arguments. */
  of(at: Value, node: t.Node = at.node): Value[] {
    if (node === at.node && (!isWrittenOut(at) || at.changes)) return [at]
    const here = beside(at, unwrap(node))
    if (this.#open.length + this.#searched.length + this.#questions === 0) this.#steps = 0
    // Twice is not yet recursion: `withAuth(withAuth(page))`.
    const isRecursive = this.#open.filter((open) => open === here.node).length > 1
    if (isRecursive && this.options.ignoresCycles && isCall(here.node)) return [missingAt(here)]
    if (isRecursive || this.#open.length > MAX_DEPTH || ++this.#steps > MAX_STEPS) return [unknownAt(here)]
    this.#open.push(here.node)
    try {
      const found = this.#evaluate(here)
      return found.length > 0 ? found : [unknownAt(here)]
    } finally {
      this.#open.pop()
    }
  }

  /** Gives all that `ask` asks one budget of steps. The parts of a text can multiply as branches do. */
  asOneQuestion<Answer>(ask: () => Answer): Answer {
    if (this.#open.length + this.#searched.length + this.#questions++ === 0) this.#steps = 0
    try {
      return ask()
    } finally {
      this.#questions--
    }
  }

  /** Empty if the file cannot be read. */
  ofExport(path: string, name: string): Value[] {
    const file = this.modules.source(path)
    return file ? this.#exported(valueAt(file, file.program), { source: path, path, name }) : []
  }

  /** What the file of `at` gets by an import. */
  ofImport(at: Value, origin: Origin): Value[] {
    return this.#exported(at, { ...origin, path: this.modules.resolve(at.file.path, origin.source) })
  }

  member(value: Value, key: string): Value[] {
    return this.#insideOf(value, key, () => memberOf(this, value, key))
  }

  members(values: Value[], key: string): Value[] {
    return values.flatMap((value) => this.member(value, key))
  }

  /** What an item of these arrays can be, or a value of these objects. */
  items(values: Value[]): Value[] {
    return values.flatMap((value) => this.#insideOf(value, undefined, () => itemsOf(this, value)))
  }

  /** The key of a member or a property, also where it is a constant: `headers[NAME]`. */
  keyOf(at: Value, node: t.Node): string | undefined {
    const key = isMember(node) ? node.property : 'key' in node ? node.key : undefined
    if (!key || keyName(node) !== undefined) return keyName(node)
    const [value, ...others] = key.type === 'PrivateName' ? [] : this.of(at, key)
    if (!value || others.length > 0 || !isWrittenOut(value)) return undefined
    return value.node.type === 'NumericLiteral' ? String(value.node.value) : stringValue(value.node)
  }

  /** What a function can return. */
  results(callee: Value): Value[] {
    const { node, library, global } = callee
    if (library) return [{ ...beside(callee, node), library: { ...library, name: `${library.name}()` } }]
    if (global !== undefined) return [{ ...beside(callee, node), global: `${global}()` }]
    if (callee.isUnknown) return [{ ...unknownAt(callee), path: callee.path && `${callee.path}()` }]
    if (!isFunction(node) || !isWrittenOut(callee) || node.generator)
      return [callee.isMissing ? callee : unknownAt(callee)]
    return outcomesOf(node).flatMap((outcome) =>
      outcome.type.endsWith('Statement') ? missingAt(callee, outcome) : this.of(callee, outcome),
    )
  }

  /** The callee, knowing the arguments of this call, or the props of this tag. */
  entered(callee: Value, caller: Value, call: Call | t.JSXOpeningElement): Value {
    if (!isFunction(callee.node)) return callee
    const args = new Map(callee.args)
    parametersOf(callee.node).forEach((param, position) => {
      const props = position === 0 ? beside(caller, call) : missingAt(caller, call)
      const isShifted = isCall(call) && call.arguments.slice(0, position).some(({ type }) => type === 'SpreadElement')
      if (param.type !== 'RestElement')
        args.set(param, isCall(call) ? this.argumentsAt(caller, call, position) : [props])
      else if (isCall(call) && !isShifted)
        args.set(
          param,
          call.arguments.slice(position).map((node) => beside(caller, node)),
        )
    })
    return { ...callee, args }
  }

  /** The function, knowing what each of its arguments can be. Those past the list are left out. */
  given(fn: Value, given: Value[][]): Value {
    if (!isFunction(fn.node)) return fn
    const args = new Map(fn.args)
    parametersOf(fn.node).forEach((param, position) => args.set(param, given[position] ?? [missingAt(fn)]))
    return { ...fn, args }
  }

  /** The expression at a position of a call, not yet evaluated. */
  argumentsAt(caller: Value, call: Call, position: number): Value[] {
    const isShifted = call.arguments.slice(0, position + 1).some(({ type }) => type === 'SpreadElement')
    const given = call.arguments[position]
    return [isShifted ? unknownAt(caller, call) : given ? beside(caller, given) : missingAt(caller, call)]
  }

  /** The first argument of a call such as `Object.assign(first, …)`, with the keys of the others. */
  merged(at: Value, first: t.Node): Value[] {
    return withChanges(this.of(at, first), [{ ...beside(at, first), isSure: true }])
  }

  /** Whether a call gives its first argument, or something that acts as it does: `Object.freeze(x)`, `memo(Card)`. */
  returnsItsArgument({ file }: Value, call: Call): boolean {
    const { callee } = call
    return (
      isObjectCall(file, call, 'freeze') ||
      (isMember(callee) && file.isGlobal(callee.object, 'Promise') && keyName(callee) === 'resolve') ||
      isImported(file, callee, 'react', 'useCallback', 'memo', 'forwardRef', 'cache')
    )
  }

  /** After `state = { ...state, page }`, the search for a key meets the same object again, which adds nothing. */
  #insideOf(owner: Value, key: string | undefined, search: () => Value[]): Value[] {
    const isSame = ([{ node, args, changes }, other]: [Value, unknown]): boolean =>
      node === owner.node && args === owner.args && changes?.length === owner.changes?.length && other === key
    if (isWrittenOut(owner) && this.#searched.some(isSame)) return []
    if (this.#searched.length > MAX_DEPTH) return [unknownAt(owner)]
    this.#searched.push([owner, key])
    try {
      return search()
    } finally {
      this.#searched.pop()
    }
  }

  #exported(at: Value, start: Origin & { path?: string }): Value[] {
    const { modules, options } = this
    const packageOf = (path: string | undefined): string | undefined =>
      path === undefined ? undefined : options.packageAt?.(path)
    // A file that imports a value and exports it again may also change it, so the trail is taken up there.
    const { source, path, name } = pastBarrels(modules, start, (barrel, exported) => {
      const found = findExport(barrel, exported)
      return !packageOf(barrel.path) && (found ? found.source !== undefined : barrel.program.sourceType === 'module')
    })
    if (path === undefined || packageOf(path))
      return [{ ...beside(at, at.node), library: { source: packageOf(path) ?? source.replace(/\.js$/, ''), name } }]
    const file = modules.source(path)
    const isCommonJs = file?.program.sourceType === 'script'
    if (file && isCommonJs && ['*', 'default'].includes(name) && exportedValue(modules, path, 'default'))
      return moduleExportsAt(this, valueAt(file, file.program))
    if (file && name === '*') return [valueAt(file, file.program)]
    const value = exportedValue(modules, path, name)
    if (!value)
      return [file && !isCommonJs && file.nodes('ExportAllDeclaration').length === 0 ? missingAt(at) : unknownAt(at)]
    // `export default function Page() {}` is a variable too, whose members may be set.
    return this.of(
      value,
      'id' in value.node && value.node.type.endsWith('Declaration') ? (value.node.id ?? value.node) : value.node,
    )
  }

  #evaluate(value: Value): Value[] {
    const { file, node } = value
    if (isFunction(node) || isClass(node) || WRITTEN_OUT.test(node.type)) return [value]
    if (isCall(node)) return this.#call(value, node)
    if (isModuleExports(file, node)) return moduleExportsAt(this, value)
    if (isMember(node) || node.type === 'JSXMemberExpression') {
      const key = isMember(node) ? this.keyOf(value, node) : node.property.name
      const owners = this.of(value, node.object)
      const found = key === undefined ? [...this.items(owners), missingAt(value)] : this.members(owners, key)
      return found.map((item) =>
        item.library || item.global !== undefined ? { ...item, ...beside(value, node) } : item,
      )
    }
    switch (node.type) {
      case 'Identifier':
      case 'JSXIdentifier': {
        const binding = file.bindingOf(node)
        if (binding) return variableOf(this, value, binding)
        const global = file.globalName(node)
        if (global === 'undefined') return [missingAt(value)]
        // A tag such as `<div>` is no variable, and stands for itself.
        return [global === 'arguments' ? unknownAt(value) : { ...value, global }]
      }
      case 'AwaitExpression':
        return this.of(value, node.argument)
      case 'JSXExpressionContainer':
        return this.of(value, node.expression)
      case 'AssignmentExpression':
        return node.operator === '=' ? this.of(value, node.right) : [unknownAt(value)]
      case 'SequenceExpression':
        return this.of(value, node.expressions.at(-1))
      case 'ConditionalExpression':
        return [node.consequent, node.alternate].flatMap((arm) => this.of(value, arm))
      // Where `a && b` gives `a`, that is false or empty, which counts as missing.
      case 'LogicalExpression':
        return node.operator === '&&'
          ? [...this.of(value, node.right), missingAt(value, node.left)]
          : [...present(this.of(value, node.left)), ...this.of(value, node.right)]
      default:
        return [unknownAt(value)]
    }
  }

  #call(value: Value, call: Call): Value[] {
    const { file } = value
    const [first] = call.arguments
    const known = this.options.resultOfCall?.(this, value, call)
    if (known) return known
    const loaded = call.callee.type === 'Import' ? stringValue(first) : requiredSource(file, call)
    // Unlike `require`, `import()` gives a CommonJS file's `module.exports` as its `default`.
    const path = loaded !== undefined && call.callee.type === 'Import' && this.modules.resolve(file.path, loaded)
    const imported = path ? this.modules.source(path) : undefined
    if (imported?.program.sourceType === 'script') return [valueAt(imported, imported.program)]
    if (loaded !== undefined) return this.ofImport(value, { source: loaded, name: '*' })
    if (first && this.returnsItsArgument(value, call)) return this.of(value, first)
    const resultsOf = (callbacks: t.Node[]): Value[] =>
      callbacks.flatMap((node) => this.of(value, node)).flatMap((fn) => this.results(fn))
    if (first && isImported(file, call.callee, 'react', 'useMemo')) return resultsOf([first])
    if (first && isObjectCall(file, call, 'assign')) return this.merged(value, first)

    const method = isMember(call.callee) ? call.callee : undefined
    const name = (method && keyName(method)) ?? ''
    if (first && name === 'then') {
      const onAnswer = this.of(value, first).map((fn) => this.given(fn, [[beside(value, method!.object)]]))
      return [...onAnswer.flatMap((fn) => this.results(fn)), ...resultsOf(call.arguments.slice(1))]
    }
    if (name === 'catch' || name === 'finally')
      return [...this.of(value, method!.object), ...(name === 'catch' ? resultsOf(call.arguments) : [])]
    if (name === 'bind' && call.arguments.length < 2) return this.of(value, method!.object)
    if (SELECTIONS.includes(name) || name === 'find' || name === 'concat') {
      const added = name === 'concat' ? [{ ...beside(value, method!.object), isSure: true }] : []
      const lists = this.of(value, method!.object)
      if (lists.every((list) => isWrittenOut(list) && list.node.type === 'ArrayExpression'))
        return name === 'find'
          ? [...this.items(lists), missingAt(value)]
          : lists.map((list) => ({ ...list, changes: [...(list.changes ?? []), ...added] }))
    }
    return this.of(value, call.callee).flatMap((callee) =>
      isWrittenOut(callee) && isFunction(callee.node)
        ? this.results(this.entered(callee, value, call))
        : this.results({ ...callee, ...beside(value, call) }),
    )
  }
}
