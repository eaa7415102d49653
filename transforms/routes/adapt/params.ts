import type * as t from '@babel/types'
import type { Route } from '../../../lib/project/model.js'
import { accessor, propertyKey } from '../../../lib/source/names.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  calleeName,
  callOf,
  isCall,
  keyName,
  memberOn,
  parentOf,
  withWrappers,
  type Member,
} from '../../../lib/source/tree.js'
import { callsOf, resultsOf } from '../../shared/next/hook-results.js'
import { swapHook } from '../../shared/edits/swap.js'
import { isFromHelper, type Rewrite } from '../../shared/helpers/rewrite.js'

/** Whether the code allows for an array here, and so would not compile once the value is typed as a string. */
function allowsForArray(file: SourceFile, value: t.Node): boolean {
  return resultsOf(file, value).some((use) => {
    const parent = parentOf(withWrappers(use))
    const isTested =
      (parent?.type === 'UnaryExpression' && parent.operator === 'typeof') ||
      (isCall(parent) && calleeName(parent) === 'isArray')
    return isTested || /\[\]|Array/.test(file.codeOf(withWrappers(use)))
  })
}

/** The reads of one call, if each takes a param that is a string on all of the routes. */
function stringReadsOf(file: SourceFile, call: t.CallExpression, routes: readonly Route[]): Member[] | undefined {
  const isString = (key: string | undefined): boolean =>
    routes.every(
      ({ router, params }) => router === 'app' && params.some(({ name, kind }) => name === key && kind === 'single'),
    )
  const reads = resultsOf(file, call).map(memberOn)
  const isPlain = (read: Member | undefined): read is Member =>
    !!read && isString(keyName(read)) && !(file.isTypeScript && allowsForArray(file, read))
  return !call.typeParameters && reads.every(isPlain) ? reads : undefined
}

function decodeReads({ file, edits }: Rewrite, call: t.CallExpression, reads: Member[], isNullable: boolean): void {
  const { style, isTypeScript } = file
  const keys = [...new Set(reads.map((read) => keyName(read)!))]
  const types = keys.map((key) => `${propertyKey(key, style)}: string`)
  if (isTypeScript) edits.wrap(call.callee, '', `<{ ${types.join('; ')} }>`)
  const mayBeNull = isTypeScript && isNullable
  for (const read of reads) {
    const key = accessor(keyName(read)!, style, mayBeNull) + (mayBeNull ? ` ?? ${style.quote}${style.quote}` : '')
    edits.replace(read, 'decodeURIComponent(', read.object, `${key})`)
    for (const use of new Set([read, ...resultsOf(file, read)])) {
      const cast = parentOf(use)
      if (cast?.type === 'TSAsExpression' && cast.typeAnnotation.type === 'TSStringKeyword') edits.replace(cast, use)
    }
  }
}

/** For a file that already reads its params through the helper, and that a route which waits for them now runs. */
export function delayParams(rewrite: Rewrite): void {
  const { project, file, edits, imports } = rewrite
  const hook = file.bindings.find(
    ({ kind, identifier }) =>
      kind === 'import' && isFromHelper(project, file, identifier, 'navigation/params', 'useRouteParams'),
  )
  if (!hook?.references.every(callOf)) return
  imports.remove(hook)
  for (const use of hook.references)
    edits.replace(use, rewrite.helper('navigation/hydrated-params', 'useHydratedParams'))
}

/** `useParams()` gave decoded values under `pages/`, and gives encoded ones under `app/`. */
export function decodeParams(rewrite: Rewrite, isNullable: boolean, waits: boolean): void {
  const { project, file, edits } = rewrite
  const routes = project.routesReaching(file.path)
  const calls = callsOf(file, 'useParams')
  const reads = calls.map((call) => (routes.length > 0 ? stringReadsOf(file, call, routes) : undefined))
  if (!waits && reads.every((item) => item !== undefined))
    return calls.forEach((call, position) => decodeReads(rewrite, call, reads[position]!, isNullable))

  if (waits) swapHook(rewrite, 'useParams', 'navigation/hydrated-params', 'useHydratedParams')
  else swapHook(rewrite, 'useParams', 'navigation/params', 'useRouteParams')
  // The helper is never null.
  for (const read of calls.flatMap((call) => resultsOf(file, call)).map(memberOn)) {
    const gap = read?.optional ? { start: read.object.end, end: read.property.start } : undefined
    if (gap) edits.replace(gap, file.textOf(gap).replace('?.', read!.computed ? '' : '.'))
  }
}
