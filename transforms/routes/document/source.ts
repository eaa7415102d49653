// Finds the code that `_document` stands for, which may be in another file or inside a wrapper.
import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import { exportedValue } from '../../../lib/analysis/exports.js'
import { beside, isFrom, isWrittenOut, present, type Value } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { componentBehind, exportsOf, isClass, type Export } from '../../../lib/source/module-exports.js'
import { assignedMember, outlineOf } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName, memberOn } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'

/** `_document`, or the file whose export it only passes on. */
export function documentSourceOf(project: Project): SourceFile | undefined {
  const page = project.source(project.documentFile ?? '')
  const exported = page && exportedValue(project, page.path, 'default')
  if (!exported) return page
  const { effects, units } = outlineOf(page)
  return effects.length > 0 || units.some(assignedMember) ? page : definitionOf(project, exported).file
}

const exportedDocument = (project: Project): Value[] =>
  valuesOf(project).ofExport(project.documentFile ?? '', 'default')

const isHarmless = (node: t.Node): boolean => /^(getInitialProps|displayName|propTypes)$/.test(keyName(node) ?? '')

/** Whether a document is the component, with at most another `getInitialProps`: set on it, or on a subclass. */
function rendersAs(project: Project, document: Value, component: t.Node): boolean {
  const { node, changes = [] } = document
  if (!isWrittenOut(document) || !changes.every((change) => isHarmless(memberOn(change.node) ?? change.node)))
    return false
  if (node === component) return true
  if (!isClass(node) || !node.superClass || !node.body.body.every(isHarmless)) return false
  return valuesOf(project)
    .of(beside(document, node.superClass))
    .every((base) => rendersAs(project, base, component))
}

/** The component in the file that renders the document, and the export that it leaves by. */
export function findDocument(project: Project, file: SourceFile): { component: t.Node; exported: Export } | undefined {
  const documents = exportedDocument(project)
  return exportsOf(file).flatMap((exported) => {
    const component = exported.source ? undefined : componentBehind(file, exported.value)
    return component && documents.every((item) => rendersAs(project, item, component)) ? { component, exported } : []
  })[0]
}

/** What Next.js calls as the document's `getInitialProps`, unless that is its own. */
export function loadersOf(project: Project): Value[] {
  const found = present(valuesOf(project).members(exportedDocument(project), 'getInitialProps'))
  return found.filter(({ library }) => library?.source !== 'next/document')
}

/** Whether it renders what Next.js does without one: a subclass that only has a `getInitialProps`, for styles. */
export function hasDefaultMarkup(project: Project, file: SourceFile): boolean {
  const isDefault = (document: Value): boolean => {
    const { node } = document
    if (isFrom(document, 'next/document', 'default')) return true
    if (!isClass(node) || !node.superClass || !node.body.body.every(isHarmless)) return false
    return valuesOf(project).of(beside(document, node.superClass)).every(isDefault)
  }
  return outlineOf(file).effects.length === 0 && exportedDocument(project).every(isDefault)
}
