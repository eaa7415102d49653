// Whether two types are sure to be the same, without a type checker.
import type * as t from '@babel/types'
import { importedValue, packageExportOf } from '../../../lib/analysis/definitions.js'
import type { Located, Modules } from '../../../lib/analysis/modules.js'
import { keyName, parentOf } from '../../../lib/source/tree.js'

const DECLARES_TYPE = /^TS(TypeAlias|Interface)Declaration$/

/** Spells a type so that a name counts for what it refers to. `open` has the declarations that are being spelt. */
function spell(modules: Modules, { file, node }: Located, open: t.Node[]): string {
  const inner = (part: t.Node | null | undefined): string => (part ? spell(modules, { file, node: part }, open) : '')
  const all = (parts: t.Node[] = []): string[] => parts.map(inner)
  switch (node.type) {
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
      return inner(node.typeAnnotation)
    case 'TSArrayType':
      return `Array<${inner(node.elementType)}>`
    case 'TSUnionType':
    case 'TSIntersectionType':
      return `${node.type}(${all(node.types).sort().join()})`
    case 'TSTypeLiteral':
      return `{${all(node.members).sort().join()}}`
    case 'TSInterfaceBody':
      return `{${all(node.body).sort().join()}}`
    case 'TSPropertySignature':
      return `${keyName(node) ?? placeOf(file.path, node)}${node.optional ? '?' : ''}:${inner(node.typeAnnotation)}`
    case 'TSLiteralType':
      return 'value' in node.literal ? JSON.stringify(node.literal.value) : placeOf(file.path, node)
    case 'TSTypeReference':
      return named(modules, { file, node: node.typeName }, open) + argumentList(all(node.typeParameters?.params))
    default:
      return node.type.endsWith('Keyword') ? node.type : placeOf(file.path, node)
  }
}

/** For a type that is not taken apart, and so equals only itself. */
const placeOf = (path: string, node: t.Node): string => `${path}@${node.start}`

const argumentList = (types: string[]): string => (types.length > 0 ? `<${types.join()}>` : '')

function named(modules: Modules, name: Located, open: t.Node[]): string {
  const origin = packageExportOf(modules, name)
  if (origin) return `${origin.source}#${origin.name}`
  const { file, node } = importedValue(modules, name) ?? name
  const declaration = DECLARES_TYPE.test(node.type) ? node : file.bindingOf(node)?.declaration
  if (!declaration)
    return node.type === 'Identifier' && parentOf(node)?.type === 'TSTypeReference'
      ? node.name
      : placeOf(file.path, node)
  const body =
    declaration.type === 'TSTypeAliasDeclaration' && !declaration.typeParameters
      ? declaration.typeAnnotation
      : declaration.type === 'TSInterfaceDeclaration' && !declaration.typeParameters && !declaration.extends?.length
        ? declaration.body
        : undefined
  // A page that was split has its own copy of a small type. Deeper ones are compared by where they are declared.
  if (!body || open.length > 1) return placeOf(file.path, declaration)
  return spell(modules, { file, node: body }, [...open, declaration])
}

/** Equal for two types only if they are the same type. A keyword gives its node's type: `TSStringKeyword`. */
export const typeKey = (modules: Modules, type: Located): string => spell(modules, type, [])
