import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { isImported, originOf } from '../../../lib/source/imported.js'
import { componentBehind, isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  calleeName,
  closest,
  contains,
  isCall,
  isFunction,
  isMember,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  returnedValues,
  unwrap,
} from '../../../lib/source/tree.js'
import { definitionOf, type Located } from '../../shared/analysis/definitions.js'

/** `guards`: it may render something else in their place. `inspects`: it reads or clones their element. */
export type ChildrenUse = 'shows' | 'guards' | 'inspects'

/** A component of a package is taken to show its children, unless its name says otherwise. */
const GUARD_NAME = /Guard|Gate|Protect|^Signed(In|Out)|^(Una|A)uthenticat(ed|or)|^Require|NoSsr|ClientOnly/i

type Test = (node: t.Node) => boolean

/** Whether the expression renders the page whatever the state is. */
export function alwaysShows(project: Project, file: SourceFile, outer: t.Node, isPage: Test, depth = 0): boolean {
  const node = unwrap(outer)
  const shows = (inner: t.Node): boolean => alwaysShows(project, file, inner, isPage, depth + 1)
  if (isPage(node)) return true
  if (depth > 200) return false
  if (node.type === 'JSXExpressionContainer') return shows(node.expression)
  if (node.type === 'ConditionalExpression') return shows(node.consequent) && shows(node.alternate)
  if (node.type === 'LogicalExpression') return node.operator !== '&&' && shows(node.left)
  if (node.type === 'JSXFragment') return node.children.some(shows)
  if (isFunction(node)) return returnedValues(node).length > 0 && returnedValues(node).every(shows)
  if (node.type === 'JSXElement') {
    const { name, attributes } = node.openingElement
    const isSpread =
      node.children.length === 0 &&
      attributes.some((item) => item.type === 'JSXSpreadAttribute' && isPage(item.argument))
    return (isSpread || node.children.some(shows)) && childrenUse(project, { file, node: name }, depth + 1) !== 'guards'
  }
  if (isCall(node)) {
    const { file: home, node: fn } = definitionOf(project, { file, node: node.callee })
    const param = isFunction(fn) ? home.bindingOf(fn.params[node.arguments.findIndex(shows)]) : undefined
    return !!param && alwaysShows(project, home, fn, (inner) => home.bindingOf(inner) === param, depth + 1)
  }
  const value = file.resolve(node)
  if (value !== node) return shows(value)
  const assigned =
    file
      .bindingOf(node)
      ?.references.filter(isWritten)
      .map((reference) => parentOf(reference)!) ?? []
  return assigned.length > 0 && assigned.every((item) => item.type === 'AssignmentExpression' && shows(item.right))
}

/** Tells the expressions in a component that are its children, or props that hold them. */
function childrenTest(file: SourceFile, component: t.Node): Test {
  return (node) => {
    if (isMember(node)) return keyName(node) === 'children' || keyName(node) === 'props'
    const binding = file.bindingOf(node)
    if (!binding || !contains(component, binding.identifier)) return false
    const holder = parentOf(binding.identifier)!
    return keyName(holder) === 'children' || holder.type === 'RestElement' || holder === component
  }
}

function inspectsChildren(file: SourceFile, component: t.Node): boolean {
  const isChildren = (node: t.Node): boolean =>
    contains(component, node) && (isMember(node) ? keyName(node) : file.textOf(node)) === 'children'
  const mentions = [...file.referencesIn(component), ...file.nodes('MemberExpression')].filter(isChildren)
  const callName = (node: t.Node): string => {
    const call = closest(node, isCall)
    return call && call.arguments.some((argument) => unwrap(argument) === node)
      ? `${file.textOf(call.callee)} ${calleeName(call)}`
      : ''
  }
  return mentions.some(
    (node) =>
      /^(props|type|key)$/.test(keyName(memberOn(node) ?? node) ?? '') ||
      /cloneElement|Children\./.test(callName(node)),
  )
}

export function childrenUse(project: Project, tag: Located, depth = 0): ChildrenUse {
  const { file, node } = definitionOf(project, tag)
  const component = componentBehind(file, node)
  if (!component) {
    const name = originOf(file, node)?.name.replace(/^default$/, '') || tag.file.textOf(tag.node)
    return GUARD_NAME.test(name) || (isCall(node) && /\bdynamic\b|auth/i.test(file.textOf(node.callee)))
      ? 'guards'
      : 'shows'
  }
  if (inspectsChildren(file, component)) return 'inspects'
  const render = isClass(component) ? component.body.body.find((member) => keyName(member) === 'render') : component
  const isWrapped = isCall(node) && !/^(memo|forwardRef|withRouter|observer)$/.test(calleeName(node) ?? '')
  return !isWrapped && render && alwaysShows(project, file, render, childrenTest(file, component), depth)
    ? 'shows'
    : 'guards'
}

/** Whether the component's type takes one element as its children, which `ReactNode` is not. */
export function needsOneElement(project: Project, tag: Located): boolean {
  return /\bchildren\??:\s*((React\.)?(ReactElement|JSX\.Element)|ReactChild)\b/.test(
    definitionOf(project, tag).file.text,
  )
}

/** Whether an expression is the identifier `children`, in any number of fragments. */
function isOnlyChildren(file: SourceFile, node: t.Node | null | undefined): boolean {
  const value = node && unwrap(node)
  if (value?.type === 'JSXExpressionContainer') return isOnlyChildren(file, value.expression)
  const isFragment =
    value?.type === 'JSXFragment' ||
    (value?.type === 'JSXElement' &&
      value.openingElement.attributes.length === 0 &&
      isImported(file, value.openingElement.name, 'react', 'Fragment'))
  if (!isFragment) return !!value && /^((this\.)?props\.)?children$/.test(file.codeOf(value))
  const children = value.children.filter((child) => file.textOf(child).trim() !== '')
  return children.length === 1 && isOnlyChildren(file, children[0])
}

/** Whether a component renders its children and does nothing else. */
export function rendersOnlyChildren(file: SourceFile, component: t.Node | undefined): boolean {
  const members = isClass(component) ? component.body.body : [component]
  const [fn] = members
  if (members.length > 1 || !isFunction(fn)) return false
  if (fn.body.type !== 'BlockStatement') return isOnlyChildren(file, fn.body)
  const [first, ...rest] = fn.body.body.filter(
    (item) => !/^const \{ children \} = (this\.)?props;?$/.test(file.codeOf(item)),
  )
  return rest.length === 0 && first?.type === 'ReturnStatement' && isOnlyChildren(file, first.argument)
}
