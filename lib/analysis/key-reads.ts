import type * as t from '@babel/types'
import { valueAt, type Value } from './value.js'
import type { Values } from './values.js'
import type { SourceFile } from '../source/source-file.js'
import { isWritten, keyName, methodName, parentOf, type Call } from '../source/tree.js'

/** The members and calls that lead to a value which is not written out: `useRouter().locale`, `nextUrl.pathname`. */
export const pathOf = ({ library, global, path }: Value): string => library?.name ?? global ?? path ?? ''

/** The key under which the callee was found, also if it has since got another name: `const { rewrite: go } = Response`. */
export function calledKeysOf(values: Values, file: SourceFile, call: Call): string[] {
  const method = methodName(call)
  return method ? [method] : values.of(valueAt(file, call.callee)).map((callee) => pathOf(callee).split('.').at(-1)!)
}

export interface KeyRead {
  node: t.Node
  candidates: Value[]
}

/** Each `object.key` and `{ key } = object` of a file with one of these keys, and what it can give. */
export function keyReadsIn(values: Values, file: SourceFile, keys: string[]): KeyRead[] {
  const hasKey = (node: t.Node): boolean => keys.includes(keyName(node) ?? '')
  const members = [...file.nodes('MemberExpression'), ...file.nodes('OptionalMemberExpression')]
  const unpacked = file.nodes('ObjectProperty').filter((node) => parentOf(node)!.type === 'ObjectPattern')
  const readAt = (node: t.Node, value: t.Node): KeyRead => ({ node, candidates: values.of(valueAt(file, value)) })
  return [
    ...members.filter((node) => hasKey(node) && !isWritten(node)).map((node) => readAt(node, node)),
    ...unpacked
      .filter(hasKey)
      .map((node) => readAt(node, node.value.type === 'AssignmentPattern' ? node.value.left : node.value)),
  ]
}
