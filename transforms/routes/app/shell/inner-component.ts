// `_app` often renders the page in a second component, so that this can use the providers of the first.
// `<Inner Component={Component} pageProps={pageProps} />` becomes `<Inner><Component {...pageProps} /></Inner>`.
import type * as t from '@babel/types'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import type { Located } from '../../../../lib/analysis/modules.js'
import { usesOfValue } from '../../../../lib/analysis/uses.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { attributeName, attributeOf, attributeValue } from '../../../../lib/source/attributes.js'
import { isComponentName } from '../../../../lib/source/hooks.js'
import { tagOf } from '../../../../lib/source/jsx.js'
import { findExport } from '../../../../lib/source/module-exports.js'
import { accessor, propertyKey } from '../../../../lib/source/names.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { prependToBody } from '../../../../lib/source/statements.js'
import { closest, contains, isFunction, parametersOf, parentOf, propertyValue } from '../../../../lib/source/tree.js'
import { prune } from '../../../shared/edits/prune.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import type { Pass } from '../../pass.js'
import { unwrapApp } from '../model/wrappers.js'
import {
  hoistedText,
  propsTypeOf,
  readInner,
  staticNames,
  STATICS,
  takeChildrenInstead,
  type Inner,
} from './inner-page.js'
import { withPropsPattern } from './props-pattern.js'

interface Owner extends Located {
  node: t.Function
}

const spreadsOf = ({ attributes }: t.JSXOpeningElement): t.Node[] =>
  attributes.flatMap((item) => (item.type === 'JSXSpreadAttribute' ? item.argument : []))

/** The code of a prop that a tag is given: by name, as `{...{ key }}`, or in the one object that it spreads. */
function givenCode(file: SourceFile, tag: t.JSXOpeningElement, key: string): string | undefined {
  const [spread, other] = spreadsOf(tag)
  const value = attributeValue(tag, key) ?? (spread?.type === 'ObjectExpression' && propertyValue(spread, key))
  if (value) return file.textOf(value)
  return spread?.type === 'Identifier' && !other ? `${spread.name}.${key}` : undefined
}

/** The components of the app that `owner` may give `Component` to, and that nothing else renders. */
function receiversIn(project: Project, owner: Owner): [t.JSXElement, Owner][] {
  const { file } = owner
  return file.nodes('JSXElement').flatMap((element): [t.JSXElement, Owner][] => {
    const tag = element.openingElement
    const isGivenPage = ['Component', 'pageProps'].every((key) => givenCode(file, tag, key))
    if (!contains(owner.node, element) || !tag.selfClosing || !isGivenPage) return []
    const { file: home, node } = definitionOf(project, { file, node: tag.name })
    if (!isFunction(node) || node === owner.node) return []
    const { found, hasUnknown } = usesOfValue(project, { file: home, node })
    return hasUnknown || found.some((use) => use.node !== tag.name) ? [] : [[element, { file: home, node }]]
  })
}

/** `(props) => <Inner {...props} />` can name the props that it now uses. */
function takesPropsApart(
  { file, edits }: Rewrite,
  owner: t.Function,
  tag: t.JSXOpeningElement,
  keys: string[],
): boolean {
  const [param] = parametersOf(owner)
  const [only, other] = file.bindingOf(param)?.references ?? []
  const isOnlyUse = !other && !!only && spreadsOf(tag).includes(only) && tag.attributes.length === 1
  const isTaken = (key: string): boolean =>
    file.referencesIn(owner).some(({ name }) => name === key) ||
    file.bindings.some(({ name, identifier }) => name === key && contains(owner, identifier))
  if (param?.type !== 'Identifier' || !isOnlyUse || param.start === owner.start || keys.some(isTaken)) return false
  edits.replace({ start: param.start, end: param.start! + param.name.length }, `{ ${keys.join(', ')} }`)
  return true
}

