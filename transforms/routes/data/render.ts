import type * as t from '@babel/types'
import { SourceFile } from '../../../lib/source/source-file.js'
import { shiftLines } from '../../../lib/source/statements.js'
import { enclosingFunction, keyName } from '../../../lib/source/tree.js'
import { demoteComponent, findOwnComponent, patternText, replaceComponent, type OwnComponent } from './component.js'
import type { PageEdit, RouteProp } from './page-edit.js'

const LINE_WIDTH = 100

/** How a page gets its props in one expression. `call` is given the name of the page's parameter. */
export interface Loading {
  call: (parameter: string) => string
  routeProps: RouteProp[]
  /** Whether the call takes the page's parameter whole, `loadProps(props)`, and not its `params` or `searchParams`. */
  isWhole: boolean
  /** The type of that parameter, if the page need not declare one. */
  type?: string
}

/** What is between a function's braces, from its first code or comment up to `end`. */
export function bodyText({ edits }: PageEdit, { body }: t.Function, end = body.end! - 1): string {
  return edits.textOf({ start: body.start! + 1, end }).trim()
}

export function componentBody(page: PageEdit, { fn }: OwnComponent): string {
  if (fn.body.type === 'BlockStatement') return bodyText(page, fn)
  if (page.file.indentOf(fn.body) === '') shiftLines(page.edits, fn.body, '', page.file.style.indent)
  return page.statement(`return ${page.edits.textOf(fn.body)}`)
}

/** `async ` if a function with this body awaits, and otherwise nothing. */
export function asyncFor({ path }: PageEdit, body: string): string {
  const file = new SourceFile(path, `async function page() ${body}`)
  const waits = [...file.nodes('AwaitExpression'), ...file.nodes('ForOfStatement').filter((loop) => loop.await)]
  return waits.some((node) => enclosingFunction(node) === file.program.body[0]) ? 'async ' : ''
}

export const pageFunction = (page: PageEdit, name: string, parameter: string, block: string): string =>
  `export default ${asyncFor(page, block)}function ${name}(${parameter}) ${block}`

export const freePageName = (page: PageEdit, component: string): string =>
  page.freeName(...['Page', `${component.replace(/Page$/, '')}Page`, 'Route'].filter((name) => name !== component))

function attributeOf({ edits }: PageEdit, property: t.Node): string {
  if (property.type !== 'ObjectProperty') return `{${edits.textOf(property)}}`
  const { value } = property
  // The property goes, with any edit to it as a whole.
  edits.textOf(property)
  const isBare = value.type === 'StringLiteral' && /^[\w ./-]*$/.test(value.value)
  return `${keyName(property)}=${isBare ? `"${value.value}"` : `{${edits.textOf(value)}}`}`
}

export const asPlain = (page: PageEdit, props: string): string =>
  `${page.helper('app-router/plain-props', 'asPlain')}(${props})`

/** The `return` of a page that renders the component with these props. `fits` is the verdict of `propsFit`. */
export function renderStatement(
  page: PageEdit,
  component: string,
  props: t.ObjectExpression | string,
  fits: boolean,
  needsJson = false,
): string {
  const { indent } = page.file.style
  function whole(): string {
    if (typeof props === 'string') return props
    shiftLines(page.edits, props, page.file.indentOf(props), indent)
    return needsJson ? asPlain(page, page.edits.textOf(props)) : page.edits.textOf(props)
  }
  if (!fits || page.path.endsWith('.ts'))
    return page.statement(`return ${page.helper('app-router/render-page', 'renderPage')}(${component}, ${whole()})`)
  const attributes =
    typeof props === 'string' || needsJson
      ? [`{...${whole()}}`]
      : props.properties.map((item) => attributeOf(page, item))
  const line = `return <${[component, ...attributes].join(' ')} />`
  if (line.length < LINE_WIDTH && !line.includes('\n')) return page.statement(line)
  const lines = [`<${component}`, ...attributes.map((attribute) => indent + attribute), '/>']
  return page.statement(`return (\n${lines.map((item) => indent.repeat(2) + item).join('\n')}\n${indent})`)
}

/** The body of a page whose props the code from `_app` reads too. */
function sharingLines(page: PageEdit, component: string, loading: string, fits: boolean): string[] {
  const { indent } = page.file.style
  const call = loading.replace(/^await /, '')
  // It has to be called before the page awaits anything. TypeScript would compare two types that Next.js never did.
  if (!page.file.isTypeScript && asyncFor(page, `{ ${call} }`) === '')
    return [page.statement(`return ${page.helper('app-router/share-props', 'renderSharing')}(${component}, ${call})`)]
  const share = page.helper('app-router/share-props', 'shareProps')
  const tag = page.helper('app-router/page-props', 'SharedProps')
  const render = (): string => page.helper('app-router/render-page', 'renderPage')
  const load = page.statement(`const pageProps = await ${share}(${asyncFor(page, `{ ${call} }`)}() => ${call})`)
  if (page.path.endsWith('.ts')) {
    const children = `${render()}(${component}, pageProps)`
    return [load, page.statement(`return ${render()}(${tag}, { value: pageProps, children: ${children} })`)]
  }
  const content = fits ? `<${component} {...pageProps} />` : `{${render()}(${component}, pageProps)}`
  const lines = [`<${tag} value={pageProps}>`, indent + content, `</${tag}>`]
  return [load, page.statement(`return (\n${lines.map((item) => indent.repeat(2) + item).join('\n')}\n${indent})`)]
}

/** Has the component load its own props if it can, and otherwise adds a page that loads them for it. */
export function writeLoadingPage(page: PageEdit, { call, routeProps, isWhole, type }: Loading, fits: boolean): void {
  const { file } = page
  const own = fits && !page.move.sharesProps ? findOwnComponent(page) : undefined
  const name = own && file.isNameTaken('props', own.fn) ? 'routeProps' : 'props'
  const parameterNamed = (whole: string): string =>
    type ? whole + page.typed(type) : page.parameter(routeProps, isWhole ? whole : undefined)
  const introduced = isWhole ? [name] : routeProps
  if (own && !introduced.some((item) => file.isNameTaken(item, own.fn))) {
    const load = page.statement(own.pattern ? `const ${patternText(file, own.pattern)} = ${call(name)}` : call(name))
    const parameter = parameterNamed(name)
    return replaceComponent(
      page,
      own,
      pageFunction(page, own.name, parameter, page.block([load], [componentBody(page, own)])),
    )
  }
  const component = demoteComponent(page)
  const lines = page.move.sharesProps
    ? sharingLines(page, component, call('props'), fits)
    : [page.statement(`const pageProps = ${call('props')}`), renderStatement(page, component, 'pageProps', fits)]
  page.append(pageFunction(page, freePageName(page, component), parameterNamed('props'), page.block(lines)))
}
