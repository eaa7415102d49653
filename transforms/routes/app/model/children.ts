import type * as t from '@babel/types'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import type { Located } from '../../../../lib/analysis/modules.js'
import type { Step } from '../../../../lib/analysis/read.js'
import { readsOfParameter } from '../../../../lib/analysis/reads.js'
import type { Project } from '../../../../lib/project/model.js'
import { isImported } from '../../../../lib/source/imported.js'
import { renderedChildren } from '../../../../lib/source/jsx.js'
import { componentBehind, isClass } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { findAll, isFunction, keyName, parentOf, unwrap, withWrappers } from '../../../../lib/source/tree.js'
import { Withholding } from '../../../shared/boundaries/withholding.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { importedTypeName } from './mentions.js'
import { followProps, isChildrenProp } from './props.js'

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

/** Whether a function looks into an element that it is given, or clones it. `path` leads to it from the first parameter. */
export function inspectsElement(project: Project, fn: Located, path: string[]): boolean {
  // What is only rendered or returned is not looked into here, and to follow it would parse more files.
  const stopsAt = ({ node, taken }: Step): boolean =>
    taken.length > path.length ||
    taken.some((key, position) => key !== path[position]) ||
    /^(JSX\w+|ReturnStatement|ArrowFunctionExpression)$/.test(parentOf(withWrappers(node))!.type)
  return readsOfParameter(valuesOf(project), fn, 0, { stopsAt }).some(({ taken, within, receiver }) => {
    if (!path.every((key, position) => taken[position] === key)) return false
    if (taken.length > path.length) return /^(props|type|key)$/.test(taken[path.length]!)
    const library = within.length === 1 ? receiver?.library : undefined
    return library?.source === 'react' && /^(cloneElement$|Children\.)/.test(library.name)
  })
}

export function childrenUse(project: Project, tag: Located): ChildrenUse {
  const { file, node } = definitionOf(project, tag)
  const component = componentBehind(file, node)
  if (component && inspectsElement(project, { file, node: component }, ['children'])) return 'inspects'
  return guardsOf(project).byTag(tag) ? 'guards' : 'shows'
}

/** Whether the component's type takes one element as its children, which `ReactNode` is not. */
export function needsOneElement(project: Project, tag: Located): boolean {
  const { file } = definitionOf(project, tag)
  return file.nodes('TSPropertySignature').some((member) => {
    if (keyName(member) !== 'children') return false
    const types = findAll(member, 'TSTypeReference').map((type) => importedTypeName(file, type) ?? '')
    return types.some((name) => /^(ReactElement|Element|ReactChild)$/.test(name)) && !types.includes('ReactNode')
  })
}

/** Whether an expression is the component's `children`, in any number of fragments. */
function isOnlyChildren(file: SourceFile, node: t.Node | null | undefined): boolean {
  const value = node && unwrap(node)
  if (value?.type === 'JSXExpressionContainer') return isOnlyChildren(file, value.expression)
  const isFragment =
    value?.type === 'JSXFragment' ||
    (value?.type === 'JSXElement' &&
      value.openingElement.attributes.length === 0 &&
      isImported(file, value.openingElement.name, 'react', 'Fragment'))
  if (!isFragment) return !!value && isChildrenProp(file, value)
  const children = renderedChildren(value)
  return children.length === 1 && isOnlyChildren(file, children[0])
}

/** Whether a component renders its children and does nothing else. */
export function rendersOnlyChildren(file: SourceFile, component: t.Node | undefined): boolean {
  const members = isClass(component) ? component.body.body : [component]
  const [fn] = members
  if (members.length > 1 || !isFunction(fn)) return false
  if (fn.body.type !== 'BlockStatement') return isOnlyChildren(file, fn.body)
  const { steps } = followProps(file, component!)
  const namesProps = ({ id, init }: t.VariableDeclarator): boolean =>
    steps.some(({ node }) => node === init) && findAll(id, 'AssignmentPattern').length === 0
  const [first, ...rest] = fn.body.body.filter(
    (item) => item.type !== 'VariableDeclaration' || !item.declarations.every(namesProps),
  )
  return rest.length === 0 && first?.type === 'ReturnStatement' && isOnlyChildren(file, first.argument)
}
