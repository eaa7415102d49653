import type * as t from '@babel/types'
import type { Edits, Part, Range } from '../../lib/source/edits.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { clearArrowBody, joined, type Code } from '../../lib/source/statements.js'

/** Lays out new code in the file's style. */
export class Writer {
  readonly file: SourceFile
  readonly semicolon: string
  readonly indent: string
  #claimed = new Set<t.Node>()
  #names = new Set<string>()
  #deepened: Range[] = []

  constructor(readonly edits: Edits) {
    this.file = edits.file
    this.semicolon = this.file.style.semicolon
    this.indent = this.file.style.indent
  }

  /** True the first time only: two effects may want the same edit in an outer function that they share. */
  claim(node: t.Node): boolean {
    return !this.#claimed.has(node) && !!this.#claimed.add(node)
  }

  /** True the first time that a new variable asks for this name in this block. */
  claimName(name: string, block: t.Node): boolean {
    const key = `${block.start} ${block.end} ${name}`
    return !this.#names.has(key) && !!this.#names.add(key)
  }

  /** Says, ahead of the edits inside it, that a range will be indented one level more. */
  deepen(range: Range): void {
    this.#deepened.push(range)
  }

  /** The indentation that the line on which the range starts will have. */
  marginOf(range: Range): string {
    const around = this.#deepened.filter(({ start, end }) => start! <= range.start! && range.start! < end!)
    return this.file.indentOf(range) + this.indent.repeat(around.length)
  }

  startsLine({ start }: Range): boolean {
    return this.file.text.slice(this.file.lineStart(start!), start!).trim() === ''
  }

  /** `{ … }` with each statement on its own line, closed at `margin`. */
  block(statements: Code[], margin: string): Part[] {
    const lineBreak = `\n${margin}${this.indent}`
    return ['{', lineBreak, ...joined(statements, lineBreak), `\n${margin}}`]
  }

  /** Gives a function whose body is an expression, or a single line, a block of statements in its place. */
  replaceBody(fn: t.Function, statements: Code[]): void {
    const { range, comments } = clearArrowBody(this.edits, fn.body)
    // In `f(() =>\n  g(),\n)`, the call's `)` moves up behind the new `}`.
    const tail = this.startsLine(fn) ? '' : (/^,?\s*(?=\))/.exec(this.file.text.slice(fn.end!))?.[0] ?? '')
    this.edits.replace(
      { start: range.start, end: range.end! + tail.length },
      ' ',
      ...this.block([...comments, ...statements], this.marginOf(fn)),
    )
  }

  /** `(name)`, or `name` in a file that leaves out the parentheses. */
  parameter(name: string): string {
    const arrows = this.file.nodes('ArrowFunctionExpression')
    return arrows.some(({ start, params }) => params[0]?.start === start) ? name : `(${name})`
  }

  /** Adds statements at the top of a block. A block on one line is spread over several. */
  prepend(block: t.BlockStatement, statements: string[]): void {
    const { file, edits } = this
    const [first] = block.body
    const margin = this.marginOf(block)
    const inside = { start: block.start! + 1, end: block.end! - 1 }
    const text = file.textOf(inside)
    if (!text.includes('\n')) {
      const kept = {
        start: inside.start + text.length - text.trimStart().length,
        end: inside.start + text.trimEnd().length,
      }
      return edits.replace(block, ...this.block(text.trim() ? [...statements, [kept]] : statements, margin))
    }
    const lineBreak = `\n${first && this.startsLine(first) ? this.marginOf(first) : margin + this.indent}`
    const comment = /^[ \t]*\/\/[^\r\n]*/.exec(text)?.[0] ?? ''
    const sharesLine = first && !this.startsLine(first)
    edits.insert(
      inside.start + comment.length,
      lineBreak,
      ...joined(statements, lineBreak),
      sharesLine ? lineBreak.slice(0, -1) : '',
    )
  }

  /** Adds items to a comma-separated list that `owner` closes with its last character. */
  append(owner: Range, items: t.Node[], added: string[]): void {
    const { file, edits } = this
    const last = items.at(-1)
    if (!last) return edits.insert(owner.end! - 1, added.join(', '))
    if (!this.startsLine(last)) return edits.replace(last, last, `, ${added.join(', ')}`)
    const [tail, comma] = /^(\s*,)?([ \t]*\/\/[^\r\n]*)?/.exec(file.text.slice(last.end!))!
    const lineBreak = `\n${this.marginOf(last)}`
    const rest = { start: last.end, end: last.end! + tail.length }
    const lines = lineBreak + added.join(`,${lineBreak}`) + (comma ? ',' : '')
    edits.replace({ start: last.start, end: rest.end }, last, comma ? '' : ',', file.textOf(rest), lines)
  }
}
