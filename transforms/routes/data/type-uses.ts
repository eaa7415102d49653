import type * as t from '@babel/types'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { isSourcePath } from '../../../lib/project/paths.js'
import { placeOf } from '../../../lib/project/place.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { originOfBinding } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { parentOf } from '../../../lib/source/tree.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { prune } from '../../shared/edits/prune.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { isInferred } from './component.js'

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
export function importersOfExport(project: Project, page: string, name: string): Importer[] {
  return project
    .importersOf(page)
    .filter(isSourcePath)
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

export const infersOnlyProps = ({ file, binding }: Importer): boolean =>
  binding.references.every((reference) => inferenceAround(file, reference))

/** A page may export a type, and not its data function. `type` is that of the props, or else of the function. */
export function importType(project: Project, importer: Importer, type: string, isOfProps: boolean): FileChange {
  const { file, binding, source } = importer
  const rewrite = new Rewrite(project, file)
  rewrite.imports.remove(binding)
  const local = rewrite.imports.add(source, type, { isType: true, isPackage: false })
  for (const reference of binding.references) {
    const query = parentOf(reference)!
    if (query.type !== 'TSTypeQuery')
      throw new Obstacle(
        'unreadable-data-function',
        placeOf(file, reference),
        'This file uses the data function of a page.',
      )
    rewrite.edits.replace(isOfProps ? inferenceAround(file, reference)! : query, local)
  }
  return { path: file.path, text: prune(file, rewrite.finish()) }
}
