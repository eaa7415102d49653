// Where `middleware` or `proxy` sends a request.
import { beside, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { memberOn, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { valuesOf } from './app-values.js'
import { calledKeysOf } from '../../../lib/analysis/key-reads.js'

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
      const assigned = assignedTo(values, urls, 'pathname')
      return { call: valueAt(file, call), urls, paths: assigned.length > 0 ? assigned : [given] }
    }),
  )
}
