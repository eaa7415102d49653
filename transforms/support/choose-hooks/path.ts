import type * as t from '@babel/types'
import { constantOf } from '../../../lib/analysis/constants.js'
import { valueAt } from '../../../lib/analysis/value.js'
import { alwaysRuns } from '../../../lib/source/hooks.js'
import { freeName } from '../../../lib/source/names.js'
import { removeStatement } from '../../../lib/source/statements.js'
import { quoted } from '../../../lib/source/style.js'
import {
  callOf,
  declaratorOf,
  enclosingFunction,
  keyName,
  memberOn,
  parentOf,
  isCall,
  methodName,
} from '../../../lib/source/tree.js'
import { readsRouteTables } from '../../shared/helpers/route-facts.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { hookForTestedPathname } from '../../shared/hook-choice/choices.js'
import { importHook } from '../../shared/hook-choice/hooks.js'
import { testsOfPath } from '../../shared/hook-choice/path-tests.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { resultsOf } from '../../shared/next/hook-results.js'
import { ANY_MEMBER, membersOfWholeRouter } from '../../shared/next/whole-router.js'
import { callsOfHelper, hasNullableHooks, standsAlone, type Choice } from './choice.js'

function callPathname(rewrite: Rewrite, call: t.Node): void {
  const plain = `${importHook(rewrite, 'usePathname')}()`
  const allowed = `${plain} ?? ${quoted('', rewrite.file.style)}`
  const isAlone = standsAlone(call)
  rewrite.edits.replace(call, !hasNullableHooks(rewrite) ? plain : isAlone ? allowed : `(${allowed})`)
}

/** `useRoutePattern()` becomes `usePathname()` where no use of it can tell the two apart. */
export const choosePathname: Choice = (rewrite, placement) => {
  const { project, file } = rewrite
  const calls = callsOfHelper(rewrite, 'navigation/route', 'useRoutePattern')
  const hooks = calls.map((call) => hookForTestedPathname(placement, testsOfPath(project, valueAt(file, call))))
  // Beside the fuller hook, the shorter one would save nothing.
  const mayShorten = !hooks.includes('useRoutePattern') && !readsRouteTables(project, 'navigation/route')
  for (const [position, call] of calls.entries()) {
    if (hooks[position] === 'usePathname') callPathname(rewrite, call)
    else if (mayShorten) rewrite.edits.replace(call.callee, importHook(rewrite, 'useMatchedRoute'))
  }
}

/**
 * The params do not show that a catch-all is optional, nor which segment of '/admin/admin' is the param of
 * '/[team]/admin'. So the call is given the first kind of route, and those of the second that its file names.
 */
export const nameUnclearRoutes: Choice = (rewrite, placement) => {
  const { project, file, edits } = rewrite
  const calls = [
    ...callsOfHelper(rewrite, 'navigation/route', 'useRoutePattern', 'useMatchedRoute'),
    ...callsOfHelper(rewrite, 'navigation/compat-router', 'useCompatRouter'),
  ].filter((call) => call.arguments.length === 0)
  const wrappers = callsOfHelper(rewrite, 'navigation/compat-router', 'withRouter').filter(
    (call) => call.arguments.length === 1,
  )
  if (calls.length + wrappers.length === 0 || readsRouteTables(project, 'navigation/route')) return
  const named = new Set(file.nodes('StringLiteral').map(({ value }) => value))
  const unclear = (placement.isEverywhere ? project.routes : placement.routes)
    .filter(
      ({ kind, pattern }) =>
        kind === 'page' && (pattern.includes('[[') || (named.has(pattern) && /\]\/[^[]/.test(pattern))),
    )
    .map(({ pattern }) => quoted(pattern, file.style))
  if (unclear.length === 0) return
  const list = `[${unclear.sort().join(', ')}]`
  for (const call of calls) edits.insert(call.end! - 1, list)
  const readsPattern = ['pathname', 'route', ANY_MEMBER].some(
    (member) => wrappers.length > 0 && membersOfWholeRouter(project).has(member),
  )
  if (readsPattern) for (const call of wrappers) edits.insert(call.arguments[0]!.end!, `, ${list}`)
}

