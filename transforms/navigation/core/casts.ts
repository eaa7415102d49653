import type * as t from '@babel/types'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName, parentOf, withWrappers } from '../../../lib/source/tree.js'

/** The casts around an expression, innermost first. Parentheses and `!` change no type, and are left out. */
export function castsAround(node: t.Node): t.Node[] {
  const casts: t.Node[] = []
  for (let current = node; current !== withWrappers(node);) {
    current = parentOf(current)!
    if ('typeAnnotation' in current) casts.push(current)
  }
  return casts
}

/** Whether `string | string[] | undefined` can be cast to the type. */
function isQueryType(type: t.Node): boolean {
  if (type.type === 'TSUnionType') return type.types.some(isQueryType)
  if (type.type === 'TSArrayType') return type.elementType.type === 'TSStringKeyword'
  if (type.type === 'TSLiteralType') return type.literal.type === 'StringLiteral'
  return type.type === 'TSStringKeyword' || type.type === 'TSAnyKeyword'
}

function typeOfKey(file: SourceFile, type: t.Node, key: string): string | undefined {
  if (type.type === 'TSAnyKeyword') return 'any'
  const member = type.type === 'TSTypeLiteral' ? type.members.find((item) => keyName(item) === key) : undefined
  const own = member?.type === 'TSPropertySignature' ? member.typeAnnotation?.typeAnnotation : undefined
  if (!own || !isQueryType(own)) return undefined
  const hasUndefined = own.type === 'TSUnionType' && own.types.some((part) => part.type === 'TSUndefinedKeyword')
  return file.textOf(own) + ((member as t.TSPropertySignature).optional && !hasUndefined ? ' | undefined' : '')
}

/**
 * The type that `query as { id: string }` gives each key of a pattern. Empty with no cast,
 * and undefined for a cast that cannot be split by key.
 */
export function keyTypesOf(file: SourceFile, query: t.Node, pattern: t.ObjectPattern): Map<string, string> | undefined {
  const [cast, ...others] = castsAround(query)
  const types = new Map<string, string>()
  if (!cast) return types
  if (others.length > 0 || cast.type !== 'TSAsExpression') return undefined
  for (const property of pattern.properties) {
    const type = typeOfKey(file, cast.typeAnnotation, keyName(property)!)
    if (type === undefined) return undefined
    types.set(keyName(property)!, type)
  }
  return types
}
