// One prop of a function component: where the component reads it, and how to take it out of its signature.
import type * as t from '@babel/types'
import { exportsOf } from '../../lib/source/module-exports.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { removeStatement, rewriteList, wholeLines } from '../../lib/source/statements.js'
import {
  annotationOf,
  declaratorOf,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  stringValue,
} from '../../lib/source/tree.js'
import type { Rewrite } from '../shared/helpers/rewrite.js'

export interface TakenProp {
  file: SourceFile
  component: t.Function
  /** Its variable, where a pattern declares one. Otherwise the uses are `props.router`. */
  name?: string
  uses: t.Node[]
  property?: t.ObjectProperty
  /** Its member in the type of the props, with all the members of that type. */
  typed?: { member: t.Node; members: t.Node[]; list?: t.Node }
}

/** The members of a type that is written in place, or declared in the file for this component alone. */
function membersOf(file: SourceFile, type: t.Node): t.Node[] | undefined {
  if (type.type === 'TSTypeLiteral') return type.members
  const binding = type.type === 'TSTypeReference' ? file.bindingOf(type.typeName) : undefined
  if (binding?.references.length !== 1 || exportsOf(file).some(({ name }) => name === binding.name)) return undefined
  const { declaration } = binding
  if (declaration.type === 'TSInterfaceDeclaration')
    return declaration.extends?.length ? undefined : declaration.body.body
  return declaration.type === 'TSTypeAliasDeclaration' ? membersOf(file, declaration.typeAnnotation) : undefined
}

const nameOf = (key: t.Node): string | undefined => (key.type === 'Identifier' ? key.name : stringValue(key))

/** Null if the props have a type from which the member cannot be taken. */
function typeOf(file: SourceFile, component: t.Function, prop: string): TakenProp['typed'] | null {
  const outer = annotationOf(declaratorOf(component)?.id)
  const list = outer?.type === 'TSTypeReference' ? (outer.typeParameters ?? undefined) : undefined
  const own = annotationOf(component.params[0])
  if (!own && !outer) return undefined
  const type = own ?? list?.params[0]
  const members = type && !(own && outer) ? membersOf(file, type) : undefined
  const member = members?.find((item) => item.type === 'TSPropertySignature' && nameOf(item.key) === prop)
  return member ? { member, members: members!, list } : null
}

/** Undefined unless every read of the prop can be seen. */
export function takenProp(file: SourceFile, component: t.Function, prop: string): TakenProp | undefined {
  const [param] = component.params
  const typed = typeOf(file, component, prop)
  const whole = file.bindingOf(param)?.references ?? []
  const patterns = param?.type === 'ObjectPattern' ? [param] : whole.flatMap((use) => declaratorOf(use)?.id ?? [])
  const members = whole.flatMap((use) => memberOn(use) ?? [])
  const properties = patterns.flatMap((pattern): t.Node[] =>
    pattern.type === 'ObjectPattern' ? pattern.properties : [pattern],
  )
  const isSeen =
    whole.every((use) => memberOn(use) ?? declaratorOf(use)) &&
    [...members, ...properties].every((item) => keyName(item))
  if (typed === null || component.params.length !== 1 || !isSeen) return undefined

  const reads = [...members, ...properties].filter((item) => keyName(item) === prop)
  const [first] = reads
  if (first?.type !== 'ObjectProperty') {
    return first && reads.every((read) => read.type !== 'ObjectProperty')
      ? { file, component, uses: reads, typed }
      : undefined
  }
  // An empty pattern would be left, with a type that callers need.
  if (properties.length === 1 && typed && typed.members.length > 1 && !typed.list) return undefined
  const binding = reads.length === 1 ? file.bindingOf(first.value) : undefined
  const isOwnVariable = binding && binding.scope === component && !binding.references.some(isWritten)
  return isOwnVariable
    ? { file, component, name: binding.name, uses: binding.references, property: first, typed }
    : undefined
}

export function removeProp({ edits }: Rewrite, { file, component, uses, property, typed }: TakenProp): void {
  const param = component.params[0]!
  const pattern = property && (parentOf(property) as t.ObjectPattern)
  const isAlone = !pattern || pattern.properties.length === 1
  const mentions = file.bindingOf(param)?.references.length ?? 1
  const isLastRead = isAlone && mentions === (pattern ? 1 : uses.length)
  if (pattern && !isAlone) rewriteList(edits, pattern.properties, new Map([[property, []]]))
  else if (pattern && pattern !== param) removeStatement(edits, parentOf(parentOf(pattern)!)!)

  // Callers may still give props that only the type names.
  if (isLastRead && (!typed || typed.members.length === 1 || typed.list)) {
    const hasParentheses = file.text.slice(component.start!, param.start!).includes('(')
    edits.replace(param, hasParentheses ? '' : '()')
    if (typed?.list && typed.members.length === 1) return edits.remove(typed.list)
    if (!typed?.list) return
  }
  if (typed) edits.remove(wholeLines(file, typed.member))
}
