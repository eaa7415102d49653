import type * as t from '@babel/types'
import { quoted } from '../../lib/source/style.js'
import { closest, isFunction, keyName, parentOf } from '../../lib/source/tree.js'
import type { Conversion } from '../navigation/core/conversion.js'

/** The event of `Router.onRouteChangeStart = handler`, where that runs once: at the top level of a module. */
export function legacyEventOf(member: t.Node): string | undefined {
  const name = /^on((?:Route|Hash)Change(?:Start|Complete|Error)|BeforeHistoryChange)$/.exec(keyName(member) ?? '')?.[1]
  const assignment = parentOf(member)
  const isSet = assignment?.type === 'AssignmentExpression' && assignment.left === member && assignment.operator === '='
  return name && isSet && !closest(member, isFunction) ? name[0]!.toLowerCase() + name.slice(1) : undefined
}

export function convertLegacyHandler(conversion: Conversion, member: t.Node): void {
  const assignment = parentOf(member) as t.AssignmentExpression
  const events = conversion.helper('navigation/events', 'navigationEvents')
  const event = quoted(legacyEventOf(member)!, conversion.file.style)
  conversion.edits.replace(assignment, `${events}.on(${event}, `, assignment.right, ')')
  conversion.drop(member)
}
