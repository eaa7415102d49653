import type * as t from '@babel/types'
import { isModuleExports } from '../../../../lib/analysis/exports.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import type { Binding } from '../../../../lib/source/bindings.js'
import { Edits } from '../../../../lib/source/edits.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { isWritten, moduleStatementOf } from '../../../../lib/source/tree.js'
import { sourcesMatching } from '../../pass.js'
import type { Name } from './names.js'

/** The statement that declares this name and no other. */
function soleStatement({ declaration, identifier, references }: Binding): t.Node | undefined {
  const statement = moduleStatementOf(identifier)
  const isSole =
    statement.type === 'VariableDeclaration'
      ? statement.declarations.length === 1 && statement.declarations[0]!.id === identifier
      : statement === declaration && /^(Function|Class)Declaration$/.test(statement.type)
  return isSole && !references.some(isWritten) ? statement : undefined
}

/** Whether a top-level name lacks only the word `export`. A page cannot be imported, and `export *` could meet a namesake. */
export function canExport(project: Project, { homes: [home] }: Name): boolean {
  if (!home || !soleStatement(home.binding)) return false
  const { file, binding } = home
  const barrels = sourcesMatching(project, new Set(project.importersOf(file.path)), /export\s*\*/).filter(
    (importer) => importer.nodes('ExportAllDeclaration').length > 0,
  )
  return (
    !project.routes.some((route) => route.file === file.path) &&
    !file.nodes('MemberExpression').some((member) => isModuleExports(file, member)) &&
    [file, ...barrels].every(({ path }) => !project.exportNames(path).has(binding.name))
  )
}

export function exportAll(names: Iterable<Name>): FileChange[] {
  const byFile = new Map<SourceFile, Edits>()
  for (const { homes } of names) {
    const { file, binding } = homes[0]!
    if (!byFile.has(file)) byFile.set(file, new Edits(file))
    byFile.get(file)!.insert(soleStatement(binding)!.start!, 'export ')
  }
  return [...byFile].map(([{ path }, edits]) => ({ path, text: edits.toString() }))
}
