import type { Project } from '../../../../lib/project/model.js'
import { Edits } from '../../../../lib/source/edits.js'
import { exportsOf } from '../../../../lib/source/module-exports.js'
import { isTypeReference, outlineOf } from '../../../../lib/source/outline.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { replaceStatement } from '../../../../lib/source/statements.js'
import { DATA_FUNCTION, isServerExport } from '../../../shared/boundaries/server-code.js'
import { relocatedText } from '../../../shared/edits/relocate.js'
import { repoint, takenName } from '../modules/repoint.js'
import type { ProjectEditor } from '../modules/project-editor.js'

/** The exports of a file that others import, as values or as types. '*' if one of them takes the whole module. */
export function takenExports(project: Project, path: string): Set<string> {
  const names = project.importersOf(path).flatMap((importer) => {
    const statements = project.source(importer)?.program.body ?? []
    const listed = statements.flatMap((statement) =>
      'specifiers' in statement && statement.source && project.resolve(importer, statement.source.value) === path
        ? (statement.specifiers ?? []).map(takenName)
        : [],
    )
    // The type of a data function is the data pass's to replace.
    return [
      ...listed.filter((name) => !DATA_FUNCTION.test(name)),
      ...project.importsOf(importer).flatMap((item) => (item.target === path ? item.names : [])),
    ]
  })
  return new Set(names)
}

/** The page without `export` on what only it uses. Next.js refuses an export that it does not know. */
export function withoutIdleExports(file: SourceFile, taken: ReadonlySet<string>): string {
  const edits = new Edits(file)
  const all = exportsOf(file)
  const isIdle = ({ name, value, isType, source, statement }: (typeof all)[number]): boolean => {
    const isUsed = file
      .bindingOf(value)
      ?.references.some(
        (item) => item !== value && !isTypeReference(item) && outlineOf(file).unitAt(item) !== statement,
      )
    return (
      name !== 'default' &&
      !isServerExport(name) &&
      !isType &&
      !source &&
      !!isUsed &&
      !taken.has(name) &&
      !taken.has('*')
    )
  }
  for (const statement of file.nodes('ExportNamedDeclaration')) {
    const items = all.filter((item) => item.statement === statement)
    if (items.length === 0 || !items.every(isIdle)) continue
    if (statement.declaration) edits.replace(statement, statement.declaration)
    else replaceStatement(edits, statement, [])
  }
  return edits.toString()
}

/** Points each import of a divided file at the part that now has the name. `import()` gets the component's part. */
export function followSplit(editor: ProjectEditor, path: string, homeOf: (name: string) => string | undefined): void {
  for (const importer of editor.project.importersOf(path)) {
    const file = editor.project.source(importer)
    if (!file) continue
    const text = repoint(editor.project, file, (source) => {
      const home = source.path === path ? homeOf(source.name) : undefined
      return home && home !== path ? { ...source, path: home } : undefined
    })
    editor.write([[importer, text]])
    const { project } = editor
    const view = homeOf('default')
    const isLazy = project.importsOf(importer).some(({ target, kind }) => target === path && kind === 'dynamic')
    if (isLazy && view && view !== path)
      editor.write([[importer, relocatedText(project, importer, importer, new Map([[path, view]]))]])
  }
}
