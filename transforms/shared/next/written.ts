// Finds the keys and strings that code holds. Unlike a search of its text, this sees no comment and no variable's name.
import type * as t from '@babel/types'
import { HOLE } from '../../../lib/analysis/constants.js'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Located, Modules } from '../../../lib/analysis/modules.js'
import { isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { contains, isFunction, keyName, parentOf } from '../../../lib/source/tree.js'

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

/** The key under which a value was read: `id` for `props.id`, and for the `own` of `const { id: own } = props`. */
export function keyBehind(file: SourceFile, node: t.Node): string | undefined {
  const value = file.resolve(node)
  const identifier = file.bindingOf(value)?.identifier
  return keyName(identifier ? parentOf(identifier)! : value)
}

/** The strings and templates that are written inside `root`, with a `HOLE` for each `${}`. */
export function stringsIn(file: SourceFile, root: t.Node = file.program): string[] {
  return [...file.nodes('StringLiteral'), ...file.nodes('TemplateLiteral')]
    .filter((node) => contains(root, node))
    .map((node) => (node.type === 'StringLiteral' ? node.value : node.quasis.map(({ value }) => value.raw).join(HOLE)))
}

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
