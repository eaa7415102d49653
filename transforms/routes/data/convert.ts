import type { FileChange, Place, Project } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import type { Move } from '../pass.js'
import { callDataFunction } from './call.js'
import { traceContext } from './context-flow.js'
import { checkContext, writesBody } from './context-rules.js'
import type { Fetching } from './fetching.js'
import { rendersNothing, writeHandler } from './handler.js'
import { callInitialProps, LIFTED_NAME } from './initial-props.js'
import { inlineDataFunction, planInlining } from './inline.js'
import { PageEdit } from './page-edit.js'
import { propsFit } from './props-type.js'
import { checkRunsOnServer, namesReached } from './reach.js'
import { checkRedirects, fallbackOf, revalidateOf } from './results.js'
import { convertStaticPaths } from './static-paths.js'
import { stateSources } from './store-uses.js'
import { importersOfExport, importType, infersOnlyProps } from './type-uses.js'
import { valueAt, Values, type Value } from './values.js'

export interface Conversion {
  changes: FileChange[]
  /** The new file of the route, if it became a route handler. */
  handler?: string
  notice?: 'fallback-blocks' | 'initial-props-on-server'
  /** Where it renewed a session's cookie. */
  refreshedCookie?: Place
}

function convertInitialProps(page: PageEdit, values: Values): Conversion {
  const functions = values.ofExport(page.path, LIFTED_NAME)
  checkContext(traceContext(values, functions), 'getInitialProps', false)
  checkRunsOnServer(values, namesReached(values, functions))
  callInitialProps(page)
  return { changes: [{ path: page.path, text: page.finish() }], notice: 'initial-props-on-server' }
}

/** The server cannot call a function that a client module exports. */
function checkIsServerCode(functions: Value[], name: string): void {
  const inClient = functions.find(({ file }) => hasDirective(file))
  if (inClient) throw new Obstacle('unreadable-data-function', placeAt(inClient), `\`${name}\` is in a client module.`)
}

/** Sets what keeps the route as static and as fresh as it was. Returns whether it had `fallback: true`. */
function configureStatic(page: PageEdit, values: Values, results: Value[]): boolean {
  const pathFunctions = values.ofExport(page.path, 'getStaticPaths')
  // Next.js would keep what `fetch` got from one build to the next, and take `no-store` to mean a dynamic page.
  if (page.fetching.mayFetch) {
    page.config.set('dynamic', page.quote('force-static')).set('fetchCache', page.quote('force-no-store'))
  }
  const revalidate = revalidateOf(values, results)
  if (revalidate !== undefined) page.config.set('revalidate', String(revalidate))
  if (pathFunctions.length === 0) return false
  const fallback = fallbackOf(values, pathFunctions)
  if (fallback === false) page.config.set('dynamicParams', 'false')
  convertStaticPaths(page)
  return fallback === true
}

/** Inlines the data function or calls it, and exports a type for the files that took theirs from it. */
function convertProps(page: PageEdit, values: Values, name: string, functions: Value[]): FileChange[] {
  const { project, file } = page
  const importers = importersOfExport(project, page.path, name)
  const isInferredElsewhere = importers.length > 0
  const takesOnlyProps = importers.every(infersOnlyProps)
  const hydrates = stateSources(project, page.path).length > 0
  const plan =
    takesOnlyProps && !hydrates && !page.move.sharesProps ? planInlining(page, name, isInferredElsewhere) : undefined
  const readsRequest = !plan || plan.context.reads.some(({ source }) => source.from !== 'param')
  if (name === 'getServerSideProps' && !readsRequest) page.config.set('dynamic', page.quote('force-dynamic'))
  let type = plan && inlineDataFunction(page, values, plan, isInferredElsewhere)
  if (!plan) type = `typeof ${callDataFunction(page, name, propsFit(values, file, functions[0]), hydrates)}`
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
  const values = new Values(project)
  const name = move.route.data!
  if (name === 'getInitialProps') return convertInitialProps(page, values)

  const functions = values.ofExport(move.page, name)
  // `makeStore` is given the context too.
  const storeMakers = stateSources(project, move.page).flatMap(({ makeStore }) =>
    makeStore ? values.of(valueAt(makeStore.file, makeStore.node)) : [],
  )
  const flow = traceContext(values, [...functions, ...storeMakers])
  const isHandler = writesBody(flow) && rendersNothing(values, move.page)
  checkIsServerCode(functions, name)
  checkContext(flow, name, isHandler)
  if (isHandler) {
    const change = writeHandler(page, flow)
    return { changes: [change], handler: change.path }
  }
  const results = functions.flatMap((fn) => values.results(fn))
  checkRedirects(values, results)
  const hadFallback = name === 'getStaticProps' && configureStatic(page, values, results)
  return {
    changes: convertProps(page, values, name, functions),
    ...(hadFallback && { notice: 'fallback-blocks' }),
    ...(flow.refreshesCookie && { refreshedCookie: placeAt(flow.refreshesCookie) }),
  }
}
