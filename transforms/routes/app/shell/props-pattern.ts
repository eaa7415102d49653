import type * as t from '@babel/types'
import { Edits } from '../../../../lib/source/edits.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import {
  contains,
  declaratorOf,
  isWritten,
  keyName,
  memberOn,
  parametersOf,
  parentOf,
} from '../../../../lib/source/tree.js'
import { removeAll } from '../../../shared/edits/prune.js'

/** `props.key`, in code or as a tag. */
function readOn(reference: t.Node): { node: t.Node; key?: string } | undefined {
  const parent = parentOf(reference)!
  if (parent.type === 'JSXMemberExpression') return { node: parent, key: parent.property.name }
  const member = memberOn(reference)
  return member && !isWritten(member) ? { node: member, key: keyName(member) } : undefined
}

/**
 * The file with a component that takes its props apart in its parameter, where it read `props.Component` or had
 * `const { Component } = props`. Undefined if it does so already, never reads `Component`, or uses the props whole.
 */
export function withPropsPattern(file: SourceFile, fn: t.Function): string | undefined {
  const [param] = parametersOf(fn)
  if (param?.type !== 'Identifier') return undefined
  const edits = new Edits(file)
  const fields = new Map<string, string>()
  const statements: t.Node[] = []
  const isFree = (name: string): boolean =>
    !file.referencesIn(fn).some((other) => other.name === name) &&
    !file.bindings.some((other) => other.name === name && contains(fn, other.identifier))
  for (const reference of file.bindingOf(param)!.references) {
    const read = readOn(reference)
    const declarator = declaratorOf(read?.node ?? reference)
    const statement = declarator && (parentOf(declarator) as t.VariableDeclaration)
    const isAlias =
      statement?.kind === 'const' && statement.declarations.length === 1 && parentOf(statement) === fn.body
    const aliases = !isAlias
      ? []
      : read
        ? [declarator!.id]
        : declarator!.id.type === 'ObjectPattern'
          ? declarator!.id.properties
          : []
    for (const alias of aliases) {
      const key = read ? read.key : keyName(alias)
      if (key === undefined || fields.has(key) || file.referencesIn(alias).length > 0) return undefined
      const text = file.textOf(alias)
      fields.set(key, read && text !== key ? `${key}: ${text}` : text)
    }
    if (aliases.length > 0) statements.push(statement!)
    else if (!read?.key || !isFree(read.key) || (fields.get(read.key) ?? read.key) !== read.key) return undefined
    else {
      fields.set(read.key, read.key)
      edits.replace(read.node, read.key)
    }
  }
  if (!fields.has('Component')) return undefined
  const pattern = `{ ${[...fields.values()].join(', ')} }`
  edits.replace(
    { start: param.start, end: param.start! + param.name.length },
    param.start === fn.start ? `(${pattern})` : pattern,
  )
  removeAll(edits, statements)
  return edits.toString()
}
