import type * as t from '@babel/types'
import type { SourceFile } from '../source/source-file.js'
import { declaratorOf, isCall, isMember, keyName, parentOf, stringValue, unwrap, withWrappers } from '../source/tree.js'
import { babelRecord } from './babel-record.js'
import { addsI18n } from './config-packages.js'
import type { Place } from './model.js'
import { placeOf } from './place.js'

/** Whether an object is only the value of another setting, as in `env: { i18n }`. */
function isNested(file: SourceFile, object: t.Node): boolean {
  const uses = file.bindingOf(declaratorOf(object)?.id)?.references ?? [object]
  return uses.every((use) => parentOf(withWrappers(use))?.type === 'ObjectProperty')
}

/** `{ i18n: … }`, `config.i18n = …` and `set(config, 'i18n', …)`, with a value that may be an object. */
function findI18nKey(file: SourceFile): t.Node | undefined {
  const mayBeObject = (value: t.Node): boolean => !file.resolve(value).type.endsWith('Literal')
  const isProperty = (node: t.ObjectProperty): boolean => {
    const object = parentOf(node)!
    return (
      keyName(node) === 'i18n' &&
      object.type === 'ObjectExpression' &&
      !isNested(file, object) &&
      mayBeObject(node.value)
    )
  }
  const isAssignment = ({ left, right }: t.AssignmentExpression): boolean =>
    isMember(left) && keyName(left) === 'i18n' && !isMember(unwrap(left.object)) && mayBeObject(right)
  const isSetter = (node: t.Node): boolean =>
    isCall(node) &&
    node.arguments.length === 3 &&
    stringValue(node.arguments[1]) === 'i18n' &&
    mayBeObject(node.arguments[2]!)
  return (
    file.nodes('ObjectProperty').find(isProperty) ??
    file.nodes('AssignmentExpression').find(isAssignment) ??
    file.nodes('CallExpression').find(isSetter)
  )
}

/**
 * Looks for `i18n` in the files that make the config, without asking how it would reach the exported object.
 * A config can be put together in more ways than can be followed, and a miss costs every locale URL.
 */
export function findAddedI18n(files: Iterable<SourceFile>): (Place & { plugin?: string }) | undefined {
  for (const file of files) {
    const plugin = babelRecord(file).imports.find(({ specifier, isTypeOnly }) => !isTypeOnly && addsI18n(specifier))
    if (plugin) return { file: file.path, line: plugin.line, plugin: plugin.specifier }
    const key = findI18nKey(file)
    if (key) return placeOf(file, key)
  }
  return undefined
}
