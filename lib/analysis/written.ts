// Finds the keys and strings that code holds. Unlike a search of its text, this sees no comment and no variable's name.
import type * as t from '@babel/types'
import { HOLE } from './constants.js'
import { definitionOf } from './definitions.js'
import type { Located, Modules } from './modules.js'
import { isClass } from '../source/module-exports.js'
import type { SourceFile } from '../source/source-file.js'
import { contains, isFunction, keyName, parentOf } from '../source/tree.js'

const KEYED = [
  'MemberExpression',
  'OptionalMemberExpression',
  'ObjectProperty',
  'ObjectMethod',
  'ClassProperty',
  'ClassMethod',
] as const

/** Where a file reads, sets or declares a key that matches: `a.key`, `{ key }`, `static key() {}`. */
export function nodesWithKey(file: SourceFile, key: RegExp): t.Node[] {
  return KEYED.flatMap((type): t.Node[] => file.nodes(type)).filter((node) => key.test(keyName(node) ?? ''))
}

/** The key that an expression was read by: `path` for `url.path`, and for the `to` of `const { path: to } = url`. */
export function keyReadBy(file: SourceFile, outer: t.Node): string | undefined {
  const node = file.resolve(outer)
  if (node.type === 'JSXMemberExpression') return node.property.name
  const target = file.bindingOf(node)?.identifier
  if (!target) return keyName(node)
  const holder = parentOf(target)!
  return keyName(holder.type === 'AssignmentPattern' ? parentOf(holder)! : holder)
}

/** The strings and templates of a file, in source order. A template has a `HOLE` for each `${…}`. */
export function writtenStringsIn(file: SourceFile): { node: t.Node; written: string }[] {
  const strings = file.nodes('StringLiteral').map((node) => ({ node, written: node.value }))
  const templates = file
    .nodes('TemplateLiteral')
    .map((node) => ({ node, written: node.quasis.map(({ value }) => value.cooked ?? value.raw).join(HOLE) }))
  return [...strings, ...templates].sort((a, b) => a.node.start! - b.node.start!)
}

/** The texts of those inside `root`. */
export const stringsIn = (file: SourceFile, root: t.Node = file.program): string[] =>
  writtenStringsIn(file).flatMap(({ node, written }) => (contains(root, node) ? written : []))

/** The same, with those in the constants that it names: 'flex' for `<body className={clsx(LAYOUT)}>`. */
export function stringsBehind(modules: Modules, start: Located): string[] {
  const places = new Map([[start.node, start.file]])
  for (const [root, file] of places) {
    for (const node of file.referencesIn(root)) {
      const definition = definitionOf(modules, { file, node })
      if (!isFunction(definition.node) && !isClass(definition.node)) places.set(definition.node, definition.file)
    }
  }
  return [...places].flatMap(([root, file]) => stringsIn(file, root))
}
