import { present, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Finding, FindingCode } from '../../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { attempt, Obstacle } from '../../shared/next/obstacle.js'
import { mayExport } from '../../shared/next/settings.js'
import { checkEach, obstaclesIn } from '../../shared/next/several-obstacles.js'
import type { Move } from '../pass.js'
import { checkRunsOnServer } from './browser-needs.js'
import { callDataFunction } from './call-unchanged.js'
import { checkContext, HANDLER_KEYS, writesBody } from './context-rules.js'
import { traceContext, type ContextFlow } from './context-uses.js'
import { checkDataRequestTests } from './data-requests.js'
import { dataValuesOf } from './data-values.js'
import { neverEmpty, withPlaceholderPath } from './empty-export.js'
import type { Fetching } from './fetching.js'
import { rendersNothing, writeHandler } from './handler.js'
import { callInitialProps, LIFTED_NAME } from './initial-props.js'
import { inlineDataFunction, planInlining } from './inline.js'
import { PageEdit } from './page-edit.js'
import { propsFit } from './props-type.js'
import {
  checkBasePath,
  findOtherStatuses,
  fallbackOf,
  pathListsOf,
  resultsOf,
  revalidationOf,
  type Revalidation,
} from './results.js'
import { moveHeaders } from './response-headers.js'
import { findResponseRedirects, REDIRECT_KEYS } from './response-redirects.js'
import { checkRichProps } from './rich-props.js'
import { convertStaticPaths } from './static-paths.js'
import { stateSources } from './store-uses.js'
import { importersOfExport, importType, infersOnlyProps } from './type-uses.js'

export interface Conversion {
  changes: FileChange[]
  /** The new file of the route, if it became a route handler. */
  handler?: string
  notice?: 'fallback-blocks' | 'initial-props-on-server'
  /** The notices that name a place. Routes that have the same one share it. */
  remarks?: Finding[]
  /** It holds the route, though the conversion is whole, and differs only as this says. */
  difference?: Obstacle
}

const remarkAt = (at: Value | undefined, code: FindingCode, message: string): Finding[] =>
  at ? [{ code, ...placeAt(at), message }] : []

/** As `checkEach`. If a check fails there is no conversion to report the difference with, so it is thrown too. */
function checkBeside(difference: Obstacle | undefined, checks: (() => unknown)[]): void {
  const thrown = attempt(() => checkEach(checks))
  if (thrown instanceof Obstacle) checkEach([...obstaclesIn(thrown), difference].map((obstacle) => () => obstacle))
}

/** As `findResponseRedirects`, and the page then gets the helper. next-auth would set its cookie on that `res`. */
function redirectsThroughResponse(page: PageEdit, flow: ContextFlow): Obstacle[] | undefined {
  const found = flow.refreshesCookie ? undefined : findResponseRedirects(page.project, flow)
  page.redirectsByResponse = !!found
  return found
}

function convertInitialProps(page: PageEdit, values: Values): Conversion {
  const functions = present(values.ofExport(page.path, LIFTED_NAME))
  const flow = traceContext(page.project, functions)
  const redirects = redirectsThroughResponse(page, flow)
  checkBeside(redirects?.[0], [
    () => checkContext(flow, 'getInitialProps', redirects ? REDIRECT_KEYS : []),
    () => checkDataRequestTests(page.fetching.code, flow),
    () => checkRunsOnServer(page.project, functions),
  ])
  callInitialProps(page)
  return {
    changes: [{ path: page.path, text: page.finish() }],
    notice: 'initial-props-on-server',
    difference: redirects?.[0],
  }
}

/** The server cannot call a function that a client module exports. */
function checkIsServerCode(functions: Value[], name: string): void {
  const inClient = functions.find(({ file }) => hasDirective(file))
  if (inClient) throw new Obstacle('unreadable-data-function', placeAt(inClient), `\`${name}\` is in a client module.`)
}

/** The 404 page is rendered along with every page, which would then take its lifetime. */
function checkLifetime({ route }: Move, { computed }: Revalidation): void {
  if (computed && route.kind === 'error')
    throw new Obstacle('computed-segment-config', placeAt(computed), '`revalidate` is computed at run time.')
}

/** Sets what keeps the route as static and as fresh as it was. Returns whether it had `fallback: true`. */
function configureStatic(page: PageEdit, values: Values, lifetime: Revalidation, pathFunctions: Value[]): boolean {
  // Next.js would keep what `fetch` got from one build to the next, and take `no-store` to mean a dynamic page.
  if (page.fetching.mayFetch) {
    page.config.set('dynamic', page.quote('force-static')).set('fetchCache', page.quote('force-no-store'))
  }
  if (lifetime.seconds !== undefined) page.config.set('revalidate', String(lifetime.seconds))
  page.computesRevalidate = !!lifetime.computed
  const fallback = fallbackOf(values, pathFunctions)
  if (fallback === undefined) return false
  if (fallback === false) page.config.set('dynamicParams', 'false')
  convertStaticPaths(page, values, pathFunctions)
  return fallback === true
}

