import type * as t from '@babel/types'
import { globalKind } from '../../../lib/analysis/globals.js'
import type { Project } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { enclosingFunction } from '../../../lib/source/tree.js'

/** Even a date that is given prints by the time zone, and `globalThis` leads to the browser's globals. */
const differsInBrowser = (file: SourceFile, reference: t.Node): boolean =>
  ['browser', 'varying'].includes(globalKind(file, reference) ?? '') ||
  ['Date', 'globalThis'].includes(file.globalName(reference) ?? '')

function isPlainModule(project: Project, path: string): boolean {
  if (path.endsWith('.json')) return true
  const file = project.source(path)
  if (!file || hasDirective(file)) return false
  return (
    file.nodes('JSXElement').length === 0 &&
    project.importsOf(path).every(({ target, isTypeOnly }) => isTypeOnly || target !== undefined) &&
    !file.referencesIn().some((node) => differsInBrowser(file, node)) &&
    !file.bindings.some(({ kind, identifier }) => (kind === 'let' || kind === 'var') && !enclosingFunction(identifier))
  )
}

/** Whether a module holds only data and functions that give the same on the server as in the browser. */
export const isServerSafe = (project: Project, path: string): boolean =>
  [...project.reachedFrom([path])].every((reached) => isPlainModule(project, reached))
