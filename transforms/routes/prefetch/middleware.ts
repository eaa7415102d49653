import type * as t from '@babel/types'
import type { Place, Project, Route } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { calleeName, isMember, isWritten, keyName, parentOf, stringValue } from '../../../lib/source/tree.js'
import { findSetting } from '../../shared/next/settings.js'
import { isTestFile } from '../../shared/next/test-files.js'
import { ANY_TARGET, mayLeadTo, type Target } from '../../shared/next/url-targets.js'
import { valueAt, type Value, type Values } from '../data/values.js'
import { pathsOf, patternOfSource, targetOfRoute, textsOf } from './targets.js'

/** What `middleware` or `proxy` does, as far as prefetching cares. */
export interface Middleware {
  /** Route patterns that cover all URLs of its matcher. */
  patterns: string[]
  redirects: Target[]
  rewrites: Target[]
  /** Whether it may send a visitor elsewhere: it redirects, or lets a package answer. */
  mayTurnAway: boolean
  /** Where the app names `x-middleware-cache`, which had the Pages Router ask again on each navigation. */
  noCache?: Place
  /** Whether it was never asked about a prefetch, or could tell one from a visit. */
  ignoresPrefetches: boolean
}

const MAY_NAME_CACHE_HEADER = /middleware-cache|x-middleware/i
const CACHE_HEADER = /middleware-cache|x-middleware-?$/i
const PREFETCH_HEADER = /^(x-middleware-prefetch|purpose)$/i

function findString(files: SourceFile[], pattern: RegExp): Place | undefined {
  for (const file of files) {
    const found =
      file.nodes('StringLiteral').find(({ value }) => pattern.test(value)) ??
      file.nodes('TemplateLiteral').find(({ quasis }) => quasis.some(({ value }) => pattern.test(value.raw)))
    if (found) return placeOf(file, found)
  }
  return undefined
}

/** The header counts wherever it is set: in middleware, in the `headers` of next.config, or by the host. */
function findCacheHeader(project: Project): Place | undefined {
  const paths = project.sourceFilesMatching(MAY_NAME_CACHE_HEADER).filter((path) => !isTestFile(path))
  const roots = [project.middlewareFile, project.config.file].filter((path) => path !== undefined)
  const data = [...project.reachedFrom(roots), 'vercel.json', 'netlify.toml'].find(
    (path) => !project.isSourceFile(path) && CACHE_HEADER.test(project.text(path) ?? ''),
  )
  const files = paths.flatMap((path) => project.source(path) ?? [])
  return findString(files, CACHE_HEADER) ?? (data === undefined ? undefined : { file: data, line: 1 })
}

function matcherOf(values: Values, path: string): Target[] {
  const sourcesOf = (value: Value): Target[] => {
    const { node } = value
    if (node.type === 'ArrayExpression')
      return node.elements.flatMap((item) => (item ? values.of(value, item).flatMap(sourcesOf) : []))
    if (node.type === 'ObjectExpression') return values.member(value, 'source').flatMap(sourcesOf)
    const text = stringValue(node)
    return [text === undefined ? ANY_TARGET : { start: text, isWhole: true }]
  }
  const sources = values.members(values.ofExport(path, 'config'), 'matcher').flatMap(sourcesOf)
  return sources.length > 0 ? sources : [ANY_TARGET]
}

/** Whether it is only the `pathname` of the request's `nextUrl`, so that the path stays as it is. */
function isOwnPath(file: SourceFile, given: t.Node): boolean {
  const node = file.resolve(given)
  if (node.type === 'TemplateLiteral' && node.quasis.every(({ value }) => value.raw === ''))
    return node.expressions.length === 1 && isOwnPath(file, node.expressions[0]!)
  const { declaration, identifier, references } = file.bindingOf(node) ?? {}
  const isUnpacked = declaration?.type === 'VariableDeclarator' && !references?.some(isWritten)
  const [read, owner] = isUnpacked ? [parentOf(identifier!)!, declaration.init] : [node, isMember(node) && node.object]
  return keyName(read) === 'pathname' && !!owner && keyName(file.resolve(owner)) === 'nextUrl'
}

/** Where the calls of `NextResponse.redirect` or `.rewrite` lead. `url.pathname = '/login'` counts for `url`. */
function destinationsOf(values: Values, file: SourceFile, method: string): Target[] {
  const urlsOf = (given: t.Node): t.Node[] => {
    const binding = file.bindingOf(given)
    const assigned = file
      .nodes('AssignmentExpression')
      .filter(({ left }) => isMember(left) && keyName(left) === 'pathname' && file.bindingOf(left.object) === binding)
    return binding && assigned.length > 0 ? assigned.map(({ right }) => right) : [given]
  }
  return file
    .nodes('CallExpression')
    .flatMap((call) => (calleeName(call) === method && call.arguments[0] ? urlsOf(call.arguments[0]) : []))
    .filter((url) => !isOwnPath(file, url))
    .flatMap((url) => textsOf(values, valueAt(file, url)))
    .flatMap((url) => pathsOf(url))
}

export function readMiddleware(values: Values): Middleware | undefined {
  const { project } = values
  const path = project.middlewareFile
  if (!path) return undefined
  const files = [...project.reachedFrom([path])].flatMap(
    (item) => (project.isSourceFile(item) && project.source(item)) || [],
  )
  const redirects = files.flatMap((file) => destinationsOf(values, file, 'redirect'))
  const isFromPackage = ['default', 'middleware', 'proxy']
    .flatMap((name) => values.ofExport(path, name))
    .flatMap((handler) => values.results(handler))
    .some(({ library }) => library && library.source !== 'next/server')
  const callsRedirect = files.some((file) =>
    file.nodes('CallExpression').some((call) => calleeName(call) === 'redirect'),
  )
  const isStrict = ['middlewarePrefetch', 'proxyPrefetch'].some((name) => findSetting(project, name))
  return {
    patterns: matcherOf(values, path).map(patternOfSource),
    redirects: isFromPackage ? [...redirects, ANY_TARGET] : redirects,
    rewrites: files.flatMap((file) => destinationsOf(values, file, 'rewrite')),
    mayTurnAway: isFromPackage || callsRedirect,
    noCache: findCacheHeader(project),
    ignoresPrefetches: isStrict || !!findString(files, PREFETCH_HEADER),
  }
}

export const mayMatch = ({ patterns }: Middleware, route: Route): boolean =>
  patterns.some((pattern) => mayLeadTo(targetOfRoute(route), { pattern }))
