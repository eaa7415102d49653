import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { declaratorOf, isMember, keyName, memberOn, unwrap } from '../../../lib/source/tree.js'

export interface InternalRead {
  node: t.Node
  name: string
}

/** The keys that only the Pages Router fills. Under `app/`, `next.router` has the methods of `useRouter` alone. */
const PAGES_ONLY_KEYS: Record<string, RegExp> = {
  'history.state': /^(idx|key|url|as|options)$/,
  'next.router': /^(?!(push|replace|back|forward|prefetch)$)/,
}

/** Whether the node is the global of this name, bare or as a member of `window`. */
function isGlobalNamed(file: SourceFile, node: t.Node, name: string): boolean {
  const value = unwrap(node)
  return isMember(value)
    ? keyName(value) === name && file.isGlobal(unwrap(value.object), 'window')
    : file.isGlobal(value, name)
}

function keysRead(node: t.Node): string[] {
  const target = declaratorOf(node)?.id
  const readers = target?.type === 'ObjectPattern' ? target.properties : [memberOn(node)]
  return readers.flatMap((reader) => (reader && keyName(reader)) ?? [])
}

/** The reads of what the Pages Router keeps on `window`. */
export function readsOfInternals(project: Project, path: string): InternalRead[] {
  const mayRead = /__NEXT_DATA__|history\??\.state|next\??\.router/.test(project.text(path) ?? '')
  const file = mayRead ? project.source(path) : undefined
  if (!file) return []
  const members = [...file.nodes('MemberExpression'), ...file.nodes('OptionalMemberExpression')]
  const data = [
    ...members.filter((member) => keyName(member) === '__NEXT_DATA__'),
    ...file.referencesIn().filter((node) => file.isGlobal(node, '__NEXT_DATA__')),
  ]
  const state = Object.entries(PAGES_ONLY_KEYS).flatMap(([holder, keys]) => {
    const [owner, property] = holder.split('.')
    return members
      .filter((member) => keyName(member) === property && isGlobalNamed(file, member.object, owner!))
      .flatMap((node) => keysRead(node).flatMap((key) => (keys.test(key) ? { node, name: `${holder}.${key}` } : [])))
  })
  return [...data.map((node) => ({ node, name: '__NEXT_DATA__' })), ...state]
}
