// `_app` often renders the page in a second component, so that this can use the providers of the first.
import type * as t from '@babel/types'
import type { Project } from '../../../../lib/project/model.js'
import { attributeValue, hasSpread } from '../../../../lib/source/attributes.js'
import { isComponentName } from '../../../../lib/source/hooks.js'
import { tagOf } from '../../../../lib/source/jsx.js'
import { componentBehind, findExport } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { annotationOf, contains, declaratorOf, isFunction, keyName, parentOf } from '../../../../lib/source/tree.js'
import { prune } from '../../../shared/edits/prune.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import type { Pass } from '../../pass.js'

interface Inner {
  fn: t.Function
  /** Each `<Component {...pageProps} />` in it. */
  pages: t.JSXElement[]
  /** Where `_app` renders it. */
  element: t.JSXElement
  /** The page's element, as `_app` can write it. */
  page: string
}

/** The elements of the page, if a function takes `{ Component, pageProps }` only to render them. */
function pagesRenderedBy(file: SourceFile, fn: t.Function): t.JSXElement[] {
  const [pattern] = fn.params
  if (pattern?.type !== 'ObjectPattern' || pattern.properties.length !== 2 || file.isNameTaken('children', fn))
    return []
  const [component, props] = ['Component', 'pageProps'].map((key) => {
    const property = pattern.properties.find((item) => keyName(item) === key)
    return property?.type === 'ObjectProperty' ? file.bindingOf(property.value) : undefined
  })
  if (!component || !props) return []
  const pages = file.nodes('JSXElement').filter(({ openingElement: { name, attributes, selfClosing } }) => {
    const [spread, other] = attributes
    const spreadsProps = spread?.type === 'JSXSpreadAttribute' && file.bindingOf(spread.argument) === props
    return selfClosing && file.bindingOf(name) === component && spreadsProps && !other
  })
  const references = [...component.references, ...props.references]
  return references.every((reference) => pages.some((page) => contains(page, reference))) ? pages : []
}

/** The page's element in the names of `_app`, if the tag is given its `Component` and `pageProps` and nothing else. */
function pageGivenTo(file: SourceFile, app: t.Function, tag: t.JSXOpeningElement): string | undefined {
  const { attributes } = tag
  const [component, pageProps] = ['Component', 'pageProps'].map((key) => file.bindingOf(attributeValue(tag, key)))
  if (attributes.length === 2 && component && pageProps && isComponentName(component.name))
    return `<${component.name} {...${pageProps.name}} />`
  const [spread] = attributes
  const props = attributes.length === 1 && spread?.type === 'JSXSpreadAttribute' && file.bindingOf(spread.argument)
  return props && props.identifier === app.params[0]
    ? `<${props.name}.Component {...${props.name}.pageProps} />`
    : undefined
}

function findInner(file: SourceFile, app: t.Function): Inner | undefined {
  return file.nodes('JSXElement').flatMap((element) => {
    const { name, selfClosing } = element.openingElement
    const page = contains(app, element) && selfClosing && pageGivenTo(file, app, element.openingElement)
    const fn = file.resolve(name)
    const isOnlyHere = file.bindingOf(name)?.references.length === 1
    if (!page || !isFunction(fn) || !isOnlyHere || /^Export/.test(parentOf(topOf(fn))!.type)) return []
    const pages = pagesRenderedBy(file, fn)
    return pages.length > 0 ? { fn, pages, element, page } : []
  })[0]
}

const topOf = (fn: t.Function): t.Node => (declaratorOf(fn) ? parentOf(declaratorOf(fn)!)! : fn)

function passAsChildren(project: Project, file: SourceFile, app: t.Function, inner: Inner): string {
  const rewrite = new Rewrite(project, file)
  const { edits, imports } = rewrite
  const type = file.isTypeScript ? `: { children: ${imports.add('react', 'ReactNode', { isType: true })} }` : ''
  edits.replace(inner.fn.params[0]!, `{ children }${type}`)
  const annotation = annotationOf(declaratorOf(inner.fn)?.id)
  if (annotation) edits.remove(parentOf(annotation)!)
  for (const page of inner.pages)
    edits.replace(
      page,
      /^JSX(Element|Fragment)$/.test(parentOf(page)!.type)
        ? '{children}'
        : file.isTypeScript
          ? '<>{children}</>'
          : 'children',
    )

  const tag = tagOf(file, inner.element)
  const indent = file.indentOf(inner.element)
  const [param] = app.params
  const isOnlyUse =
    param?.type === 'Identifier' &&
    hasSpread(inner.element.openingElement) &&
    file.bindingOf(param)!.references.length === 1 &&
    param.start !== app.start &&
    !['Component', 'pageProps'].some((name) => file.topLevelBinding(name))
  if (isOnlyUse)
    edits.replace({ start: param.start, end: param.start! + param.name.length }, '{ Component, pageProps }')
  const page = isOnlyUse ? '<Component {...pageProps} />' : inner.page
  edits.replace(inner.element, `<${tag}>\n${indent}${file.style.indent}${page}\n${indent}</${tag}>`)
  return prune(file, rewrite.finish())
}

/** Has `_app` render the page itself, and give it to its inner component as `children`. */
export const liftInnerPage: Pass = ({ project }) => {
  const file = project.source(project.appFile ?? '')
  const main = file && findExport(file, 'default')
  const app = main && componentBehind(file, main.value)
  const inner = file && isFunction(app) && findInner(file, app)
  return inner ? { changes: [{ path: file.path, text: passAsChildren(project, file, app, inner) }] } : {}
}
