import type * as t from '@babel/types'
import { assignmentInto, mutatingCallOn } from '../analysis/changes.js'
import { importedValue } from '../analysis/definitions.js'
import { exportedValue, isModuleExports } from '../analysis/exports.js'
import type { Located, Modules } from '../analysis/modules.js'
import { Values } from '../analysis/values.js'
import type { Binding } from '../source/bindings.js'
import { findExport } from '../source/module-exports.js'
import { originOf } from '../source/imported.js'
import type { SourceFile } from '../source/source-file.js'
import {
  calleeName,
  closest,
  isCall,
  isFunction,
  isMember,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  returnedValues,
  unwrap,
  withWrappers,
  type Call,
} from '../source/tree.js'
import { specifierOf, takesWrappers, wrappersIn, type Wrapper } from './config-wrappers.js'

export interface Property {
  /** Where it is set. */
  place: Located
  /** Each value that it may have. Undefined stands for not being set. */
  values: (Located | undefined)[]
}

/** What can be told of an object without running the code that makes it. */
export interface StaticObject {
  properties: Map<string, Property>
  /** The parts that may hold any other property. */
  unknown: Located[]
  /** What it was passed through, and whose code cannot be read. */
  wrappers: Wrapper[]
}

const EMPTY: StaticObject = { properties: new Map(), unknown: [], wrappers: [] }
const MERGERS = /^(?:assign|merge|deepmerge|deepMerge|mergeConfig)$/
const BRANCHES = /^(?:IfStatement|SwitchCase|ConditionalExpression|LogicalExpression|TryStatement)$/

/** As a spread does: a later property wins where it is surely set. */
function merged(objects: StaticObject[]): StaticObject {
  const properties = new Map<string, Property>()
  for (const [key, { place, values }] of objects.flatMap((object) => [...object.properties])) {
    const earlier = properties.get(key)?.values ?? [undefined]
    properties.set(key, { place, values: values.flatMap((value) => value ?? earlier) })
  }
  return {
    properties,
    unknown: objects.flatMap(({ unknown }) => unknown),
    wrappers: objects.flatMap(({ wrappers }) => wrappers),
  }
}

function oneOf(objects: StaticObject[]): StaticObject {
  const all = merged(objects)
  for (const [key, property] of all.properties) {
    property.values = objects.flatMap((object) => object.properties.get(key)?.values ?? [undefined])
  }
  return all
}

/** A wrapper may put its own value before or after `...config`, so either may win. */
function wrapped(given: StaticObject, added: StaticObject): StaticObject {
  const all = merged([given, added])
  for (const [key, { values }] of added.properties) {
    const earlier = given.properties.get(key)?.values
    if (earlier) all.properties.get(key)!.values = [...earlier, ...values.filter((value) => value !== undefined)]
  }
  return all
}

const withProperty = (key: string, place: Located, value: t.Node): StaticObject => ({
  ...EMPTY,
  properties: new Map([[key, { place, values: [{ file: place.file, node: value }] }]]),
})

function assignmentTo(node: t.Node | undefined): t.AssignmentExpression | undefined {
  const parent = node && parentOf(withWrappers(node))
  return parent?.type === 'AssignmentExpression' && unwrap(parent.left) === node ? parent : undefined
}

const isChanged = (member: t.Node): boolean => isWritten(member) || !!mutatingCallOn(member)

/** `[withA, withB]`, also with `.filter(Boolean)`. */
function isList(file: SourceFile, outer: t.Node): boolean {
  let node = file.resolve(outer)
  while (isCall(node) && isMember(node.callee)) node = unwrap(node.callee.object)
  return file.resolve(node).type === 'ArrayExpression'
}

const isReadable = ({ properties, unknown }: StaticObject): boolean => properties.size > 0 || unknown.length === 0

/**
 * Reads a config object. `Values` would stop at `withPlugin(config)`. This takes a wrapper to keep what it is given and
 * lists it, and applies `config = withPlugin(config)` and other changes in their order.
 */
export class ObjectReader {
  #open = new Set<t.Node>()

  readonly values: Values

  constructor(private readonly modules: Modules) {
    this.values = new Values(modules)
  }

