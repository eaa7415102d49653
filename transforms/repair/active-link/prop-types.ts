import type * as t from '@babel/types'
import type { Binding } from '../../../lib/source/bindings.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { quoted } from '../../../lib/source/style.js'
import { annotationOf, callOf, isCall, isFunction, isWritten, keyName, parentOf } from '../../../lib/source/tree.js'

function memberType(file: SourceFile, type: string, key: string): string {
  const own = new RegExp(`^(?:Readonly<)?\\{[^]*?\\b${key}: ([\\w[\\]]+|Promise<\\{[^{}]*\\}>)\\s*[;,}\\n]`).exec(type)
  return own?.[1] ?? `${type}[${quoted(key, file.style)}]`
}

function typeOfValue(file: SourceFile, value: t.Node): string | undefined {
  if (value.type === 'TemplateLiteral') return 'string'
  if (value.type === 'AwaitExpression') {
    const type = typeOfValue(file, value.argument)
    return type && (/^Promise<([^]*)>$/.exec(type)?.[1] ?? `Awaited<${type}>`)
  }
  if (isCall(value))
    return file.bindingOf(value.callee)?.scope === file.program
      ? `ReturnType<typeof ${file.textOf(value.callee)}>`
      : undefined
  if (value.type === 'MemberExpression') {
    const type = keyName(value) === undefined ? undefined : typeOfValue(file, value.object)
    return type && memberType(file, type, keyName(value)!)
  }
  const binding = file.bindingOf(value)
  return binding && typeOfTarget(file, binding.identifier)
}

function typeOfTarget(file: SourceFile, target: t.Node): string | undefined {
  const annotation = annotationOf(target)
  if (annotation) return file.textOf(annotation)
  const parent = parentOf(target)!
  if (parent.type === 'VariableDeclarator') return parent.init ? typeOfValue(file, parent.init) : undefined
  const key = parent.type === 'ObjectProperty' ? keyName(parent) : undefined
  const whole = key === undefined ? undefined : typeOfTarget(file, parentOf(parent)!)
  return whole && memberType(file, whole, key!)
}

/** The type of a variable as a prop of a client component: empty in JavaScript, undefined if it cannot be one. */
export function propTypeOf(file: SourceFile, { name, identifier, references }: Binding): string | undefined {
  const isCode = isFunction(file.resolve(identifier)) || references.some((item) => callOf(item) || isWritten(item))
  if (isCode || /^(children|props)$/.test(name)) return undefined
  return file.isTypeScript ? typeOfTarget(file, identifier) : ''
}