/** Inlines the data function or calls it, and exports a type for the files that took theirs from it. */
function convertProps(
  page: PageEdit,
  values: Values,
  name: string,
  functions: Value[],
  flow: ContextFlow,
): [{ path: string; text: string }, ...FileChange[]] {
  const { project, file } = page
  const importers = importersOfExport(project, page.path, name)
  const isInferredElsewhere = importers.length > 0
  const takesOnlyProps = importers.every(infersOnlyProps)
  const hydrates = stateSources(project, page.path).length > 0
  const plan =
    takesOnlyProps && !hydrates && !page.move.sharesProps && !page.computesRevalidate
      ? planInlining(page, values, name, flow, isInferredElsewhere)
      : undefined
  const readsRequest = !plan || plan.context.reads.some(({ source }) => source.from !== 'param')
  if (name === 'getServerSideProps' && !readsRequest) page.config.set('dynamic', page.quote('force-dynamic'))
  let type = plan && inlineDataFunction(page, values, plan, isInferredElsewhere)
  if (!plan) type = `typeof ${callDataFunction(page, name, flow, propsFit(values, file, functions[0]), hydrates)}`
  if (!plan && isInferredElsewhere && takesOnlyProps)
    type = `${page.imports.add('next', `InferG${name.slice(1)}Type`, { isType: true })}<${type}>`
  const typeName = page.freeName(takesOnlyProps ? 'LoadedProps' : 'DataFunction')
  if (isInferredElsewhere) page.append(page.statement(`export type ${typeName} = ${type}`))
  const retyped = importers.map((importer) => importType(project, importer, typeName, takesOnlyProps))
  return [{ path: page.path, text: page.finish() }, ...retyped]
}

/** Throws an `Obstacle` if the route must stay. */
export function convertPage(project: Project, move: Move, fetching: Fetching): Conversion {
  const page = new PageEdit(project, project.source(move.page)!, move, fetching)
  const values = dataValuesOf(project)
  const name = move.route.data!
  if (name === 'getInitialProps') return convertInitialProps(page, values)

  const functions = present(values.ofExport(move.page, name))
  // `makeStore` is given the context too.
  const storeMakers = stateSources(project, move.page).flatMap(({ makeStore }) =>
    makeStore ? values.of(valueAt(makeStore.file, makeStore.node)) : [],
  )
  const flow = traceContext(project, [...functions, ...storeMakers])
  const isHandler = writesBody(flow) && rendersNothing(values, move.page)
  const moved = isHandler || move.hasMovedHeaders ? undefined : moveHeaders(project, move, flow, functions)
  const results = isHandler ? [] : resultsOf(values, functions)
  const isStatic = name === 'getStaticProps'
  const pathFunctions = isStatic ? present(values.ofExport(move.page, 'getStaticPaths')) : []
  const redirects = isHandler ? undefined : redirectsThroughResponse(page, flow)
  const [difference] = [...findOtherStatuses(values, results), ...(redirects ?? [])]
  const served = isHandler
    ? HANDLER_KEYS
    : redirects
      ? REDIRECT_KEYS
      : moved || move.hasMovedHeaders
        ? ['setHeader']
        : []
  checkBeside(difference, [
    () => checkIsServerCode(functions, name),
    () => checkContext(flow, name, served),
    () => checkDataRequestTests(fetching.code, flow),
    () => checkRichProps(project, values, results),
    () => checkBasePath(values, results, project.config.basePath),
    () => isStatic && checkLifetime(move, revalidationOf(values, results)),
    () => fallbackOf(values, pathFunctions),
  ])
  const session = remarkAt(flow.refreshesCookie, 'session-not-renewed', 'This call renewed the cookie.')
  if (moved) {
    const { changes } = convertPage(project.with(moved.changes), { ...move, hasMovedHeaders: true }, fetching)
    return { changes: [...moved.changes, ...changes], remarks: [...session, ...moved.remarks], difference }
  }
  if (isHandler) {
    const change = writeHandler(page, values, flow)
    return { changes: [change], handler: change.path }
  }
  const lifetime = isStatic ? revalidationOf(values, results) : {}
  const hadFallback = isStatic && configureStatic(page, values, lifetime, pathFunctions)
  const [change, ...others] = convertProps(page, values, name, functions, flow)
  const mayHaveNoPath =
    pathFunctions.length > 0 && mayExport(project) && !neverEmpty(pathListsOf(values, pathFunctions))
  if (mayHaveNoPath) change.text = withPlaceholderPath(project, page.path, change.text, move.route)
  return {
    changes: [change, ...others],
    difference,
    ...(hadFallback && { notice: 'fallback-blocks' }),
    remarks: [
      ...session,
      ...remarkAt(lifetime.shortened, 'revalidate-shortened', `This result is now kept for ${lifetime.seconds} s.`),
    ],
  }
}
