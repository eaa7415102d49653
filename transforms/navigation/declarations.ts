import type * as t from '@babel/types'
import type { Part } from '../../lib/source/edits.js'
import { insertAfter, joined, replaceStatement, rewriteList, type Code } from '../../lib/source/statements.js'
import { parentOf } from '../../lib/source/tree.js'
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
    const { edits } = this.conversion
    for (const statement of this.#touched) {
      const { declarations, kind } = statement
      for (const declarator of declarations) if (!this.isEmptied(declarator)) this.#trimPattern(declarator)
      const last = declarations.at(-1)!
      const isKept = declarations.every((item) => !this.isEmptied(item) && (item === last || !this.#added.has(item)))
      if (isKept) {
        if (this.#added.has(last)) insertAfter(edits, statement, this.#statementsAfter(last, kind))
        continue
      }
      const statements = declarations.flatMap((declarator) => [
        ...(this.isEmptied(declarator) ? [] : [this.#statement(kind, [declarator])]),
        ...this.#statementsAfter(declarator, kind),
      ])
      replaceStatement(edits, statement, statements)
    }
  }

  #trimPattern({ id }: t.VariableDeclarator): void {
    if (id.type !== 'ObjectPattern') return
    const leaving = id.properties.filter((item) => this.#removed.has(item))
    rewriteList(this.conversion.edits, id.properties, new Map(leaving.map((item) => [item, []])))
  }

  #statement(kind: string, parts: Part[]): Code {
    return [`${kind} `, ...parts, this.conversion.file.style.semicolon]
  }

  #statementsAfter(declarator: t.VariableDeclarator, kind: string): Code[] {
    const definitions = (this.#added.get(declarator) ?? []).toSorted((a, b) => a.position - b.position)
    return definitions.flatMap((definition) => {
      const keyword = definition.isConst ? 'const' : kind
      if (!definition.from) return [this.#statement(keyword, definition.parts)]
      const fields = definitions.filter(({ from }) => from === definition.from)
      if (fields[0] !== definition) return []
      const names = joined(
        fields.map(({ parts }) => parts),
        ', ',
      )
      return [this.#statement(kind, ['{ ', ...names, ` } = ${definition.from}`])]
    })
  }
}
