import type * as t from '@babel/types'
import { babelParser } from '../babel.js'

/** A node of either dialect, while it is translated. */
export interface Tree {
  type: string
  start: number
  end: number
  [field: string]: unknown
}

/** Syntax with no translation here. Babel parses the file instead. */
export class Untranslated extends Error {}

const words = (text: string): string[] => text.trim().split(/\s+/)

/** The types that differ between the dialects in no more than the fields below. */
export const ALIKE = new Set(
  words(`
  ArrayExpression ArrayPattern ArrowFunctionExpression AssignmentExpression AssignmentPattern AwaitExpression
  BinaryExpression BreakStatement CatchClause ClassBody ClassDeclaration ClassExpression ConditionalExpression
  ContinueStatement DebuggerStatement DoWhileStatement EmptyStatement
  ExportSpecifier ExpressionStatement ForInStatement ForOfStatement ForStatement FunctionDeclaration FunctionExpression
  IfStatement ImportDefaultSpecifier ImportNamespaceSpecifier ImportSpecifier LabeledStatement
  LogicalExpression MetaProperty NewExpression ObjectExpression ObjectPattern ParenthesizedExpression RestElement
  ReturnStatement SequenceExpression SpreadElement Super SwitchCase SwitchStatement TaggedTemplateExpression
  TemplateLiteral ThisExpression ThrowStatement TryStatement UnaryExpression UpdateExpression VariableDeclaration
  VariableDeclarator WhileStatement YieldExpression Identifier

  JSXClosingElement JSXClosingFragment JSXElement JSXEmptyExpression JSXExpressionContainer JSXFragment JSXIdentifier
  JSXMemberExpression JSXNamespacedName JSXOpeningElement JSXOpeningFragment JSXSpreadAttribute

  TSAnyKeyword TSArrayType TSAsExpression TSBigIntKeyword TSBooleanKeyword TSConditionalType TSIndexSignature
  TSIndexedAccessType TSInferType TSInterfaceBody TSInterfaceDeclaration TSIntersectionType TSLiteralType
  TSNeverKeyword TSNonNullExpression TSNullKeyword TSNumberKeyword TSObjectKeyword TSOptionalType TSParameterProperty
  TSParenthesizedType TSPropertySignature TSQualifiedName TSRestType TSSatisfiesExpression TSStringKeyword
  TSSymbolKeyword TSThisType TSTupleType TSTypeAliasDeclaration TSTypeAnnotation TSTypeLiteral TSTypeOperator
  TSTypeParameterDeclaration TSTypeParameterInstantiation TSTypePredicate TSTypeQuery TSTypeReference
  TSUndefinedKeyword TSUnionType TSUnknownKeyword TSVoidKeyword TSEnumMember TSNamedTupleMember TSModuleBlock`),
)

export const RENAMED: Record<string, string | undefined> = {
  typeArguments: 'typeParameters',
  superTypeArguments: 'superTypeParameters',
}

/** Babel leaves these fields out when they are null, false or empty. */
export const SPARSE = new Set(
  words(`
  abstract accessibility const declare decorators default definite expression extends implements in initializer
  optional out override phase readonly returnType superTypeArguments typeAnnotation typeArguments typeParameters
  directive static value`),
)

const entities = new Map<string, string>()

function decodeEntity(entity: string): string {
  if (!entities.has(entity)) {
    const [text] = (babelParser().parseExpression(`<>${entity}</>`, { plugins: ['jsx'] }) as t.JSXFragment).children
    entities.set(entity, (text as t.JSXText).value)
  }
  return entities.get(entity)!
}

/** oxc leaves the entities of JSX as they are written. */
export const decodeEntities = (raw: string): string => (raw.includes('&') ? raw.replace(/&#?\w+;/g, decodeEntity) : raw)

/** After `extends` or `implements`, Babel reads `a.B` as the name of a type. */
export function asTypeName(node: Tree): Tree {
  if (node.type !== 'MemberExpression') return node
  const { start, end, object, property } = node
  return { type: 'TSQualifiedName', start, end, left: asTypeName(object as Tree), right: property }
}

/** In `a?.b.c`, Babel marks every link from the `?.` on, where ESTree wraps the chain. */
export function isInChain(node: Tree): boolean {
  if (node.type === 'TSNonNullExpression') return isInChain(node.expression as Tree)
  const inner = node.type === 'MemberExpression' ? node.object : node.type === 'CallExpression' && node.callee
  return Boolean(inner) && (node.optional === true || isInChain(inner as Tree))
}
