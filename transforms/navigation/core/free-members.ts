import type * as t from '@babel/types'
import { callOf, parentOf } from '../../../lib/source/tree.js'
import type { Conversion } from './conversion.js'

/** Converts `router.reload`, `router.events` or `router.beforePopState`, which need no router. */
export function replaceFreeMember(conversion: Conversion, member: string, node: t.Node): void {
  if (member !== 'reload') {
    const name = member === 'events' ? 'navigationEvents' : member
    return conversion.replace(node, conversion.helper('navigation/events', name))
  }
  const call = callOf(node)
  // A prop may be named `window`.
  const isHidden = conversion.file.bindings.some(({ name }) => name === 'window')
  const reload = `${isHidden ? 'globalThis' : 'window'}.location.reload()`
  // `location.reload` throws when it is called on its own, and takes no argument in its types.
  if (call) conversion.replace(call, reload)
  else conversion.replace(node, isOperand(node) ? `(() => ${reload})` : `() => ${reload}`)
}

const isOperand = (node: t.Node): boolean =>
  /^(Logical|Member|OptionalMember|Unary|TSAs)/.test(parentOf(node)?.type ?? '')
