import type { Project } from '../../../lib/project/model.js'
import { originOfBinding } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { sourcesMatching, type Pass } from '../pass.js'

const importedFiles = (project: Project): Set<string | undefined> =>
  new Set(project.sourceFiles.flatMap((path) => project.importsOf(path).map(({ target }) => target)))

const PAGES_TYPE = /\b(NextPage|AppProps|NextComponentType)\b/

function usesPagesType(file: SourceFile): boolean {
  const origins = file.bindings.flatMap((binding) => originOfBinding(file, binding) ?? [])
  return origins.some(({ source, name }) => /^next($|\/)/.test(source) && PAGES_TYPE.test(name))
}

function hasOnlyTypes({ path, program }: SourceFile): boolean {
  // A declaration file takes effect without being imported.
  if (path.endsWith('.d.ts')) return false
  return program.body.every(
    (statement) =>
      (statement.type === 'ImportDeclaration' && statement.specifiers.length > 0) ||
      /^TS(TypeAlias|Interface)Declaration$/.test(
        (statement.type === 'ExportNamedDeclaration' && statement.declaration?.type) || statement.type,
      ),
  )
}

/** Removes a file of types that the move left unused, such as the one for `NextPageWithLayout`. */
export const removeOrphanTypes: Pass = ({ project, before }) => {
  const [wasImported, isImported] = [importedFiles(before), importedFiles(project)]
  const orphans = project.sourceFiles.filter(
    (path) => (wasImported.has(path) || !before.has(path)) && !isImported.has(path),
  )
  const unused = sourcesMatching(project, new Set(orphans), PAGES_TYPE).filter(
    (file) => usesPagesType(file) && hasOnlyTypes(file),
  )
  return { changes: unused.map(({ path }) => ({ path })) }
}