/** Has the owner render the page, inside the element. Returns false if it cannot name the page. */
function renderPageInside(rewrite: Rewrite, owner: t.Function, element: t.JSXElement, inner: Inner): boolean {
  const { file, edits } = rewrite
  const tag = element.openingElement
  const isApart = takesPropsApart(rewrite, owner, tag, inner.keys)
  const codeOf = (key: string): string | undefined => (isApart ? key : givenCode(file, tag, key))
  const component = codeOf('Component')!
  const hoisted = hoistedText(rewrite, inner, codeOf)
  if (!hoisted || !/^[\w$.]+$/.test(component) || !(component.includes('.') || isComponentName(component))) return false

  // The table of statics takes its type from the owner, whose `Component` may be declared without them.
  const [own, other] = [owner, inner.fn]
    .map((fn) => propsTypeOf(fn))
    .map((type) => (type?.type === 'TSTypeReference' ? file.bindingOf(type.typeName) : undefined))
  if (inner.statics.length > 0 && file.isTypeScript && (file !== inner.file || !own || own !== other)) return false

  const statics = staticNames(inner).map(
    (name) => `${propertyKey(name, file.style)}: ${component}${accessor(name, file.style)}`,
  )
  const isKept = (key: string | undefined): boolean =>
    key !== undefined && (inner.keptKeys.includes(key) || !inner.keys.includes(key))
  const attributes = [
    ...tag.attributes.filter((item) => isKept(attributeName(item))).map((item) => file.textOf(item)),
    ...inner.keptKeys.flatMap((key) => (attributeOf(tag, key) || !codeOf(key) ? [] : `${key}={${codeOf(key)}}`)),
    ...(statics.length > 0 ? [`${STATICS}={{ ${statics.join(', ')} }}`] : []),
  ]
  const [name, margin] = [tagOf(file, element), file.indentOf(element)]
  const lines = [`<${[name, ...attributes].join(' ')}>`, file.style.indent + hoisted.child, `</${name}>`]
  edits.replace(element, lines.join(`\n${margin}`))
  const statement = closest(element, (node) => parentOf(node) === owner.body && owner.body.type === 'BlockStatement')
  if (statement)
    edits.insert(statement.start!, hoisted.statements.map((code) => `${code}\n${file.indentOf(statement)}`).join(''))
  else if (hoisted.statements.length > 0) prependToBody(edits, owner, hoisted.statements)
  return true
}

/** Brings the page one component nearer to `owner`. Empty if it is there, or cannot come. */
function liftOnce(project: Project, owner: Owner, above: t.Node[] = []): FileChange[] {
  for (const [element, receiver] of receiversIn(project, owner)) {
    if (above.includes(receiver.node)) continue
    const deeper = liftOnce(project, receiver, [...above, owner.node])
    if (deeper.length > 0) return deeper
    const apart = withPropsPattern(receiver.file, receiver.node)
    if (apart !== undefined) return [{ path: receiver.file.path, text: apart }]
    const inner = readInner(project, receiver.file, receiver.node)
    const outer = new Rewrite(project, owner.file)
    if (!inner || !renderPageInside(outer, owner.node, element, inner)) continue
    const own = receiver.file === owner.file ? outer : new Rewrite(project, receiver.file)
    takeChildrenInstead(own, inner)
    return [...new Set([outer, own])].map((rewrite) => ({
      path: rewrite.path,
      text: prune(rewrite.file, rewrite.finish()),
    }))
  }
  return []
}

function liftAll(project: Project): FileChange[] {
  const file = project.source(project.appFile ?? '')
  const main = file && findExport(file, 'default')
  const node = main && unwrapApp(file, main.value).at(-1)
  const changes = file && isFunction(node) ? liftOnce(project, { file, node }) : []
  const later = changes.length > 0 ? liftAll(project.with(changes)) : []
  return [...changes.filter(({ path }) => !later.some((change) => change.path === path)), ...later]
}

/** Has `_app` render the page itself, and give it to its inner components as `children`. */
export const liftInnerPage: Pass = ({ project }) => ({ changes: liftAll(project) })
