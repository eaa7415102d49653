import type * as t from '@babel/types'
import { constantOf } from '../../../lib/analysis/constants.js'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { findAll, isCall, isFunction, isMember, keyName, methodName, returnedValues } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { keyReadBy } from '../../../lib/analysis/written.js'

/** What an expression holds of the request. `parsed` is a `new URL(…)`. `url` may be a whole URL, or only its path. */
export type RequestPart = 'headers' | 'url' | 'parsed' | 'path'

const PATH_HEADER = /^(x-)?([a-z]+-)*(path|pathname)$|^next-url$/i
const URL_HEADER = /^(x-([a-z]+-)*(url|uri|href)|referr?er)$/i

/** What middleware sets a header to. */
function valueOfHeader(project: Project, name: string): Located | undefined {
  const file = project.source(project.middlewareFile ?? '')
  const setter = file?.nodes('CallExpression').find((call) => {
    const [key, value] = call.arguments
    return key && value && methodName(call) === 'set' && constantOf(valuesOf(project), { file, node: key }) === name
  })
  return file && setter && { file, node: file.resolve(setter.arguments[1]!) }
}

const includesSearch = ({ file, node }: Located): boolean =>
  [node, ...file.referencesIn(node), ...findAll(node, 'MemberExpression')].some((part) =>
    /^search(Params)?$/.test(keyReadBy(file, part) ?? ''),
  )

/** Middleware decides what its own header holds: `x-url` is often set to the pathname. */
function partInHeader(project: Project, name: string): RequestPart | undefined {
  const value = valueOfHeader(project, name)
  if (value && keyReadBy(value.file, value.node) === 'pathname') return 'path'
  if (PATH_HEADER.test(name)) return value && includesSearch(value) ? 'url' : 'path'
  return URL_HEADER.test(name) ? 'url' : undefined
}

function partFromCall(
  project: Project,
  file: SourceFile,
  call: t.CallExpression | t.OptionalCallExpression,
  depth: number,
): RequestPart | undefined {
  const {
    callee,
    arguments: [first],
  } = call
  if (isImported(file, callee, 'next/headers', 'headers')) return 'headers'
  if (isMember(callee)) {
    const isGet = first && keyName(callee) === 'get' && requestPartOf(project, file, callee.object, depth) === 'headers'
    const name = isGet && constantOf(valuesOf(project), { file, node: first })
    return typeof name === 'string' ? partInHeader(project, name) : undefined
  }
  if (first) return undefined
  const { file: home, node: fn } = definitionOf(project, { file, node: callee })
  const [result, other] = isFunction(fn) ? returnedValues(fn) : []
  return result && !other ? requestPartOf(project, home, result, depth) : undefined
}

export function requestPartOf(project: Project, file: SourceFile, node: t.Node, depth = 0): RequestPart | undefined {
  if (depth > 12) return undefined
  const value = file.resolve(node)
  const inner = (operand: t.Node): RequestPart | undefined => requestPartOf(project, file, operand, depth + 1)
  const either = (first: t.Node, second: t.Node): RequestPart | undefined => {
    const isFallback = inner(second) !== undefined || /Literal$/.test(second.type) || file.isGlobal(second, 'undefined')
    return isFallback ? inner(first) : undefined
  }
  if (value.type === 'AwaitExpression') return inner(value.argument)
  if (value.type === 'LogicalExpression') return value.operator === '&&' ? undefined : either(value.left, value.right)
  if (value.type === 'ConditionalExpression') return inner(value.test) && either(value.consequent, value.alternate)
  if (value.type === 'NewExpression')
    return file.isGlobal(value.callee, 'URL') && value.arguments[0] && inner(value.arguments[0]) ? 'parsed' : undefined
  if (isMember(value)) return keyName(value) === 'pathname' && inner(value.object) === 'parsed' ? 'path' : undefined
  return isCall(value) ? partFromCall(project, file, value, depth + 1) : undefined
}

/** The variable that a statement declares for the path: `const path = ...`, or `const { pathname } = new URL(...)`. */
export function pathVariableOf(
  project: Project,
  file: SourceFile,
  statement: t.Node,
): { name: string; part: RequestPart } | undefined {
  const [declarator, other] = statement.type === 'VariableDeclaration' ? statement.declarations : []
  const part = declarator?.init && !other ? requestPartOf(project, file, declarator.init) : undefined
  if (!part) return undefined
  const { id } = declarator!
  if (id.type === 'Identifier') return { name: id.name, part }
  const [property, second] = id.type === 'ObjectPattern' && part === 'parsed' ? id.properties : []
  const isPath = property?.type === 'ObjectProperty' && !second && keyName(property) === 'pathname'
  return isPath && property.value.type === 'Identifier' ? { name: property.value.name, part: 'path' } : undefined
}
