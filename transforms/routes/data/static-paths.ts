import { unescape } from 'node:querystring'
import type * as t from '@babel/types'
import { constantsOf } from '../../../lib/analysis/constants.js'
import { present, valueAt } from '../../../lib/analysis/value.js'
import type { RouteParam } from '../../../lib/project/model.js'
import { propertyKey } from '../../../lib/source/names.js'
import { replaceStatement } from '../../../lib/source/statements.js'
import * as tree from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { keepPrivately } from './call-unchanged.js'
import { plainFunction } from './declaration.js'
import type { PageEdit } from './page-edit.js'
import { bodyText } from './render.js'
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
  const callback =
    tree.isCall(list) && tree.methodName(list) === 'map' && !list.typeParameters ? list.arguments[0] : undefined
  if (!tree.isFunction(callback) || callback.returnType) return [undefined]
  return tree
    .returnedValues(callback)
    .map((path) => (tree.stringValue(path) === undefined ? changeOfPath(page, path) : undefined))
}

function inlinePaths(page: PageEdit): boolean {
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
  if (
    !changes.every((change) => change !== undefined) ||
    file.referencesIn(file.resolve(fallback)).some((name) => file.bindingOf(name)?.scope === fn)
  )
    return false

  // Each level is indented again as a whole, once what is inside it is written.
  const moved = (node: t.Node, indent: string): string => {
    const text = edits.textOf(node)
    return text.includes('`') ? text : text.replaceAll(`\n${file.indentOf(node)}`, `\n${indent}`)
  }
  const withComments = (node: t.Node, params: t.Node): string =>
    [moved(params, file.indentOf(node)), ...commentsBeside(page, node, params).map((item) => file.textOf(item))].join(
      ' ',
    )
  for (const [node, params] of changes)
    edits.replace(node, typeof params === 'string' ? params : withComments(node, params))
  const code = page.statement(`return ${moved(paths, result === fn.body ? file.style.indent : file.indentOf(result))}`)
  if (result !== fn.body) replaceStatement(edits, tree.parentOf(result)!, [code])
  const block = page.block([result === fn.body ? code : bodyText(page, fn)])
  edits.replace(statement, `export ${fn.async ? 'async ' : ''}function generateStaticParams() ${block}`)
  page.exports.forget(plain)
  return true
}

export function convertStaticPaths(page: PageEdit): void {
  const { wrapsPaths } = page.fetching
  if (!wrapsPaths && inlinePaths(page)) return
  const fn = page.fresh(keepPrivately(page, 'getStaticPaths'), wrapsPaths)
  const call = `${page.helper('app-router/static-paths', 'loadStaticParams')}(${fn}, ${page.quote(page.move.route.pattern)})`
  page.append(`export function generateStaticParams() ${page.block([page.statement(`return ${call}`)])}`)
}
