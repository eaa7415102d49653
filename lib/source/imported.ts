import type * as t from '@babel/types'
import type { Binding } from './bindings.js'
import type { SourceFile } from './source-file.js'
import { isMember, keyName, parentOf, stringValue, unwrap } from './tree.js'

/** Where a name comes from. `name` is the export: 'default', or '*' for the whole module. */
export interface Origin {
  source: string
  name: string
}

/** The module that a `require('...')` call names. */
export function requiredSource(file: SourceFile, node: t.Node): string | undefined {
  return node.type === 'CallExpression' && file.isGlobal(node.callee, 'require')
    ? stringValue(node.arguments[0])
    : undefined
}

export const exportName = (node: t.Identifier | t.StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value

export function originOfBinding(file: SourceFile, { declaration, identifier }: Binding): Origin | undefined {
  const parent = parentOf(declaration)
  if (parent?.type === 'ImportDeclaration') {
    const source = parent.source.value
    if (declaration.type === 'ImportSpecifier') return { source, name: exportName(declaration.imported) }
    return { source, name: declaration.type === 'ImportDefaultSpecifier' ? 'default' : '*' }
  }
  if (declaration.type !== 'VariableDeclarator' || !declaration.init) return undefined
  const init = unwrap(declaration.init)
  const source = requiredSource(file, isMember(init) ? init.object : init)
  if (source === undefined) return undefined
  const property = parentOf(identifier)!
  const isDestructured = !isMember(init) && parentOf(property) === declaration.id
  const name = isDestructured
    ? keyName(property)
    : property !== declaration
      ? undefined
      : isMember(init)
        ? keyName(init)
        : '*'
  return name === undefined ? undefined : { source, name }
}

/** The export that an expression or a JSX tag names, under any local name: `useEffect`, `React.useEffect`. */
export function originOf(file: SourceFile, node: t.Node): Origin | undefined {
  const inner = unwrap(node)
  const binding = file.bindingOf(inner)
  if (binding) return originOfBinding(file, binding)
  if (!isMember(inner) && inner.type !== 'JSXMemberExpression') return undefined
  const object = originOf(file, inner.object)
  const name = inner.type === 'JSXMemberExpression' ? inner.property.name : keyName(inner)
  const isModule = object?.name === '*' || (object?.name === 'default' && object.source === 'react')
  return isModule && name !== undefined ? { source: object.source, name } : undefined
}

/** The origin as `source#name`, to match against a pattern. Empty for what is not imported. */
export function exportIdOf(file: SourceFile, node: t.Node): string {
  const origin = originOf(file, node)
  return origin ? `${origin.source}#${origin.name}` : ''
}

export function isImported(file: SourceFile, node: t.Node, source: string, ...names: string[]): boolean {
  const origin = originOf(file, node)
  return origin?.source.replace(/\.js$/, '') === source && names.includes(origin.name)
}

/** The file's bindings that come from one module, each with the export that it names. */
export function bindingsFrom(file: SourceFile, source: string): { binding: Binding; name: string }[] {
  return file.bindings.flatMap((binding) => {
    const origin = originOfBinding(file, binding)
    return origin?.source.replace(/\.js$/, '') === source ? [{ binding, name: origin.name }] : []
  })
}
