import type * as t from '@babel/types'
import type { ModuleImport, Project } from '../../lib/project/model.js'
import type { Binding } from '../../lib/source/bindings.js'
import { originOf, originOfBinding, type Origin } from '../../lib/source/imported.js'
import { componentBehind, findExport } from '../../lib/source/module-exports.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { isFunction } from '../../lib/source/tree.js'
import { forwardOf } from '../shared/boundaries/uses.js'
import { isHelperFile } from '../shared/helpers/locate.js'

interface Home {
  file: SourceFile
  name: string
}

/** The app's own file that defines an import, past any barrels. */
function homeOf(project: Project, importer: SourceFile, origin: Origin): Home | undefined {
  let source: { path?: string; name: string } = {
    path: project.resolve(importer.path, origin.source),
    name: origin.name,
  }
  const seen = new Set<string>()
  while (source.path && !seen.has(source.path) && !isHelperFile(project, source.path)) {
    seen.add(source.path)
    const file = project.source(source.path)
    const next = file && forwardOf(project, file, source.name)
    if (!next) return file && { file, name: source.name }
    source = next
  }
  return undefined
}

/** The function of the app that a tag or a callee names. */
export function functionBehind(
  project: Project,
  file: SourceFile,
  name: t.Node,
): { file: SourceFile; fn: t.Function } | undefined {
  const origin = originOf(file, name)
  const home = origin && homeOf(project, file, origin)
  const value = origin ? home && findExport(home.file, home.name)?.value : name
  const fn = value && componentBehind(home?.file ?? file, value)
  return isFunction(fn) ? { file: home?.file ?? file, fn } : undefined
}

/** The imports of one export. Undefined if the module is also taken whole, so that its uses cannot be listed. */
export function importsOfExport(
  project: Project,
  exporter: SourceFile,
  name: string,
): { file: SourceFile; binding: Binding }[] | undefined {
  const isTakenWhole = project.sourceFiles.some((path) =>
    project
      .importsOf(path)
      .some(({ target, names, kind }) => target === exporter.path && kind !== 're-export' && names.includes('*')),
  )
  if (isTakenWhole) return undefined
  const mayLeadThere = ({ target, names }: ModuleImport): boolean =>
    target !== undefined &&
    (target === exporter.path ||
      (name !== 'default' && names.includes(name)) ||
      project.importsOf(target).some((item) => item.target === exporter.path))
  return project.sourceFiles.flatMap((path) => {
    const file = project.importsOf(path).some(mayLeadThere) ? project.source(path) : undefined
    return (file?.bindings ?? []).flatMap((binding) => {
      const origin = originOfBinding(file!, binding)
      const home = origin && homeOf(project, file!, origin)
      return home?.file.path === exporter.path && home.name === name ? [{ file: file!, binding }] : []
    })
  })
}
