// What a callee or an assigned target is, as far as its own file shows. No other file is parsed for these questions.
import type * as t from '@babel/types'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Origin } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isMember, keyName, parentOf, unwrap } from '../../../lib/source/tree.js'

/** The global that an expression always is: `setTimeout` for `window.setTimeout`, or `Promise.all`. Empty if it is none. */
export function globalPathOf(file: SourceFile, node: t.Node): string {
  const [path = '', ...others] = new Set(FILE_VALUES.of(valueAt(file, node)).map(({ global }) => global))
  return others.length === 0 ? path : ''
}

/** The imports that an expression can come from, with the way from there: `useRouter().push` of `next/router`. */
export const importPathsOf = (file: SourceFile, node: t.Node): Origin[] =>
  FILE_VALUES.of(valueAt(file, node)).flatMap(({ library }) => library ?? [])

/** As the code has it, without arguments and casts: `db.from().update`. A name in a pattern goes by its key too. */
function writtenPathsOf(file: SourceFile, node: t.Node): string[] {
  const inner = unwrap(node)
  if (isCall(inner)) return writtenPathsOf(file, inner.callee).map((path) => `${path}()`)
  if (isMember(inner) || inner.type === 'JSXMemberExpression') {
    const key = isMember(inner) ? (keyName(inner) ?? '') : inner.property.name
    return writtenPathsOf(file, inner.object).map((path) => `${path}.${key}`)
  }
  if (inner.type !== 'Identifier' && inner.type !== 'JSXIdentifier') return ['']
  const declared = file.bindingOf(inner)?.identifier
  const holder = declared && parentOf(declared)
  const key = holder && keyName(holder.type === 'AssignmentPattern' ? parentOf(holder)! : holder)
  return key === undefined ? [inner.name] : [inner.name, key]
}

/** Every name that an expression goes by, for the guesses of `name-guesses.ts`: `go` and `useRouter().push`. */
export function namesOf(file: SourceFile, node: t.Node): string[] {
  const imported = importPathsOf(file, node).map(({ name }) => name)
  return [...new Set([...writtenPathsOf(file, node), ...writtenPathsOf(file, file.resolve(node)), ...imported])]
}

/** The last part of each of those names: `go` and `push`. */
export const lastNamesOf = (file: SourceFile, node: t.Node): string[] =>
  namesOf(file, node).map((name) => name.split('.').at(-1)!)

/** The names that are called in `db.from('a').update(b)`, or in a promise chain. */
export function namesCalled(file: SourceFile, node: t.Node): string[] {
  const inner = unwrap(node)
  if (isCall(inner)) return [...lastNamesOf(file, inner.callee), ...namesCalled(file, inner.callee)]
  return isMember(inner) ? namesCalled(file, inner.object) : []
}
