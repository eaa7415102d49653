import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { originOf } from '../../../lib/source/imported.js'
import { findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'

export interface Located {
  file: SourceFile
  node: t.Node
}

/** What a file exports under a name, through re-exports. */
export function exportedValue(
  project: Project,
  path: string | undefined,
  name: string,
  depth = 0,
): Located | undefined {
  const file = path === undefined || depth > 20 ? undefined : project.source(path)
  if (!file) return undefined
  const from = (source: string, inner: string): Located | undefined =>
    exportedValue(project, project.resolve(file.path, source), inner, depth + 1)
  const found = findExport(file, name)
  if (found?.source) return found.value.type === 'Identifier' ? from(found.source, found.value.name) : undefined
  if (found) return { file, node: found.value }
  if (name === 'default') return undefined
  return file.nodes('ExportAllDeclaration').flatMap(({ source }) => from(source.value, name) ?? [])[0]
}

/** What an imported name is in the file of the app that exports it. */
export function importedValue(project: Project, { file, node }: Located): Located | undefined {
  const origin = originOf(file, node)
  return origin && exportedValue(project, project.resolve(file.path, origin.source), origin.name)
}

/** What an expression stands for, through constants and imports. The trail ends at the import of a package. */
export function definitionOf(project: Project, { file, node }: Located, depth = 0): Located {
  const here = { file, node: file.resolve(node) }
  const next = depth < 20 ? importedValue(project, here) : undefined
  return next ? definitionOf(project, next, depth + 1) : here
}
