import type * as t from '@babel/types'
import type { Finding, FindingCode } from '../../lib/findings/catalogue.js'
import type { Project, Route } from '../../lib/project/model.js'
import type { StepContext, StepResult } from '../../lib/run/step.js'
import { lineOf, type SourceFile } from '../../lib/source/source-file.js'
import { ProjectEditor } from '../routes/client/modules/project-editor.js'
import { appFolderOf } from '../shared/next/app-paths.js'
import { isHelperFile } from '../shared/helpers/locate.js'

/** One kind of repair. It sees the project as the one before left it. */
export type Repair = (context: StepContext) => StepResult

export const appRoutes = (project: Project): Route[] =>
  project.routes.filter(({ router, kind }) => router === 'app' && kind !== 'handler')

export const appEntries = (project: Project): string[] => [
  ...new Set(appRoutes(project).flatMap(({ entries }) => entries)),
]

/** The app's own files that the entries run and whose text matches. */
export function filesMatching(project: Project, pattern: RegExp, entries = appEntries(project)): string[] {
  return [...project.reachedFrom(entries)].filter(
    // eslint-disable-next-line local/no-meaning-from-text -- picks the files that are worth parsing, MDX too
    (path) => pattern.test(project.text(path) ?? '') && !isHelperFile(project, path),
  )
}

export const findingAt = (code: FindingCode, file: SourceFile, node: t.Node, message: string): Finding => ({
  code,
  file: file.path,
  line: lineOf(node),
  message,
})

/** An editor in which no route moves, for dividing files as `routes` does. */
export const editorOf = (project: Project): ProjectEditor =>
  new ProjectEditor({ project, before: project, original: project, moves: [], staying: [], root: appFolderOf(project) })
