import { HOLE } from '../../../lib/analysis/constants.js'
import type { Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Place, Project, Route } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall } from '../../../lib/source/tree.js'
import { isOfHelper, valuesOf } from '../../shared/next/app-values.js'
import { findSetting } from '../../shared/next/config.js'
import {
  answersOf,
  isOwnPath,
  matcherOf,
  middlewareFilesOf,
  type Answer,
} from '../../shared/next/middleware-answers.js'
import { isTestFile } from '../../shared/next/test-files.js'
import { ANY_TARGET, mayLeadTo, targetsOf, type Target } from '../../shared/next/url-targets.js'
import { writtenStringsIn } from '../../../lib/analysis/written.js'
import { pathsOf, patternOfSource, targetOfRoute } from './targets.js'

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
    const found = writtenStringsIn(file).find(({ written }) => written.split(HOLE).some((part) => pattern.test(part)))
    if (found) return placeOf(file, found.node)
  }
  return undefined
}

/** The header counts wherever it is set: in middleware, in the `headers` of next.config, or by the host. */
function findCacheHeader(project: Project): Place | undefined {
  const paths = project.sourceFilesMatching(MAY_NAME_CACHE_HEADER).filter((path) => !isTestFile(path))
  const roots = [project.middlewareFile, project.config.file].filter((path) => path !== undefined)
  const data = [...project.reachedFrom(roots), 'vercel.json', 'netlify.toml'].find(
    // eslint-disable-next-line local/no-meaning-from-text -- JSON and TOML
    (path) => !project.isSourceFile(path) && CACHE_HEADER.test(project.text(path) ?? ''),
  )
  const files = paths.flatMap((path) => project.source(path) ?? [])
  return findString(files, CACHE_HEADER) ?? (data === undefined ? undefined : { file: data, line: 1 })
}

const destinationsOf = (values: Values, answers: Answer[]): Target[] =>
  answers
    .flatMap(({ paths }) => paths.filter((path) => !isOwnPath(values, path)))
    .flatMap((path) => targetsOf(values, path))
    .flatMap((url) => pathsOf(url))

function withoutLocaleWrapper(values: Values, handler: Value): Value[] {
  const { node } = handler
  const isWrapped = isCall(node) && isOfHelper(handler, 'app-router/locale-proxy', 'withLocale()')
  return isWrapped ? values.of(handler, node.arguments[0]) : [handler]
}

export function readMiddleware(project: Project): Middleware | undefined {
  const path = project.middlewareFile
  if (!path) return undefined
  const values = valuesOf(project)
  const redirects = answersOf(project, 'redirect')
  const isFromPackage = ['default', 'middleware', 'proxy']
    .flatMap((name) => values.ofExport(path, name))
    .flatMap((handler) => withoutLocaleWrapper(values, handler))
    .flatMap((handler) => values.results(handler))
    .some(({ library }) => library && library.source !== 'next/server')
  const isStrict = ['middlewarePrefetch', 'proxyPrefetch'].some((name) => findSetting(project, name))
  return {
    patterns: matcherOf(values, path).map(patternOfSource),
    redirects: [...destinationsOf(values, redirects), ...(isFromPackage ? [ANY_TARGET] : [])],
    rewrites: destinationsOf(values, answersOf(project, 'rewrite')),
    mayTurnAway: isFromPackage || redirects.length > 0,
    noCache: findCacheHeader(project),
    ignoresPrefetches: isStrict || !!findString(middlewareFilesOf(project), PREFETCH_HEADER),
  }
}

export const mayMatch = ({ patterns }: Middleware, route: Route): boolean =>
  patterns.some((pattern) => mayLeadTo(targetOfRoute(route), { pattern }))
