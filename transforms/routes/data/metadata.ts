import { findExport } from '../../../lib/source/module-exports.js'
import { prependToBody } from '../../../lib/source/statements.js'
import { isFunction } from '../../../lib/source/tree.js'
import { patternText } from './component.js'
import type { PageEdit } from './page-edit.js'

/** Makes a `generateMetadata` that takes the page's props load them. `call` may read `params`. */
export function loadPropsForMetadata(page: PageEdit, call: string, readsParams: boolean): void {
  const { file, edits } = page
  const fn = file.resolve(findExport(file, 'generateMetadata')!.value)
  if (!isFunction(fn) || !fn.params[0]) return
  const [props] = fn.params
  const isTaken = file.isNameTaken('params', fn)
  const parameter = page.parameter(readsParams ? ['params'] : [], isTaken ? 'route' : undefined)
  const load = isTaken ? call.replaceAll('await params', 'await route.params') : call
  if (!fn.async) edits.insert(fn.start!, 'async ')
  if (!fn.async && fn.returnType?.type === 'TSTypeAnnotation') edits.wrap(fn.returnType.typeAnnotation, 'Promise<', '>')
  edits.replace(props, parameter)
  prependToBody(edits, fn, [page.statement(`const ${patternText(file, props)} = ${load}`)])
}
