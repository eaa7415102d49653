import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { ImportEdits } from '../../../lib/source/import-edits.js'
import { originOf } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { helperPath } from './locate.js'
import type { Helper } from './templates.js'

/** The edits to one file of a project, which may import helpers. The runner writes each helper that is imported. */
export class Rewrite {
  readonly edits: Edits
  readonly imports: ImportEdits

  /** `path` is where the file will be, if it moves. */
  constructor(
    readonly project: Project,
    readonly file: SourceFile,
    readonly path = file.path,
  ) {
    this.edits = new Edits(file)
    this.imports = new ImportEdits(this.edits)
  }

  specifierOf(helper: Helper): string {
    return this.project.specifierFor(this.path, helperPath(this.project, helper))
  }

  /** Imports an export of a helper, and returns its local name. */
  helper(helper: Helper, name: string, options: { local?: string; isType?: boolean } = {}): string {
    const target = helperPath(this.project, helper)
    const existing = this.project.importsOf(this.file.path).find((item) => item.target === target)
    const source = existing && this.path === this.file.path ? existing.specifier : this.specifierOf(helper)
    return this.imports.add(source, name, { ...options, isPackage: false })
  }

  /** The edited file. Call it once. */
  finish(): string {
    this.imports.apply()
    return this.edits.toString()
  }
}

/** Whether an expression or a JSX tag names one of these exports of a helper. */
export function isFromHelper(
  project: Project,
  file: SourceFile,
  node: t.Node,
  helper: Helper,
  ...names: string[]
): boolean {
  const origin = originOf(file, node)
  if (!origin || !names.includes(origin.name)) return false
  const path = helperPath(project, helper)
  return project.resolve(file.path, origin.source) === path || origin.source === project.specifierFor(file.path, path)
}
