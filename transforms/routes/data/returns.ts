import type * as t from '@babel/types'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { prependToBody, replaceStatement, shiftLines } from '../../../lib/source/statements.js'
import * as tree from '../../../lib/source/tree.js'
import type { PageEdit } from './page-edit.js'

/** A result that is written out in a `return`. `value` is its props, or its destination. */
export interface Outcome {
  kind: 'props' | 'notFound' | 'redirect' | 'permanentRedirect'
  node: t.Node
  value?: t.Node
}

export const hasOnlyKeys = (node: t.Node, ...keys: string[]): node is t.ObjectExpression =>
  node.type === 'ObjectExpression' &&
  node.properties.every((property) => property.type === 'ObjectProperty' && keys.includes(tree.keyName(property) ?? ''))

function redirectOf(node: t.Node, target: t.Node): Outcome | undefined {
  if (!hasOnlyKeys(target, 'destination', 'permanent', 'statusCode')) return undefined
  const flag = tree.propertyValue(target, 'statusCode') ?? tree.propertyValue(target, 'permanent')
  const value = tree.propertyValue(target, 'destination')
  if (!value || (flag?.type !== 'BooleanLiteral' && flag?.type !== 'NumericLiteral')) return undefined
  return { kind: [true, 301, 308].includes(flag.value) ? 'permanentRedirect' : 'redirect', node, value }
}

const isTrue = (node: t.Node): boolean => node.type === 'BooleanLiteral' && node.value

function outcomesOf(file: SourceFile, node: t.Node): (Outcome | undefined)[] {
  const result = tree.unwrap(node)
  if (result.type === 'ConditionalExpression')
    return [result.consequent, result.alternate].flatMap((arm) => outcomesOf(file, arm))
  if (!hasOnlyKeys(result, 'props', 'notFound', 'redirect', 'revalidate')) return [undefined]
  const [props, notFound, redirect, revalidate] = ['props', 'notFound', 'redirect', 'revalidate'].map((key) =>
    tree.propertyValue(result, key),
  )
  // `revalidate` becomes an export, which would leave a local variable in it unused.
  if (revalidate && file.referencesIn(revalidate).some((name) => file.bindingOf(name)?.scope !== file.program))
    return [undefined]
  const arePropsConstant = !props || file.referencesIn(props).length === 0
  if (notFound)
    return [arePropsConstant && !redirect && isTrue(tree.unwrap(notFound)) ? { kind: 'notFound', node } : undefined]
  if (redirect) return [arePropsConstant ? redirectOf(node, tree.unwrap(redirect)) : undefined]
  return [props && { kind: 'props', node, value: props }]
}

/** Undefined if any result is not written out. */
export function findOutcomes(file: SourceFile, fn: t.Function): Outcome[] | undefined {
  const outcomes = tree.returnedValues(fn).flatMap((node) => outcomesOf(file, node))
  return outcomes.length > 0 && outcomes.every((outcome) => outcome !== undefined) ? outcomes : undefined
}

/** `notFound()` and `redirect()` throw, so each `catch` around one must let it through. */
function rethrowAround(page: PageEdit, fn: t.Function, exits: Outcome[]): void {
  const { edits } = page
  for (const { block, handler } of tree.findAll(fn, 'TryStatement')) {
    if (!handler || !exits.some(({ node }) => tree.contains(block, node))) continue
    const error = handler.param?.type === 'Identifier' ? handler.param.name : page.freeName('error', 'caught')
    if (!handler.param) edits.insert(handler.body.start!, `(${error}) `)
    const rethrow = page.statement(`${page.imports.add('next/navigation', 'unstable_rethrow')}(${error})`)
    prependToBody(edits, handler as t.Node as t.Function, [rethrow])
  }
}

export const canRethrow = (fn: t.Function): boolean =>
  tree.findAll(fn, 'CatchClause').every(({ param }) => !param || param.type === 'Identifier')

/** Makes the function return bare props, and throw for the rest. */
export function rewriteOutcomes(page: PageEdit, fn: t.Function, outcomes: Outcome[]): void {
  const { file, edits } = page
  for (const { kind, node, value } of outcomes) {
    const statement = tree.parentOf(node)!
    const isWhole = statement.type === 'ReturnStatement'
    if (value) shiftLines(edits, value, file.indentOf(value), file.indentOf(node))
    const call = kind === 'props' ? '' : page.imports.add('next/navigation', kind)
    const parts = kind === 'props' ? [value!] : [`${call}(`, ...(value ? [value] : []), ')']
    // Another statement may follow on the same line.
    const end = file.textOf(statement).endsWith(';') ? ';' : file.style.semicolon
    if (isWhole) replaceStatement(edits, statement, [[kind === 'props' ? 'return ' : '', ...parts, end]])
    else edits.replace(node, ...parts)
  }
  rethrowAround(
    page,
    fn,
    outcomes.filter(({ kind }) => kind !== 'props'),
  )
}