  /** The file of the app that an import, a `require` or an `import()` takes whole, or whose default export it takes. */
  #moduleAt(located: Located): SourceFile | undefined {
    const specifier = specifierOf(located)
    const isWhole = ['*', 'default'].includes(originOf(located.file, located.node)?.name ?? '*')
    const path = specifier !== undefined && isWhole ? this.modules.resolve(located.file.path, specifier) : undefined
    return path === undefined ? undefined : this.modules.source(path)
  }

  /** The module's default export, or `module.exports`. Undefined if it has neither. */
  readModule(file: SourceFile): StaticObject | undefined {
    const main = findExport(file, 'default')
    if (main)
      return this.read((main.source && exportedValue(this.modules, file.path, 'default')) || { file, node: main.value })
    const references = [
      ...file.nodes('MemberExpression').filter((member) => isModuleExports(file, member)),
      ...file.referencesIn().filter((name) => file.isGlobal(name, 'exports') && memberOn(name)),
    ]
    return references.length > 0 ? this.#afterWrites(file, EMPTY, references) : undefined
  }

  /** The values that a name from another file, or a member of an object, may have. Undefined if that is unknown. */
  follow(located: Located): (Located | undefined)[] | undefined {
    const { file, node } = located
    const whole = this.#moduleAt(located)
    const exported = whole ? exportedValue(this.modules, whole.path, 'default') : importedValue(this.modules, located)
    if (exported) return [exported]
    const key = isMember(node) ? keyName(node) : undefined
    return isMember(node) && key ? this.read({ file, node: node.object }).properties.get(key)?.values : undefined
  }

  read({ file, node }: Located): StaticObject {
    const located = { file, node: unwrap(node) }
    const unknown = { ...EMPTY, unknown: [located] }
    if (this.#open.has(located.node)) return unknown
    this.#open.add(located.node)
    const object = this.#readNode(located)
    this.#open.delete(located.node)
    return object ?? unknown
  }

  #readNode({ file, node }: Located): StaticObject | undefined {
    const read = (inner: t.Node): StaticObject => this.read({ file, node: inner })
    if (isFunction(node)) return oneOf(returnedValues(node).map(read))
    if (node.type === 'AwaitExpression') return read(node.argument)
    if (node.type === 'AssignmentExpression') return read(node.right)
    if (node.type === 'ConditionalExpression') return oneOf([read(node.consequent), read(node.alternate)])
    if (node.type === 'LogicalExpression')
      return oneOf([node.operator === '&&' ? EMPTY : read(node.left), read(node.right)])
    if (node.type === 'NullLiteral' || file.isGlobal(node, 'undefined')) return EMPTY
    if (node.type === 'ObjectExpression') {
      return merged(
        node.properties.map((property) => {
          if (property.type === 'SpreadElement') return read(property.argument)
          const [key, place] = [keyName(property), { file, node: property }]
          if (key === undefined) return { ...EMPTY, unknown: [place] }
          return withProperty(key, place, property.type === 'ObjectProperty' ? property.value : property)
        }),
      )
    }
    const origin = originOf(file, node)
    const other = this.#moduleAt({ file, node })
    if (other) return this.readModule(other)
    if (isCall(node) && specifierOf({ file, node }) !== undefined) return undefined
    if (isCall(node)) return this.#readCall(file, node)
    const binding = file.bindingOf(node)
    if (binding && !origin) return this.#readBinding(file, binding, node)
    const values = this.follow({ file, node })
    return values && oneOf(values.map((value) => (value ? this.read(value) : EMPTY)))
  }

  #readBinding(
    file: SourceFile,
    { declaration, identifier, kind, references }: Binding,
    use: t.Node,
  ): StaticObject | undefined {
    if (kind === 'function') return this.read({ file, node: declaration })
    const isVariable = declaration.type === 'VariableDeclarator' && declaration.id === identifier
    if (!isVariable && kind !== 'param') return undefined
    // What a wrapper is given is read at its call, and Next.js gives a config function only its defaults.
    const initial = isVariable && declaration.init ? this.read({ file, node: declaration.init }) : EMPTY
    // In `config = withX(config)`, the inner name has the value from before.
    const writer = closest(
      use,
      (node) => node.type === 'AssignmentExpression' && file.bindingOf(node.left)?.identifier === identifier,
    )
    return writer ? initial : this.#afterWrites(file, initial, references)
  }

  /** Applies `target = …`, `target.key = …`, `Object.assign(target, …)` and `change(target)` in source order. */
  #afterWrites(file: SourceFile, initial: StaticObject, targets: t.Node[]): StaticObject {
    return targets.reduce((before, target) => {
      const member = memberOn(target)
      const key = member && keyName(member)
      const [whole, part, parent] = [assignmentTo(target), assignmentTo(member), parentOf(target)]
      const merge = assignmentInto(file, target)
      let changes: StaticObject[]
      if (whole) changes = [this.read({ file, node: whole.right })]
      else if (member && key !== undefined && isChanged(member)) {
        // After `delete`, `+=` or `push`, the value is the whole statement, which nothing can evaluate.
        changes = [withProperty(key, { file, node: member }, part?.operator === '=' ? part.right : parentOf(member)!)]
      } else if (merge) {
        changes = merge.arguments.slice(1).map((node) => this.read({ file, node }))
      } else if (member && key === undefined && isChanged(member)) {
        changes = [{ ...EMPTY, unknown: [{ file, node: member }] }]
      } else if (isCall(parent) && parent.callee !== target && parentOf(parent)?.type === 'ExpressionStatement') {
        changes = [this.#changesBy(file, parent, target)]
      } else return before
      // `module.exports = withX(module.exports)` wraps what is there.
      const after = merged([before, ...changes])
      after.unknown = after.unknown.filter(({ node }) => !targets.includes(node))
      return closest(target, ({ type }) => BRANCHES.test(type)) ? oneOf([before, after]) : after
    }, initial)
  }

  /** What the statement `change(target)` does to its argument. */
  #changesBy(file: SourceFile, call: Call, target: t.Node): StaticObject {
    const position = call.arguments.findIndex((argument) => argument === target)
    return merged(
      wrappersIn(this, { file, node: call.callee }).map((callee) => {
        if (!isFunction(callee.node)) return { ...EMPTY, wrappers: [callee] }
        const param = callee.node.params[position]
        return param?.type === 'Identifier' ? this.read({ file: callee.file, node: param }) : EMPTY
      }),
    )
  }

  /** What these wrappers add, or may add, to the object that they are given. */
  #addedBy(wrappers: Wrapper[]): StaticObject {
    const distinct = new Map(wrappers.map((wrapper) => [wrapper.node, wrapper]))
    return [...distinct.values()]
      .map((wrapper) => (isFunction(wrapper.node) ? this.read(wrapper) : { ...EMPTY, wrappers: [wrapper] }))
      .reduce(wrapped, EMPTY)
  }

  #readCall(file: SourceFile, call: Call): StaticObject | undefined {
    const read = (node: t.Node): StaticObject => this.read({ file, node })
    const wrappersOf = (node: t.Node): Wrapper[] => wrappersIn(this, { file, node })
    const name = calleeName(call) ?? ''
    if (MERGERS.test(name)) return merged(call.arguments.map(read))
    if (name === 'reduce' || name === 'reduceRight') {
      const [step, start] = call.arguments
      return step && start && wrapped(read(start), this.#addedBy([call.callee, step].flatMap(wrappersOf)))
    }
    const callee = file.resolve(call.callee)
    // `withX(config)(phase, { defaultConfig })` calls the config, where `withX(options)(config)` wraps it.
    const isPhase = file.bindingOf(call.arguments[0])?.kind === 'param' && call.arguments.length > 1
    if (isCall(callee) && (isPhase || call.arguments.length === 0)) return read(callee)
    if (call.arguments.length === 0) return read(call.callee)

    // A later argument is the plugin's own options: `withSentryConfig(config, { silent: true })`.
    const main = call.arguments.find((argument) => !isList(file, argument))
    const given = main ? read(main) : EMPTY
    const callees = wrappersOf(call.callee)
    // The app's own function may take something else than a config: `makeConfig(process.env)`.
    const isConfig = isReadable(given) || callees.length === 0 || !callees.every(({ node }) => isFunction(node))
    const others = takesWrappers(callees) ? call.arguments.filter((argument) => argument !== main || !isConfig) : []
    return wrapped(isConfig ? given : EMPTY, this.#addedBy([...callees, ...others.flatMap(wrappersOf)]))
  }
}
