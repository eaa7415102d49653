// A variable at the top of a module is one visitor's in a browser, and every visitor's on a server.
import { isChangedThrough } from '../../../lib/analysis/changes.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { usesOfBinding } from '../../../lib/analysis/uses.js'
import type { Project } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { enclosingFunction, isWritten, keyName, memberOn } from '../../../lib/source/tree.js'

/** `posts.sort(byDate)` leaves nothing of one visitor in the list. */
function onlyReorders({ file, node }: Located): boolean {
  const member = memberOn(node)
  return !!member && (/^(sort|reverse)$/.test(keyName(member) ?? '') || onlyReorders({ file, node: member }))
}

const changesAfterLoad = ({ file, node }: Located): boolean =>
  (isWritten(node) || (isChangedThrough(file, node) && !onlyReorders({ file, node }))) && !!enclosingFunction(node)

/** Whether its own file changes the variable, or something in it, after the module has loaded. */
export const isMutated = (file: SourceFile, { references }: Binding): boolean =>
  references.some((node) => changesAfterLoad({ file, node }))

/** The same for any file of the app, under any name. */
export function keepsState(project: Project, file: SourceFile, binding: Binding): boolean {
  const isObject = /^(Object|Array|New)Expression$/.test(file.resolve(binding.identifier).type)
  return isMutated(file, binding) || (isObject && usesOfBinding(project, file, binding).found.some(changesAfterLoad))
}
