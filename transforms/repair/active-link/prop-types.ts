import type * as t from '@babel/types'
import type { Binding } from '../../../lib/source/bindings.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { quoted } from '../../../lib/source/style.js'
import { annotationOf, callOf, isCall, isFunction, isWritten, keyName, parentOf } from '../../../lib/source/tree.js'
import { keyReadBy } from '../../../lib/analysis/written.js'

/** A type as new code would spell it, with its node where the file has one. */
interface TypeText {
  text: string
  node?: t.Node
}

const writtenType = (file: SourceFile, node: t.Node): TypeText => ({ text: file.textOf(node), node })

/** The `T` of `Promise<T>`, for the name `Promise`. */
function argumentOf(file: SourceFile, type: t.Node | undefined, name: string): t.Node | undefined {
  return type?.type === 'TSTypeReference' && file.isGlobal(type.typeName, name)
    ? type.typeParameters?.params[0]
    : undefined
}

function memberType(file: SourceFile, { text, node }: TypeText, key: string): TypeText {
  const shape = argumentOf(file, node, 'Readonly') ?? node
  const member = shape?.type === 'TSTypeLiteral' ? shape.members.find((item) => keyName(item) === key) : undefined
  const own = member?.type === 'TSPropertySignature' && !member.optional ? annotationOf(member) : undefined
  return own ? writtenType(file, own) : { text: `${text}[${quoted(key, file.style)}]` }
}

function typeOfValue(file: SourceFile, value: t.Node): TypeText | undefined {
  if (value.type === 'TemplateLiteral') return { text: 'string' }
  if (value.type === 'AwaitExpression') {
    const type = typeOfValue(file, value.argument)
    const result = argumentOf(file, type?.node, 'Promise')
    return type && (result ? writtenType(file, result) : { text: `Awaited<${type.text}>` })
  }
  if (isCall(value))
    return file.bindingOf(value.callee)?.scope === file.program
      ? { text: `ReturnType<typeof ${file.textOf(value.callee)}>` }
      : undefined
  if (value.type === 'MemberExpression') {
    const type = keyName(value) === undefined ? undefined : typeOfValue(file, value.object)
    return type && memberType(file, type, keyName(value)!)
  }
  const binding = file.bindingOf(value)
  return binding && typeOfTarget(file, binding.identifier)
}

function typeOfTarget(file: SourceFile, target: t.Node): TypeText | undefined {
  const annotation = annotationOf(target)
  if (annotation) return writtenType(file, annotation)
  const parent = parentOf(target)!
  if (parent.type === 'VariableDeclarator') return parent.init ? typeOfValue(file, parent.init) : undefined
  const key = parent.type === 'ObjectProperty' ? keyName(parent) : undefined
  const whole = key === undefined ? undefined : typeOfTarget(file, parentOf(parent)!)
  return whole && memberType(file, whole, key!)
}

/** The type of a variable as a prop of a client component: empty in JavaScript, undefined if it cannot be one. */
export function propTypeOf(file: SourceFile, { kind, identifier, references }: Binding): string | undefined {
  const isCode = isFunction(file.resolve(identifier)) || references.some((item) => callOf(item) || isWritten(item))
  // A layout's `children` are the page, also inside its whole props or the rest of them.
  const key = keyReadBy(file, identifier)
  if (isCode || key === 'children' || (kind === 'param' && key === undefined)) return undefined
  return file.isTypeScript ? typeOfTarget(file, identifier)?.text : ''
}
