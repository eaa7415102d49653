// Decides where the `getInitialProps` of `_app` can run under `app/`.
import type * as t from '@babel/types'
import { valueAt } from '../../../../lib/analysis/value.js'
import type { Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { originOf } from '../../../../lib/source/imported.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import * as tree from '../../../../lib/source/tree.js'
import { helperPath } from '../../../shared/helpers/locate.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { checkRunsOnServer } from '../../data/browser-needs.js'
import { readAppContext, refuseAppData, type AppContext } from './app-context.js'
import { pageCallsIn, PageResults } from './page-results.js'
import { subjectOf } from './subject.js'

/** An `_app.getInitialProps` that can run on the server under `app/`. */
export interface AppData extends AppContext {
  fn: t.Function
  /** The props that it gives to `_app`. */
  keys: string[]
  /** Whether it reads or adds to `pageProps`. */
  makesPageProps: boolean
  /** Whether it does more than return data: it redirects, throws or has an effect. */
  acts: boolean
  /** Whether each page calls it, and so on every navigation. Otherwise the root layout does, for each document. */
  isPerPage: boolean
}

/** The statements that are there for their effect, and change more than the function's own variables. */
function effectsIn(file: SourceFile, fn: t.Function): t.ExpressionStatement[] {
  const isLocal = (node: t.Node): boolean => {
    const binding = file.bindingOf(subjectOf(node))
    return !!binding && tree.contains(fn.body, binding.identifier)
  }
  return tree.findAll(fn.body, 'ExpressionStatement').filter(({ expression }) => {
    if (expression.type !== 'AssignmentExpression') return !file.isGlobal(subjectOf(expression), 'console')
    const { left } = expression
    return !(tree.isMember(left) ? [left] : tree.boundIdentifiers(left)).every(isLocal)
  })
}

/** Whether the effect stays out of the modules that render, of which Server Components have their own copies. */
function isPrivate(project: Project, file: SourceFile, fn: t.Function, { expression }: t.ExpressionStatement): boolean {
  const subject = subjectOf(expression.type === 'AwaitExpression' ? expression.argument : expression)
  const binding = file.bindingOf(subject)
  if (!binding || tree.contains(fn, binding.identifier)) return !!binding
  const origin = originOf(file, subject)
  const home = origin && project.resolve(file.path, origin.source)
  if (!home || !binding.references.every((reference) => tree.contains(fn, reference))) return false
  const own = project.reachedFrom([home])
  const modulesOf = (path: string): string[] =>
    project.importsOf(path).map(({ target, specifier }) => target ?? specifier)
  const used = new Set([...own].flatMap(modulesOf))
  const isOutsider = (path: string): boolean =>
    !own.has(path) && modulesOf(path).some((module) => used.has(module) || (module === home && path !== file.path))
  return !project.sourceFiles.some(isOutsider)
}

function readResult(file: SourceFile, fn: t.Function): Pick<AppData, 'keys' | 'makesPageProps'> {
  const results = new PageResults(file, fn)
  const refuse = (node: t.Node): never => refuseAppData(placeOf(file, node), 'returns props whose names cannot be told')
  let isChanged = false
  const keys = tree.returnedValues(fn).flatMap((returned) => {
    const object = tree.unwrap(returned)
    if (object.type !== 'ObjectExpression') return results.isResult(object) ? [] : refuse(object)
    return object.properties.flatMap((item) => {
      if (item.type === 'SpreadElement') return results.isResult(item.argument) ? [] : refuse(item)
      const key = item.type === 'ObjectProperty' ? tree.keyName(item) : undefined
      if (key === undefined || /^(children|key|ref)$/.test(key)) return refuse(item)
      isChanged ||= key === 'pageProps' && !results.isResult((item as t.ObjectProperty).value)
      return key === 'pageProps' ? [] : key
    })
  })
  return { keys, makesPageProps: isChanged || !!results.otherUse }
}

/** Throws an `Obstacle` if the function needs what a Server Component does not have. */
export function readAppData(project: Project, file: SourceFile, definition: t.Node): AppData {
  const fn = file.resolve(definition)
  if (!tree.isFunction(fn)) refuseAppData(placeOf(file, definition), 'is not written in this file')
  const context = readAppContext(project, valueAt(file, fn), pageCallsIn(fn))
  const effects = effectsIn(file, fn)
  const shared =
    effects.find((effect) => !isPrivate(project, file, fn, effect)) ?? tree.findAll(fn.body, 'ThisExpression')[0]
  if (shared)
    refuseAppData(placeOf(file, shared), 'may change a module, of which the components would have another copy')
  try {
    checkRunsOnServer(project, [valueAt(file, fn)])
  } catch (error) {
    throw error instanceof Obstacle ? new Obstacle('app-initial-props', error.place, error.message) : error
  }
  const result = readResult(file, fn)
  const acts = effects.length + context.redirects.length + tree.findAll(fn.body, 'ThrowStatement').length > 0
  // Release 727f74a had the root layout call one that reads cookies too, and a later run carries on with that.
  const followsCookies = context.readsCookies && !project.has(helperPath(project, 'app-router/app-props'))
  return {
    ...context,
    ...result,
    fn,
    acts,
    isPerPage: acts || context.readsRoute || result.makesPageProps || followsCookies,
  }
}
