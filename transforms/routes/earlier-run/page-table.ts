// The shell has the pages' statics in a table by route. A page that stayed may have changed its own since.
import type * as t from '@babel/types'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { contains, findAll, keyName, propertyValue } from '../../../lib/source/tree.js'
import { NormalForm } from './normal-form.js'
import type { Piece } from './pieces.js'
import type { Regenerated } from './regenerate.js'
import { shellFiles } from './shell-files.js'

/** The table that a run wrote into this file, known by the name that the run gave it. */
function tableIn(file: SourceFile): t.ObjectExpression | undefined {
  // eslint-disable-next-line local/no-meaning-from-text -- a run chose this name
  const binding = file.bindings.findLast(({ name, scope }) => scope === file.program && /^PAGE_SETTINGS\d*$/.test(name))
  const value = binding && file.resolve(binding.identifier)
  return value?.type === 'ObjectExpression' ? value : undefined
}

export function isInPageTable({ file, node }: Piece): boolean {
  const table = tableIn(file)
  return !!table && (contains(table, node) || contains(node, table))
}

/** A route's row, with its fields in a normal form and in order. Undefined if there is no table. */
function rowOf(project: Project, layout: string, pattern: string): { key: string; code: string } | undefined {
  const file = shellFiles(project, layout).find(tableIn)
  if (!file) return undefined
  const row = propertyValue(tableIn(file)!, pattern)
  const form = new NormalForm(project, file, new Set())
  const markup = row ? findAll(row, 'JSXOpeningElement') : []
  const fields = row?.type === 'ObjectExpression' ? row.properties.filter(keyName) : []
  return {
    key: [...fields, ...markup]
      .map((node) => form.of(node))
      .sort()
      .join(),
    code: row ? file.codeOf(row).replace(/\s+/g, ' ') : '{}',
  }
}

/** The pages whose row in the shell is not what `fresh`, the regenerated app, has. */
export function findStaleRows(project: Project, layout: string, fresh: Regenerated): Finding[] {
  if (!shellFiles(fresh.project, fresh.layout).some(tableIn)) return []
  const pages = project.routes.filter(({ router, kind }) => router === 'pages' && kind === 'page')
  return pages.flatMap(({ pattern, file }): Finding[] => {
    const [actual, expected] = [rowOf(project, layout, pattern), rowOf(fresh.project, fresh.layout, pattern)!]
    if ((actual?.key ?? '') === expected.key) return []
    const message = `Its statics are \`${expected.code}\`, and the shell's table of pages has \`${actual?.code ?? '{}'}\` for ${pattern}.`
    return [{ code: 'shell-drift', file, line: 1, message, routes: [pattern] }]
  })
}
