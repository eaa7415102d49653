import type * as t from '@babel/types'
import type { Route } from '../../lib/project/model.js'
import { placeOf } from '../../lib/project/place.js'
import { isImported, originOf } from '../../lib/source/imported.js'
import { camelCase, propertyKey } from '../../lib/source/names.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { removeStatement } from '../../lib/source/statements.js'
import { quoted } from '../../lib/source/style.js'
import {
  annotationOf,
  contains,
  declaratorOf,
  enclosingFunction,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  withWrappers,
  type Member,
} from '../../lib/source/tree.js'
import { Obstacle } from '../shared/next/obstacle.js'
import { passedOn } from './response-uses.js'
import type { HandlerScope } from './scope.js'

const HELPER = 'app-router/api-request'
const READABLE = new Set(['method', 'url', 'headers', 'cookies', 'query', 'body'])

export interface RequestOptions {
  route: Route
  /** Next.js refused a bad body before any handler ran, even one that never read it. */
  checksBody: boolean
  sizeLimit?: string
}

/** Each `req.something` of a handler. */
export function findRequestReads(file: SourceFile, fn: t.Function): Member[] {
  const [param] = fn.params
  if (param && param.type !== 'Identifier')
    throw new Obstacle('api-passes-on', placeOf(file, param), 'It does not take a plain `req`.')
  return (file.bindingOf(param)?.references ?? []).map((use) => {
    const read = memberOn(use)
    if (!read) throw passedOn(file, use)
    const key = keyName(read) ?? '[...]'
    if (!READABLE.has(key)) throw new Obstacle('api-node-feature', placeOf(file, read), `It uses \`req.${key}\`.`)
    if (isWritten(read)) throw new Obstacle('api-node-feature', placeOf(file, read), `It assigns to \`req.${key}\`.`)
    return read
  })
}

/** `{ id: req.query.id }` becomes `{ id }`. */
function replaceWithName({ rewrite }: HandlerScope, node: t.Node, name: string): void {
  const parent = parentOf(node)!
  const isShorthand = parent.type === 'ObjectProperty' && parent.value === node && keyName(parent) === name
  rewrite.edits.replace(isShorthand ? parent : node, name)
}

/** Puts a variable in the place of the reads. `const body = req.body` gives way to it. */
function nameReads(scope: HandlerScope, reads: Member[], names: string[]): string {
  const { file, edits } = scope.rewrite
  const alias = reads.find((read) => {
    const declarator = declaratorOf(read)
    const binding = file.bindingOf(declarator?.id)
    return (
      declarator?.init === read &&
      binding?.kind === 'const' &&
      !binding.identifier.typeAnnotation &&
      (parentOf(declarator) as t.VariableDeclaration).declarations.length === 1 &&
      !scope.isTaken(binding.name, binding)
    )
  })
  const name = alias ? file.textOf(declaratorOf(alias)!.id) : scope.freeName(names)
  for (const read of reads) {
    if (read === alias) removeStatement(edits, parentOf(declaratorOf(read)!)!)
    else replaceWithName(scope, read, name)
  }
  return name
}

function keysOf(read: Member): (string | undefined)[] {
  const [member, target] = [memberOn(read), declaratorOf(read)?.id]
  if (member) return [isWritten(member) ? undefined : keyName(member)]
  return target?.type === 'ObjectPattern' ? target.properties.map(keyName) : [undefined]
}

/** Code with `as string[]`, `Array.isArray` or `typeof` may not compile once a value has the exact type `string`. */
function allowsForArray(file: SourceFile, { body }: t.Function): boolean {
  const signs = [
    ...file.nodes('TSArrayType').filter(({ elementType }) => elementType.type === 'TSStringKeyword'),
    ...file.nodes('UnaryExpression').filter(({ operator }) => operator === 'typeof'),
    ...file.nodes('MemberExpression').filter((member) => keyName(member) === 'isArray'),
    ...file.referencesIn(body).filter((name) => originOf(file, name)?.name === 'isArray'),
  ]
  return signs.some((sign) => contains(body, sign))
}

/** `params` is the name of the promise of the params. */
function convertQuery(
  scope: HandlerScope,
  reads: Member[],
  route: Route,
  request: () => string,
  params: string,
  cast: string,
): void {
  const { rewrite, fn, opening } = scope
  const { file, edits } = rewrite
  const keys = reads.flatMap(keysOf)
  const isParam = (key: string | undefined): boolean =>
    route.params.some(({ name, kind }) => name === key && kind !== 'optional-catch-all')
  const needsLooseType = file.isTypeScript && (cast || allowsForArray(file, fn))
  const awaited = `await ${params}`
  const value =
    keys.every(isParam) && !needsLooseType
      ? awaited
      : `${rewrite.helper(HELPER, 'readQuery')}(${request()}${route.params.length > 0 ? `, ${awaited}` : ''})${cast}`
  const [only] = reads
  if (reads.length === 1 && declaratorOf(only!) && enclosingFunction(only!) === fn)
    return edits.replace(only!, declaratorOf(only!)!.init === only ? value : `(${value})`)

  const members = reads.map(memberOn)
  const names = [...new Set(keys)] as string[]
  if (
    value === awaited &&
    members.every(Boolean) &&
    names.every((key) => camelCase(key) === key && !scope.isTaken(key))
  ) {
    for (const member of members) replaceWithName(scope, member!, keyName(member!)!)
    opening.push(`const { ${names.map((key) => scope.freeName([key])).join(', ')} } = ${value};`)
  } else opening.push(`const ${nameReads(scope, reads, ['query', 'requestQuery'])} = ${value};`)
}

