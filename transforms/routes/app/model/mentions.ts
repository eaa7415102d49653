import type * as t from '@babel/types'
import type { Located } from '../../../../lib/analysis/modules.js'
import { attributeName } from '../../../../lib/source/attributes.js'
import { originOf } from '../../../../lib/source/imported.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { contains, keyName } from '../../../../lib/source/tree.js'

const KEYED = [
  'MemberExpression',
  'OptionalMemberExpression',
  'ObjectProperty',
  'ObjectMethod',
  'ClassProperty',
  'ClassMethod',
] as const

/** Whether the code names a property of any object: `x.key`, `{ key }`, `<X key />` or the string `'key'`. */
export function mentionsKey({ file, node: root }: Located, key: string): boolean {
  const mentions = [
    ...KEYED.flatMap((type): t.Node[] => file.nodes(type)).filter((node) => keyName(node) === key),
    ...file.nodes('JSXAttribute').filter((node) => attributeName(node) === key),
    ...file.nodes('StringLiteral').filter(({ value }) => value === key),
  ]
  return mentions.some((node) => contains(root, node))
}

export const fileMentionsKey = (file: SourceFile, key: string): boolean =>
  mentionsKey({ file, node: file.program }, key)

/** The name of a type in the module that exports it: `ReactNode`, also for `React.ReactNode`. A type of the file has none. */
export function importedTypeName(file: SourceFile, type: t.Node | undefined): string | undefined {
  if (type?.type !== 'TSTypeReference') return undefined
  const { typeName } = type
  if (typeName.type === 'TSQualifiedName') return typeName.right.name
  return originOf(file, typeName)?.name ?? file.globalName(typeName)
}
