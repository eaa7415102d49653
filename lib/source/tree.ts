import type * as t from '@babel/types'
import type { ASTNode, JSCodeshift } from 'jscodeshift'
import { VISITOR_KEYS } from './babel.js'
import { onDemand } from './on-demand.js'

export type NodeOf<Type extends t.Node['type']> = Extract<t.Node, { type: Type }>
export type Member = t.MemberExpression | t.OptionalMemberExpression
export type Call = t.CallExpression | t.OptionalCallExpression

// A symbol, so that jscodeshift does not follow the link back up the tree.
const PARENT = Symbol('parent')
type Linked = t.Node & { [PARENT]?: t.Node }

export function setParent(node: t.Node, parent: t.Node): void {
  ;(node as Linked)[PARENT] = parent
}

export const parentOf = (node: t.Node): t.Node | undefined => (node as Linked)[PARENT]

/** The nearest ancestor that passes the test. */
export function closest<Found extends t.Node>(node: t.Node, test: (node: t.Node) => node is Found): Found | undefined
export function closest(node: t.Node, test: (node: t.Node) => boolean): t.Node | undefined
export function closest(node: t.Node, test: (node: t.Node) => boolean): t.Node | undefined {
  let current = parentOf(node)
  while (current && !test(current)) current = parentOf(current)
  return current
}

export const contains = (outer: t.Node, inner: t.Node): boolean =>
  outer.start! <= inner.start! && inner.end! <= outer.end!

const jscodeshift = onDemand<JSCodeshift>('jscodeshift')

/** The nodes of one type below `root`, in source order. For a whole file, `SourceFile.nodes` is free. */
export function findAll<Type extends t.Node['type']>(root: t.Node, type: Type): NodeOf<Type>[] {
  const j = jscodeshift()
  const found = j(root as ASTNode).find(j[type as 'Node'])
  return (found.nodes() as unknown as NodeOf<Type>[]).sort((a, b) => a.start! - b.start!)
}

const FUNCTIONS = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
])
export const isFunction = (node: t.Node | null | undefined): node is t.Function => FUNCTIONS.has(node?.type ?? '')

export const isMember = (node: t.Node | null | undefined): node is Member =>
  node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression'

/** A string, a number, a boolean or `null`, written out. */
export const isPrimitiveLiteral = (node: t.Node): boolean =>
  /^(String|Numeric|Boolean|Null)Literal$/.test(unwrap(node).type)

export const isCall = (node: t.Node | null | undefined): node is Call =>
  node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression'

export const enclosingFunction = (node: t.Node): t.Function | undefined => closest(node, isFunction)

const WRAPPERS = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
])
const isWrapper = (node: t.Node | undefined): node is t.ParenthesizedExpression => WRAPPERS.has(node?.type ?? '')

/** Looks through parentheses, casts, `satisfies` and `!`. */
export function unwrap(node: t.Node): t.Node {
  return isWrapper(node) ? unwrap(node.expression) : node
}

/** The node with the parentheses and casts around it: the inverse of `unwrap`. */
export function withWrappers(node: t.Node): t.Node {
  const parent = parentOf(node)
  return isWrapper(parent) && parent.expression === node ? withWrappers(parent) : node
}

/** The text of `'a'` or of a template with no holes. */
export function stringValue(node: t.Node | null | undefined): string | undefined {
  const inner = node ? unwrap(node) : undefined
  if (inner?.type === 'StringLiteral') return inner.value
  if (inner?.type === 'TemplateLiteral' && inner.expressions.length === 0) return inner.quasis[0]?.value.cooked
  return undefined
}

/** The key in `a.key`, `a['key']`, `{ key: 1 }` or a class member, when it is written out. */
export function keyName(node: t.Node): string | undefined {
  const key = isMember(node) ? node.property : 'key' in node ? node.key : undefined
  if (!key) return undefined
  return key.type === 'Identifier' && !('computed' in node && node.computed) ? key.name : stringValue(key)
}

/** The `node.key` that reads from `node`. */
export function memberOn(node: t.Node): Member | undefined {
  const outer = withWrappers(node)
  const parent = parentOf(outer)
  return isMember(parent) && parent.object === outer ? parent : undefined
}

