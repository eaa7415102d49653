// What the shell's file and its component are called.
import { posix } from 'node:path'
import type * as t from '@babel/types'
import type { Project } from '../../../../lib/project/model.js'
import { Edits } from '../../../../lib/source/edits.js'
import { findExport } from '../../../../lib/source/module-exports.js'
import { freeName } from '../../../../lib/source/names.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { declaratorOf, moduleStatementOf, parentOf } from '../../../../lib/source/tree.js'
import { withComments } from '../../../shared/edits/prune.js'
import { SHELL_NOTE } from '../../../shared/next/shell-file.js'
import { unwrapApp } from '../model/wrappers.js'

export const SHELL_NAMES = ['Providers', 'RootProviders', 'AppProviders']

/** A path without its extension that no file or `index` has, in any letter case. */
export function freeStem(project: Project, stems: string[]): string {
  const taken = new Set(project.files.map((path) => path.toLowerCase().replace(/(\/index)?\.\w+$/, '')))
  return freeName(stems, (stem) => taken.has(stem.toLowerCase()))
}

export const newShellPath = (project: Project, root: string, app: SourceFile): string =>
  freeStem(project, [`${root}/providers`, `${root}/root-providers`]) + posix.extname(app.path).replace(/^\.ts$/, '.tsx')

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
