import type * as t from '@babel/types'
import { callOf, isMember, parentOf, unwrap } from '../../../lib/source/tree.js'
import type { Conversion } from './conversion.js'

/** A name, a literal or a chain of members: nothing happens when it is evaluated. */
function isInert(argument: t.Node): boolean {
  const node = unwrap(argument)
  if (isMember(node)) return isInert(node.object) && isInert(node.property)
  return node.type === 'TemplateLiteral' ? node.expressions.every(isInert) : /^Identifier$|Literal$/.test(node.type)
}

/** `reload` ignores its arguments, so what they read from the router needs no hook. */
export function dropReloadArguments(conversion: Conversion, reload: t.Node): void {
  const given = callOf(reload)?.arguments ?? []
  if (given.every(isInert)) for (const argument of given) conversion.drop(argument)
}

/** Converts `router.reload`, `router.events` or `router.beforePopState`, which need no router. */
export function replaceFreeMember(conversion: Conversion, member: string, node: t.Node): void {
  if (member !== 'reload') {
    const name = member === 'events' ? 'navigationEvents' : member
    return conversion.replace(node, conversion.helper('navigation/events', name))
  }
  const call = callOf(node)
  // eslint-disable-next-line local/no-meaning-from-text -- a name for new code: a prop may be called `window`
  const isHidden = conversion.file.bindings.some(({ name }) => name === 'window')
  const reload = `${isHidden ? 'globalThis' : 'window'}.location.reload`
  // `location.reload` throws when it is called on its own, and takes no argument in its types.
  if (!call) conversion.replace(node, isOperand(node) ? `(() => ${reload}())` : `() => ${reload}()`)
  else if (call.arguments.every(isInert)) conversion.replace(call, `${reload}()`)
  else conversion.replace(node, reload)
}

const isOperand = (node: t.Node): boolean =>
  /^(Logical|Member|OptionalMember|Unary|TSAs)/.test(parentOf(node)?.type ?? '')
