// What `value[key]` can be, for each kind of value.
import type * as t from '@babel/types'
import { renderedChildren } from '../source/jsx.js'
import { isClass } from '../source/module-exports.js'
import { callOf, isFunction, isWritten, keyName, memberOn, parentOf, withWrappers } from '../source/tree.js'
import { ADDING_METHODS, isChangedThrough, mergeAt, mutatingCallOn } from './changes.js'
import { beside, isWrittenOut, missingAt, present, unknownAt, type Change, type Value } from './value.js'
import type { Values } from './values.js'

const GLOBAL_OBJECTS = ['window', 'globalThis', 'self', 'global']

/** `later` wins, except where it may be missing. */
const overriding = (earlier: () => Value[], later: Value[]): Value[] =>
  later.every(isWrittenOut) ? later : [...present(later), ...earlier()]

const setBy = (owner: Value, site: t.Node, values: Value[]): Value[] =>
  values.map((value) => ({ ...value, site: beside(owner, site) }))

/** In an object literal or among the attributes of a tag, of which the last with the key wins. */
function inProperties(values: Values, owner: Value, properties: t.Node[], key: string): Value[] {
  const property = properties.at(-1)
  if (!property) return [missingAt(owner)]
  const earlier = (): Value[] => inProperties(values, owner, properties.slice(0, -1), key)
  if (property.type === 'SpreadElement' || property.type === 'JSXSpreadAttribute')
    return overriding(earlier, values.members(values.of(owner, property.argument), key))
  if (property.type === 'JSXAttribute')
    return property.name.name === key ? setBy(owner, property, values.of(owner, property.value ?? property)) : earlier()
  const name = values.keyOf(owner, property)
  if (name === undefined) return [unknownAt(owner, property), ...earlier()]
  if (name !== key) return earlier()
  if (property.type === 'ObjectMethod' && property.kind !== 'method') return [unknownAt(owner, property)]
  return setBy(owner, property, values.of(owner, property.type === 'ObjectProperty' ? property.value : property))
}

function inClass(values: Values, type: Value, key: string, isStatic: boolean): Value[] {
  if (!isClass(type.node) || type.isUnknown)
    return isStatic || type.library ? values.member(type, key) : [unknownAt(type)]
  const { body, superClass } = type.node
  const member = body.body.findLast((item) => keyName(item) === key && 'static' in item && !!item.static === isStatic)
  if (member?.type === 'ClassMethod' && member.kind !== 'method') return [unknownAt(type, member)]
  if (member)
    return setBy(type, member, values.of(type, member.type === 'ClassProperty' && member.value ? member.value : member))
  if (superClass) return values.of(type, superClass).flatMap((base) => inClass(values, base, key, isStatic))
  // A constructor can give an instance any key.
  return [isStatic ? missingAt(type) : unknownAt(type)]
}

function inPackage(value: Value, source: string, owner: string, key: string): Value {
  const isModule = owner === '*' || (owner === 'default' && source === 'react')
  return { ...beside(value, value.node), library: { source, name: isModule ? key : `${owner}.${key}` } }
}

