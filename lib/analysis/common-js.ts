// Which statements of a CommonJS module make one export.
import type * as t from '@babel/types'
import { outlineOf, rootOf, type Unit } from '../source/outline.js'
import type { SourceFile } from '../source/source-file.js'
import { isCall, isMember, keyName, memberOn, parentOf, stringValue } from '../source/tree.js'
import { isModuleExports } from './exports.js'

const isExportsObject = (file: SourceFile, node: t.Node | undefined): boolean =>
  !!node && (file.isGlobal(node, 'exports') || isModuleExports(file, node))

export const isCommonJs = (file: SourceFile): boolean =>
  file
    .nodes('AssignmentExpression')
    .some(({ left }) => ['module', 'exports'].some((name) => file.isGlobal(rootOf(left), name)))

/** The `a` of `exports.a`, of `exports.a.b` and of `Object.defineProperty(exports, 'a', …)`. */
function exportNamedBy(file: SourceFile, node: t.Node): string | undefined {
  if (isCall(node)) return isExportsObject(file, node.arguments[0]) ? stringValue(node.arguments[1]) : undefined
  if (!isMember(node)) return undefined
  return isExportsObject(file, node.object) ? keyName(node) : exportNamedBy(file, node.object)
}

/** The exports that a statement sets. `exports.a = exports.b = void 0` sets two. */
export function exportsSetBy(file: SourceFile, unit: Unit): string[] {
  const namesIn = (node: t.Node | null | undefined): string[] => {
    if (node?.type === 'AssignmentExpression') return [exportNamedBy(file, node.left) ?? [], namesIn(node.right)].flat()
    return (isCall(node) && [exportNamedBy(file, node) ?? []].flat()) || []
  }
  if (unit.type === 'VariableDeclaration') return unit.declarations.flatMap(({ init }) => namesIn(init))
  return unit.type === 'ExpressionStatement' ? namesIn(unit.expression) : []
}

/** The statements that set an export. Undefined if the module does not spell it out, as after `module.exports = make()`. */
export function unitsSetting(file: SourceFile, name: string): Unit[] | undefined {
  const units = outlineOf(file).units.filter((unit) => exportsSetBy(file, unit).includes(name))
  return units.length > 0 ? units : undefined
}

/** The exports of its own module that a statement reads, as TypeScript's output does: `exports.Card(props)`. */
export function ownExportsReadBy(file: SourceFile, unit: Unit): string[] {
  return outlineOf(file)
    .referencesOf(unit)
    .flatMap((reference) => {
      const member = file.isGlobal(reference, 'exports') ? memberOn(reference) : undefined
      const parent = member && parentOf(member)
      return !member || (parent?.type === 'AssignmentExpression' && parent.left === member)
        ? []
        : (keyName(member) ?? [])
    })
}
