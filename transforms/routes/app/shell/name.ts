// What the shell's file and its component are called, and how a later run finds them again.
import { posix } from 'node:path'
import type * as t from '@babel/types'
import type { ModuleImport, Project } from '../../../../lib/project/model.js'
import { Edits } from '../../../../lib/source/edits.js'
import { findExport } from '../../../../lib/source/module-exports.js'
import { freeName } from '../../../../lib/source/names.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { declaratorOf, moduleStatementOf, parentOf } from '../../../../lib/source/tree.js'
import { withComments } from '../../../shared/edits/prune.js'
import { unwrapApp } from '../model/wrappers.js'

export const SHELL_NAMES = ['Providers', 'RootProviders', 'AppProviders']

/** Many apps have a `providers` file of their own. This line tells a later run that it is the one made of `_app`. */
const SHELL_NOTE = '// Wraps every page, in the place of pages/_app.'

const STEM = /^(root-)?providers\d*$/

/** Release 727f74a wrote the shell under these names. */
const FORMER_STEM = /^app(-shell)?$/

const stemOf = (path: string): string => posix.basename(path).replace(/\.[jt]sx?$/, '')

/** Whether a file beside the root layout is named as a shell is. */
export const hasShellName = (path: string): boolean => STEM.test(stemOf(path)) || FORMER_STEM.test(stemOf(path))

/** A path without its extension that no file or `index` has, in any letter case. */
export function freeStem(project: Project, stems: string[]): string {
  const taken = new Set(project.files.map((path) => path.toLowerCase().replace(/(\/index)?\.\w+$/, '')))
  return freeName(stems, (stem) => taken.has(stem.toLowerCase()))
}

export const newShellPath = (project: Project, root: string, app: SourceFile): string =>
  freeStem(project, [`${root}/providers`, `${root}/root-providers`]) + posix.extname(app.path).replace(/^\.ts$/, '.tsx')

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

function componentOf(shell: SourceFile): t.Node | undefined {
  const main = findExport(shell, 'default')
  return main && unwrapApp(shell, main.value).at(-1)
}

/** The text with `MyApp`, or whatever the exported component is called, under the first of these names that is free. */
export function withComponentNamed(shell: SourceFile, names: string[]): string {
  const component = componentOf(shell)
  const binding =
    component && shell.bindingOf(declaratorOf(component)?.id ?? ('id' in component ? component.id : undefined))
  if (!binding || names.includes(binding.name)) return shell.text
  const edits = new Edits(shell)
  const name = freeName(names, (candidate) => shell.isNameTaken(candidate))
  for (const node of new Set([binding.identifier, ...binding.references])) {
    const parent = parentOf(node)!
    edits.replace(node, parent.type === 'ObjectProperty' && parent.shorthand ? `${binding.name}: ${name}` : name)
  }
  return edits.toString()
}

/** The text of the shell with its name and its note. */
export function withShellName(written: SourceFile): string {
  const shell = new SourceFile(written.path, withComponentNamed(written, SHELL_NAMES))
  const { start } = withComments(shell, moduleStatementOf(componentOf(shell)!))
  return shell.text.slice(0, start) + SHELL_NOTE + shell.style.eol + shell.text.slice(start)
}
