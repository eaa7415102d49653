import type * as t from '@babel/types'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import type { Located } from '../../../../lib/analysis/modules.js'
import type { Project } from '../../../../lib/project/model.js'
import { isImported } from '../../../../lib/source/imported.js'
import { componentBehind, isClass } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import {
  calleeName,
  closest,
  contains,
  isCall,
  isFunction,
  isMember,
  keyName,
  memberOn,
  unwrap,
} from '../../../../lib/source/tree.js'
import { Withholding } from '../../../shared/boundaries/withholding.js'

/** `guards`: it may render something else in their place. `inspects`: it reads or clones their element. */
export type ChildrenUse = 'shows' | 'guards' | 'inspects'

/** A component of a package counts as showing its children, unless it is known as a guard or named like one. */
const guardsOf = (project: Project): Withholding => new Withholding(project, ['withholds'])

/** Whether the expression renders the page whatever the state is. */
export const alwaysShows = (
  project: Project,
  file: SourceFile,
  node: t.Node,
  isPage: (node: t.Node) => boolean,
): boolean => !guardsOf(project).within({ file, node }, isPage)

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

export function childrenUse(project: Project, tag: Located): ChildrenUse {
  const { file, node } = definitionOf(project, tag)
  const component = componentBehind(file, node)
  if (component && inspectsChildren(file, component)) return 'inspects'
  return guardsOf(project).byTag(tag) ? 'guards' : 'shows'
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
