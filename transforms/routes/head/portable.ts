import type * as t from '@babel/types'
import type { Binding } from '../../../lib/source/bindings.js'
import type { Origin } from '../../../lib/source/imported.js'
import { quoted, templateText, type Style } from '../../../lib/source/style.js'

/** A name that generated code must have in scope: an import, a constant of its own file, or a prop of the page. */
export type NeededName =
  | ({ kind: 'import'; local: string } & Origin)
  | { kind: 'constant'; binding: Binding }
  | { kind: 'prop'; local: string; key?: string; pattern?: string }

/** Generated code. A name is left open until it is printed, when its import is added. */
export type Code = (string | NeededName)[]

export type Primitive = string | number | boolean | null | undefined

/** An expression of a `<Head>`, in a form that the file which exports `metadata` can write. */
export interface Portable {
  code: Code
  /** What it comes to, if that can be told. */
  known?: { value: Primitive }
  /** How a string is written between backticks. */
  template?: Code
  isLiteral?: boolean
  /** Set for `a || b` and the like, which need parentheses anywhere but in the place of this node. */
  looseAt?: t.Node
  /** Reads a member of an object that is written out. */
  member?: (key: string) => Portable | undefined
  /** Set for props and object literals: `props.title` can be written out, but `props` itself cannot. */
  isMembersOnly?: boolean
}

export function literal(value: Primitive, style: Style): Portable {
  const code = [typeof value === 'string' ? quoted(value, style) : String(value)]
  return { code, known: { value }, template: [templateText(String(value))], isLiteral: true }
}

export function concatenation(values: Portable[], style: Style): Portable {
  const isKnown = values.every(({ known }) => known)
  const text = values.map(({ known }) => String(known?.value)).join('')
  if (values.every(({ isLiteral }) => isLiteral)) return literal(text, style)
  const template = values.flatMap((value) => value.template ?? ['${', ...value.code, '}'])
  return { code: ['`', ...template, '`'], template, ...(isKnown && { known: { value: text } }) }
}

export function knownText(value: Portable | undefined): string | undefined {
  return typeof value?.known?.value === 'string' ? value.known.value : undefined
}

export const neededNamesOf = (code: Code): NeededName[] => code.filter((part) => typeof part !== 'string')
