import type * as t from '@babel/types'
import type { Binding } from '../../../../lib/source/bindings.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { PAGE } from './names.js'

type Primitive = string | number | boolean | null | undefined

/** What an expression comes to for one page: code, and what is known of its value. */
export interface Term {
  text: string
  /** Whether `text` needs parentheses to be an operand. */
  isLoose?: boolean
  constant?: { value: Primitive }
  /** Set for an element, an object or a function, and for the page and its props. */
  kind?: 'element' | 'object' | 'Component' | 'props'
  /** The function or object literal that it is. */
  source?: { node: t.Node; scope: Scope }
  /** The properties of an object that has no literal. */
  fields?: ReadonlyMap<string, Term>
}

export interface Scope {
  file: SourceFile
  /** The code that is being copied. What it declares keeps its name. */
  root: t.Node
  values: Map<Binding, Term>
}

export const constant = (value: Primitive): Term => ({
  text: value === undefined ? 'undefined' : JSON.stringify(value),
  constant: { value },
})

export const UNDEFINED = constant(undefined)
export const COMPONENT: Term = { text: 'Component$', kind: 'Component' }
export const PAGE_TERM: Term = { text: PAGE, kind: 'element' }

export const operand = ({ text, isLoose }: Term): string => (isLoose ? `(${text})` : text)

/** Undefined where it cannot be told. */
export const isTruthy = (term: Term): boolean | undefined =>
  term.constant ? Boolean(term.constant.value) : term.kind ? true : undefined

export const isNullish = (term: Term): boolean | undefined =>
  term.constant ? (term.constant.value ?? undefined) === undefined : term.kind ? false : undefined

/** The term as a child of an element. */
export function asChild(term: Term): string {
  if (term.kind === 'element') return term.text
  return isNullish(term) || typeof term.constant?.value === 'boolean' ? '' : `{${term.text}}`
}

export function choice(test: Term, yes: () => Term, no: () => Term): Term {
  const known = isTruthy(test)
  if (known !== undefined) return known ? yes() : no()
  const [first, second] = [yes(), no()]
  if (first.text === second.text) return first
  return { text: `${operand(test)} ? ${first.text} : ${second.text}`, isLoose: true }
}

export function comparison(operator: string, left: Term, right: Term): Term | undefined {
  const isKnown = (term: Term): boolean => !!term.constant || !!term.kind
  if (!/^[!=]==?$/.test(operator) || !isKnown(left) || !isKnown(right) || !(left.constant || right.constant))
    return undefined
  const isSame = !!left.constant && !!right.constant && left.constant.value === right.constant.value
  const isStrict = operator.length === 3
  if (!isStrict && !isSame && !isNullish(left) && !isNullish(right)) return undefined
  return constant((isSame || (!isStrict && !!isNullish(left) && !!isNullish(right))) === operator.startsWith('='))
}
