// `getInitialProps` ran in the browser on each navigation. These checks find code that counts on that.
import { textsOf } from '../../../lib/analysis/constants.js'
import { globalKind } from '../../../lib/analysis/globals.js'
import { namesReached } from '../../../lib/analysis/names-reached.js'
import { beside, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import { isTypeReference } from '../../../lib/source/outline.js'
import { callOf, memberOn, parentOf } from '../../../lib/source/tree.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { dataValuesOf } from './data-values.js'

/** An instance from `axios.create()` is left out, since it may have a `baseURL`. */
const makesRequest = ({ global, library }: Value): boolean =>
  global === 'fetch' || (library?.source === 'axios' && /^(default|\*|(default\.)?(?!create$)\w+)$/.test(library.name))

function fetchesRelativeUrl(values: Values, name: Value): boolean {
  const call = callOf(memberOn(name.node) ?? name.node)
  if (!call?.arguments[0] || !values.of(name, call.callee).some(makesRequest)) return false
  const urls = textsOf(values, beside(name, call.arguments[0]))
  // With a choice, such as `${isServer ? ORIGIN : ''}/api`, the server has had its own URL all along.
  return urls.length > 0 && urls.every((url) => url.startsWith('/'))
}

function browserNeed(values: Values, name: Value): string | undefined {
  const { file, node } = name
  if (isTypeReference(node)) return undefined
  // `req ? req.headers['user-agent'] : navigator.userAgent` gives the same on both sides.
  if (globalKind(file, node) === 'browser' && !file.isGlobal(node, 'navigator'))
    return parentOf(node)?.type === 'UnaryExpression' ? undefined : `uses \`${file.globalName(node)}\``
  const sources = values.of(name).flatMap(({ library }) => library?.source ?? [])
  if (sources.some((source) => source === 'next/router' || source.startsWith('helper:navigation/')))
    return 'uses the router'
  if (sources.includes('js-cookie')) return 'reads cookies in the browser'
  return fetchesRelativeUrl(values, name) ? 'fetches a relative URL' : undefined
}

/** A bare `typeof window` is no obstacle: the server's branch served every first load. */
export function checkRunsOnServer(project: Project, functions: Value[]): void {
  const values = dataValuesOf(project)
  for (const name of namesReached(values, functions)) {
    const need = browserNeed(values, name)
    if (need) throw new Obstacle('initial-props-in-browser', placeAt(name), `\`getInitialProps\` ${need}.`)
  }
}
