import type { Project } from '../../../../lib/project/model.js'
import { withDirective } from '../../../../lib/source/directive.js'
import type { Unit } from '../../../../lib/source/outline.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { Partition } from './partition.js'

/** The text of each file that a module is split into, with 'use client' at the top of `client`. */
export function textsWithClientPart(
  project: Project,
  file: SourceFile,
  homes: Map<Unit, string>,
  client: string,
): Map<string, string> {
  const partition = new Partition(project, file, homes)
  return new Map(
    [...new Set(homes.values())].map((path) => {
      const text = partition.textOf(path, { keepsLeftovers: path === file.path })
      return [path, path === client ? withDirective(new SourceFile(path, text)) : text]
    }),
  )
}
