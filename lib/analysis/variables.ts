// What a variable or a parameter can hold.
import type * as t from '@babel/types'
import type { Binding } from '../source/bindings.js'
import { originOfBinding } from '../source/imported.js'
import type { SourceFile } from '../source/source-file.js'
import {
  parametersOf,
  callOf,
  contains,
  declaratorOf,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  withWrappers,
} from '../source/tree.js'
import { assignmentsReaching, type Variable } from './assignments.js'
import { ADDING_METHODS, changesOf, isUnconditional } from './changes.js'
import { isModuleExports } from './exports.js'
import type { Modules } from './modules.js'
import { usesOfBinding, usesOfValue } from './uses.js'
import { beside, missingAt, present, unknownAt, withChanges, type Change, type Value } from './value.js'
import type { Values } from './values.js'

/** The methods of an array whose callback takes an item first. */
export const ITEM_CALLBACKS: ReadonlySet<string> = new Set(
  'map flatMap forEach filter find findLast findIndex some every'.split(' '),
)

/** What each caller gives a function, or each tag a component. */
function fromCallers(values: Values, fn: Value, position: number): Value[] {
  const { found, hasUnknown } = usesOfValue(values.modules, fn)
  const given = found.flatMap((use): Value[] => {
    const [call, parent] = [callOf(use.node), parentOf(withWrappers(use.node))!]
    if (call) return values.argumentsAt(use, call, position).flatMap((argument) => values.of(argument))
    if (parent.type === 'JSXOpeningElement') return [position === 0 ? beside(use, parent) : missingAt(use)]
    if (isCall(parent) && values.returnsItsArgument(use, parent))
      return fromCallers(values, beside(use, parent), position)
    // `Card.displayName = 'Card'` gives it nothing.
    return isMember(parent) && isWritten(parent) ? [] : itemsGivenTo(values, use, position)
  })
  // What nothing in the app calls is called from outside, as a page is.
  return hasUnknown || found.length === 0 ? [...given, unknownAt(fn)] : given
}

/** For the callback of `list.map(…)`: the items. */
function itemsGivenTo(values: Values, callback: Value, position: number): Value[] {
  const call = parentOf(withWrappers(callback.node))
  const method = isCall(call) && isMember(call.callee) ? call.callee : undefined
  const takesItem = method && position === 0 && ITEM_CALLBACKS.has(keyName(method) ?? '')
  return takesItem ? values.items(values.of(callback, method.object)) : [unknownAt(callback)]
}

function givenTo(values: Values, at: Value, fn: t.Function, param: t.Node): Value[] {
  const given = at.args?.get(param)
  if (given) return given.flatMap((argument) => values.of(argument))
  const position = parametersOf(fn).indexOf(param)
  const found = values.options.asksCallers
    ? fromCallers(values, beside(at, fn), position)
    : itemsGivenTo(values, beside(at, fn), position)
  return found.map((value) => (value.isUnknown && value.node === fn ? unknownAt(at) : value))
}

/** What arrives at a name or a pattern that is declared or assigned. */
function arrivingAt(values: Values, at: Value, target: t.Node): Value[] {
  const parent = parentOf(withWrappers(target))!
  const fromOuter = (outer: t.Node): Value[] => arrivingAt(values, at, outer)
  if (isFunction(parent)) return givenTo(values, at, parent, target)
  switch (parent.type) {
    case 'VariableDeclarator': {
      const loop = parentOf(parentOf(parent)!)
      if (parent.init) return values.of(at, parent.init)
      if (loop?.type === 'ForOfStatement') return values.items(values.of(at, loop.right))
      return [loop?.type === 'ForInStatement' ? unknownAt(at) : missingAt(at)]
    }
    case 'AssignmentExpression':
      return /^(|\|\||\?\?|&&)=$/.test(parent.operator) ? values.of(at, parent.right) : [unknownAt(at)]
    case 'AssignmentPattern': {
      const given = fromOuter(parent)
      const mayBeMissing = given.some((value) => value.isMissing || value.isUnknown || value.library)
      return mayBeMissing ? [...present(given), ...values.of(at, parent.right)] : given
    }
    case 'ObjectProperty': {
      const key = values.keyOf(at, parent)
      return key === undefined ? [unknownAt(at)] : values.members(fromOuter(parentOf(parent)!), key)
    }
    case 'ArrayPattern':
      return values.members(fromOuter(parent), String((parent.elements as unknown[]).indexOf(target)))
    // `rest` has less than the object, so the object says what it can have.
    case 'RestElement':
      return parentOf(parent)?.type === 'ObjectPattern' ? fromOuter(parentOf(parent)!) : [unknownAt(at, parent)]
    default:
      return [unknownAt(at)]
  }
}

