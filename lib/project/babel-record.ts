import type * as t from '@babel/types'
import { isModuleExports } from '../analysis/exports.js'
import { exportName } from '../source/imported.js'
import { exportsOf } from '../source/module-exports.js'
import { lineOf, type SourceFile } from '../source/source-file.js'
import { isMember, keyName, unwrap } from '../source/tree.js'
import { SPECIFIER_HOLE, RecordBuilder, type ModuleRecord, type Specifier } from './module-record.js'

const isTypeKind = (kind: string | null | undefined): boolean => kind === 'type' || kind === 'typeof'

function importSpecifiers({ specifiers, importKind }: t.ImportDeclaration): Specifier[] {
  return specifiers.map((specifier) => {
    const isNamed = specifier.type === 'ImportSpecifier'
    const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*'
    return {
      imported: isNamed ? exportName(specifier.imported) : whole,
      as: specifier.local.name,
      isType: isTypeKind(importKind) || (isNamed && isTypeKind(specifier.importKind)),
    }
  })
}

function reExportSpecifiers({ specifiers, exportKind }: t.ExportNamedDeclaration): Specifier[] {
  return specifiers.map((specifier) => ({
    imported: specifier.type === 'ExportSpecifier' ? exportName(specifier.local) : '*',
    as: exportName(specifier.exported),
    isType: isTypeKind(exportKind) || (specifier.type === 'ExportSpecifier' && isTypeKind(specifier.exportKind)),
  }))
}

function addStatement(builder: RecordBuilder, statement: t.Statement): void {
  const line = lineOf(statement)
  if (statement.type === 'ImportDeclaration') {
    builder.addImport(statement.source.value, line, importSpecifiers(statement))
  } else if (statement.type === 'ExportNamedDeclaration' && statement.source) {
    builder.addReExport(statement.source.value, line, reExportSpecifiers(statement))
  } else if (statement.type === 'ExportAllDeclaration') {
    builder.addReExport(statement.source.value, line, [
      { imported: '*', as: '*', isType: isTypeKind(statement.exportKind) },
    ])
  } else if (statement.type === 'TSImportEqualsDeclaration') {
    const { moduleReference } = statement
    if (moduleReference.type === 'TSExternalModuleReference' && !isTypeKind(statement.importKind)) {
      builder.addCall('require', moduleReference.expression.value, line)
    }
  }
}

function specifierPattern(node: t.Node): string {
  const value = unwrap(node)
  if (value.type === 'StringLiteral') return value.value
  if (value.type === 'TemplateLiteral') return value.quasis.map((quasi) => quasi.value.cooked).join(SPECIFIER_HOLE)
  if (value.type !== 'BinaryExpression' || value.operator !== '+') return SPECIFIER_HOLE
  return specifierPattern(value.left) + specifierPattern(value.right)
}

function commonJsExports(file: SourceFile): string[] {
  return file.nodes('AssignmentExpression').flatMap(({ left, right }) => {
    if (isModuleExports(file, left)) {
      const properties = right.type === 'ObjectExpression' ? right.properties : []
      return ['default', ...properties.flatMap((property) => keyName(property) ?? [])]
    }
    const isOnExports = isMember(left) && (file.isGlobal(left.object, 'exports') || isModuleExports(file, left.object))
    return (isOnExports && keyName(left)) || []
  })
}

/** The record of any file that parses: Flow, CommonJS and computed specifiers too. */
export function babelRecord(file: SourceFile): ModuleRecord {
  const builder = new RecordBuilder()
  for (const statement of file.program.body) addStatement(builder, statement)
  for (const { name, value, source, isType } of exportsOf(file)) {
    if (source === undefined) builder.addExport(name, value.type === 'Identifier' && !isType ? value.name : undefined)
  }
  for (const name of commonJsExports(file)) builder.addExport(name)
  for (const call of file.nodes('CallExpression')) {
    const kind = call.callee.type === 'Import' ? 'dynamic' : file.isGlobal(call.callee, 'require') && 'require'
    const specifier = kind && call.arguments[0] && specifierPattern(call.arguments[0])
    // With no fixed start, a bundler cannot tell what is meant either.
    if (kind && specifier && !specifier.startsWith(SPECIFIER_HOLE)) builder.addCall(kind, specifier, lineOf(call))
  }
  return builder.finish((local) => file.topLevelBinding(local)?.references.length ?? Infinity)
}
