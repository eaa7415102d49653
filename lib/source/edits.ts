import type { SourceFile } from './source-file.js'

/** A stretch of the original text. Every node is one. */
export interface Range {
  start?: number | null
  end?: number | null
}

/** New text, or a stretch of the original together with the edits inside it. */
export type Part = string | Range

interface Edit {
  start: number
  end: number
  parts: Part[]
  order: number
}

/** Two edits claim the same text, so one of them would be lost. Always a fault of a transform. */
export class EditConflict extends Error {}

const isInsertion = (edit: Edit): boolean => edit.start === edit.end

// At one offset: insertions in the order given, then the widest replacement, and of two alike the later wraps the earlier.
const outermostFirst = (a: Edit, b: Edit): number =>
  a.start - b.start ||
  Number(isInsertion(b)) - Number(isInsertion(a)) ||
  b.end - a.end ||
  (isInsertion(a) ? a.order - b.order : b.order - a.order)

/**
 * Text edits to one file. What is not edited stays byte for byte. Edits nest: a replacement can quote
 * parts of what it replaces, and the edits inside those parts apply, in whichever order they were made.
 */
export class Edits {
  #edits: Edit[] = []
  #applied = new Set<Edit>()

  constructor(readonly file: SourceFile) {}

  get isEmpty(): boolean {
    return this.#edits.length === 0
  }

  replace(range: Range, ...parts: Part[]): void {
    this.#edits.push({ start: range.start!, end: range.end!, parts, order: this.#edits.length })
  }

  insert(offset: number, ...parts: Part[]): void {
    this.replace({ start: offset, end: offset }, ...parts)
  }

  wrap(range: Range, before: string, after: string): void {
    this.replace(range, before, range, after)
  }

  remove(range: Range): void {
    this.replace(range)
  }

  /** The text of a range with the edits made so far, for use elsewhere. */
  textOf(range: Range): string {
    return this.#render(range.start!, range.end!, [], () => false)
  }

  /** The edited file. Throws an `EditConflict` rather than drop an edit. */
  toString(): string {
    if (this.#edits.length === 0) return this.file.text
    const text = this.#render(0, this.file.text.length, [], () => true)
    const lost = this.#edits.find((edit) => !this.#applied.has(edit))
    if (lost) throw this.#conflictAt(lost)
    return text
  }

  #conflictAt({ start }: Edit): EditConflict {
    return new EditConflict(`two edits overlap on line ${this.file.text.slice(0, start).split('\n').length}`)
  }

  #render(start: number, end: number, open: Edit[], ownsEdge: (offset: number) => boolean): string {
    const isInside = (edit: Edit): boolean =>
      start <= edit.start &&
      edit.end <= end &&
      !open.includes(edit) &&
      (!isInsertion(edit) || (start < edit.start && edit.start < end) || ownsEdge(edit.start))
    let text = ''
    let cursor = start
    for (const edit of this.#edits.filter(isInside).sort(outermostFirst)) {
      if (edit.start < cursor) {
        if (edit.end > cursor) throw this.#conflictAt(edit)
        continue
      }
      this.#applied.add(edit)
      text += this.file.text.slice(cursor, edit.start) + this.#renderParts(edit, open)
      cursor = edit.end
    }
    return text + this.file.text.slice(cursor, end)
  }

  #renderParts(edit: Edit, open: Edit[]): string {
    const ownsEdge = (offset: number): boolean => edit.start < offset && offset < edit.end
    return edit.parts
      .map((part) =>
        typeof part === 'string'
          ? part.replace(/\r?\n/g, this.file.style.eol)
          : this.#render(part.start!, part.end!, [...open, edit], ownsEdge),
      )
      .join('')
  }
}
