import type * as t from '@babel/types'
import { freeName } from '../../lib/source/names.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { callOf, unwrap } from '../../lib/source/tree.js'
import type { Request } from '../shared/effects/requests.js'
import type { OuterFunction } from './outer-functions.js'
import type { Plan } from './plan.js'
import type { Writer } from './writer.js'

/** How the signal is spelt at one place. */
export interface Signal {
  value: string
  /** With the `.` or `?.` that reads from it. */
  access: string
}

export const controllerName = ({ effect }: Plan): string =>
  freeName(['controller', 'abortController'], (name) => effect.file.isNameTaken(name, effect.fn))

export const parameterName = (file: SourceFile, fn: t.Function): string =>
  freeName(['signal', 'abortSignal'], (name) => file.isNameTaken(name, fn))

export function signalAt(plan: Plan, node: t.Node): Signal {
  const outer = plan.outerFunctions.find(({ fn }) => fn === plan.effect.outerFunctionAround(node))
  const value = outer ? parameterName(plan.effect.file, outer.fn) : `${controllerName(plan)}.signal`
  return { value, access: `${value}${outer?.isOptional ? '?.' : '.'}` }
}

export function addSignalOption(writer: Writer, { call, optionsAt }: Request, value: string): void {
  const property = value === 'signal' ? value : `signal: ${value}`
  const given = call.arguments[optionsAt]
  if (!given) return writer.append(call, call.arguments, [`{ ${property} }`])
  const options = unwrap(given)
  if (options.type !== 'ObjectExpression') writer.edits.replace(given, '{ ...', given, `, ${property} }`)
  else if (options.properties.length > 0) writer.append(options, options.properties, [property])
  else writer.edits.insert(options.end! - 1, ` ${property} `)
}

export function addSignalParameter(writer: Writer, { fn, isOptional }: Pick<OuterFunction, 'fn' | 'isOptional'>): void {
  const { file, edits } = writer
  const parameter = parameterName(file, fn) + (file.isTypeScript ? `${isOptional ? '?' : ''}: AbortSignal` : '')
  const [first] = fn.params
  if (first && !file.text.slice(fn.start!, first.start!).includes('(')) return edits.wrap(first, '(', `, ${parameter})`)
  const from = fn.typeParameters?.end ?? fn.start!
  writer.append({ end: file.text.indexOf(')', from) + 1 }, fn.params, [parameter])
}

/** The arguments that carry the signal to an outer function, after those that a use gives already. */
export function signalArguments(plan: Plan, use: t.Node): string[] {
  const outer = plan.outerFunctions.find(({ uses }) => uses.includes(use))
  if (!outer) return []
  const missing = outer.fn.params.length - (callOf(use)?.arguments.length ?? 0)
  return [...Array<string>(missing).fill('undefined'), signalAt(plan, use).value]
}