/** The `node(...)` that calls `node`. */
export function callOf(node: t.Node): Call | undefined {
  const outer = withWrappers(node)
  const parent = parentOf(outer)
  return isCall(parent) && parent.callee === outer ? parent : undefined
}

/** The `const target = node` that `node` initialises. */
export function declaratorOf(node: t.Node): t.VariableDeclarator | undefined {
  const outer = withWrappers(node)
  const parent = parentOf(outer)
  return parent?.type === 'VariableDeclarator' && parent.init === outer ? parent : undefined
}

/** The last name in what is called: `useEffect` for `React.useEffect()`. */
export function calleeName(call: Call): string | undefined {
  const callee = unwrap(call.callee)
  return callee.type === 'Identifier' ? callee.name : isMember(callee) ? keyName(callee) : undefined
}

/** The `map` of `list.map()`. A call of a plain name has none. */
export function methodName(call: Call): string | undefined {
  const callee = unwrap(call.callee)
  return isMember(callee) ? keyName(callee) : undefined
}

/** The value of `key` in an object literal. */
export function propertyValue(object: t.ObjectExpression, key: string): t.Node | undefined {
  const property = object.properties.findLast((candidate) => keyName(candidate) === key)
  return property?.type === 'ObjectProperty' ? property.value : property
}

function returnsBelow(node: t.Node | null | undefined): t.ReturnStatement[] {
  if (node?.type === 'ReturnStatement') return [node]
  // Only a function can put a statement inside an expression.
  if (!node || !/(Statement|SwitchCase|CatchClause)$/.test(node.type)) return []
  return VISITOR_KEYS[node.type]!.flatMap((key) => node[key as keyof t.Node] as unknown as t.Node).flatMap(returnsBelow)
}

/** Those that take an argument: TypeScript's `this: Type` is none. */
export const parametersOf = (fn: t.Function): t.Node[] =>
  fn.params.filter((param) => param.type !== 'Identifier' || param.name !== 'this')

/** The function's own `return` statements, without those of functions inside it. */
export const returnsOf = (fn: t.Function): t.ReturnStatement[] => returnsBelow(fn.body)

/** The expressions that the function can return. */
export const returnedValues = (fn: t.Function): t.Node[] =>
  fn.body.type === 'BlockStatement' ? returnsOf(fn).flatMap(({ argument }) => argument ?? []) : [fn.body]

/** Whether the node is assigned to, incremented or deleted. */
export function isWritten(node: t.Node): boolean {
  const outer = withWrappers(node)
  const parent = parentOf(outer)
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === outer
    case 'UnaryExpression':
      return parent.operator === 'delete'
    case 'ObjectProperty':
      return parent.value === outer && parentOf(parent)?.type === 'ObjectPattern'
    default:
      return parent?.type === 'UpdateExpression' || parent?.type === 'ArrayPattern' || parent?.type === 'RestElement'
  }
}

/** The names that a declaration's target introduces: `a` and `c` for `{ a, b: [c] }`. */
export function boundIdentifiers(target: t.Node | null | undefined): t.Identifier[] {
  switch (target?.type) {
    case 'Identifier':
      return [target]
    case 'ObjectPattern':
      return target.properties.flatMap((item) => boundIdentifiers(item.type === 'RestElement' ? item : item.value))
    case 'ArrayPattern':
      return target.elements.flatMap(boundIdentifiers)
    case 'AssignmentPattern':
      return boundIdentifiers(target.left)
    case 'RestElement':
      return boundIdentifiers(target.argument)
    case 'TSParameterProperty':
      return boundIdentifiers(target.parameter)
    default:
      return []
  }
}

/** The type that is written on a name or a pattern. */
export const annotationOf = (node: t.Node | undefined): t.Node | undefined =>
  node && 'typeAnnotation' in node && node.typeAnnotation?.type === 'TSTypeAnnotation'
    ? node.typeAnnotation.typeAnnotation
    : undefined

/** The top-level statement that is, or holds, `node`. */
export const moduleStatementOf = (node: t.Node): t.Statement =>
  (parentOf(node)?.type === 'Program'
    ? node
    : closest(node, (outer) => parentOf(outer)?.type === 'Program')) as t.Statement
