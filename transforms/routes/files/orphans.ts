import type { Project } from '../../../lib/project/model.js'
import type { Pass } from '../pass.js'

const importedFiles = (project: Project): Set<string | undefined> =>
  new Set(project.sourceFiles.flatMap((path) => project.importsOf(path).map(({ target }) => target)))

function hasOnlyTypes(project: Project, path: string): boolean {
  const body = path.endsWith('.d.ts') ? undefined : project.source(path)?.program.body
  return !!body?.every(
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
  const isAboutPages = (path: string): boolean => /\b(NextPage|AppProps|NextComponentType)\b/.test(project.text(path)!)
  return {
    changes: orphans.filter((path) => isAboutPages(path) && hasOnlyTypes(project, path)).map((path) => ({ path })),
  }
}
