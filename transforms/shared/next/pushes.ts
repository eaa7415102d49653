// The calls of `push`, `replace` and `prefetch` in converted code, on whichever router.
import type * as t from '@babel/types'
import { keysOf } from '../../../lib/analysis/constants.js'
import { pathOf } from '../../../lib/analysis/key-reads.js'
import { present, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { methodName, type Call } from '../../../lib/source/tree.js'
import { isOfAnyHelper, isOfHelper, valuesOf } from './app-values.js'
import { mayLeadTo, targetsOf } from './url-targets.js'
import { isString } from './value-types.js'

export interface Push {
  file: SourceFile
  call: Call
  method: string
  url: t.Node
  /** The function, as a value of a package or a helper. */
  callee: Value
}

const METHOD = /^(?:useRouter\(\)|useCompatRouter\(\)|Router|liveRouter|default)\.(push|replace|prefetch)$/

const isOfRouter = (value: Value): boolean =>
  isOfAnyHelper(value) || /^next\/(navigation|(compat\/)?router)$/.test(value.library?.source ?? '')

export function pushesIn(values: Values, file: SourceFile): Push[] {
  return [...file.nodes('CallExpression'), ...file.nodes('OptionalCallExpression')].flatMap((call) => {
    const [url] = call.arguments
    if (!url || !/^(push|replace|prefetch)$/.test(methodName(call) ?? 'push')) return []
    const callee = values
      .of(valueAt(file, call.callee))
      .find((value) => isOfRouter(value) && METHOD.test(pathOf(value)))
    return callee ? [{ file, call, url, callee, method: METHOD.exec(pathOf(callee))![1]! }] : []
  })
}

export const isHelperPush = ({ callee }: Push): boolean => isOfHelper(callee, 'navigation/router', pathOf(callee))

/** Whether the URL is a finished string and there is no `as`, so that nothing has to be resolved at run time. */
export function isFinished(values: Values, { file, call, url }: Push): boolean {
  const isText = (value: Value): boolean =>
    isOfRouter(value) || value.node.type === 'NullLiteral' || isString(values, value, isOfRouter)
  const options = call.arguments[1] && keysOf(values, valueAt(file, call.arguments[1]))
  return (
    (isString(values, valueAt(file, url), isOfRouter) || present(values.of(valueAt(file, url))).every(isText)) &&
    (!options || (!options.hasUnknown && options.keys.every((key) => key !== 'as' && key !== 'locale')))
  )
}

/** Whether a push of the file may lead to the URL that is on screen. Nothing but the push itself can tell of that. */
export function mayPushToSameUrl(project: Project, file: SourceFile): boolean {
  const values = valuesOf(project)
  return pushesIn(values, file).some(
    ({ method, url }) =>
      method !== 'prefetch' &&
      targetsOf(values, valueAt(file, url)).some(
        (target) =>
          !target.start.startsWith('/') || project.routesReaching(file.path).some((route) => mayLeadTo(target, route)),
      ),
  )
}