function asDeclared(values: Values, at: Value, binding: Binding): Value[] {
  const origin = originOfBinding(at.file, binding)
  if (origin) return values.ofImport(at, origin)
  const { kind, declaration, identifier } = binding
  return kind === 'function' || kind === 'class' ? [beside(at, declaration)] : arrivingAt(values, at, identifier)
}

/**
 * Whether `use` may see the value before `change` runs: `if (url.search) …; url.search = ''`, or an early `return url`.
 * After `export default Page; Page.auth = true`, importers see the change.
 */
const isReadBefore = (use: t.Node, change: t.Node): boolean =>
  (!!enclosingFunction(use) || !!memberOn(use) || declaratorOf(use)?.id.type === 'ObjectPattern') &&
  use.start! < change.start! &&
  enclosingFunction(use) === enclosingFunction(change)

const MAY_GROW_A_LIST = /\.(push|unshift|splice)\(|\bexport\s*(\*|\{)/

/** Where other files add to a list that this one exports: `menu.push(item)`. */
function growthElsewhere({ modules }: Values, file: SourceFile, binding: Binding): Change[] {
  if (binding.scope !== file.program || file.resolve(binding.identifier).type !== 'ArrayExpression') return []
  const worthParsing: Modules = {
    source: (path) => modules.source(path),
    resolve: (importer, specifier) => modules.resolve(importer, specifier),
    importersOf: (path) =>
      // eslint-disable-next-line local/no-meaning-from-text -- It only spares a parse.
      modules.importersOf?.(path)?.filter((other) => !modules.text || MAY_GROW_A_LIST.test(modules.text(other) ?? '')),
  }
  return usesOfBinding(worthParsing, file, binding)
    .found.filter((use) => use.file !== file && ADDING_METHODS.has(keyName(memberOn(use.node) ?? use.node) ?? ''))
    .map((use) => ({ ...use, isSure: false }))
}

/** The references in `change(list)` through which a function of the app changes its argument. */
function changesByCalls(values: Values, at: Value, { references, scope }: Variable): Change[] {
  return references.flatMap((reference) => {
    const call = parentOf(withWrappers(reference))
    if (!isCall(call) || parentOf(call)?.type !== 'ExpressionStatement' || contains(call, at.node)) return []
    const position = (call.arguments as t.Node[]).indexOf(withWrappers(reference))
    const callees = position < 0 ? [] : values.options.changersIn!(beside(at, call))
    return callees.flatMap((callee) => {
      const param = isFunction(callee.node) ? callee.file.bindingOf(parametersOf(callee.node)[position]) : undefined
      const isSure = callees.length === 1 && isUnconditional(reference, { scope })
      const inside = values.entered(callee, at, call)
      return param
        ? changesOf(callee.file, param).map((node) => ({
            ...beside(inside, node),
            isSure: isSure && isUnconditional(node, param),
          }))
        : []
    })
  })
}

/** What a variable holds at `at`: its first value or one assigned since, with its changes. */
function heldAt(values: Values, at: Value, variable: Variable, first: () => Value[]): Value[] {
  const { targets, keepsFirst } = assignmentsReaching(at.node, variable)
  const found = [...(keepsFirst ? first() : []), ...targets.flatMap((target) => arrivingAt(values, at, target))]
  const changes: Change[] = changesOf(at.file, variable).map((node) => ({
    ...beside(at, node),
    isSure: isUnconditional(node, variable) && !isReadBefore(at.node, node),
  }))
  if (values.options.changersIn) changes.push(...changesByCalls(values, at, variable))
  return withChanges(found, changes)
}

export const variableOf = (values: Values, at: Value, binding: Binding): Value[] =>
  withChanges(
    heldAt(values, at, binding, () => asDeclared(values, at, binding)),
    growthElsewhere(values, at.file, binding),
  )

/** `module.exports` acts as a variable. For a whole file, this is what it holds at the end. */
export function moduleExportsAt(values: Values, at: Value): Value[] {
  const { file } = at
  const references = [
    ...file.nodes('MemberExpression').filter((member) => isModuleExports(file, member)),
    ...file.referencesIn().filter((name) => file.isGlobal(name, 'exports') && memberOn(name)),
  ].sort((a, b) => a.start! - b.start!)
  return heldAt(values, at, { references, scope: file.program }, () => [missingAt(at)])
}
