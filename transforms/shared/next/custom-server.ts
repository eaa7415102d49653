// A server of the app's own, which starts Next.js with `next()` and hands it the requests.
import type * as t from '@babel/types'
import { pathOf } from '../../../lib/analysis/key-reads.js'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isFunction, isMember, keyName } from '../../../lib/source/tree.js'
import { valuesOf } from './app-values.js'

const MAY_IMPORT_NEXT = /['"]next['"]/
const MAY_ROUTE = /render|getRequestHandler|\.url\s*=[^=]|pathname\s*[:=]/

/** A place where the server has Next.js render another path than was asked for. `path` is unknown for a package's router. */
export interface ServerRewrite {
  at: Value
  path?: Value
}

/** Asked for each file that reads the path. */
const known = new WeakMap<Project, string[]>()

export function customServersOf(project: Project): string[] {
  const startsNext = (path: string): boolean =>
    project
      .importsOf(path)
      .some(({ specifier, names }) => specifier === 'next' && names.some((name) => /^(default|\*)$/.test(name)))
  if (!known.has(project)) known.set(project, project.sourceFilesMatching(MAY_IMPORT_NEXT).filter(startsNext))
  return known.get(project)!
}

/** Whether it is the path of the request itself: `parse(req.url).pathname`, `req.path`. */
const isRequestedPath = (values: Values, path: Value): boolean =>
  values.of(path).every((value) => value.isMissing || /(^|\.)(pathname|path|url|originalUrl)$/.test(pathOf(value)))

function rewritesIn(values: Values, file: SourceFile, isServer: boolean): ServerRewrite[] {
  const at = (node: t.Node): Value => valueAt(file, node)
  const ofCalls = file.nodes('CallExpression').flatMap((call): ServerRewrite[] => {
    const callees = values.of(at(call.callee))
    const calls = (method: RegExp): boolean =>
      callees.some(({ library }) => library?.source === 'next' && method.test(library.name))
    const third = call.arguments[2] && at(call.arguments[2])
    // next-routes and its forks: `routes.getRequestHandler(app)`.
    if (keyName(call.callee) === 'getRequestHandler' && call.arguments.length > 0) return [{ at: at(call) }]
    if (!third) return []
    // Where the app cannot be followed, Express's own `res.render(view, options, callback)` is told by its callback.
    const mayRender =
      keyName(call.callee) === 'render' && callees.some(({ isUnknown }) => isUnknown) && !isFunction(third.node)
    if (mayRender || calls(/\.render(ToHTML)?$/)) return [{ at: at(call), path: third }]
    // `handle(req, res, { ...parsedUrl, pathname: '/post' })`
    const paths = calls(/\.getRequestHandler\(\)$/) ? values.members(values.of(third), 'pathname') : []
    return paths.filter(({ site }) => site).map((path) => ({ at: at(call), path }))
  })
  const ofUrls = file.nodes('AssignmentExpression').flatMap(({ left, right }) => {
    const isOnRequest =
      isServer && isMember(left) && keyName(left) === 'url' && !values.of(at(left.object)).some(isWrittenOut)
    return isOnRequest ? { at: at(left), path: at(right) } : []
  })
  return [...ofCalls, ...ofUrls].filter(({ path }) => !path || !isRequestedPath(values, path))
}

export function rewritesOfServer(project: Project): ServerRewrite[] {
  const servers = customServersOf(project)
  if (servers.length === 0) return []
  // The app may be handed to a function in another file: `addRoutes(server, app)`.
  const values = valuesOf(project, { asksCallers: true })
  const reached = project.reachedFrom(servers)
  return project
    .sourceFilesMatching(MAY_ROUTE)
    .flatMap((path) => (reached.has(path) && project.source(path)) || [])
    .flatMap((file) => rewritesIn(values, file, servers.includes(file.path)))
}
