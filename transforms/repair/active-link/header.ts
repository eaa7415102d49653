import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { isImported } from '../../../lib/source/imported.js'
import { findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isFunction, isMember, keyName, returnedValues, stringValue } from '../../../lib/source/tree.js'
import { importedSource } from '../../shared/boundaries/uses.js'

/** What an expression holds of the request. `url` may be a whole URL, or only its path. */
export type Held = 'headers' | 'url' | 'parsed' | 'path'

const PATH_HEADER = /^(x-)?([a-z]+-)*(path|pathname)$|^next-url$/i
const URL_HEADER = /^(x-([a-z]+-)*(url|uri|href)|referr?er)$/i

/** Middleware decides what its own header holds: `x-url` is often set to the pathname. */
function heldByHeader(project: Project, name: string): Held | undefined {
  const middleware = project.middlewareFile ? project.source(project.middlewareFile) : undefined
  const setter = middleware
    ?.nodes('CallExpression')
    .find(
      ({ callee, arguments: [key, value] }) =>
        value && keyName(callee) === 'set' && stringValue(middleware.resolve(key!)) === name,
    )
  const value = setter && middleware!.textOf(middleware!.resolve(setter.arguments[1]!))
  if (value && /^[\w.()\s]*\bpathname$/.test(value)) return 'path'
  if (PATH_HEADER.test(name)) return value?.includes('search') ? 'url' : 'path'
  return URL_HEADER.test(name) ? 'url' : undefined
}

function heldByCall(
  project: Project,
  file: SourceFile,
  call: t.CallExpression | t.OptionalCallExpression,
  depth: number,
): Held | undefined {
  const {
    callee,
    arguments: [first],
  } = call
  if (isImported(file, callee, 'next/headers', 'headers')) return 'headers'
  if (isMember(callee)) {
    const isGet = first && keyName(callee) === 'get' && heldBy(project, file, callee.object, depth) === 'headers'
    return isGet ? heldByHeader(project, stringValue(file.resolve(first)) ?? '') : undefined
  }
  const source = importedSource(project, file, callee)
  const home = source?.path ? project.source(source.path) : file
  const value = source?.path ? home && findExport(home, source.name)?.value : callee
  const fn = home && value && !first ? home.resolve(value) : undefined
  const [result, other] = isFunction(fn) ? returnedValues(fn) : []
  return result && !other ? heldBy(project, home!, result, depth) : undefined
}

export function heldBy(project: Project, file: SourceFile, node: t.Node, depth = 0): Held | undefined {
  if (depth > 12) return undefined
  const value = file.resolve(node)
  const inner = (part: t.Node): Held | undefined => heldBy(project, file, part, depth + 1)
  const either = (first: t.Node, second: t.Node): Held | undefined => {
    const isFallback = inner(second) !== undefined || /Literal$/.test(second.type) || file.isGlobal(second, 'undefined')
    return isFallback ? inner(first) : undefined
  }
  if (value.type === 'AwaitExpression') return inner(value.argument)
  if (value.type === 'LogicalExpression') return value.operator === '&&' ? undefined : either(value.left, value.right)
  if (value.type === 'ConditionalExpression') return inner(value.test) && either(value.consequent, value.alternate)
  if (value.type === 'NewExpression')
    return file.isGlobal(value.callee, 'URL') && value.arguments[0] && inner(value.arguments[0]) ? 'parsed' : undefined
  if (isMember(value)) return keyName(value) === 'pathname' && inner(value.object) === 'parsed' ? 'path' : undefined
  return isCall(value) ? heldByCall(project, file, value, depth + 1) : undefined
}

/** The variable that a statement declares for the path: `const path = ...`, or `const { pathname } = new URL(...)`. */
export function pathVariableOf(
  project: Project,
  file: SourceFile,
  statement: t.Node,
): { name: string; held: Held } | undefined {
  const [declarator, other] = statement.type === 'VariableDeclaration' ? statement.declarations : []
  const held = declarator?.init && !other ? heldBy(project, file, declarator.init) : undefined
  if (!held) return undefined
  const { id } = declarator!
  if (id.type === 'Identifier') return { name: id.name, held }
  const [property, second] = id.type === 'ObjectPattern' && held === 'parsed' ? id.properties : []
  const isPath = property?.type === 'ObjectProperty' && !second && keyName(property) === 'pathname'
  return isPath && property.value.type === 'Identifier' ? { name: property.value.name, held: 'path' } : undefined
}
