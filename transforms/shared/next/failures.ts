// Which pages can end in a 404 or an error, by their data functions as the user wrote them.
import type * as t from '@babel/types'
import { isChangedThrough } from '../../../lib/analysis/changes.js'
import { closureOf } from '../../../lib/analysis/closure.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Step } from '../../../lib/analysis/read.js'
import { readsOfParameter } from '../../../lib/analysis/reads.js'
import { beside, isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { nodesWithKey } from '../../../lib/analysis/written.js'
import type { Project, Route } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  closest,
  contains,
  declaratorOf,
  enclosingFunction,
  isCall,
  isFunction,
  isWritten,
  memberOn,
  parentOf,
} from '../../../lib/source/tree.js'
import { valuesOf } from './app-values.js'

const MAY_BE_MISSING = /\bnotFound\b/
const MAY_THROW = /\bthrow\b/
/** The globals that throw on a text which is not well formed. */
const PARSERS = /^(JSON\.parse|decodeURI(Component)?|atob|BigInt|URL|RegExp)$/

/** The nodes that `find` gives in the data function, and in code that it calls. */
function runBy(project: Project, route: Route, text: RegExp, find: (file: SourceFile) => t.Node[]): Located[] {
  const reached = project.reachedFrom([route.file])
  if (!route.data || !project.sourceFilesMatching(text).some((path) => reached.has(path))) return []
  const { units } = closureOf(project, [{ path: route.file, name: route.data }])
  return [...units].flatMap(([file, run]) =>
    find(file).flatMap((node) => ([...run].some((unit) => contains(unit, node)) ? { file, node } : [])),
  )
}

const isCaught = (node: t.Node): boolean =>
  !!closest(node, (outer) => {
    const statement = parentOf(outer)
    return statement?.type === 'TryStatement' && statement.block === outer && !!statement.handler
  })

const notFoundsOf = (project: Project, route: Route): Located[] =>
  runBy(project, route, MAY_BE_MISSING, (file) => nodesWithKey(file, /^notFound$/))

export const canBeNotFound = (project: Project, route: Route): boolean =>
  route.data !== 'getInitialProps' && notFoundsOf(project, route).length > 0

/** The functions that get the context: `load` itself, or those that a package's `withSession(load)` is given. */
function functionsBehind(values: Values, value: Value): Value[] {
  if (isWrittenOut(value)) {
    const inner = values.results(value).filter((result) => isWrittenOut(result) && isFunction(result.node))
    return [value, ...inner]
  }
  const given = isCall(value.node) ? value.node.arguments : []
  return given.flatMap((node) => values.of(beside(value, node))).flatMap((inner) => functionsBehind(values, inner))
}

const isTakenApart = (node: t.Node): boolean => !!memberOn(node) || declaratorOf(node)?.id.type === 'ObjectPattern'

/** The code of a function that decides whether `site` is reached: the tests before it, and what those are computed from. */
function decidersOf({ file, node: site }: Located, fn: t.Node): t.Node[] {
  const tests = [
    ...[...file.nodes('IfStatement'), ...file.nodes('ConditionalExpression')].map(({ test }) => test),
    ...file.nodes('LogicalExpression').flatMap((node) => (contains(node.right, site) ? node.left : [])),
    ...file.nodes('SwitchStatement').map(({ discriminant }) => discriminant),
    ...file.nodes('TryStatement').flatMap(({ block }) => (contains(block, site) ? [] : block)),
  ]
  const deciders = new Set([site, ...tests.filter((test) => contains(fn, test) && test.start! < site.start!)])
  for (const node of deciders) {
    for (const binding of file.referencesIn(node).flatMap((reference) => file.bindingOf(reference) ?? [])) {
      if (binding.kind === 'param' || !contains(fn, binding.identifier)) continue
      const { declaration, identifier } = binding
      const isPart = declaration.type === 'VariableDeclarator' && declaration.id.type === 'ObjectPattern'
      for (const source of isPart ? [parentOf(identifier)!, declaration.init ?? identifier] : [declaration])
        deciders.add(source)
      for (const use of binding.references.filter((item) => isWritten(item) || isChangedThrough(file, item)))
        deciders.add(closest(use, ({ type }) => type.endsWith('Statement'))!)
    }
  }
  return [...deciders]
}

/** Which of the two a page can show for one search, and not for another. `hasErrorPage` counts any failure of a request. */
export function failuresBySearch(project: Project, route: Route, hasErrorPage: boolean): ('not-found' | 'error')[] {
  if (route.data !== 'getServerSideProps') return []
  const values = valuesOf(project)
  const functions = values.ofExport(route.file, route.data).flatMap((value) => functionsBehind(values, value))
  const isSearch = ({ taken: [member, key] }: Step): boolean =>
    member === 'query'
      ? !route.params.some(({ name }) => name === key)
      : member === 'resolvedUrl' || (member === 'req' && key === 'url')
  // The expressions that have the search: a key of it, or all of the context, but not the `query` of `query.id`.
  const carriers: Step[] = []
  function note(step: Step): boolean {
    const isWhole = step.taken.length === 0 || step.taken.join() === 'req'
    if ((isWhole || isSearch(step)) && (step.taken.length > 1 || !isTakenApart(step.node))) carriers.push(step)
    return false
  }
  const reads = functions.flatMap((fn) => readsOfParameter(values, fn, 0, { stopsAt: note })).filter(isSearch)
  if (reads.length === 0) return []

  function dependsOnSearch(site: Located): boolean {
    const fn = functions.find(({ file, node }) => file === site.file && node === enclosingFunction(site.node))
    const isInside = (outer: t.Node): boolean =>
      carriers.some(({ file, node }) => file === site.file && contains(outer, node))
    return !fn || decidersOf(site, fn.node).some(isInside)
  }
  const uncaught = (file: SourceFile): t.Node[] => file.nodes('ThrowStatement').filter((node) => !isCaught(node))
  const canThrow =
    hasErrorPage ||
    reads.some(({ receiver, node }) => PARSERS.test(receiver?.global ?? '') && !isCaught(node)) ||
    runBy(project, route, MAY_THROW, uncaught).some(dependsOnSearch)
  const canMiss = notFoundsOf(project, route).some(dependsOnSearch)
  return [...(canMiss ? ['not-found' as const] : []), ...(canThrow ? ['error' as const] : [])]
}
