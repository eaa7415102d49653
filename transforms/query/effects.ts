import type * as t from '@babel/types'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  callOf,
  closest,
  contains,
  enclosingFunction,
  findAll,
  isFunction,
  memberOn,
  methodName,
  returnedValues,
} from '../../lib/source/tree.js'
import { NAVIGATION_METHODS } from '../navigation/core/members.js'
import type { RouterRead } from '../navigation/core/trace.js'
import { globalPathOf } from '../shared/effects/names.js'

/** Whether all that the effect does is add these listeners, so that running it again changes nothing. */
export function onlySubscribes(file: SourceFile, callback: t.Node, reads: RouterRead[]): boolean {
  const subscriptions = reads.flatMap(({ path, node }): t.Node[] => {
    const call =
      path[0] === 'events' ? callOf(memberOn(node) ?? node) : path[0] === 'beforePopState' ? callOf(node) : undefined
    return call ? [call] : []
  })
  const isListening = (call: t.CallExpression): boolean =>
    subscriptions.includes(call) ||
    /^(add|remove)EventListener$/.test(methodName(call) ?? globalPathOf(file, call.callee))
  if (subscriptions.length === 0 || !isFunction(callback)) return false
  const runsWithEffect = (node: t.Node): boolean =>
    [callback, ...returnedValues(callback)].includes(enclosingFunction(node)!)
  return (
    findAll(callback, 'CallExpression').filter(runsWithEffect).every(isListening) &&
    !findAll(callback, 'AssignmentExpression').some(runsWithEffect)
  )
}

/** Whether all that the effect does is decide whether to navigate. */
export function onlyNavigates(callback: t.Node, reads: RouterRead[]): boolean {
  const navigations = reads.flatMap(({ path, node }) => (NAVIGATION_METHODS.has(path[0]!) ? (callOf(node) ?? []) : []))
  const isTest = (call: t.Node): boolean =>
    !!closest(call, (node) => node.type === 'IfStatement' && contains(node.test, call))
  const isPartOfNavigation = (call: t.Node): boolean => navigations.some((navigation) => contains(navigation, call))
  return (
    navigations.length > 0 &&
    isFunction(callback) &&
    findAll(callback, 'AssignmentExpression').length === 0 &&
    findAll(callback, 'CallExpression').every((call) => isTest(call) || isPartOfNavigation(call))
  )
}
