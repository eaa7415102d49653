import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { freeName } from '../../lib/source/names.js'
import { contains } from '../../lib/source/tree.js'
import { withComments } from '../shared/edits/prune.js'
import type { Rewrite } from '../shared/helpers/rewrite.js'

/** One function of the route file while it is converted: the names that it gains, and the lines at its top. */
export class HandlerScope {
  readonly opening: string[] = []
  #declared = new Set<string>()

  constructor(
    readonly rewrite: Rewrite,
    readonly fn: t.Function,
  ) {}

  /** `except` is a variable that the new one replaces. */
  isTaken(name: string, except?: Binding): boolean {
    const { file } = this.rewrite
    const names = [...file.referencesIn(this.fn), ...file.bindings.map(({ identifier }) => identifier)]
    const isOther = (node: t.Node): boolean => !except || file.bindingOf(node) !== except
    return (
      this.#declared.has(name) || names.some((node) => node.name === name && contains(this.fn, node) && isOther(node))
    )
  }

  /** A name for one block only need not be reserved. */
  freeName(candidates: string[], reserves = true): string {
    const name = freeName(candidates, (candidate) => this.isTaken(candidate))
    if (reserves) this.#declared.add(name)
    return name
  }

  declareAbove(statement: t.Node, code: string): void {
    const { file, edits } = this.rewrite
    const { start } = withComments(file, statement)
    const isFirst = statement === (this.fn.body as t.BlockStatement).body[0]
    if (isFirst) this.opening.push(code)
    else edits.insert(file.text.slice(file.lineStart(start), start).trim() ? start : file.lineStart(start), `${code}\n`)
  }
}
