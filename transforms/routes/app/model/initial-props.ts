import type * as t from '@babel/types'
import { valueAt } from '../../../../lib/analysis/value.js'
import type { Place, Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import * as tree from '../../../../lib/source/tree.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { checkRunsOnServer } from '../../data/browser-needs.js'
import { traceAppContext, type ContextFlow } from '../../data/context-uses.js'
import { pageCallsIn, PageResults } from './page-results.js'
import { subjectOf } from './subject.js'

/** An `_app.getInitialProps` that the root layout can call. */
export interface AppData {
  fn: t.Function
  /** The props that it gives to `_app`. */
  keys: string[]
  readsRequest: boolean
}

export function refuseAppData(place: Place, cause: string): never {
  throw new Obstacle('app-initial-props', place, `The \`getInitialProps\` of \`_app\` ${cause}.`)
}

/** A root layout can read the request's headers, but not the route, and cannot write the response. */
function checkContext({ uses, escapes, refreshesCookie }: ContextFlow, pageCalls: t.Node[]): void {
  const write = uses.find(({ part, key, isWrite }) => part === 'res' && (isWrite || key !== 'statusCode'))
  const route = uses.find(
    ({ part, key }) => (part === 'context' && key !== 'getInitialProps') || (part === 'req' && key === 'url'),
  )
  const raw = uses.find(({ part, key, isWrite }) => part === 'req' && (isWrite || !/^(headers|cookies|url)$/.test(key)))
  const escape = escapes.find(({ at }) => !pageCalls.includes(at.node))
  const causes = [
    write && `answers the request itself (\`res.${write.key}\`)`,
    route && (route.isWrite ? `adds \`${route.key}\` to its context` : `depends on the route (\`${route.key}\`)`),
    raw && `uses \`req.${raw.key}\``,
    refreshesCookie && 'renews a cookie',
    escape && `passes its context to ${escape.to}`,
  ].filter(Boolean)
  const at = (write ?? route ?? raw ?? escape)?.at ?? refreshesCookie
  if (at) refuseAppData(placeOf(at.file, at.node), `${causes.join(' and ')}, which a root layout cannot do`)
}

/** Pages no longer wait for the function, so it may not prepare anything for them, or stop them. */
function checkOnlyLoads(file: SourceFile, fn: t.Function): void {
  const isLocal = (node: t.Node): boolean => {
    const binding = file.bindingOf(subjectOf(node))
    return !!binding && tree.contains(fn.body, binding.identifier)
  }
  const effect = tree.findAll(fn.body, 'ExpressionStatement').find(({ expression }) => {
    if (expression.type !== 'AssignmentExpression') return !file.isGlobal(subjectOf(expression), 'console')
    const { left } = expression
    return !(tree.isMember(left) ? [left] : tree.boundIdentifiers(left)).every(isLocal)
  })
  const found = effect ?? tree.findAll(fn.body, 'ThrowStatement')[0] ?? tree.findAll(fn.body, 'ThisExpression')[0]
  if (found) refuseAppData(placeOf(file, found), 'does more than load data, and the pages would not wait for it')
}

function returnedKeys(file: SourceFile, fn: t.Function): string[] {
  const results = new PageResults(file, fn)
  const refuse = (node: t.Node): never =>
    refuseAppData(placeOf(file, node), "may read or add to the page's props, which a root layout cannot do")
  const keys = tree.returnedValues(fn).flatMap((returned) => {
    const object = tree.unwrap(returned)
    if (object.type !== 'ObjectExpression') return results.isResult(object) ? [] : refuse(object)
    return object.properties.flatMap((item) => {
      const key = item.type === 'ObjectProperty' ? tree.keyName(item) : undefined
      if (key !== undefined && key !== 'pageProps') return /^(children|key|ref)$/.test(key) ? refuse(item) : key
      const value = item.type === 'SpreadElement' ? item.argument : item.type === 'ObjectProperty' && key && item.value
      return value && results.isResult(value) ? [] : refuse(item)
    })
  })
  return results.otherUse ? refuse(results.otherUse) : keys
}

/** Throws an `Obstacle` unless `_app.getInitialProps` only loads data, and the same data for every route. */
export function readAppData(project: Project, file: SourceFile, definition: t.Node): AppData {
  const fn = file.resolve(definition)
  if (!tree.isFunction(fn)) refuseAppData(placeOf(file, definition), 'is not written in this file')
  const flow = traceAppContext(project, valueAt(file, fn))
  checkContext(flow, pageCallsIn(fn))
  checkOnlyLoads(file, fn)
  try {
    checkRunsOnServer(project, [valueAt(file, fn)])
  } catch (error) {
    throw error instanceof Obstacle ? new Obstacle('app-initial-props', error.place, error.message) : error
  }
  return { fn, keys: returnedKeys(file, fn), readsRequest: flow.takesRequest }
}
