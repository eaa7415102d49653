import { bindingsFrom } from '../../../../lib/source/imported.js'
import { parentOf } from '../../../../lib/source/tree.js'
import { findSpecialFile } from '../../../shared/next/app-paths.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { writtenShellOf } from '../../../shared/next/shell-file.js'
import type { Pass } from '../../pass.js'
import { doesNothing } from './mount.js'

/** Removes a new shell that only renders its children, now that its `<Head>` is metadata. */
export const removeIdleShell: Pass = ({ project, before, root }) => {
  const layout = project.source(findSpecialFile(project, root, 'layout') ?? '')
  if (!layout || before.has(layout.path)) return {}
  const item = writtenShellOf(project, layout.path)
  const shell = item?.target && !before.has(item.target) ? project.source(item.target) : undefined
  const loadsStyles = shell?.nodes('ImportDeclaration').some(({ specifiers }) => specifiers.length === 0)
  if (!item || !shell || loadsStyles || !doesNothing(shell)) return {}

  const { binding } = bindingsFrom(layout, item.specifier)[0]!
  const element = layout
    .nodes('JSXElement')
    .find(({ openingElement }) => layout.bindingOf(openingElement.name) === binding)
  if (!element?.closingElement || element.openingElement.attributes.length > 0) return {}
  const rewrite = new Rewrite(project, layout)
  const isOutermost = !parentOf(element)!.type.startsWith('JSX')
  rewrite.edits.replace(element.openingElement, isOutermost ? '<>' : '')
  rewrite.edits.replace(element.closingElement, isOutermost ? '</>' : '')
  rewrite.imports.remove(binding)
  return { changes: [{ path: layout.path, text: rewrite.finish(), format: true }, { path: shell.path }] }
}
