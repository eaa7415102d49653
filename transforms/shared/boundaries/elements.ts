import type * as t from '@babel/types'
import { importOf } from '../../../lib/analysis/definitions.js'
import { isWrittenOut } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeName, attributeOf } from '../../../lib/source/attributes.js'
import { isImported } from '../../../lib/source/imported.js'
import { hostTagOf, tagOf } from '../../../lib/source/jsx.js'
import { hasJsx } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { contains, isFunction, isMember, memberOn, stringValue, unwrap } from '../../../lib/source/tree.js'
import { componentsOf } from './component-code.js'
import { isProvider } from './package-wrappers.js'
import { packageKind } from './packages.js'
import { isPlainValue } from './plain-values.js'
import { childrenIn } from './prop-reads.js'

export const isHostElement = ({ openingElement }: t.JSXElement): boolean => hostTagOf(openingElement) !== undefined

export const isStyledJsx = ({ openingElement }: t.JSXElement): boolean =>
  hostTagOf(openingElement) === 'style' && !!attributeOf(openingElement, 'jsx')

/** Why a Server Component cannot pass what this element is given. */
export function propsFault(project: Project, file: SourceFile, element: t.JSXElement): string | undefined {
  const tag = `<${tagOf(file, element)}>`
  const isHost = isHostElement(element)
  for (const attribute of element.openingElement.attributes) {
    const name = attributeName(attribute) ?? ''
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
  const markup = [...file.nodes('JSXElement'), ...file.nodes('JSXFragment')]
  const holdsMarkup = (node: t.Node): boolean => markup.some((item) => contains(node, item))
  const mayBeElement = (attribute: t.JSXAttribute | t.JSXSpreadAttribute): boolean =>
    attribute.type === 'JSXSpreadAttribute' ||
    attributeName(attribute) === 'children' ||
    holdsMarkup(attribute) ||
    (attribute.value?.type === 'JSXExpressionContainer' && holdsMarkup(file.resolve(attribute.value.expression)))
  return !element.children.every(isText) || element.openingElement.attributes.some(mayBeElement)
}

/** Where the file looks into elements. From a Server Component they arrive rendered, or as placeholders. */
export function inspectionsIn(file: SourceFile): t.Node[] {
  const names = file.mayMention(/Children|cloneElement|isValidElement/)
    ? [...file.referencesIn(), ...file.nodes('MemberExpression')]
    : []
  return [
    ...names.filter((node) => isImported(file, node, 'react', 'Children', 'cloneElement', 'isValidElement')),
    ...childrenIn(file).filter(memberOn),
  ]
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
      (item) =>
        item.type === 'JSXSpreadAttribute' ||
        attributeName(item) === 'children' ||
        childrenIn(file).some((node) => contains(item, node)),
    )
  )
}

/** Whether the tag may look into its children. `add` gets the other modules of the app whose code it runs. */
function tagMayInspect(project: Project, file: SourceFile, name: t.Node, add: (path: string) => void): boolean {
  const imported = importOf(project, { file, node: name })
  if (imported?.path) add(imported.path)
  // `<Cart.Provider>`, and `<motion.div>`, which stands for a host element.
  if (imported?.path || /^(Provider$|[a-z])/.test((name.type === 'JSXMemberExpression' && name.property.name) || ''))
    return false
  // The component that passed in this tag is judged for it.
  const root = file.bindingOf(name.type === 'JSXMemberExpression' ? name.object : name)
  if (root?.kind === 'param' || (name.type === 'JSXMemberExpression' && root && root.scope !== file.program))
    return false
  return componentsOf(project, { file, node: name }).some((value) => {
    const { library, node } = value
    if (library)
      return !isProvider(library) && !/pure|boundary/.test(packageKind(project, library.source, library.name))
    const isOwnFunction = isFunction(node) && project.has(value.file.path)
    if (isOwnFunction) add(value.file.path)
    return !isWrittenOut(value) || (!isOwnFunction && stringValue(node) === undefined)
  })
}

/** Whether the module's components may inspect their children. `add` gets the modules that they hand them to. */
export function mayInspect(project: Project, path: string, add: (path: string) => void): true | undefined {
  const file = project.source(path)
  // A module with no JSX makes its components with a library, as `styled(Tabs)` does.
  if (!file || inspectionsIn(file).length > 0 || !hasJsx(file, [file.program])) return true
  const handsToInspector = (element: t.JSXElement): boolean =>
    !isHostElement(element) &&
    passesOn(file, element) &&
    (!!attributeOf(element.openingElement, 'legacyBehavior') ||
      tagMayInspect(project, file, element.openingElement.name, add))
  return file.nodes('JSXElement').some(handsToInspector) || undefined
}
