import type * as t from '@babel/types'
import { globalKind } from '../../../lib/analysis/globals.js'
import type { Project } from '../../../lib/project/model.js'
import { isSourcePath } from '../../../lib/project/paths.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { originOf } from '../../../lib/source/imported.js'
import { findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { contains, enclosingFunction, isFunction } from '../../../lib/source/tree.js'
import { helperPath } from '../../shared/helpers/locate.js'
import { isNextHead } from './helper.js'

export interface Definition {
  file: SourceFile
  node: t.Node
}

type Found = Definition | 'Head' | undefined

function findExported(project: Project, importer: string, source: string, name: string, depth: number): Found {
  const path = project.resolve(importer, source)
  if (isNextHead(source) || path === helperPath(project, 'app-router/head'))
    return name === 'default' ? 'Head' : undefined
  const file = path === undefined || depth > 20 ? undefined : project.source(path)
  if (!file) return undefined
  const item = findExport(file, name)
  if (item?.source) return findExported(project, file.path, item.source, file.textOf(item.value), depth + 1)
  if (item) return definitionOf(project, file, item.value, depth + 1)
  const star = file
    .nodes('ExportAllDeclaration')
    .find(({ source: { value } }) => project.exportNames(project.resolve(file.path, value) ?? file.path).has(name))
  return star && findExported(project, file.path, star.source.value, name, depth + 1)
}

/** What a name or a JSX tag stands for, through imports and barrels. Undefined if it comes from a package. */
export function definitionOf(project: Project, file: SourceFile, node: t.Node, depth = 0): Found {
  const value = file.resolve(node)
  const origin = originOf(file, value)
  return origin ? findExported(project, file.path, origin.source, origin.name, depth) : { file, node: value }
}

export type Component = Definition & { node: t.Function }

export function componentOf(project: Project, file: SourceFile, node: t.Node): Component | undefined {
  const found = definitionOf(project, file, node)
  return typeof found === 'object' && isFunction(found.node) ? { file: found.file, node: found.node } : undefined
}

/** From the file's index, which is far cheaper than a walk of each component. */
export const returnsIn = ({ file, node }: Component): t.ReturnStatement[] =>
  file
    .nodes('ReturnStatement')
    .filter((statement) => contains(node, statement) && enclosingFunction(statement) === node)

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

/** The importers that can render what they import: the app's code, then its MDX. */
export function compiledImportersOf(project: Project, path: string): string[] {
  const importers = project.importersOf(path)
  return [...importers.filter(isSourcePath), ...importers.filter((importer) => importer.endsWith('.mdx'))]
}
