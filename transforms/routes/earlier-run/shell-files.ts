import type { Project, Route } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName } from '../../../lib/source/tree.js'
import { helperPath, isHelperFile } from '../../shared/helpers/locate.js'

/** `_app` and `_document`, as far as the app has them. */
export const specialPagesOf = ({ appFile, documentFile }: Project): string[] =>
  [appFile, documentFile].filter((path) => path !== undefined)

/**
 * The files that stand for `_app` and `_document` under `app/`: the root layout and all that it imports, however the
 * user has divided the code since. What `_app` or `_document` imports too is one file for both routers, and cannot differ.
 */
export function shellFiles(project: Project, layout: string): SourceFile[] {
  const shared = project.reachedFrom(specialPagesOf(project))
  return [...project.reachedFrom([layout])]
    .filter((path) => project.isSourceFile(path) && !shared.has(path) && !isHelperFile(project, path))
    .flatMap((path) => project.source(path) ?? [])
}

/** The files of the shell that read the props of the page. */
export const pagePropsReaders = (project: Project, layout: string): SourceFile[] =>
  shellFiles(project, layout).filter(({ path }) => project.imports(path, helperPath(project, 'app-router/page-props')))

/** Every key that a file may read from an object. */
export const keysNamedIn = (file: SourceFile): string[] =>
  [
    ...file.nodes('MemberExpression'),
    ...file.nodes('OptionalMemberExpression'),
    ...file.nodes('ObjectProperty'),
  ].flatMap((node) => keyName(node) ?? [])

/** The pages under `app/` that a layout wraps. */
export const routesBelow = (project: Project, layout: string): Route[] =>
  project.routes.filter(({ kind, entries }) => kind === 'page' && entries.includes(layout))
