import type * as t from '@babel/types'
import type { Binding } from '../../../lib/source/bindings.js'
import { bindingsFrom } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName, memberOn, parentOf } from '../../../lib/source/tree.js'

/** One place where a file uses an export of `next/router`, under any local name. */
export interface Mention {
  /** The export, or '*' where the whole module is passed on. */
  name: string
  node: t.Node
  binding: Binding
}

export function findMentions(file: SourceFile): Mention[] {
  return bindingsFrom(file, 'next/router').flatMap(({ binding, name }) =>
    binding.references.map((node): Mention => {
      if (name !== '*') return { name, node, binding }
      const parent = parentOf(node)!
      if (parent.type === 'TSQualifiedName') return { name: parent.right.name, node: parent, binding }
      const member = memberOn(node)
      const key = member && keyName(member)
      return member && key ? { name: key, node: member, binding } : { name, node, binding }
    }),
  )
}