function asMade(values: Values, value: Value, key: string): Value[] {
  const { file, node, library, global } = value
  if (value.isMissing) return [value]
  if (value.isUnknown) return [{ ...unknownAt(value), path: value.path ? `${value.path}.${key}` : key }]
  if (library) return [inPackage(value, library.source, library.name, key)]
  if (global !== undefined) {
    const path =
      GLOBAL_OBJECTS.includes(global) || `${global}.${key}` === 'document.location' ? key : `${global}.${key}`
    return [{ ...beside(value, node), global: path }]
  }
  if (isClass(node)) return inClass(values, value, key, true)
  if (isFunction(node))
    return [['name', 'length', 'call', 'apply', 'bind'].includes(key) ? unknownAt(value) : missingAt(value)]
  switch (node.type) {
    case 'Program':
      return values.ofExport(file.path, key)
    case 'NewExpression':
      return values.of(value, node.callee).flatMap((type) => inClass(values, type, key, false))
    case 'ObjectExpression':
      return inProperties(values, value, node.properties, key)
    // An opening tag stands for the props that its component gets.
    case 'JSXOpeningElement': {
      const children = key === 'children' ? renderedChildren(parentOf(node) as t.JSXElement) : []
      if (children.length === 0) return inProperties(values, value, node.attributes, key)
      return children.length === 1 ? values.of(value, children[0]) : [unknownAt(value)]
    }
    case 'ArrayExpression': {
      const isFixed =
        /^\d+$/.test(key) && !value.changes && node.elements.every((item) => item?.type !== 'SpreadElement')
      const item = node.elements[Number(key)]
      return isFixed ? (item ? values.of(value, item) : [missingAt(value)]) : [unknownAt(value)]
    }
    case 'NullLiteral':
    case 'BooleanLiteral':
      return [missingAt(value)]
    default:
      return [unknownAt(value)]
  }
}

/** What the code around a reference makes of its key: `reference.key = …` or `Object.assign(reference, …)`. */
function afterChange(values: Values, reference: Change, key: string, before: Value[]): Value[] {
  const merge = mergeAt(reference.node)
  if (merge) {
    const merged = merge.arguments
      .slice(1)
      .reduce((earlier, source) => overriding(() => earlier, values.members(values.of(reference, source), key)), before)
    return reference.isSure ? merged : [...new Set([...before, ...merged])]
  }
  const member = memberOn(reference.node)
  const name = member && values.keyOf(reference, member)
  if (!member || (name !== undefined && name !== key) || mutatingCallOn(reference.node)) return before
  const assignment = parentOf(withWrappers(member))!
  const isPlain =
    name === key && isWritten(member) && assignment.type === 'AssignmentExpression' && assignment.operator === '='
  if (!isPlain)
    return isWritten(member) || isChangedThrough(reference.file, member)
      ? [...before, unknownAt(reference, member)]
      : before
  const assigned = setBy(reference, assignment, values.of(reference, assignment.right))
  return reference.isSure ? assigned : [...before, ...assigned]
}

export const memberOf = (values: Values, value: Value, key: string): Value[] =>
  (value.changes ?? []).reduce((found, change) => afterChange(values, change, key, found), asMade(values, value, key))

/** What an item of an array can be, or any value of an object. */
export function itemsOf(values: Values, value: Value): Value[] {
  const { node } = value
  const itemsIn = (at: Value, parts: (t.Node | null)[]): Value[] =>
    parts.flatMap((part) => {
      if (part?.type === 'SpreadElement') return values.items(values.of(at, part.argument))
      return part ? values.of(at, part.type === 'ObjectProperty' ? part.value : part) : []
    })
  const parts =
    node.type === 'ArrayExpression' ? node.elements : node.type === 'ObjectExpression' ? node.properties : undefined
  if (value.isMissing) return []
  const rest = node.type === 'RestElement' && !value.path && !value.changes ? value.args?.get(node) : undefined
  if (rest) return rest.flatMap((argument) => itemsIn(argument, [argument.node]))
  if (!parts || value.isUnknown) return [{ ...unknownAt(value), path: `${value.path ?? ''}[]` }]
  const added = (value.changes ?? []).flatMap((change) => {
    const method = memberOn(change.node)
    const [name, call] = method ? [keyName(method) ?? '', callOf(method)] : ['']
    if (!call) return [unknownAt(change)]
    if (name !== 'concat') return ADDING_METHODS.has(name) ? itemsIn(change, call.arguments) : []
    const isList = (part: Value): boolean => !isWrittenOut(part) || part.node.type === 'ArrayExpression'
    return itemsIn(change, call.arguments).flatMap((part) => (isList(part) ? values.items([part]) : part))
  })
  return [...itemsIn(value, parts), ...added]
}