/** Whether `null` does here what `undefined` did. */
function takesNull(node: t.Node): boolean {
  const parent = parentOf(node)!
  if (parent.type === 'LogicalExpression') return parent.left === node && parent.operator !== '&&'
  if (parent.type === 'BinaryExpression')
    return /^[!=]==?$/.test(parent.operator) && /^(String|Template)Literal$/.test(parent.right.type)
  if (parent.type === 'UnaryExpression') return parent.operator === '!'
  return ('test' in parent && parent.test === node) || !!memberOn(node)?.optional
}

function convertHeaders(scope: HandlerScope, reads: Member[], request: () => string): void {
  const { rewrite } = scope
  const { file, edits } = rewrite
  const members = reads.map(memberOn)
  const isPlain = (member: Member | undefined): member is Member =>
    !!member &&
    /^(?!set-cookie$)[a-z\d_-]+$/.test(keyName(member) ?? '') &&
    !isWritten(member) &&
    withWrappers(member.object) === member.object &&
    !(file.isTypeScript && allowsForArray(file, scope.fn))
  if (!members.every(isPlain)) {
    const name = nameReads(scope, reads, ['requestHeaders'])
    return void scope.opening.push(`const ${name} = ${rewrite.helper(HELPER, 'readHeaders')}(${request()});`)
  }
  for (const member of members) {
    const value = `${request()}.headers.get(${quoted(keyName(member)!, file.style)})`
    edits.replace(member, takesNull(member) ? value : `(${value} ?? undefined)`)
  }
}

function paramsType(file: SourceFile, { params }: Route): string {
  const fields = params.map(
    ({ name, kind }) =>
      `${propertyKey(name, file.style)}${kind === 'optional-catch-all' ? '?' : ''}: string${kind === 'single' ? '' : '[]'}`,
  )
  return `: { params: Promise<{ ${fields.join('; ')} }> }`
}

/** The app's own type for `req`, which may say what its body and its query hold. */
function ownTypeOf(file: SourceFile, param: t.Node | undefined): string | undefined {
  const type = param?.type === 'Identifier' ? annotationOf(param) : undefined
  const isPlain = type?.type === 'TSTypeReference' && isImported(file, type.typeName, 'next', 'NextApiRequest')
  return !type || isPlain ? undefined : `(${file.textOf(type)})`
}

/** Converts the reads of `req`. Gives the function's new parameters, and whether it now awaits. */
export function convertRequest(
  scope: HandlerScope,
  reads: Member[],
  { route, checksBody, sizeLimit }: RequestOptions,
): { params: string; awaits: boolean } {
  const { rewrite, fn, opening } = scope
  const { file, edits, imports } = rewrite
  const readsOfKey = (key: string): Member[] => reads.filter((read) => keyName(read) === key)
  const name = reads[0] ? (fn.params[0] as t.Identifier).name : ownName(scope)
  const ownType = ownTypeOf(file, fn.params[0])
  let isUsed = readsOfKey('method').length > 0
  const request = (): string => {
    isUsed = true
    return name
  }

  const [body, query, cookies, headers] = [
    readsOfKey('body'),
    readsOfKey('query'),
    readsOfKey('cookies'),
    readsOfKey('headers'),
  ]
  if (body.length > 0 || checksBody) {
    const field = (key: string, local: string): string => (key === local ? key : `${key}: ${local}`)
    const rejection = scope.freeName(['rejection', 'bodyRejection'])
    const fields = body.length > 0 ? [field('body', nameReads(scope, body, ['body', 'requestBody']))] : []
    const type = ownType && body.length > 0 ? `<${ownType}['body']>` : ''
    const call = `${rewrite.helper(HELPER, 'readBody')}${type}(${request()}${sizeLimit ? `, ${sizeLimit}` : ''})`
    opening.push(
      `const { ${[...fields, field('rejection', rejection)].join(', ')} } = await ${call};`,
      `if (${rejection}) return ${rejection};\n`,
    )
  }
  const params = query.length > 0 && route.params.length > 0 ? scope.freeName(['params', 'routeParams']) : ''
  if (query.length > 0) convertQuery(scope, query, route, request, params, ownType ? ` as ${ownType}['query']` : '')
  if (cookies.length > 0) {
    const local = nameReads(scope, cookies, ['cookies', 'requestCookies'])
    opening.push(`const ${local} = ${rewrite.helper(HELPER, 'readCookies')}(${request()});`)
  }
  if (headers.length > 0) convertHeaders(scope, headers, request)
  for (const read of readsOfKey('url')) edits.replace(read, `(${request()}.nextUrl.pathname + ${name}.nextUrl.search)`)

  const list: string[] = []
  if (isUsed || params) {
    const type = file.isTypeScript ? `: ${imports.add('next/server', 'NextRequest', { isType: true })}` : ''
    list.push((isUsed || name.startsWith('_') ? name : `_${name}`) + type)
  }
  if (params)
    list.push(
      `{ ${params === 'params' ? '' : 'params: '}${params} }${file.isTypeScript ? paramsType(file, route) : ''}`,
    )
  return { params: list.join(', '), awaits: body.length > 0 || checksBody || params !== '' }
}

/** A name for a `req` that the handler did not read. */
function ownName(scope: HandlerScope): string {
  const binding = scope.rewrite.file.bindingOf(scope.fn.params[0])
  return binding && !binding.name.startsWith('_') ? binding.name : scope.freeName(['req', 'request'])
}
