// The type of `book.id`, where the app writes it out: perhaps in another file, and for the items of a list.
import type { Located, Modules } from '../../../lib/analysis/modules.js'
import { originOf } from '../../../lib/source/imported.js'
import { findExport } from '../../../lib/source/module-exports.js'
import { annotationOf, isCall, isFunction, isMember, keyName, methodName, parentOf } from '../../../lib/source/tree.js'
import { declaredType } from './declared-types.js'

const MAX_NAMES = 8

/** What the name of a type stands for, through imports and aliases. */
function spelledOut(modules: Modules, type: Located | undefined, depth = 0): Located | undefined {
  if (type?.node.type !== 'TSTypeReference') return type
  const origin = originOf(type.file, type.node.typeName)
  const path = origin && modules.resolve(type.file.path, origin.source)
  const file = origin ? (path === undefined ? undefined : modules.source(path)) : type.file
  const name = origin ? file && findExport(file, origin.name)?.value : type.node.typeName
  const declaration = name && file?.bindingOf(name)?.declaration
  if (!file || depth > MAX_NAMES) return undefined
  if (declaration?.type === 'TSInterfaceDeclaration') return { file, node: declaration.body }
  if (declaration?.type !== 'TSTypeAliasDeclaration') return undefined
  return spelledOut(modules, { file, node: declaration.typeAnnotation }, depth + 1)
}

function typeOfField(owner: Located | undefined, key: string | undefined): Located | undefined {
  if (!owner || key === undefined) return undefined
  const { file, node } = owner
  const members = node.type === 'TSInterfaceBody' ? node.body : node.type === 'TSTypeLiteral' ? node.members : []
  const member = members.find((item) => keyName(item) === key)
  const type = member?.type === 'TSPropertySignature' && !member.optional ? annotationOf(member) : undefined
  return type && { file, node: type }
}

/** The `books` of `books.map((book) => …)`, for `book`. */
function listOf({ file, node }: Located): Located | undefined {
  const parameter = file.bindingOf(node)?.identifier
  const callback = parameter && parentOf(parameter)
  const call = isFunction(callback) && callback.params[0] === parameter ? parentOf(callback) : undefined
  if (!isCall(call) || !isMember(call.callee) || !/^(map|flatMap)$/.test(methodName(call) ?? '')) return undefined
  return { file, node: call.callee.object }
}

/** Undefined where the type is not written out, or the value may be missing. */
export function writtenTypeOf(modules: Modules, { file, node }: Located): Located | undefined {
  const declared = declaredType(file, node)
  if (declared) return spelledOut(modules, { file, node: declared })
  if (node.type === 'MemberExpression')
    return spelledOut(modules, typeOfField(writtenTypeOf(modules, { file, node: node.object }), keyName(node)))
  const list = listOf({ file, node })
  const type = list && writtenTypeOf(modules, list)
  return type?.node.type === 'TSArrayType'
    ? spelledOut(modules, { file: type.file, node: type.node.elementType })
    : undefined
}
