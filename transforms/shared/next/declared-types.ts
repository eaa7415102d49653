import type * as t from '@babel/types'
import { originOf } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { annotationOf, declaratorOf, isFunction, keyName, parentOf } from '../../../lib/source/tree.js'

interface Declared {
  type: t.Node
  isOptional: boolean
}

/** The members of a type literal, or of an interface or alias of this file. */
function membersOf(file: SourceFile, type: t.Node | undefined): t.Node[] {
  const named = type?.type === 'TSTypeReference' ? file.bindingOf(type.typeName)?.declaration : undefined
  if (named?.type === 'TSInterfaceDeclaration') return named.body.body
  const literal = named?.type === 'TSTypeAliasDeclaration' ? named.typeAnnotation : type
  return literal?.type === 'TSTypeLiteral' ? literal.members : []
}

const COMPONENT_TYPES = /^(FC|FunctionComponent|NextPage)$/

/** The `FC` of `React.FC`, and of `import { FC as Component }`. */
const exportedNameOf = (file: SourceFile, type: t.TSEntityName): string | undefined =>
  type.type === 'TSQualifiedName' ? type.right.name : originOf(file, type)?.name

/** `Props` in `({ to }: Props) => …` and in `const Card: FC<Props> = ({ to }) => …`. */
function typeOfPattern(file: SourceFile, pattern: t.Node): t.Node | undefined {
  const fn = parentOf(pattern)
  const type = isFunction(fn) && fn.params[0] === pattern ? annotationOf(declaratorOf(fn)?.id) : undefined
  const isComponent =
    type?.type === 'TSTypeReference' && COMPONENT_TYPES.test(exportedNameOf(file, type.typeName) ?? '')
  return annotationOf(pattern) ?? (isComponent ? type.typeParameters?.params[0] : undefined)
}

function declaredOf(file: SourceFile, node: t.Node): Declared | undefined {
  if (node.type === 'ParenthesizedExpression') return declaredOf(file, node.expression)
  if (node.type === 'TSAsExpression') return { type: node.typeAnnotation, isOptional: false }
  const identifier = file.bindingOf(node)?.identifier
  const own = annotationOf(identifier)
  if (!identifier || own) return own && { type: own, isOptional: !!identifier?.optional }

  const parent = parentOf(identifier)!
  const property = parent.type === 'AssignmentPattern' ? parentOf(parent)! : parent
  if (property.type !== 'ObjectProperty') return undefined
  const members = membersOf(file, typeOfPattern(file, parentOf(property)!))
  const member = members.find((item) => keyName(item) === keyName(property))
  const type = annotationOf(member)
  return member?.type === 'TSPropertySignature' && type ? { type, isOptional: !!member.optional } : undefined
}

/** The type that the file writes out for a cast, a variable or a destructured prop, unless the value may be missing. */
export function declaredType(file: SourceFile, node: t.Node): t.Node | undefined {
  const declared = declaredOf(file, node)
  return declared && !declared.isOptional ? declared.type : undefined
}

/** Whether the value is a string where it is present, which is enough where the old router demanded one. */
export const isDeclaredString = (file: SourceFile, node: t.Node): boolean =>
  declaredOf(file, node)?.type.type === 'TSStringKeyword'
