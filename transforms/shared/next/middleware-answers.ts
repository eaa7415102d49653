// Where `middleware` or `proxy` sends a request.
import { beside, isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { enclosingFunction, memberOn, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { valuesOf } from './app-values.js'
import { calledKeysOf, pathOf } from '../../../lib/analysis/key-reads.js'
import { ANY_TARGET, targetsOf, type Target } from './url-targets.js'

/** A call of `NextResponse.redirect` or `.rewrite`. */
export interface Answer {
  call: Value
  /** What its argument can be. */
  urls: Value[]
  /** What gives the path: each value that `url.pathname` is set to, or else the argument. */
  paths: Value[]
}

/** The scripts that middleware runs. */
export const middlewareFilesOf = (project: Project): SourceFile[] =>
  [...project.reachedFrom(project.middlewareFile ? [project.middlewareFile] : [])].flatMap(
    (path) => (project.isSourceFile(path) && project.source(path)) || [],
  )

/** Each value of `url.key = value`. The order is not asked, since one URL may serve several answers. */
export const assignedTo = (values: Values, urls: Value[], key: string): Value[] =>
  [...new Set(urls.flatMap(({ changes = [] }) => changes))].flatMap((change) => {
    const member = memberOn(change.node)
    const assignment = member && values.keyOf(change, member) === key ? parentOf(withWrappers(member)) : undefined
    return assignment?.type === 'AssignmentExpression' ? beside(change, assignment.right) : []
  })

export function answersOf(project: Project, method: 'redirect' | 'rewrite'): Answer[] {
  const values = valuesOf(project)
  const mention = new RegExp(method)
  const files = middlewareFilesOf(project).filter((file) => file.mayMention(mention))
  return files.flatMap((file) =>
    file.nodes('CallExpression').flatMap((call) => {
      if (!call.arguments[0] || !calledKeysOf(values, file, call).includes(method)) return []
      const given = valueAt(file, call.arguments[0])
      const urls = values.of(given)
      // `url.pathname = …` further down in the same function is for another answer.
      const comesLater = ({ file: home, node }: Value): boolean =>
        home === file && node.start! > call.end! && enclosingFunction(node) === enclosingFunction(call)
      const assigned = assignedTo(values, urls, 'pathname').filter((path) => !comesLater(path))
      return { call: valueAt(file, call), urls, paths: assigned.length > 0 ? assigned : [given] }
    }),
  )
}

/** What a run adds to the matcher of an app with locales: `/:locale([eE][nN]|[fF][rR])?`, and `/API/…` in any case but lower. */
const LOCALE_PREFIX = /^\/:\w+\(\[[a-z][A-Z]\][^()]*\)\??/
export const MISSPELT_API = '/:api((?!api/)[aA][pP][iI])/:path*'

/** The URLs for which middleware runs, without any locale. */
export function matcherOf(values: Values, path: string): Target[] {
  const sourcesOf = (value: Value): Target[] => {
    const type = isWrittenOut(value) ? value.node.type : undefined
    if (type === 'ArrayExpression') return values.items([value]).flatMap(sourcesOf)
    return type === 'ObjectExpression' ? values.member(value, 'source').flatMap(sourcesOf) : targetsOf(values, value)
  }
  const sources = values.members(values.ofExport(path, 'config'), 'matcher').flatMap(sourcesOf)
  const own = sources
    .filter(({ start }) => !start.startsWith(MISSPELT_API))
    .map((source) => ({ ...source, start: source.start.replace(LOCALE_PREFIX, '') || '/' }))
  return own.length > 0 ? own : [ANY_TARGET]
}

/** Whether it is only the `pathname` of the request's `nextUrl`, so that the path stays as it is. */
export function isOwnPath(values: Values, given: Value, node = given.node): boolean {
  return values.of(given, node).every((value) => {
    const template = isWrittenOut(value) && value.node.type === 'TemplateLiteral' ? value.node : undefined
    if (template?.quasis.length === 2 && template.quasis.every((quasi) => quasi.value.raw === ''))
      return isOwnPath(values, value, template.expressions[0])
    return /\bnextUrl\.pathname$/.test(pathOf(value))
  })
}
