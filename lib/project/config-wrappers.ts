import type * as t from '@babel/types'
import { ADDING_METHODS } from '../analysis/changes.js'
import type { Located } from '../analysis/modules.js'
import type { Binding } from '../source/bindings.js'
import { originOf, requiredSource } from '../source/imported.js'
import type { SourceFile } from '../source/source-file.js'
import {
  calleeName,
  callOf,
  isCall,
  isFunction,
  isMember,
  keyName,
  memberOn,
  parentOf,
  returnedValues,
  stringValue,
  unwrap,
} from '../source/tree.js'
import { isComposer } from './config-packages.js'
import type { ObjectReader } from './static-objects.js'

/** What a config is passed through: a function of the app, or else something whose code cannot be read. */
export interface Wrapper extends Located {
  /** The module that it is imported from, if that is no file of the app. */
  specifier?: string
}

/** The module in `import x from 'a'`, `require('a')` and `import('a')`. */
export function specifierOf({ file, node }: Located): string | undefined {
  if (isCall(node) && node.callee.type === 'Import') return stringValue(node.arguments[0])
  return originOf(file, node)?.source ?? requiredSource(file, node)
}

/** What a variable may be given: its first value, later ones, what is pushed to it, or the list that it runs over. */
function valuesGivenTo({ kind, declaration, references }: Binding): t.Node[] {
  if (kind === 'function') return [declaration]
  const parent = parentOf(declaration)
  // `plugin` in `plugins.forEach((plugin) => …)`. Any other parameter is read where its function is called.
  if (kind === 'param') return isCall(parent) && isMember(parent.callee) ? [parent.callee.object] : []
  const loop = parent && parentOf(parent)
  if (loop?.type === 'ForOfStatement' && loop.left === parent) return [loop.right]
  const later = references.flatMap((reference) => {
    const [use, method] = [parentOf(reference), memberOn(reference)]
    if (use?.type === 'AssignmentExpression' && use.left === reference) return [use.right]
    return method && ADDING_METHODS.has(keyName(method) ?? '') ? (callOf(method)?.arguments ?? []) : []
  })
  return [...(declaration.type === 'VariableDeclarator' && declaration.init ? [declaration.init] : []), ...later]
}

/** The parts of an expression that give its value. Undefined if it is not made of parts. */
function partsOf(file: SourceFile, node: t.Node): t.Node[] | undefined {
  if (node.type === 'ArrayExpression') return node.elements.filter((element) => element !== null)
  if (node.type === 'SpreadElement' || node.type === 'AwaitExpression') return [node.argument]
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate]
  if (node.type === 'LogicalExpression') return node.operator === '&&' ? [node.right] : [node.left, node.right]
  if (isMember(node)) return [node.object]
  if (node.type === 'Identifier') {
    const binding = file.bindingOf(node)
    return binding ? valuesGivenTo(binding) : []
  }
  // Options, such as those in `[withPwa, { dest: 'public' }]`.
  return /Literal$|^(Object|Binary|Unary)Expression$/.test(node.type) ? [] : undefined
}

/** The wrappers that an expression stands for: `withX`, `withX(options)`, `[withX, withY]`, `compose(withX, withY)`. */
export function wrappersIn(
  reader: ObjectReader,
  { file, node: outer }: Located,
  open: readonly t.Node[] = [],
): Wrapper[] {
  const node = unwrap(outer)
  if (open.includes(node)) return []
  if (isFunction(node)) return [{ file, node }]
  const within = (located: Located | undefined): Wrapper[] =>
    located ? wrappersIn(reader, located, [...open, node]) : []
  const inParts = (parts: t.Node[], home = file): Wrapper[] =>
    parts.flatMap((part) => within({ file: home, node: part }))

  const specifier = specifierOf({ file, node })
  const values = specifier !== undefined || isMember(node) ? reader.follow({ file, node }) : undefined
  if (values) return values.flatMap(within)
  if (specifier !== undefined) return [{ file, node, specifier }]
  if (!isCall(node)) {
    const parts = partsOf(file, node)
    return parts ? inParts(parts) : [{ file, node }]
  }
  const callees = inParts([node.callee])
  const results = callees.flatMap((callee) =>
    isFunction(callee.node) && !isMember(node.callee) ? inParts(returnedValues(callee.node), callee.file) : [callee],
  )
  return takesWrappers(callees) || calleeName(node) === 'concat' ? [...results, ...inParts(node.arguments)] : results
}

/** Whether the arguments of a call may be wrappers too. Those of a package's own wrapper are its options. */
export const takesWrappers = (callees: readonly Wrapper[]): boolean =>
  callees.every(({ specifier }) => specifier === undefined || isComposer(specifier))
