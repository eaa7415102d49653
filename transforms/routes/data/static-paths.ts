import { unescape } from 'node:querystring'
import type * as t from '@babel/types'
import { constantsOf } from '../../../lib/analysis/constants.js'
import { isWrittenOut, present, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { RouteParam } from '../../../lib/project/model.js'
import { findExport } from '../../../lib/source/module-exports.js'
import { propertyKey } from '../../../lib/source/names.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { replaceStatement } from '../../../lib/source/statements.js'
import * as tree from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { keepPrivately } from './call-unchanged.js'
import { plainFunction } from './declaration.js'
import type { PageEdit } from './page-edit.js'
import { paramsOfPaths } from './path-params.js'
import { typesDeclaredFor } from './props-type.js'
import { bodyText } from './render.js'
import { pathListsOf } from './results.js'
import { hasOnlyKeys } from './returns.js'

/** What becomes of one path: the params inside it, or new text. */
type Change = [t.Node, t.Node | string]

function paramsText(page: PageEdit, path: string): string {
  // Unlike `decodeURIComponent`, it takes a folder named `100%`.
  const segments = path
    .split('/')
    .filter(Boolean)
    .map((segment) => page.quote(unescape(segment)))
  const parts = page.move.route.pattern.split('/').filter(Boolean)
  const fields = page.move.route.params.map(({ name, kind }: RouteParam) => {
    const position = parts.findIndex((part) => part.replace(/[[\]]|\.\.\./g, '') === name && part.startsWith('['))
    return `${propertyKey(name, page.file.style)}: ${kind === 'single' ? segments[position] : `[${segments.slice(position).join(', ')}]`}`
  })
  return `{ ${fields.join(', ')} }`
}

/** `getStaticPaths` takes `{ slug: false }`, null and undefined for an empty catch-all. `generateStaticParams` does not. */
function mayLeaveParamOut({ project, file }: PageEdit, params: t.Node): boolean {
  const values = valuesOf(project)
  const constants = present(values.items(values.of(valueAt(file, params)))).flatMap((item) => constantsOf(values, item))
  return (
    constants.some((constant) => constant === false || constant === null) ||
    file.referencesIn(params).some((name) => file.isGlobal(name, 'undefined'))
  )
}

const commentsBeside = ({ file }: PageEdit, path: t.Node, params: t.Node): t.Comment[] =>
  file.commentsIn(path).filter((comment) => !file.commentsIn(params).includes(comment))

function changeOfPath(page: PageEdit, path: t.Node | null): Change | undefined {
  const node = path && tree.unwrap(path)
  const text = tree.stringValue(node)
  if (text !== undefined) return [path!, paramsText(page, text)]
  const params = node && hasOnlyKeys(node, 'params') ? tree.propertyValue(node, 'params') : undefined
  if (!params || mayLeaveParamOut(page, params)) return undefined
  // They go after the params, where a `//` would swallow the rest of the line.
  return commentsBeside(page, node!, params).every(({ type }) => type === 'CommentBlock') ? [node!, params] : undefined
}

/** The callback of `list.map(…)` or `Array.from(list, …)`. */
function mapperOf(file: SourceFile, call: t.Node): t.Node | undefined {
  if (!tree.isCall(call) || call.typeParameters || !tree.isMember(call.callee)) return undefined
  if (tree.methodName(call) === 'from' && file.isGlobal(call.callee.object, 'Array')) return call.arguments[1]
  return tree.methodName(call) === 'map' ? call.arguments[0] : undefined
}

/** For a list that is written out or mapped, directly or through a variable that has no other use. */
function changesOfList(page: PageEdit, fn: t.Function, list: t.Node): (Change | undefined)[] {
  const binding = page.file.bindingOf(list)
  if (binding) {
    const { declaration, references, identifier } = binding
    const isOwn = binding.scope === fn && references.length === 1 && !identifier.typeAnnotation
    const init =
      declaration.type === 'VariableDeclarator' && declaration.id === identifier ? declaration.init : undefined
    return isOwn && init ? changesOfList(page, fn, init) : [undefined]
  }
  if (list.type === 'ArrayExpression') return list.elements.map((element) => changeOfPath(page, element))
  const callback = mapperOf(page.file, list)
  if (!tree.isFunction(callback) || callback.returnType) return [undefined]
  return tree
    .returnedValues(callback)
    .map((path) => (tree.stringValue(path) === undefined ? changeOfPath(page, path) : undefined))
}

function inlinePaths(page: PageEdit, lists: Value[]): boolean {
  const { file, edits } = page
  const plain = plainFunction(file, 'getStaticPaths')
  const [result, ...others] = plain ? tree.returnedValues(plain.fn) : []
  const object = result && tree.unwrap(result)
  if (!plain || !object || others.length > 0 || plain.fn.params.length > 0 || !hasOnlyKeys(object, 'paths', 'fallback'))
    return false
  const { fn, binding, exported, statement } = plain
  const [paths, fallback] = [tree.propertyValue(object, 'paths'), tree.propertyValue(object, 'fallback')]
  if (!paths || !fallback || binding?.references.some((node) => node !== exported.value)) return false
  const changes = changesOfList(page, fn, paths)
  const isInPlace = changes.every((change) => change !== undefined)
  if (file.referencesIn(file.resolve(fallback)).some((name) => file.bindingOf(name)?.scope === fn)) return false

  // Each level is indented again as a whole, once what is inside it is written.
  const moved = (node: t.Node, indent: string): string => {
    const text = edits.textOf(node)
    return text.includes('`') ? text : text.replaceAll(`\n${file.indentOf(node)}`, `\n${indent}`)
  }
  const withComments = (node: t.Node, params: t.Node): string =>
    [moved(params, file.indentOf(node)), ...commentsBeside(page, node, params).map((item) => file.textOf(item))].join(
      ' ',
    )
  for (const [node, params] of isInPlace ? changes : [])
    edits.replace(node, typeof params === 'string' ? params : withComments(node, params))
  const indent = result === fn.body ? file.style.indent : file.indentOf(result)
  const list = moved(paths, indent)
  const operand = /^(Identifier|(Member|Call|Array)Expression)$/.test(paths.type) ? list : `(${list})`
  const code = page.statement(`return ${isInPlace ? list : paramsOfPaths(page, operand, lists, indent)}`)
  if (result !== fn.body) replaceStatement(edits, tree.parentOf(result)!, [code])
  const block = page.block([result === fn.body ? code : bodyText(page, fn)])
  edits.replace(statement, `export ${fn.async ? 'async ' : ''}function generateStaticParams() ${block}`)
  page.exports.forget(plain)
  return true
}

/** A call of the function with as many arguments as its type asks for. Undefined if the code does not show that type. */
function callOfPaths({ file }: PageEdit, callee: string, functions: Value[]): string | undefined {
  const [fn, ...others] = functions
  const node = fn && others.length === 0 && isWrittenOut(fn) && tree.isFunction(fn.node) ? fn.node : undefined
  if (!file.isTypeScript) return `await ${callee}(${node?.params.length === 0 ? '' : '{}'})`
  const statement = node && tree.moduleStatementOf(node)
  const isExportedAsItIs = fn && statement && findExport(fn.file, 'getStaticPaths')?.statement === statement
  if (!node || !isExportedAsItIs || tree.enclosingFunction(node)) return undefined
  const isTyped = typesDeclaredFor(node).some((type) => tree.parentOf(type)!.type !== 'TSSatisfiesExpression')
  if (isTyped) return `await ${callee}({})`
  return node.async && node.params.length === 0 ? `await ${callee}()` : undefined
}

export function convertStaticPaths(page: PageEdit, values: Values, functions: Value[]): void {
  const { wrapsPaths } = page.fetching
  const lists = pathListsOf(values, functions)
  if (!wrapsPaths && !page.hasLocale && inlinePaths(page, lists)) return
  const fn = page.fresh(keepPrivately(page, 'getStaticPaths'), wrapsPaths)
  const call = page.hasLocale ? undefined : callOfPaths(page, fn, functions)
  const pattern = page.quote(page.move.route.pattern)
  const lines = call
    ? [`const { paths } = ${call}`, `return ${paramsOfPaths(page, 'paths', lists, page.file.style.indent)}`]
    : [`return ${page.helper('app-router/static-paths', 'loadStaticParams')}(${fn}, ${pattern})`]
  const block = page.block(lines.map((line) => page.statement(line)))
  page.append(`export ${call ? 'async ' : ''}function generateStaticParams() ${block}`)
}
