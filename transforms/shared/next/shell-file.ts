// How a run finds the shell that it, or an earlier one, made of `_app`.
import { posix } from 'node:path'
import type { ModuleImport, Project } from '../../../lib/project/model.js'
import { helperPath } from '../helpers/locate.js'
import type { Helper } from '../helpers/templates.js'
import { findSpecialFile } from './app-paths.js'

/** Many apps have a `providers` file of their own. This line tells a later run that it is the one made of `_app`. */
export const SHELL_NOTE = '// Wraps every page, in the place of pages/_app.'

const STEM = /^(root-)?providers\d*$/

/** Release 727f74a wrote the shell under these names. */
const FORMER_STEM = /^app(-shell)?$/

const stemOf = (path: string): string => posix.basename(path).replace(/\.[jt]sx?$/, '')

/** Whether a file beside the root layout is named as a shell is. */
export const hasShellName = (path: string): boolean => STEM.test(stemOf(path)) || FORMER_STEM.test(stemOf(path))

const importsBeside = (project: Project, layout: string): ModuleImport[] =>
  project.importsOf(layout).filter(({ specifier }) => posix.dirname(specifier) === '.' && hasShellName(specifier))

/** The layout's import of a shell that a run wrote. */
export function writtenShellOf(project: Project, layout: string): ModuleImport | undefined {
  const isWritten = ({ specifier, target = '' }: ModuleImport): boolean =>
    // eslint-disable-next-line local/no-meaning-from-text -- the note that a run leaves for the next
    FORMER_STEM.test(stemOf(specifier)) || !!project.text(target)?.includes(SHELL_NOTE)
  return importsBeside(project, layout).find(isWritten)
}

/** The shell of a layout that is known to stand for `_app`. The user may have deleted its note. */
export const shellOf = (project: Project, layout: string): string | undefined =>
  (writtenShellOf(project, layout) ?? importsBeside(project, layout)[0])?.target

/** The module with the `getInitialProps` of `_app`, if the root layout gives that to this helper. */
export function appLoaderUsedBy(project: Project, root: string, helper: Helper): string | undefined {
  const layout = findSpecialFile(project, root, 'layout')
  if (!layout || !project.imports(layout, helperPath(project, helper))) return undefined
  return project.importsOf(layout).find(({ names }) => names.includes('getInitialProps'))?.target
}

export const PER_PAGE: Helper = 'app-router/app-props-per-page'

/** Whether each page below the root layout calls it, and so must be a Server Component. */
export const pagesLoadAppProps = (project: Project, root: string): boolean => !!appLoaderUsedBy(project, root, PER_PAGE)