/** The characters at which one step cuts a URL short, as `.split('?')[0]` and `.replace(/[?#].*$/, '')` do. */
function cutOf({ project, file }: Rewrite, url: t.Node): { marks: string; result: t.Node } | undefined {
  const member = memberOn(url)
  const call = member && callOf(member)
  if (!member || !call?.arguments[0]) return undefined
  const constantAt = (node: t.Node | undefined): unknown => node && constantOf(valuesOf(project), valueAt(file, node))
  const pattern = file.resolve(call.arguments[0])
  const text = pattern.type === 'RegExpLiteral' ? pattern.pattern : constantAt(pattern)
  const [, marks, rest] = /^(\\?[?#]|\[[\\?#]+\])(\.\*\$?)?$/.exec(String(text)) ?? []
  if (!marks) return undefined
  const isRemoved = rest && pattern.type === 'RegExpLiteral' && constantAt(call.arguments[1]) === ''
  if (keyName(member) === 'replace') return isRemoved ? { marks, result: call } : undefined
  if (keyName(member) !== 'split' || rest) return undefined
  const item = memberOn(call)
  if (item) return item.computed && constantAt(item.property) === 0 ? { marks, result: item } : undefined
  const id = declaratorOf(call)?.id
  return id?.type === 'ArrayPattern' && id.elements.length === 1 && id.elements[0]?.type === 'Identifier'
    ? { marks, result: call }
    : undefined
}

/** The expression in which a use of `asPath` has lost its search. */
function pathCutFrom(rewrite: Rewrite, use: t.Node): t.Node | undefined {
  let [node, marks] = [use, '']
  for (let cut = cutOf(rewrite, node); cut; cut = cutOf(rewrite, node)) [node, marks] = [cut.result, marks + cut.marks]
  return marks.includes('?') ? node : undefined
}

/** `asPath.startsWith('/shop')`, whose answer nothing after the path changes. */
function testsStart({ project, file }: Rewrite, use: t.Node): boolean {
  const member = memberOn(use)
  const [prefix, ...others] = (member && keyName(member) === 'startsWith' && callOf(member)?.arguments) || []
  const text = prefix && others.length === 0 && constantOf(valuesOf(project), valueAt(file, prefix))
  return typeof text === 'string' && !/[?#]/.test(text)
}

/** The declaration that does nothing but give this expression a name. */
function statementOf(node: t.Node): t.VariableDeclaration | undefined {
  const declarator = declaratorOf(node)
  const statement = declarator?.init === node ? (parentOf(declarator) as t.VariableDeclaration) : undefined
  return statement?.declarations.length === 1 ? statement : undefined
}

/** `useAsPath()` becomes `usePathname()` where each use cuts the search off, or looks only at how the path starts. */
export const chooseAsPath: Choice = (rewrite, placement) => {
  const { file, edits } = rewrite
  for (const call of placement.isOnlyUnderApp ? callsOfHelper(rewrite, 'navigation/query', 'useAsPath') : []) {
    const uses = resultsOf(file, call)
    const cuts = uses.map((use) => pathCutFrom(rewrite, use))
    if (!uses.every((use, position) => cuts[position] ?? testsStart(rewrite, use))) continue
    for (const cut of cuts) {
      const id = isCall(cut) && methodName(cut) === 'split' ? declaratorOf(cut)?.id : undefined
      if (id?.type === 'ArrayPattern') edits.replace(id, id.elements[0]!)
    }
    const [declaration, home] = [statementOf(call), cuts.length === 1 && cuts[0] ? statementOf(cuts[0]) : undefined]
    const owner = enclosingFunction(call)
    // `const path = asPath.split('?')[0]` needs no second variable.
    if (owner && declaration && home && enclosingFunction(home) === owner && alwaysRuns(file, owner, home)) {
      removeStatement(edits, declaration)
      callPathname(rewrite, cuts[0]!)
      continue
    }
    callPathname(rewrite, call)
    for (const [position, cut] of cuts.entries()) if (cut) edits.replace(cut, uses[position]!)
    const binding = file.bindingOf(declaratorOf(call)?.id)
    if (!binding) continue
    const name = freeName(['pathname', 'currentPath'], (other) => file.isNameTaken(other, owner))
    for (const { start } of [binding.identifier, ...uses])
      edits.replace({ start, end: start! + binding.name.length }, name)
  }
}
