// `_app` often renders the page in a second component, so that this can use the providers of the first.
import type * as t from '@babel/types'
import type { Project } from '../../../../lib/project/model.js'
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

const isPageProp = (name: string | undefined): boolean => name === 'Component' || name === 'pageProps'

/** The elements of the page, if a function takes `{ Component, pageProps }` only to render them. */
function pagesRenderedBy(file: SourceFile, fn: t.Function): t.JSXElement[] {
  const [pattern] = fn.params
  if (pattern?.type !== 'ObjectPattern' || file.isNameTaken('children', fn)) return []
  const isPlain = (item: t.Node): boolean => isPageProp(keyName(item)) && file.textOf(item) === keyName(item)
  if (pattern.properties.length !== 2 || !pattern.properties.every(isPlain)) return []
  const pages = file
    .nodes('JSXElement')
    .filter((node) => contains(fn, node) && /^<Component\s+\{\.\.\.pageProps\}\s*\/>$/.test(file.codeOf(node)))
  const references = pattern.properties.flatMap((item) => file.bindingOf((item as t.ObjectProperty).value)!.references)
  return references.every((reference) => pages.some((page) => contains(page, reference))) ? pages : []
}

function pageGivenTo(file: SourceFile, app: t.Function, { attributes }: t.JSXOpeningElement): string | undefined {
  const texts = attributes.map((item) => file.textOf(item)).sort()
  if (texts.join(' ') === 'Component={Component} pageProps={pageProps}') return '<Component {...pageProps} />'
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
    inner.page.includes('.Component') &&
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
