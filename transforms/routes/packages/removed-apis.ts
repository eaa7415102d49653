// What React 18 has and React 19 does not, in code as its author wrote it: the app's own, and its workspace's.
import type * as t from '@babel/types'
import { constantsOf, keysOf, textsOf } from '../../../lib/analysis/constants.js'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { nodesWithKey } from '../../../lib/analysis/written.js'
import { attributeName, attributeValue } from '../../../lib/source/attributes.js'
import { isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isMember, isWritten, keyName, parentOf } from '../../../lib/source/tree.js'
import type { ApiUse } from '../blockers/internals.js'

export const MAY_USE_REMOVED_API =
  /defaultProps|findDOMNode|[cC]ontextTypes|react-dom(\/server)?['"]|createFactory|__SECRET_INTERNALS|\binert\b|javascript:|\.refs\b/i

export const OLD_INTERNALS = /^__SECRET_INTERNALS_DO_NOT_USE/

const LEGACY_CONTEXT = /^(childC|c)ontextTypes$/
const REMOVED_EXPORTS: Record<string, RegExp> = {
  react: /^createFactory$/,
  // The last two are only in react-dom/client now.
  'react-dom':
    /^(findDOMNode|render|hydrate|unmountComponentAtNode|unstable_renderSubtreeIntoContainer|(create|hydrate)Root)$/,
  'react-dom/server': /^renderTo(Static)?NodeStream$/,
}
const URL_ATTRIBUTES = /^(href|src|action|formAction)$/

/** The removed function that a callee is. */
export function removedExportOf({ library }: Value): string | undefined {
  const name = library?.name.replace(/^default\./, '') ?? ''
  return library && Object.hasOwn(REMOVED_EXPORTS, library.source) && REMOVED_EXPORTS[library.source]!.test(name)
    ? name
    : undefined
}

/** Classes keep their defaults, and a styled component applies its own. */
function keepsDefaults(values: Values, file: SourceFile, component: t.Node): boolean {
  const definition = definitionOf(values.modules, { file, node: component })
  if (isClass(definition.node) || definition.node.type === 'TaggedTemplateExpression') return true
  return values
    .of(definition)
    .every(({ library }) => !!library && /\bstyled\b/.test(`${library.source} ${library.name}`))
}

/** Each `Card.key = …` and `Object.assign(Card, { key })`, with `Card`. */
export function staticsNamed(file: SourceFile, key: RegExp): { node: t.Node; owner: t.Node; value: t.Node }[] {
  const assigned = file
    .nodes('AssignmentExpression')
    .flatMap(({ left, right }) =>
      isMember(left) && key.test(keyName(left) ?? '') ? { node: left, owner: left.object, value: right } : [],
    )
  const merged = file.nodes('ObjectProperty').flatMap((node) => {
    const call = key.test(keyName(node) ?? '') ? parentOf(parentOf(node)!) : undefined
    if (!isCall(call) || call.arguments[0] === parentOf(node)) return []
    const isMerge = FILE_VALUES.of(valueAt(file, call.callee)).some(({ global }) => global === 'Object.assign')
    return isMerge ? { node, owner: call.arguments[0]!, value: node.value } : []
  })
  return [...assigned, ...merged]
}

/** React 18 writes `inert=""` out, and React 19 takes it for false. In an object, it is meant to be spread on a tag. */
export function emptyInertsIn(values: Values, file: SourceFile): Value[] {
  const given = [
    ...file.nodes('JSXOpeningElement').flatMap((tag) => attributeValue(tag, 'inert') ?? []),
    ...file
      .nodes('ObjectProperty')
      .flatMap((node) => (keyName(node) === 'inert' && parentOf(node)!.type === 'ObjectExpression' ? node.value : [])),
    ...staticsNamed(file, /^inert$/).map(({ value }) => value),
  ]
  return given.map((node) => valueAt(file, node)).filter((value) => constantsOf(values, value).includes(''))
}

/** `this.refs.input`, which only `ref="input"` filled. */
export function stringRefsIn(file: SourceFile): t.Node[] {
  const members = nodesWithKey(file, /^refs$/).filter((node) => isMember(node) && node.object.type === 'ThisExpression')
  const isOwnField =
    members.some(isWritten) || file.nodes('ClassProperty').some((field) => keyName(field) === 'refs' && field.value)
  return isOwnField ? [] : members
}

/** React 19 puts a script that throws in place of such a URL. */
function scriptUrlsIn(values: Values, file: SourceFile): t.Node[] {
  return file.nodes('JSXAttribute').filter((attribute) => {
    if (!attribute.value || !URL_ATTRIBUTES.test(attributeName(attribute) ?? '')) return false
    return textsOf(values, valueAt(file, attribute.value)).some((url) => /^\s*javascript:/i.test(url))
  })
}

/** Whether an object of default props changes anything. */
export function hasDefaults(values: Values, defaults: Value): boolean {
  const { keys, hasUnknown } = keysOf(values, defaults)
  const isSet = (value: Value): boolean =>
    !value.isMissing && !(isWrittenOut(value) && constantsOf(values, value).every((constant) => constant === undefined))
  return hasUnknown || keys.some((key) => values.members(values.of(defaults), key).some(isSet))
}

export function findRemovedApis(values: Values, file: SourceFile): ApiUse[] {
  const named = (api: string, nodes: t.Node[]): ApiUse[] => nodes.map((node) => ({ file, node, api }))
  const keyed = [
    ...staticsNamed(file, /^defaultProps$/)
      .filter(({ owner, value }) => !keepsDefaults(values, file, owner) && hasDefaults(values, valueAt(file, value)))
      .map(({ node }) => node),
    ...staticsNamed(file, LEGACY_CONTEXT).map(({ node }) => node),
    ...file.nodes('ClassProperty').filter((field) => LEGACY_CONTEXT.test(keyName(field) ?? '')),
    ...nodesWithKey(file, OLD_INTERNALS),
  ]
  const calls = file
    .nodes('CallExpression')
    .flatMap(({ callee }) =>
      FILE_VALUES.of(valueAt(file, callee)).flatMap((value) => named(removedExportOf(value) ?? '', [callee])),
    )
  return [
    ...keyed.map((node) => ({ file, node, api: keyName(node)! })),
    ...calls.filter(({ api }) => api),
    ...named('this.refs', stringRefsIn(file)),
    ...named(
      'inert=""',
      emptyInertsIn(values, file).map(({ node }) => node),
    ),
    ...named('javascript:', file.mayMention(/javascript:/i) ? scriptUrlsIn(values, file) : []),
  ]
}
