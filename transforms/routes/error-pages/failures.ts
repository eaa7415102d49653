// Which pages can end in a 404 or an error, by their data functions as the user wrote them.
import type * as t from '@babel/types'
import { closureOf } from '../../../lib/analysis/closure.js'
import type { Read } from '../../../lib/analysis/read.js'
import { readsOfParameter } from '../../../lib/analysis/reads.js'
import { beside, isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { nodesWithKey } from '../../../lib/analysis/written.js'
import type { Project, Route } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, contains, isCall, isFunction, parentOf } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'

const MAY_BE_MISSING = /\bnotFound\b/
const MAY_THROW = /\bthrow\b/
/** The globals that throw on a text which is not well formed. */
const PARSERS = /^(JSON\.parse|decodeURI(Component)?|atob|BigInt|URL|RegExp)$/

/** Whether the data function, or code that it calls, has one of the nodes that `find` gives. */
function runsAny(project: Project, route: Route, text: RegExp, find: (file: SourceFile) => t.Node[]): boolean {
  const reached = project.reachedFrom([route.file])
  if (!route.data || !project.sourceFilesMatching(text).some((path) => reached.has(path))) return false
  const { units } = closureOf(project, [{ path: route.file, name: route.data }])
  return [...units].some(([file, run]) => find(file).some((node) => [...run].some((unit) => contains(unit, node))))
}

const isCaught = (node: t.Node): boolean =>
  !!closest(node, (outer) => {
    const statement = parentOf(outer)
    return statement?.type === 'TryStatement' && statement.block === outer && !!statement.handler
  })

export const canBeNotFound = (project: Project, route: Route): boolean =>
  route.data !== 'getInitialProps' &&
  runsAny(project, route, MAY_BE_MISSING, (file) => nodesWithKey(file, /^notFound$/))

/** The functions that get the context: `load` itself, or those that a package's `withSession(load)` is given. */
function functionsBehind(values: Values, value: Value): Value[] {
  if (isWrittenOut(value)) {
    const inner = values.results(value).filter((result) => isWrittenOut(result) && isFunction(result.node))
    return [value, ...inner]
  }
  const given = isCall(value.node) ? value.node.arguments : []
  return given.flatMap((node) => values.of(beside(value, node))).flatMap((inner) => functionsBehind(values, inner))
}

/** Where `getServerSideProps` uses the search. */
function searchReadsOf(project: Project, { file, params }: Route): Read[] {
  const values = valuesOf(project)
  const functions = values.ofExport(file, 'getServerSideProps').flatMap((value) => functionsBehind(values, value))
  const isSearch = ({ taken: [member, key] }: Read): boolean =>
    member === 'query'
      ? !params.some(({ name }) => name === key)
      : member === 'resolvedUrl' || (member === 'req' && key === 'url')
  return functions.flatMap((fn) => readsOfParameter(values, fn, 0)).filter(isSearch)
}

/** Which of the two a page can show for one search, and not for another. `hasErrorPage` counts any failure of a request. */
export function failuresBySearch(project: Project, route: Route, hasErrorPage: boolean): ('not-found' | 'error')[] {
  if (route.data !== 'getServerSideProps') return []
  const reads = searchReadsOf(project, route)
  if (reads.length === 0) return []
  const canThrow =
    hasErrorPage ||
    reads.some(({ receiver, node }) => PARSERS.test(receiver?.global ?? '') && !isCaught(node)) ||
    runsAny(project, route, MAY_THROW, (file) => file.nodes('ThrowStatement').filter((node) => !isCaught(node)))
  return [...(canBeNotFound(project, route) ? ['not-found' as const] : []), ...(canThrow ? ['error' as const] : [])]
}
