// Code that only tests `router.pathname` may get the same answers from the real path as it got from the pattern.
import type * as t from '@babel/types'
import { constantsOf } from '../../../lib/analysis/constants.js'
import { influenceOf } from '../../../lib/analysis/influence.js'
import type { Read } from '../../../lib/analysis/read.js'
import { readsOf } from '../../../lib/analysis/reads.js'
import { beside, isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeName } from '../../../lib/source/attributes.js'
import { callOf, isCall, isMember, keyName, methodName, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { valuesOf } from '../next/app-values.js'

export interface PathTest {
  /** `key` is React's `key`. `other` is any other use that is no test of a known text. */
  kind: 'equals' | 'startsWith' | 'includes' | 'key' | 'other'
  text: string
  /** Whether the answer decides only attributes, such as a link's class, and not what is rendered or done. */
  onlyMarks: () => boolean
}

/** The kind of test at the end of a trail, what the path is tested against, and the expression that has the answer. */
function testAt(values: Values, read: Read): [PathTest['kind'], Value[], t.Node] | undefined {
  const { node, end, taken, within, site } = read
  const outer = withWrappers(node)
  const parent = parentOf(outer)!
  const [method] = taken
  if (end === 'called' && taken.length === 1 && (method === 'startsWith' || method === 'includes')) {
    const call = callOf(node)!
    return call.arguments.length === 1 ? [method, [beside(read, call.arguments[0]!)], call] : undefined
  }
  if (taken.length > 0) return undefined
  if (end === 'given' && within.length === 1 && isCall(site!.node) && isMember(site!.node.callee)) {
    const lists = values.of(read, site!.node.callee.object)
    const isList = lists.every((list) => isWrittenOut(list) && list.node.type === 'ArrayExpression')
    const isSearch = /^(includes|indexOf)$/.test(methodName(site!.node) ?? '')
    return isList && isSearch ? ['equals', values.items(lists), site!.node] : undefined
  }
  if (end !== 'tested' || within.length > 0) return undefined
  if (parent.type === 'SwitchStatement')
    return ['equals', parent.cases.flatMap(({ test }) => (test ? beside(read, test) : [])), outer]
  const isComparison = parent.type === 'BinaryExpression' && /^[!=]==?$/.test(parent.operator)
  return isComparison
    ? ['equals', [beside(read, parent.left === outer ? parent.right : parent.left)], parent]
    : undefined
}

/** The values that an `if` assigns, if it does nothing else: `if (isActive) className += ' active'`. */
function assignedBy(statement: t.Node | null | undefined): t.AssignmentExpression[] | undefined {
  if (!statement) return []
  if (statement.type === 'ExpressionStatement')
    return statement.expression.type === 'AssignmentExpression' ? [statement.expression] : undefined
  const parts = statement.type === 'IfStatement' ? [statement.consequent, statement.alternate] : undefined
  const inner = (statement.type === 'BlockStatement' ? statement.body : parts)?.map(assignedBy)
  return inner?.every((item) => item !== undefined) ? inner.flat() : undefined
}

function decidesOnlyAttributes(values: Values, answer: Value, mayAssign = true): boolean {
  return influenceOf(values, answer).every((read) => {
    const parent = parentOf(withWrappers(read.node))!
    if (parent.type === 'JSXAttribute')
      return read.end === 'given' && !/^(key|children|on[A-Z].*)$/.test(attributeName(parent)!)
    const assignments = mayAssign && parent.type === 'IfStatement' ? assignedBy(parent) : undefined
    return !!assignments?.every(
      ({ left, right }) => keyName(left) === 'className' || decidesOnlyAttributes(values, beside(read, right), false),
    )
  })
}

const isKey = ({ end, taken, within, site }: Read): boolean =>
  end === 'given' && site!.node.type === 'JSXOpeningElement' && taken.length === 0 && within.join() === '0,key'

/** All that the app does with the path or the pattern that a hook gives. */
export function testsOfPath(project: Project, path: Value): PathTest[] {
  // A link's `href` is what the component's callers give it.
  const values = valuesOf(project, { asksCallers: true })
  return readsOf(values, path).flatMap((read): PathTest[] => {
    if (isKey(read)) return [{ kind: 'key', text: '', onlyMarks: () => false }]
    const [kind, operands, answer] = testAt(values, read) ?? ['other', [], read.node]
    const onlyMarks = (): boolean => decidesOnlyAttributes(values, beside(read, answer))
    const texts = operands.flatMap((operand) => constantsOf(values, operand)).filter((text) => text !== undefined)
    if (kind === 'other' || !texts.every((text) => typeof text === 'string'))
      return [{ kind: 'other', text: '', onlyMarks }]
    return texts.map((text) => ({ kind, text, onlyMarks }))
  })
}
