// When may a render read `window.location`, though under `app/` the address bar changes only after it?
import type * as t from '@babel/types'
import { constantOf } from '../../../lib/analysis/constants.js'
import { influenceOf } from '../../../lib/analysis/influence.js'
import { isFrom, valueAt } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { dependenciesOf, isMemoCall } from '../../../lib/source/hooks.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, contains, isCall, unwrap } from '../../../lib/source/tree.js'
import { isOfHelper } from '../../shared/next/app-values.js'
import { firstRenderUse } from '../../shared/next/first-render.js'

/** Whether a test can give this answer only after the first render, as it needs some state that starts false. */
function needsUpdate(values: Values, file: SourceFile, test: t.Node, answer: boolean): boolean {
  const node = unwrap(test)
  if (node.type === 'UnaryExpression' && node.operator === '!') return needsUpdate(values, file, node.argument, !answer)
  if (node.type === 'LogicalExpression' && node.operator === (answer ? '&&' : '||'))
    return [node.left, node.right].some((side) => needsUpdate(values, file, side, answer))
  return (
    answer &&
    values.of(valueAt(file, node)).every((state) => {
      if (!isFrom(state, 'react', 'useState().0') || !isCall(state.node)) return false
      const initial = constantOf(values, ...values.argumentsAt(state, state.node, 0))
      return initial === false || initial === null || initial === undefined
    })
  )
}

function returnsAtOnce(statement: t.Statement): boolean {
  return statement.type === 'BlockStatement' ? statement.body.some(returnsAtOnce) : statement.type === 'ReturnStatement'
}

/** `isMounted && location.hash`, or a read below `if (!isMounted) return null`. */
export function waitsForMount(values: Values, file: SourceFile, read: t.Node): boolean {
  return !!closest(read, (outer) => {
    if (outer.type === 'LogicalExpression')
      return (
        outer.operator !== '??' &&
        contains(outer.right, read) &&
        needsUpdate(values, file, outer.left, outer.operator === '&&')
      )
    if (outer.type === 'ConditionalExpression' || outer.type === 'IfStatement')
      return !contains(outer.test, read) && needsUpdate(values, file, outer.test, contains(outer.consequent, read))
    // A function that is declared below the test can be called above it.
    const holder = outer.type === 'BlockStatement' ? outer.body.findIndex((item) => contains(item, read)) : -1
    if (outer.type !== 'BlockStatement' || outer.body[holder]?.type === 'FunctionDeclaration') return false
    return outer.body
      .slice(0, Math.max(holder, 0))
      .some(
        (item) =>
          item.type === 'IfStatement' && returnsAtOnce(item.consequent) && needsUpdate(values, file, item.test, false),
      )
  })
}

/** Whether the read is in a memo that lists `asPath`, and so is made again once the hash is known. */
export function followsAsPath(values: Values, file: SourceFile, read: t.Node): boolean {
  const memo = closest(read, (outer) => isCall(outer) && isMemoCall(file, outer))
  const items = (memo && dependenciesOf(file, memo)?.list.elements) ?? []
  return items.some(
    (item) =>
      item &&
      values
        .of(valueAt(file, item))
        .every(
          (value) =>
            isOfHelper(value, 'navigation/query', 'useAsPath()') ||
            isOfHelper(value, 'navigation/compat-router', 'useCompatRouter().asPath'),
        ),
  )
}

/** Whether all that comes of the read is markup, which a second render puts right. */
export function isOnlyShown(values: Values, file: SourceFile, node: t.Node): boolean {
  const isMarkup = influenceOf(values, { file, node }).every(
    ({ end, site }) => end === 'given' && site!.node.type === 'JSXOpeningElement',
  )
  return isMarkup && !firstRenderUse(values, { file, node })
}
