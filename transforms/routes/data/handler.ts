// A page that writes its own response, such as a sitemap, becomes a route handler.
import type * as t from '@babel/types'
import { constantOf } from '../../../lib/analysis/constants.js'
import { isWrittenOut, present, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { FileChange } from '../../../lib/project/model.js'
import { renderedChildren } from '../../../lib/source/jsx.js'
import { exportsOf } from '../../../lib/source/module-exports.js'
import { propertyKey } from '../../../lib/source/names.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { commentsAbove } from '../../../lib/source/statements.js'
import * as tree from '../../../lib/source/tree.js'
import { declaresText } from '../../shared/edits/text-constants.js'
import { keepPrivately } from './call-unchanged.js'
import { removeWhole } from './component.js'
import { asksForMethod } from './context-rules.js'
import type { ContextFlow } from './context-uses.js'
import { plainFunction } from './declaration.js'
import type { PageEdit } from './page-edit.js'
import { bodyText } from './render.js'
import { resultsOf } from './results.js'

/** Whether the page's component is there only because Next.js asks for one. */
export function rendersNothing(values: Values, page: string): boolean {
  const isNothing = ({ node }: Value): boolean =>
    node.type === 'NullLiteral' || (node.type === 'JSXFragment' && renderedChildren(node).length === 0)
  const components = present(values.ofExport(page, 'default'))
  return resultsOf(values, components).every((result) => isWrittenOut(result) && isNothing(result))
}

/** `'Content-Type': 'text/xml'`. A name or a value that is a constant stays one. */
function headerField(page: PageEdit, [name, value]: t.Node[]): string {
  const { file } = page
  const [key, text] = [tree.stringValue(name), tree.stringValue(value)]
  const writtenKey = key === undefined ? `[${file.textOf(name!)}]` : propertyKey(key, file.style)
  return `${writtenKey}: ${text === undefined ? file.textOf(value!) : page.quote(text)}`
}

/** For a function that ends in calls of `res.setHeader`, then one body, and uses its context for nothing else. */
function inlineResponse(page: PageEdit, values: Values, { uses }: ContextFlow): boolean {
  const { file } = page
  const plain = plainFunction(file, 'getServerSideProps')
  if (plain?.fn.body.type !== 'BlockStatement' || tree.returnsOf(plain.fn).length !== 1) return false
  const { fn, statement } = plain
  const statements = plain.fn.body.body
  const tail = statements.filter((item) => !declaresText(item)).slice(-uses.length - 1, -1)
  const calls = tail.flatMap((item) =>
    item.type === 'ExpressionStatement' && tree.isCall(item.expression) ? [item.expression] : [],
  )
  const names = fn.params.flatMap(tree.boundIdentifiers).flatMap((name) => file.bindingOf(name)!.references)
  const isOnlyUse =
    calls.length === uses.length &&
    names.length === calls.length &&
    uses.every(({ at }) => calls.includes(tree.callOf(at.node) as t.CallExpression))
  if (!isOnlyUse || !/^(setHeader )+(write )?end$/.test(calls.map(tree.methodName).join(' '))) return false
  const headers = calls.filter((call) => tree.methodName(call) === 'setHeader').map((call) => call.arguments)
  const [body, ...more] = calls.slice(headers.length).flatMap((call) => call.arguments)
  const texts = headers.map((header) => header.map((node) => constantOf(values, valueAt(file, node))))
  const keys = new Set(texts.map(([key]) => String(key).toLowerCase()))
  const areKnown =
    texts.every((header) => header.length === 2 && header.every((text) => typeof text === 'string')) &&
    keys.size === headers.length &&
    keys.has('content-type')
  if (!body || more.length > 0 || !areKnown) return false

  const { indent } = file.style
  const fields = headers.map((header) => headerField(page, header)).join(', ')
  const response = `return new Response(${file.textOf(body)}, {\n${indent.repeat(2)}headers: { ${fields} },\n${indent}})`
  const comments = file.commentsIn({ start: tail[0]!.start, end: fn.end }).map((comment) => file.textOf(comment))
  const constants = statements
    .slice(statements.indexOf(tail[0]!))
    .filter(declaresText)
    .map((item) => file.textOf(item))
  const block = page.block([bodyText(page, fn, tail[0]!.start!), ...constants], [...comments, page.statement(response)])
  const prefix = fn.async ? 'async ' : ''
  page.edits.replace(
    statement,
    page.fetching.wrapsProps
      ? page.statement(`export const GET = ${page.fresh(`${prefix}() => ${block}`)}`)
      : `export ${prefix}function GET() ${block}`,
  )
  page.exports.forget(plain)
  return true
}

/** Under `pages/`, the function ran for each of these too. Next.js answers HEAD by calling `GET`. */
const OTHER_METHODS = ['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']

function callThroughHelper(page: PageEdit, takesAnyMethod: boolean): void {
  const hasParams = page.hasLocale || page.move.route.params.length > 0
  const parameters = [`request${page.typed('Request')}`, ...(hasParams ? [page.parameter(['params'])] : [])]
  const args = [
    page.fresh(keepPrivately(page, 'getServerSideProps')),
    page.route,
    'request',
    ...(hasParams ? ['await params'] : []),
  ]
  const call = page.statement(
    `return ${page.helper('app-router/respond', takesAnyMethod ? 'respondToAnyMethod' : 'respondWith')}(${args.join(', ')})`,
  )
  page.append(`export ${hasParams ? 'async ' : ''}function GET(${parameters.join(', ')}) ${page.block([call])}`)
  if (takesAnyMethod)
    page.append(page.statement(`export { ${OTHER_METHODS.map((name) => `GET as ${name}`).join(', ')} }`))
}

/** Turns a page that writes its own response into a route handler. */
export function writeHandler(page: PageEdit, values: Values, flow: ContextFlow): FileChange {
  const { file, project } = page
  for (const exported of exportsOf(file).filter(({ name }) => /^(default|metadata|viewport)$/.test(name))) {
    if (exported.specifier) page.exports.drop(exported)
    else removeWhole(page, commentsAbove(file, exported.statement).start!, exported.statement)
  }
  if (!inlineResponse(page, values, flow)) callThroughHelper(page, asksForMethod(flow))
  page.config.set('dynamic', page.quote('force-dynamic'))
  const text = page.finish()
  const path = file.path.replace(/\/page(\.[^/]+)$/, '/route$1')
  const written = new SourceFile(path, text)
  const hasJsx = written.nodes('JSXElement').length + written.nodes('JSXFragment').length > 0
  const plainPath = path.replace(/x$/, '')
  const isPlainAllowed = project.config.pageExtensions.some((extension) => plainPath.endsWith(`/route.${extension}`))
  return { path: !hasJsx && isPlainAllowed ? plainPath : path, from: file.path, text }
}
