import type * as t from '@babel/types'
import { attributeName } from '../../../../lib/source/attributes.js'
import { Edits, type Part } from '../../../../lib/source/edits.js'
import { dependencyListOf, isEffectCall } from '../../../../lib/source/hooks.js'
import { exportIdOf } from '../../../../lib/source/imported.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { removeStatement, replaceStatement, rewriteList } from '../../../../lib/source/statements.js'
import {
  isCall,
  isFunction,
  isMember,
  isWritten,
  parentOf,
  stringValue,
  withWrappers,
} from '../../../../lib/source/tree.js'

/** Stands for a prop that no moved page supplies, until the code around it is simplified. */
export const ABSENT = '__absent__'

const OPTIONAL_PROPS = new Set(['next-auth/react#SessionProvider session', '@tanstack/react-query#Hydrate state'])

/** Replaces a reference, also where it is the shorthand `{ name }`. */
export function replaceValue(edits: Edits, node: t.Node, ...parts: Part[]): void {
  const parent = parentOf(node)
  const isShorthand = parent?.type === 'ObjectProperty' && parent.shorthand
  edits.replace(node, isShorthand ? `${edits.file.textOf(node)}: ` : '', ...parts)
}

function dropStatement(edits: Edits, statement: t.Node): void {
  const block = parentOf(statement)!
  const call = isFunction(parentOf(block)) ? parentOf(parentOf(block)!) : undefined
  const isWholeEffect =
    block.type === 'BlockStatement' && block.body.length === 1 && isCall(call) && isEffectCall(edits.file, call)
  removeStatement(edits, isWholeEffect ? parentOf(call)! : statement)
}

/** Makes one edit to the code around an absent value, if any makes it simpler. */
function simplify(edits: Edits, reference: t.Node): void {
  const { file } = edits
  const node = withWrappers(reference)
  const parent = parentOf(node)!
  const outer = parentOf(parent)
  const text =
    parent.type === 'LogicalExpression' && parent.left === node && parent.operator !== '&&' && stringValue(parent.right)
  if (text && /^[\w -]+$/.test(text) && parentOf(outer!)?.type === 'JSXAttribute') edits.replace(outer!, `"${text}"`)
  else if (parent.type === 'OptionalMemberExpression' && parent.object === node) edits.replace(parent, ABSENT)
  else if (parent.type === 'OptionalCallExpression' && parent.callee === node) edits.replace(parent, ABSENT)
  else if (parent.type === 'LogicalExpression' && parent.left === node)
    edits.replace(parent, parent.operator === '&&' ? ABSENT : parent.right)
  else if (parent.type === 'ConditionalExpression' && parent.test === node) edits.replace(parent, parent.alternate)
  else if (parent.type === 'IfStatement') {
    if (parent.alternate) replaceStatement(edits, parent, [[parent.alternate]])
    else dropStatement(edits, parent)
  } else if (parent.type === 'UnaryExpression' && parent.operator === '!') edits.replace(parent, 'true')
  else if (parent.type === 'JSXSpreadAttribute') edits.remove(parent)
  else if (parent.type === 'SpreadElement' && outer?.type === 'ObjectExpression')
    rewriteList(edits, outer.properties, new Map([[parent, []]]))
  else if (parent.type === 'JSXExpressionContainer') {
    if (outer?.type !== 'JSXAttribute') return edits.remove(parent)
    // A type may require the prop, and an earlier spread may give it.
    const { attributes, name } = parentOf(outer) as t.JSXOpeningElement
    const isOptional = !file.isTypeScript || OPTIONAL_PROPS.has(`${exportIdOf(file, name)} ${attributeName(outer)}`)
    if (isOptional && attributes.every(({ type }) => type === 'JSXAttribute')) edits.remove(outer)
  } else if (parent.type === 'ArrayExpression' && dependencyListOf(file, reference))
    rewriteList(edits, parent.elements as t.Node[], new Map([[node, []]]))
  else if (parent.type === 'VariableDeclarator' && (outer as t.VariableDeclaration).declarations.length === 1) {
    const references = file.bindingOf(parent.id)?.references
    if (!references || references.some(isWritten)) return
    for (const use of references) replaceValue(edits, use, ABSENT)
    removeStatement(edits, outer!)
  }
}

/** The text with each absent value folded away or written `undefined`. Undefined if a property of one is still read. */
export function foldAbsent(path: string, text: string): string | undefined {
  if (!text.includes(ABSENT)) return text
  const file = new SourceFile(path, text)
  const references = file.referencesIn().filter(({ name }) => name === ABSENT)
  for (const reference of references) {
    const edits = new Edits(file)
    simplify(edits, reference)
    if (!edits.isEmpty) return foldAbsent(path, edits.toString())
  }
  const isRead = (node: t.Node): boolean => {
    const parent = parentOf(node)
    return (isMember(parent) && parent.object === node) || (isCall(parent) && parent.callee === node)
  }
  return references.map(withWrappers).some(isRead) ? undefined : text.replaceAll(ABSENT, 'undefined')
}
