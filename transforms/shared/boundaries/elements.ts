import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { isImported } from '../../../lib/source/imported.js'
import { tagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isMember, keyName, memberOn, unwrap } from '../../../lib/source/tree.js'
import { packageKind } from './packages.js'
import { isPlainValue } from './plain-values.js'
import { importedSource } from './uses.js'

export const isHostElement = ({ openingElement: { name } }: t.JSXElement): boolean =>
  name.type === 'JSXNamespacedName' || (name.type === 'JSXIdentifier' && /^[a-z]|-/.test(name.name))

const nameOf = (attribute: t.Node): string =>
  attribute.type === 'JSXAttribute' && attribute.name.type === 'JSXIdentifier' ? attribute.name.name : ''

export const isStyledJsx = (file: SourceFile, { openingElement }: t.JSXElement): boolean =>
  file.textOf(openingElement.name) === 'style' && openingElement.attributes.some((item) => nameOf(item) === 'jsx')

/** Why a Server Component cannot pass what this element is given. */
export function propsFault(project: Project, file: SourceFile, element: t.JSXElement): string | undefined {
  const tag = `<${tagOf(file, element)}>`
  const isHost = isHostElement(element)
  for (const attribute of element.openingElement.attributes) {
    const name = nameOf(attribute)
    if (/^(on[A-Z].*|ref|css|tw|legacyBehavior)$/.test(name) || (isHost && name === 'sx'))
      return `gives ${tag} \`${name}\``
    const value = attribute.type === 'JSXAttribute' ? attribute.value : attribute.argument
    const isOnlyPrinted = isHost && attribute.type === 'JSXAttribute' && !/^(action|formAction)$/.test(name)
    if (!isOnlyPrinted && !isPlainValue(project, file, value)) return `gives ${tag} a prop that may not be serialisable`
  }
  const hasPlainChildren = isHost || element.children.every((child) => isPlainValue(project, file, child))
  return hasPlainChildren ? undefined : `gives ${tag} children that may not be serialisable`
}

/** Whether elements may be among its children or props. */
export function takesElements(file: SourceFile, element: t.JSXElement): boolean {
  const isText = (node: t.Node): boolean =>
    node.type === 'JSXText' || (node.type === 'JSXExpressionContainer' && /Literal|Empty/.test(node.expression.type))
  const mayBeElement = (node: t.Node): boolean =>
    node.type === 'JSXSpreadAttribute' || nameOf(node) === 'children' || /<[\w>]/.test(file.codeOf(node))
  return !element.children.every(isText) || element.openingElement.attributes.some(mayBeElement)
}

/** Where the file looks into elements. From a Server Component they arrive rendered, or as placeholders. */
export function inspectionIn(file: SourceFile): t.Node | undefined {
  const isInspector = (node: t.Node): boolean =>
    isImported(file, node, 'react', 'Children', 'cloneElement', 'isValidElement')
  const isChildren = (node: t.Node): boolean => (isMember(node) ? keyName(node) : file.textOf(node)) === 'children'
  return [...file.referencesIn(), ...file.nodes('MemberExpression')].find(
    (node) => isInspector(node) || (isChildren(node) && memberOn(node)),
  )
}

/** Whether the element is handed what the component around it was given, as its direct children or by a spread. */
function passesOn(file: SourceFile, element: t.JSXElement): boolean {
  const isGiven = (node: t.Node): boolean => {
    const inner = unwrap(node)
    if (inner.type === 'ConditionalExpression') return isGiven(inner.consequent) || isGiven(inner.alternate)
    return inner.type === 'LogicalExpression'
      ? isGiven(inner.left) || isGiven(inner.right)
      : inner.type === 'Identifier' || isMember(inner)
  }
  return (
    element.children.some((child) => child.type === 'JSXExpressionContainer' && isGiven(child.expression)) ||
    element.openingElement.attributes.some(
      (item) => item.type === 'JSXSpreadAttribute' || /\bchildren\b/.test(file.codeOf(item)),
    )
  )
}

/** Whether the module's components may inspect their children. `add` gets the modules that they hand them to. */
export function mayInspect(project: Project, path: string, add: (path: string) => void): true | undefined {
  const file = project.source(path)
  // A module with no JSX makes its components with a library, as `styled(Tabs)` does.
  if (!file || inspectionIn(file) || file.nodes('JSXElement').length + file.nodes('JSXFragment').length === 0)
    return true
  for (const element of file.nodes('JSXElement')) {
    const { name, attributes } = element.openingElement
    if (isHostElement(element) || /Provider$/.test(file.textOf(name)) || !passesOn(file, element)) continue
    if (attributes.some((item) => nameOf(item) === 'legacyBehavior')) return true
    const source = importedSource(project, file, name)
    if (source?.path) add(source.path)
    else if (source && !/pure|boundary/.test(packageKind(project, source.specifier, source.name))) return true
    else if (!source && !/Function/.test(file.resolve(name).type) && !/^[a-z]/.test(file.textOf(name))) {
      const isPlainStyled = /^styled(\.\w+|\(['"])/.test(file.codeOf(file.resolve(name)))
      if (!isPlainStyled && file.bindingOf(name)?.kind !== 'param') return true
    }
  }
  return undefined
}
