import type * as t from '@babel/types'
import type { FileChange, Project } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { originOfBinding } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { parentOf } from '../../../lib/source/tree.js'
import { Rewrite } from '../../helpers/rewrite.js'
import { isInferred } from './component.js'
import { pruneUnused } from './prune.js'

/** The `InferGetStaticPropsType<typeof name>` around a name. */
export function inferenceAround(file: SourceFile, name: t.Node): t.Node | undefined {
  const query = parentOf(name)
  const type = query?.type === 'TSTypeQuery' ? parentOf(parentOf(query)!) : undefined
  return isInferred(file, type) ? type : undefined
}

export interface Importer {
  file: SourceFile
  binding: Binding
  source: string
}

/** The other files that import an export of the page by name. */
export function importersOf(project: Project, page: string, name: string): Importer[] {
  return project.sourceFiles
    .filter((path) => project.importsOf(path).some(({ target }) => target === page))
    .flatMap((path) => {
      const file = project.source(path)!
      return file.bindings.flatMap((binding) => {
        const origin = originOfBinding(file, binding)
        return origin?.name === name && project.resolve(path, origin.source) === page
          ? [{ file, binding, source: origin.source }]
          : []
      })
    })
}

/** A page may export a type, and not its data function: so those who inferred the props get that type. */
export function importPropsType(project: Project, { file, binding, source }: Importer, type: string): FileChange {
  const rewrite = new Rewrite(project, file)
  rewrite.imports.remove(binding)
  const local = rewrite.imports.add(source, type, { isType: true, isPackage: false })
  for (const reference of binding.references) rewrite.edits.replace(inferenceAround(file, reference)!, local)
  return { path: file.path, text: pruneUnused(file, rewrite.finish()) }
}
