import type * as t from '@babel/types'
import { exportName } from './imported.js'
import type { SourceFile } from './source-file.js'
import { boundIdentifiers, isCall, isFunction } from './tree.js'

export interface Export {
  name: string
  statement: t.ExportNamedDeclaration | t.ExportDefaultDeclaration
  /** An identifier, or for `export default` what follows it. */
  value: t.Node
  /** The specifier, in `export { a as b }`. */
  specifier?: t.Node
  /** The module, in `export { a } from './b'`. */
  source?: string
  isType: boolean
}

function exportsOfStatement(statement: t.Statement): Export[] {
  if (statement.type === 'ExportDefaultDeclaration') {
    return [{ name: 'default', statement, value: statement.declaration, isType: false }]
  }
  if (statement.type !== 'ExportNamedDeclaration') return []
  const { declaration, specifiers, source } = statement
  const isType = statement.exportKind === 'type'
  if (declaration) {
    const targets = declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration]
    return targets
      .flatMap((target) => boundIdentifiers('id' in target ? target.id : undefined))
      .map((value) => ({ name: value.name, statement, value, isType }))
  }
  return specifiers.map((specifier) => ({
    name: exportName(specifier.exported),
    statement,
    value: specifier.type === 'ExportSpecifier' ? specifier.local : specifier,
    specifier,
    source: source?.value,
    isType: isType || (specifier.type === 'ExportSpecifier' && specifier.exportKind === 'type'),
  }))
}

export const exportsOf = (file: SourceFile): Export[] => file.program.body.flatMap(exportsOfStatement)

export const findExport = (file: SourceFile, name: string): Export | undefined =>
  exportsOf(file).find((item) => item.name === name)

export const isClass = (node: t.Node | undefined): node is t.Class =>
  node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression'

/** The function or class behind an expression, through HOCs: `App` in `withRedux(store)(App)`. */
export function componentBehind(
  file: SourceFile,
  node: t.Node,
  seen = new Set<t.Node>(),
): t.Function | t.Class | undefined {
  const value = file.resolve(node)
  if (isFunction(value) || isClass(value)) return value
  if (!isCall(value) || !value.arguments[0] || seen.has(value)) return undefined
  return componentBehind(file, value.arguments[0], seen.add(value))
}

/** The component that the file exports by default, if the file also defines it. */
export function defaultComponent(file: SourceFile): t.Function | t.Class | undefined {
  const main = findExport(file, 'default')
  return main && !main.source ? componentBehind(file, main.value) : undefined
}
