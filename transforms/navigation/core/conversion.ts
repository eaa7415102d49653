import type * as t from '@babel/types'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import type { Part } from '../../../lib/source/edits.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { contains, keyName, parentOf } from '../../../lib/source/tree.js'
import { inlineComments } from '../../shared/edits/inline-comments.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import type { Placement } from '../../shared/hook-choice/placement.js'
import { valuesOf } from '../../shared/next/app-values.js'

export interface Options {
  selected: ReadonlySet<string>
  placement: Placement
}

/** One pass over one file. It remembers what it rewrote, so that what nothing uses any more can go. */
export class Conversion extends Rewrite {
  readonly values: Values
  #gone: t.Node[] = []

  constructor(
    project: Project,
    file: SourceFile,
    readonly options: Options,
  ) {
    super(project, file)
    this.values = valuesOf(project)
  }

  /** Records that the node's text is not in the output. */
  drop(node: t.Node): void {
    this.#gone.push(node)
  }

  isGone(node: t.Node): boolean {
    return this.#gone.some((gone) => contains(gone, node))
  }

  /** Puts `text` in the place of an expression, and minds its comments, `{ a }` and `{ a: a }`. */
  replace(node: t.Node, code: string): void {
    if (this.isGone(node)) return
    const text = inlineComments(this.file.commentsIn(node)) + code
    this.drop(node)
    const property = parentOf(node)
    const key = property?.type === 'ObjectProperty' && property.value === node ? keyName(property) : undefined
    if (property?.type !== 'ObjectProperty' || key === undefined) return this.edits.replace(node, text)
    if (key === text && this.file.commentsIn(property).length === 0) return this.edits.replace(property, text)
    const parts: Part[] = property.shorthand ? [`${key}: ${text}`] : [text]
    this.edits.replace(node, ...parts)
  }
}
