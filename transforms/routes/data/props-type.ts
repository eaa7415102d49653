import type * as t from '@babel/types'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { exportIdOf } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  annotationOf,
  isCall,
  isFunction,
  isMember,
  keyName,
  methodName,
  parentOf,
  unwrap,
  withWrappers,
  type Call,
} from '../../../lib/source/tree.js'
import { isInferred, propsTypeOf, typeArgumentOf } from './component.js'
import { typeKey } from './same-type.js'

const DECLARES_PROPS = /^next(\/types)?#Get(Static|ServerSide)Props(Result)?$/

const [ANY, STRING, NUMBER] = ['TSAnyKeyword', 'TSStringKeyword', 'TSNumberKeyword']

/** What some global functions return. */
const RESULT_TYPES: [RegExp, string][] = [
  [/^JSON\.parse$/, ANY],
  [/^(Math\.\w+|Date\.now|parseInt|parseFloat|Number)$/, NUMBER],
  [/^String$/, STRING],
  [/^Boolean$/, 'TSBooleanKeyword'],
]

/** Types whose keys differ get `renderPage`, which always compiles. */
const keyOf = ({ modules }: Values, file: SourceFile, node: t.Node | undefined): string | undefined =>
  node && typeKey(modules, { file, node })

const awaited = (file: SourceFile, type: t.Node | undefined): t.Node | undefined =>
  type?.type === 'TSTypeReference' && file.isGlobal(type.typeName, 'Promise') ? typeArgumentOf(type) : type

/** The `T` of `const load: T = fn`, of `fn as T` and of `fn satisfies T`. */
export function typesDeclaredFor(fn: t.Node): t.Node[] {
  const outer = withWrappers(fn)
  const holder = parentOf(outer)
  const declared = holder?.type === 'VariableDeclarator' ? annotationOf(holder.id) : undefined
  return [declared, 'typeAnnotation' in outer ? outer.typeAnnotation : undefined].flatMap((type) => type ?? [])
}

/** `Props` in `GetStaticProps<Props>` or in a return type of `GetStaticPropsResult<Props>`. */
export function declaredPropsOf({ file, node, isUnknown }: Value): t.Node | undefined {
  if (isUnknown || !isFunction(node)) return undefined
  const result =
    node.returnType?.type === 'TSTypeAnnotation' ? awaited(file, node.returnType.typeAnnotation) : undefined
  const type = [...typesDeclaredFor(node), result].find(
    (candidate) =>
      candidate?.type === 'TSTypeReference' &&
      !!candidate.typeParameters &&
      DECLARES_PROPS.test(exportIdOf(file, candidate.typeName)),
  )
  return typeArgumentOf(type ?? undefined)
}

function fieldsOf(file: SourceFile, type: t.Node): t.Node[] | undefined {
  if (type.type === 'TSTypeLiteral') return type.members
  const declaration = type.type === 'TSTypeReference' ? file.bindingOf(type.typeName)?.declaration : undefined
  if (declaration?.type === 'TSTypeAliasDeclaration') return fieldsOf(file, declaration.typeAnnotation)
  return declaration?.type === 'TSInterfaceDeclaration' && !declaration.extends?.length
    ? declaration.body.body
    : undefined
}

/** The type of an expression where the code spells it out, as its `typeKey`. Parsed JSON is `any`. */
function evidentType(values: Values, file: SourceFile, node: t.Node): string | undefined {
  if (node.type === 'TSAsExpression') return keyOf(values, file, node.typeAnnotation)
  if (node.type === 'AwaitExpression') return evidentType(values, file, node.argument)
  if (node.type === 'StringLiteral' || node.type === 'TemplateLiteral') return STRING
  if (node.type === 'NumericLiteral') return NUMBER
  const binding = file.bindingOf(node)
  const declarator = binding?.declaration.type === 'VariableDeclarator' ? binding.declaration : undefined
  if (declarator && declarator.id === binding!.identifier)
    return (
      keyOf(values, file, annotationOf(declarator.id)) ??
      (declarator.init ? evidentType(values, file, declarator.init) : undefined)
    )
  return isCall(node) ? resultType(values, file, node) : undefined
}

/** `response.json()` after `const response = await fetch(…)`. A function of the app might give the response a type of its own. */
function isFetchedJson(file: SourceFile, call: Call): boolean {
  const response = isMember(call.callee) && methodName(call) === 'json' ? file.resolve(call.callee.object) : undefined
  const request = response?.type === 'AwaitExpression' ? unwrap(response.argument) : undefined
  return isCall(request) && file.isGlobal(request.callee, 'fetch')
}

function resultType(values: Values, file: SourceFile, call: Call): string | undefined {
  if (isFetchedJson(file, call)) return ANY
  if (/^(toISOString|toString|stringify|join)$/.test(methodName(call) ?? '')) return STRING
  const [callee, ...others] = values.of(valueAt(file, call.callee))
  if (!callee || others.length > 0) return undefined
  if (!isWrittenOut(callee)) return RESULT_TYPES.find(([name]) => name.test(callee.global ?? ''))?.[1]
  const result = isFunction(callee.node) ? callee.node.returnType : undefined
  return result?.type === 'TSTypeAnnotation'
    ? keyOf(values, callee.file, awaited(callee.file, result.typeAnnotation))
    : undefined
}

/**
 * Whether TypeScript is sure to accept the data function's props for the component. Next.js never compared the two,
 * so an app that compiles may have them disagree.
 */
export function propsFit(
  values: Values,
  file: SourceFile,
  fn: Value | undefined,
  literal?: t.ObjectExpression,
  strings: t.Node[] = [],
): boolean {
  if (!file.isTypeScript) return true
  const [component, ...others] = values.ofExport(file.path, 'default')
  if (!component || !isWrittenOut(component) || !fn || others.length > 0) return false
  const type = propsTypeOf(component.node)
  if (literal?.properties.length === 0 && !type) return isFunction(component.node) && component.node.params.length === 0
  if (!type) return false
  const alias = type.type === 'TSTypeReference' ? component.file.bindingOf(type.typeName)?.declaration : undefined
  if (isInferred(component.file, alias?.type === 'TSTypeAliasDeclaration' ? alias.typeAnnotation : type)) return true
  if (keyOf(values, fn.file, declaredPropsOf(fn)) === keyOf(values, component.file, type)) return true
  const fields = fieldsOf(component.file, type)
  if (!literal || fields?.length !== literal.properties.length) return false
  return literal.properties.every((property) => {
    const field = fields.find((candidate) => keyName(candidate) === keyName(property))
    const value = property.type === 'ObjectProperty' ? property.value : undefined
    const given = value && (strings.includes(value) ? STRING : evidentType(values, file, value))
    return (
      !!field && given !== undefined && (given === ANY || given === keyOf(values, component.file, annotationOf(field)))
    )
  })
}

export const objectLiteral = (node: t.Node | undefined): t.ObjectExpression | undefined => {
  const inner = node && unwrap(node)
  const isPlain = (item: t.Node): boolean =>
    item.type === 'SpreadElement' || (item.type === 'ObjectProperty' && /^[a-z_][\w-]*$/i.test(keyName(item) ?? ''))
  return inner?.type === 'ObjectExpression' && inner === node && inner.properties.every(isPlain) ? inner : undefined
}
