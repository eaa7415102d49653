import type * as t from '@babel/types'
import { constantOf } from '../../../lib/analysis/constants.js'
import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, keyName, memberOn, type Call } from '../../../lib/source/tree.js'
import type { Conversion } from '../../navigation/core/conversion.js'
import type { RouterRead } from '../../navigation/core/trace.js'
import { readNavigation, type Navigation } from '../../router/calls.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { readsSearchProp } from '../../shared/next/per-request.js'

function isOptions(file: SourceFile, node: t.Node): boolean {
  const value = file.resolve(node)
  const isUrl = (item: t.Node): boolean => /^(pathname|query|hash|search)$/.test(keyName(item) ?? '')
  return value.type === 'ObjectExpression'
    ? !value.properties.some(isUrl)
    : !/^(String|Template)Literal$/.test(value.type)
}

/** Whether a plain router throws on the call: it takes no URL object, and returns no promise. */
function throws(file: SourceFile, call: Call): boolean {
  const next = memberOn(call)
  const isChained = !!next && /^(then|catch|finally)$/.test(keyName(next) ?? '')
  return isChained || file.resolve(call.arguments[0]!).type === 'ObjectExpression'
}

function asksForShallow(project: Project, file: SourceFile, options: t.Node): boolean {
  const values = valuesOf(project)
  const settings = values.members(values.of({ file, node: options }), 'shallow').filter(({ site }) => site)
  return settings.some((setting) => constantOf(values, setting) !== false)
}

export interface Pushes {
  converted: Navigation[]
  /** They ask to be shallow and are not, and the server has come to depend on that. */
  deep: Call[]
}

/** The calls that are written for the Pages Router. `isPlain` is false for the helper, which takes more forms. */
export function findPagesPushes(conversion: Conversion, reads: RouterRead[], isPlain: boolean): Pushes {
  const { file, project, options } = conversion
  const pushes: Pushes = { converted: [], deep: [] }
  for (const { path, node } of reads) {
    const call = /^(push|replace)$/.test(path[0] ?? '') ? callOf(node) : undefined
    const [url, second, third] = (call?.arguments ?? []) as t.Node[]
    if (!call || !url || call.arguments.some(({ type }) => type === 'SpreadElement')) continue
    const hasAs = !!third || (!!second && !isOptions(file, second))
    const isBroken = isPlain && throws(file, call)
    if (!hasAs && !isBroken) continue
    const isShallow = !!third && asksForShallow(project, file, third)
    if (
      isShallow &&
      !isBroken &&
      options.placement.routes.some((route) => route.router === 'app' && readsSearchProp(project, route.file))
    ) {
      pushes.deep.push(call)
      continue
    }
    // `push(url, options)` is read as `push(url, undefined, options)`.
    const spelled = second && !hasAs ? Object.create(call, { arguments: { value: [url, undefined, second] } }) : call
    const navigation = readNavigation(conversion, path[0]!, spelled as Call, reads)
    pushes.converted.push({ ...navigation, call, needsHelper: navigation.needsHelper || !!memberOn(call) })
  }
  return pushes
}
