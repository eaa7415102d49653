import type * as t from '@babel/types'
import type { Part, Range } from '../../../lib/source/edits.js'
import {
  insertAfter,
  joined,
  replaceStatement,
  rewriteList,
  wholeLines,
  type Code,
} from '../../../lib/source/statements.js'
import { parentOf } from '../../../lib/source/tree.js'
import { commentsOutside } from '../../shared/edits/inline-comments.js'
import type { Conversion } from './conversion.js'

/** What follows `const`: `id = useParams()?.id`. With `from`, it is a field to destructure from that call. */
export interface Definition {
  parts: Part[]
  from?: string
  isConst?: boolean
  /** Where in the old code it came from, which gives the order. */
  position: number
}

/** Collects what leaves and joins the variable declarations of a file, and rewrites each statement once. */
export class Declarations {
  #removed = new Set<t.Node>()
  #added = new Map<t.VariableDeclarator, Definition[]>()
  #touched = new Set<t.VariableDeclaration>()

  constructor(private readonly conversion: Conversion) {}

  /** Removes a declarator, or one property of its pattern. */
  remove(declarator: t.VariableDeclarator, node: t.Node): void {
    this.#removed.add(node)
    this.#touched.add(parentOf(declarator) as t.VariableDeclaration)
    if (this.isEmptied(declarator)) this.conversion.drop(declarator.init!)
  }

  add(declarator: t.VariableDeclarator, definition: Definition): void {
    this.#added.set(declarator, [...(this.#added.get(declarator) ?? []), definition])
    this.#touched.add(parentOf(declarator) as t.VariableDeclaration)
  }

  isEmptied(declarator: t.VariableDeclarator): boolean {
    const { id } = declarator
    return (
      this.#removed.has(declarator) ||
      (id.type === 'ObjectPattern' && id.properties.every((item) => this.#removed.has(item)))
    )
  }

  apply(): void {
    const { file, edits } = this.conversion
    const vanishing: t.Node[] = []
    for (const statement of this.#touched) {
      const { declarations } = statement
      for (const declarator of declarations) if (!this.isEmptied(declarator)) this.#trimPattern(declarator)
      const last = declarations.at(-1)!
      if (declarations.every((item) => !this.isEmptied(item) && (item === last || !this.#added.has(item)))) {
        const lines = [...this.#displacedComments(statement), ...this.#statementsAfter(last, statement)]
        if (lines.length > 0) insertAfter(edits, statement, lines)
        continue
      }
      const statements = declarations.flatMap((declarator) => [
        ...(this.isEmptied(declarator) ? [] : [this.#statement(statement, [declarator])]),
        ...this.#statementsAfter(declarator, statement),
      ])
      if (statements.length === 0 && file.commentsIn(statement).length === 0) vanishing.push(statement)
      else replaceStatement(edits, statement, statements)
    }
    this.#removeLines(vanishing)
  }

  /** Statements on neighbouring lines go as one, so that the blank lines around them are not doubled. */
  #removeLines(statements: t.Node[]): void {
    const { file, edits } = this.conversion
    const runs: Range[] = []
    for (const { start, end } of statements.toSorted((a, b) => a.start! - b.start!)) {
      const run = runs.at(-1)
      if (run && /^[ \t]*(\r?\n[ \t]*)?$/.test(file.textOf({ start: run.end, end: start }))) run.end = end
      else runs.push({ start, end })
    }
    for (const run of runs) edits.remove(wholeLines(file, run))
  }

  #leavingProperties({ id }: t.VariableDeclarator): t.Node[] {
    return id.type === 'ObjectPattern' ? id.properties.filter((item) => this.#removed.has(item)) : []
  }

  #trimPattern(declarator: t.VariableDeclarator): void {
    if (declarator.id.type !== 'ObjectPattern') return
    const leaving = this.#leavingProperties(declarator)
    rewriteList(this.conversion.edits, declarator.id.properties, new Map(leaving.map((item) => [item, []])))
  }

  /** The comments inside the properties that leave a statement. */
  #displacedComments({ declarations }: t.VariableDeclaration): string[] {
    const { file } = this.conversion
    const definitions = declarations.flatMap((declarator) => this.#added.get(declarator) ?? [])
    const kept = definitions.flatMap(({ parts }) => parts).filter((part) => typeof part !== 'string')
    return declarations
      .flatMap((declarator) => this.#leavingProperties(declarator))
      .flatMap((property) => commentsOutside(file, property, kept))
      .map((comment) => file.textOf(comment))
  }

  /** A statement in the manner of `model`, whose `;` may be all that parts it from the next one on its line. */
  #statement(model: t.VariableDeclaration, parts: Part[], kind: string = model.kind): Code {
    const { file } = this.conversion
    return [`${kind} `, ...parts, file.textOf(model).endsWith(';') ? ';' : file.style.semicolon]
  }

  #statementsAfter(declarator: t.VariableDeclarator, model: t.VariableDeclaration): Code[] {
    const definitions = (this.#added.get(declarator) ?? []).toSorted((a, b) => a.position - b.position)
    return definitions.flatMap((definition) => {
      if (!definition.from) return [this.#statement(model, definition.parts, definition.isConst ? 'const' : model.kind)]
      const fields = definitions.filter(({ from }) => from === definition.from)
      if (fields[0] !== definition) return []
      const names = joined(
        fields.map(({ parts }) => parts),
        ', ',
      )
      return [this.#statement(model, ['{ ', ...names, ` } = ${definition.from}`])]
    })
  }
}
