import type * as t from '@babel/types'
import { placeAt } from '../../../lib/project/place.js'
import { originOf } from '../../../lib/source/imported.js'
import { callOf, contains, isFunction, keyName, memberOn, parentOf, stringValue } from '../../../lib/source/tree.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { valueAt, type Value, type Values } from './values.js'

/** Every name in the functions, and in the functions of the app that they mention. */
export function namesReached(values: Values, functions: Value[]): Value[] {
  const reached = new Map<t.Node, Value>()
  const add = (value: Value): void => {
    const isNew = isFunction(value.node) && !reached.has(value.node)
    if (isNew && !isHelperFile(values.project, value.file.path)) reached.set(value.node, value)
  }
  functions.forEach(add)
  const names: Value[] = []
  for (const fn of reached.values()) {
    for (const node of fn.file.referencesIn(fn.node)) {
      names.push(valueAt(fn.file, node))
      const binding = fn.file.bindingOf(node)
      if (!binding || contains(fn.node, binding.identifier)) continue
      for (let chain: t.Node | undefined = node; chain; chain = memberOn(chain)) values.of(fn, chain).forEach(add)
    }
  }
  return names
}

const BROWSER_GLOBALS = ['window', 'document', 'localStorage', 'sessionStorage', 'indexedDB', 'location']

function browserNeed(values: Values, { file, node }: Value): string | undefined {
  const name = file.textOf(node)
  if (BROWSER_GLOBALS.some((global) => file.isGlobal(node, global)))
    return parentOf(node)?.type === 'UnaryExpression' ? undefined : `uses \`${name}\``
  const source = originOf(file, node)?.source
  const target = source && values.project.resolve(file.path, source)
  const isRouter =
    source === 'next/router' || (!!target && isHelperFile(values.project, target) && /router/i.test(name))
  if (isRouter) return 'uses the router'
  if (source === 'js-cookie') return 'reads cookies in the browser'
  if (!file.isGlobal(node, 'fetch') && source !== 'axios') return undefined
  const member = memberOn(node)
  const url = callOf(member && keyName(member) !== 'create' ? member : node)?.arguments[0]
  const start = url?.type === 'TemplateLiteral' ? url.quasis[0]!.value.cooked : stringValue(url)
  return start?.startsWith('/') ? 'fetches a relative URL' : undefined
}

/** A bare `typeof window` is no obstacle: the server's branch served every first load. */
export function checkRunsOnServer(values: Values, names: Value[]): void {
  for (const name of names) {
    const need = browserNeed(values, name)
    if (need) throw new Obstacle('initial-props-in-browser', placeAt(name), `\`getInitialProps\` ${need}.`)
  }
}
