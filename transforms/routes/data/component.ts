import type * as t from '@babel/types'
import { isComponentName, isHookCall } from '../../../lib/source/hooks.js'
import { isImported } from '../../../lib/source/imported.js'
import { findExport, isClass } from '../../../lib/source/module-exports.js'
import { capitalise } from '../../../lib/source/names.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { wholeLines } from '../../../lib/source/statements.js'
import { annotationOf, findAll, isFunction, keyName, parentOf, unwrap } from '../../../lib/source/tree.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { plainFunction, type PlainFunction } from './declaration.js'
import type { PageEdit } from './page-edit.js'

/** A server component of the page's own that can become async and load its props itself. */
export interface OwnComponent extends PlainFunction {
  name: string
  /** The component's parameter: `{ books }`. */
  pattern?: t.Node
  /** The props that the component takes, if each is under its own name: `['books']`. */
  keys?: string[]
}

export function findOwnComponent({ file }: PageEdit): OwnComponent | undefined {
  const plain = plainFunction(file, 'default')
  if (
    !plain ||
    plain.fn.async ||
    plain.fn.params.length > 1 ||
    plain.binding?.references.some((node) => node !== plain.exported.value)
  )
    return undefined
  const { fn, binding } = plain
  // An async component may call no hook, not even one that a server component can.
  if (findAll(fn, 'CallExpression').some(isHookCall)) return undefined
  const [pattern] = fn.params
  if (pattern && pattern.type !== 'ObjectPattern' && pattern.type !== 'Identifier') return undefined
  const items = pattern?.type === 'ObjectPattern' ? pattern.properties : []
  const isFlat =
    pattern?.type !== 'Identifier' &&
    items.every((item) => item.type === 'ObjectProperty' && item.shorthand && item.value.type === 'Identifier')
  const name = binding?.name ?? 'Page'
  return { ...plain, name, pattern, keys: isFlat ? items.map((item) => keyName(item)!) : undefined }
}

/** A parameter without its type. */
export function patternText(file: SourceFile, param: t.Node): string {
  const annotation = annotationOf(param)
  return annotation ? file.textOf({ start: param.start, end: parentOf(annotation)!.start }).trim() : file.textOf(param)
}

export const typeArgumentOf = (type: t.Node | undefined): t.Node | undefined =>
  type?.type === 'TSTypeReference' ? type.typeParameters?.params[0] : undefined

export const isInferred = (file: SourceFile, type: t.Node | undefined): boolean =>
  type?.type === 'TSTypeReference' &&
  isImported(file, type.typeName, 'next', 'InferGetStaticPropsType', 'InferGetServerSidePropsType')

/** The type that a component declares for its props. */
export function propsTypeOf(component: t.Node): t.Node | undefined {
  if (isClass(component))
    return component.superTypeParameters?.type === 'TSTypeParameterInstantiation'
      ? component.superTypeParameters.params[0]
      : undefined
  if (!isFunction(component)) return undefined
  const holder = parentOf(component)
  return (
    annotationOf(component.params[0]) ??
    typeArgumentOf(holder?.type === 'VariableDeclarator' ? annotationOf(holder.id) : undefined)
  )
}

/** Removes the component's own declaration and export, for the caller to write them again. */
export function replaceComponent(page: PageEdit, { statement, exported }: OwnComponent, text: string): void {
  // The types in its signature go with it, edited or not.
  page.edits.textOf(statement)
  page.edits.replace(statement, text)
  if (exported.statement !== statement) page.exports.unexport(exported)
}

/** Stops exporting the component, and returns a name for it that JSX takes as one. */
export function demoteComponent(page: PageEdit): string {
  const { file, edits } = page
  const exported = findExport(file, 'default')
  if (!exported)
    throw new Obstacle('unreadable-data-function', { file: file.path, line: 1 }, 'The page has no default export.')
  const { statement, value, source } = exported
  const fresh = page.freeName('Content', 'PageContent')
  if (source !== undefined) {
    const words =
      source
        .split('/')
        .at(-1)!
        .match(/[a-z][a-z\d]*/gi) ?? []
    return page.exports.unexport(exported, page.freeName(words.map(capitalise).join('') || fresh, fresh))
  }
  const inner = unwrap(value)
  const isDeclaration = (inner.type === 'FunctionDeclaration' || inner.type === 'ClassDeclaration') && !!inner.id
  const own = inner.type === 'Identifier' ? inner.name : isDeclaration ? inner.id!.name : undefined
  const keywords = { start: statement.start, end: value.start }
  if (isDeclaration) edits.remove(keywords)
  else if (own) page.exports.unexport(exported)
  else edits.replace(keywords, `const ${fresh} = `)
  if (!own || isComponentName(own)) return own ?? fresh
  page.append(page.statement(`const ${fresh} = ${own}`))
  return fresh
}

export const removeWhole = ({ edits, file }: PageEdit, start: number, statement: t.Node): void =>
  edits.remove(wholeLines(file, { start, end: statement.end }))
