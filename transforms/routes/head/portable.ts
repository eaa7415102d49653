import type * as t from '@babel/types'
import type { Binding } from '../../../lib/source/bindings.js'
import type { Origin } from '../../../lib/source/imported.js'
import { quoted, templateText, type Style } from '../../../lib/source/style.js'

/** A name that generated code must have in scope: an import, a constant of its own file, or a prop of the page. */
export type Need =
  | ({ kind: 'import'; local: string } & Origin)
  | { kind: 'constant'; binding: Binding }
  | { kind: 'prop'; local: string; key?: string; pattern?: string }

export type Code = (string | Need)[]

export type Primitive = string | number | boolean | null | undefined

/** An expression as the file that exports the metadata can write it. */
export interface Value {
  code: Code
  /** What it comes to, if that can be told. */
  known?: { value: Primitive }
  /** How a string is written between backticks. */
  template?: Code
  isLiteral?: boolean
  /** Set if it needs parentheses anywhere but in the place of this node. */
  looseAt?: t.Node
  /** Reads a member of an object that is written out. */
  member?: (key: string) => Value | undefined
  /** Props, or an object literal: its members can be written, and it cannot. */
  isMembersOnly?: boolean
}

export function literal(value: Primitive, style: Style): Value {
  const code = [typeof value === 'string' ? quoted(value, style) : String(value)]
  return { code, known: { value }, template: [templateText(String(value))], isLiteral: true }
}

export function concatenation(values: Value[], style: Style): Value {
  const isKnown = values.every(({ known }) => known)
  const text = values.map(({ known }) => String(known?.value)).join('')
  if (values.every(({ isLiteral }) => isLiteral)) return literal(text, style)
  const template = values.flatMap((value) => value.template ?? ['${', ...value.code, '}'])
  return { code: ['`', ...template, '`'], template, ...(isKnown && { known: { value: text } }) }
}

export function knownText(value: Value | undefined): string | undefined {
  return typeof value?.known?.value === 'string' ? value.known.value : undefined
}

export const needsOf = (code: Code): Need[] => code.filter((part) => typeof part !== 'string')
