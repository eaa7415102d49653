// A static export fails if `generateStaticParams` gives no path. Under `pages/` it built no page.
import type * as t from '@babel/types'
import { isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import type { Project, Route } from '../../../lib/project/model.js'
import { findExport } from '../../../lib/source/module-exports.js'
import { accessor, propertyKey } from '../../../lib/source/names.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { prependToBody } from '../../../lib/source/statements.js'
import { quoted } from '../../../lib/source/style.js'
import { isFunction, returnedValues } from '../../../lib/source/tree.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'

const PLACEHOLDER = '_none'

/** Whether each list has a path that is written out. */
export const neverEmpty = (lists: Value[]): boolean =>
  lists.every(
    (list) =>
      isWrittenOut(list) &&
      !list.changes &&
      list.node.type === 'ArrayExpression' &&
      list.node.elements.some((item) => item?.type !== 'SpreadElement'),
  )

function exportedFunction(file: SourceFile, name: string): t.Function | undefined {
  const exported = findExport(file, name)
  const fn = exported && file.resolve(exported.value)
  return isFunction(fn) ? fn : undefined
}

/** Gives the converted page one path for when it has none, at which it is not found. */
export function withPlaceholderPath(project: Project, path: string, text: string, { params }: Route): string {
  const file = new SourceFile(path, text)
  const rewrite = new Rewrite(project, file)
  const { edits, imports } = rewrite
  const { style } = file
  const value = quoted(PLACEHOLDER, style)
  const fields = params.map(
    ({ name, kind }) => `${propertyKey(name, style)}: ${kind === 'single' ? value : `[${value}]`}`,
  )
  const paths = exportedFunction(file, 'generateStaticParams')!
  const helper = rewrite.helper('app-router/placeholder-path', 'orPlaceholder')
  for (const list of returnedValues(paths)) edits.wrap(list, `${helper}(`, `, { ${fields.join(', ')} })`)

  const [{ name, kind }] = params as [Route['params'][number]]
  const first = { single: '', 'catch-all': '[0]', 'optional-catch-all': '?.[0]' }[kind]
  // One that takes no params does the same for the placeholder as for any path.
  for (const fn of ['default', 'generateMetadata'].flatMap((exported) => exportedFunction(file, exported) ?? [])) {
    const [props] = fn.params
    if (!props) continue
    const given = props.type === 'Identifier' ? `${props.name}.params` : 'params'
    const test = `(await ${given})${accessor(name, style)}${first} === ${value}`
    prependToBody(edits, fn, [`if (${test}) ${imports.add('next/navigation', 'notFound')}()${style.semicolon}`])
  }
  return rewrite.finish()
}
