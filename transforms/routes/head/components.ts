// What a tag stands for, and where a component is rendered.
import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Located, Modules } from '../../../lib/analysis/modules.js'
import { usesOfValue } from '../../../lib/analysis/uses.js'
import { isFrom } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { isSourcePath } from '../../../lib/project/paths.js'
import { isCall, isFunction, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { helperPath, isHelperFile } from '../../shared/helpers/locate.js'
import { isOfHelper, valuesOf } from '../../shared/next/app-values.js'
import type { Stage } from '../pass.js'

export interface Component extends Located {
  node: t.Function
}

/** Whether a name or a tag is `Head`, from next/head or from the helper. */
export const isHead = (project: Project, name: Located): boolean =>
  valuesOf(project)
    .of(name)
    .every((value) => isFrom(value, 'next/head', 'default') || isOfHelper(value, 'app-router/head', 'default'))

/** The function that a name or a tag refers to, unless that is the helper's `Head`. */
export function componentOf(project: Project, name: Located): Component | undefined {
  const { file, node } = definitionOf(project, name)
  return isFunction(node) && file.path !== helperPath(project, 'app-router/head') ? { file, node } : undefined
}

/** The importers that can render what they import: the app's code, then its MDX. */
export function compiledImportersOf(project: Project, path: string): string[] {
  const importers = project.importersOf(path)
  return [...importers.filter(isSourcePath), ...importers.filter((importer) => importer.endsWith('.mdx'))]
}

/** The same, less `_app`, `_document` and the error pages if they leave `pages/` in this run. */
export function lastingImporters({ project, staying }: Stage, path: string): string[] {
  const errorPages = project.routes.filter(({ router, kind }) => router === 'pages' && kind === 'error')
  const leaving =
    staying.length > 0 ? [] : [project.appFile, project.documentFile, ...errorPages.map(({ file }) => file)]
  return compiledImportersOf(project, path).filter((importer) => !leaving.includes(importer))
}

/** Whether all uses of a value lead to this tag, also through `memo(Card)`. */
function leadsOnlyTo(modules: Modules, value: Located, tag: t.Node, seen = new Set<t.Node>()): boolean {
  const { found, hasUnknown } = usesOfValue(modules, value)
  const [use] = found
  if (!use || found.length > 1 || hasUnknown || seen.has(use.node)) return false
  const call = parentOf(withWrappers(use.node))
  return isCall(call) ? leadsOnlyTo(modules, { ...use, node: call }, tag, seen.add(use.node)) : use.node === tag
}

/** Whether this tag is the only place that renders the component. */
export function isOnlyUse(stage: Stage, tag: Located, component: Located): boolean {
  const { project } = stage
  const { path } = component.file
  const isRoute = project.routes.some(({ entries }) => entries.includes(path))
  // This spares parsing all the importers of a barrel.
  const hasOtherImporters = lastingImporters(stage, path).some((importer) => importer !== tag.file.path)
  if (isHelperFile(project, path) || (component.file !== tag.file && (isRoute || hasOtherImporters))) return false
  const lasting: Modules = {
    source: (other) => project.source(other),
    resolve: (importer, specifier) => project.resolve(importer, specifier),
    importersOf: (other) => lastingImporters(stage, other),
  }
  return leadsOnlyTo(lasting, component, tag.node)
}
