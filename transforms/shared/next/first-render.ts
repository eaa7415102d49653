// A value that arrives a render late is too late for code that keeps, or acts on, what it was at first.
import type * as t from '@babel/types'
import { influenceOf } from '../../../lib/analysis/influence.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Read } from '../../../lib/analysis/read.js'
import type { Values } from '../../../lib/analysis/values.js'
import { attributeName } from '../../../lib/source/attributes.js'
import { isEffectCall, isHookCall, isMemoCall } from '../../../lib/source/hooks.js'
import { isImported, originOf } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { calleeName, closest, contains, findAll, isCall } from '../../../lib/source/tree.js'
import { soundsLikeFormHook } from '../name-guesses.js'

/** Whether the code calls `redirect` or `notFound`, whose status a boundary around it would lose. */
export const leavesPage = (file: SourceFile, root: t.Node): boolean =>
  findAll(root, 'CallExpression').some(({ callee }) =>
    isImported(file, callee, 'next/navigation', 'redirect', 'permanentRedirect', 'notFound'),
  )

const isSeedName = (name = ''): boolean => /^(default|initial)[A-Z]/.test(name)

/** The app's own components and hooks are followed, so the name of a prop counts only where a package gets it. */
function isKept({ file, node, end, within, receiver, site }: Read): boolean {
  if (end === 'given' && site!.node.type === 'JSXOpeningElement') return isSeedName(within[1])
  if (end === 'given' && isCall(site!.node) && soundsLikeFormHook(receiver!.library?.name ?? calleeName(site!.node)))
    return true
  return !!closest(node, (outer) => {
    if (outer.type === 'JSXAttribute') return isSeedName(attributeName(outer))
    if (!isCall(outer) || contains(outer.callee, node)) return false
    const isState = isImported(file, outer.callee, 'react', 'useState', 'useReducer', 'useRef')
    return isState || soundsLikeFormHook(originOf(file, outer.callee)?.name)
  })
}

function isActedOn({ file, node, end, site }: Read): boolean {
  // A package's hook may send a request, or keep what it is given.
  const isGivenToHook = end === 'given' && isHookCall(site!.node) && !isMemoCall(file, site!.node)
  const acts = (outer: t.Node): boolean =>
    outer.type === 'IfStatement'
      ? leavesPage(file, outer) || findAll(outer, 'ThrowStatement').length > 0
      : isCall(outer) && isEffectCall(file, outer)
  return isGivenToHook || !!closest(node, acts)
}

/** Where the value, or anything computed from it, becomes a first state. It may be in a component that is given it. */
export const seedingUse = (values: Values, value: Located): Located | undefined =>
  influenceOf(values, value).find(isKept)

/** The same, or where an effect, a redirect or a package's hook acts on it. */
export const firstRenderUse = (values: Values, value: Located): Located | undefined =>
  influenceOf(values, value).find((read) => isKept(read) || isActedOn(read))
