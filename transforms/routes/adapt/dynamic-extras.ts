// What next/dynamic has only under `pages/`: `error` and `retry` for its `loading`, and `render.preload()`.
import type * as t from '@babel/types'
import type { Read } from '../../../lib/analysis/read.js'
import { readsOf, readsOfParameter } from '../../../lib/analysis/reads.js'
import { mayRunInRender } from '../../../lib/analysis/render-time.js'
import { isWrittenOut, present, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { freeName } from '../../../lib/source/names.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { shiftLines } from '../../../lib/source/statements.js'
import { quoted } from '../../../lib/source/style.js'
import * as tree from '../../../lib/source/tree.js'
import { withComments } from '../../shared/edits/prune.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { valuesOf } from '../../shared/next/app-values.js'

function optionOf(project: Project, file: SourceFile, call: t.CallExpression, key: string): Value[] {
  const values = valuesOf(project)
  const objects = call.arguments.flatMap((argument) => values.of(valueAt(file, argument)))
  return present(
    values.members(
      objects.filter((value) => isWrittenOut(value) && value.node.type === 'ObjectExpression'),
      key,
    ),
  )
}

/** The props that `loading` may read. `*` stands for any. A component of a package knows none of them. */
export function propsOfLoading(project: Project, file: SourceFile, call: t.CallExpression): string[] {
  const reads = optionOf(project, file, call, 'loading')
    .filter(isWrittenOut)
    .flatMap((fn) => readsOfParameter(valuesOf(project), fn, 0, { stopsAt: ({ taken }) => taken.length > 0 }))
  const props = reads.flatMap(({ taken, end }) => taken[0] ?? (end === 'unknown' ? '*' : []))
  // With no `timeout`, it never timed out.
  return props.filter((prop) => prop !== 'timedOut' || optionOf(project, file, call, 'timeout').length > 0)
}

/** Gives an inline `loading` a name, above the statement of the call. */
function nameLoading({ file, edits, imports }: Rewrite, call: t.CallExpression, loading: t.Function): string {
  const id = tree.declaratorOf(call)?.id
  const wanted = `${id?.type === 'Identifier' ? id.name : 'Dynamic'}Loading`
  const name = freeName([wanted], (other) => file.isNameTaken(other))
  const [param] = loading.params
  if (file.isTypeScript && param && !tree.annotationOf(param)) {
    const type = `: ${imports.add('next/dynamic', 'DynamicOptionsLoadingProps', { isType: true })}`
    const hasParentheses = file.text.slice(loading.start!, param.start!).includes('(')
    edits.wrap(param, hasParentheses ? '' : '(', hasParentheses ? type : `${type})`)
  }
  shiftLines(edits, loading, file.indentOf(loading), '')
  const { start } = withComments(file, tree.moduleStatementOf(call))
  edits.replace({ start, end: start }, `const ${name} = `, loading, `${file.style.semicolon}\n\n`)
  edits.replace(tree.parentOf(loading)!, `loading: ${name}`)
  return name
}

/** Has a failure to load show `loading` again, with `error` and `retry`. Returns false if that cannot be written. */
export function catchLoadError(rewrite: Rewrite, call: t.CallExpression): boolean {
  const { file, edits } = rewrite
  const [loader, options] = call.arguments
  const loading = options?.type === 'ObjectExpression' ? tree.propertyValue(options, 'loading') : undefined
  if (!tree.isFunction(loader) || !loading) return false
  const isInline =
    tree.isFunction(loading) && tree.parentOf(loading)!.type === 'ObjectProperty' && !tree.enclosingFunction(call)
  if (!isInline && loading.type !== 'Identifier') return false
  const name = isInline ? nameLoading(rewrite, call, loading) : file.textOf(loading)
  edits.wrap(loader, `() => ${rewrite.helper('app-router/load-error', 'withLoadError')}(`, `, ${name})`)
  return true
}

/** Each `Editor.render.preload` of the component that the call makes, in any file. */
export function preloadsOf(project: Project, file: SourceFile, call: t.CallExpression): Read[] {
  const stopsAt = ({ taken }: { taken: readonly string[] }): boolean =>
    taken.length === 2 || (taken.length === 1 && taken[0] !== 'render')
  return readsOf(valuesOf(project), valueAt(file, call), { stopsAt }).filter(
    ({ taken }) => taken.join() === 'render,preload',
  )
}

/** Loads the module as `preload` did. Returns false if that cannot be written, or if the server would run it. */
export function importInstead(rewrite: Rewrite, preload: Read, home: SourceFile, call: t.CallExpression): boolean {
  const { project, file, edits } = rewrite
  const use = tree.callOf(preload.node)
  const loads = tree
    .findAll(home.resolve(call.arguments[0]!), 'CallExpression')
    .filter(({ callee }) => callee.type === 'Import')
  const specifier = loads.length === 1 ? tree.stringValue(loads[0]!.arguments[0]) : undefined
  const isOnlyThis = valuesOf(project).of(valueAt(file, preload.node)).length === 1 && !preload.args?.size
  if (!use || specifier === undefined || !isOnlyThis || !tree.enclosingFunction(use)) return false
  if (mayRunInRender(valuesOf(project), valueAt(file, use))) return false
  const target = file === home ? undefined : project.resolve(home.path, specifier)
  const isDropped =
    /^(ExpressionStatement|ArrowFunctionExpression)$/.test(tree.parentOf(use)!.type) && file.isTypeScript
  const source = quoted(target ? project.specifierFor(file.path, target) : specifier, file.style)
  edits.replace(use, `${isDropped ? 'void ' : ''}import(${source})`)
  return true
}
