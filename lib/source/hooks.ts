import type * as t from '@babel/types'
import { isImported } from './imported.js'
import type { SourceFile } from './source-file.js'
import {
  calleeName,
  contains,
  declaratorOf,
  enclosingFunction,
  isCall,
  parentOf,
  unwrap,
  withWrappers,
  type Call,
} from './tree.js'

// React itself goes by these two kinds of name, so they are facts and not guesses.
export const isHookName = (name: string | undefined): boolean => /^use([A-Z0-9]|$)/.test(name ?? '')
export const isComponentName = (name: string | undefined): boolean => /^[A-Z]/.test(name ?? '')

export const isHookCall = (node: t.Node): node is Call => isCall(node) && isHookName(calleeName(node))

export const isEffectCall = (file: SourceFile, call: Call): boolean =>
  isImported(file, call.callee, 'react', 'useEffect', 'useLayoutEffect', 'useInsertionEffect')

export const isMemoCall = (file: SourceFile, call: Call): boolean =>
  isImported(file, call.callee, 'react', 'useMemo', 'useCallback')

export interface DependencyList {
  hook: Call
  callback: t.Node
  list: t.ArrayExpression
}

/** The dependency array of a hook call. Custom hooks of the same shape count: `useUpdateEffect(fn, [a])`. */
export function dependenciesOf(file: SourceFile, hook: t.Node): DependencyList | undefined {
  if (!isHookCall(hook)) return undefined
  const [first, second] = hook.arguments
  const list = second && unwrap(second)
  const takesDependencies =
    isEffectCall(file, hook) || isMemoCall(file, hook) || /(Effect|Memo|Callback)$/.test(calleeName(hook)!)
  return takesDependencies && list?.type === 'ArrayExpression' ? { hook, callback: unwrap(first!), list } : undefined
}

/** The hook whose dependency array has `node` as an item. */
export function dependencyListOf(file: SourceFile, node: t.Node): DependencyList | undefined {
  const list = parentOf(withWrappers(node))
  const hook = list && parentOf(withWrappers(list))
  const dependencies = hook && dependenciesOf(file, hook)
  return dependencies?.list === list ? dependencies : undefined
}

/** The name by which a function is known, through wrappers such as `memo(() => ...)`. */
export function functionName(fn: t.Node): string | undefined {
  if ('id' in fn && fn.id?.type === 'Identifier') return fn.id.name
  const target = declaratorOf(fn)?.id
  if (target?.type === 'Identifier') return target.name
  const parent = parentOf(withWrappers(fn))
  return isCall(parent) && /^(memo|forwardRef|observer)$/.test(calleeName(parent) ?? '')
    ? functionName(parent)
    : undefined
}

/** Whether a hook can be added to the function: it calls one already, or is only ever rendered as a component. */
export function canCallHooks(file: SourceFile, fn: t.Function): boolean {
  if (fn.async) return false
  if (file.nodes('CallExpression').some((call) => isHookCall(call) && enclosingFunction(call) === fn)) return true
  const name = functionName(fn)
  const isComponent = name ? /^[A-Z]/.test(name) : parentOf(withWrappers(fn))?.type === 'ExportDefaultDeclaration'
  const isCalled = name !== undefined && file.nodes('CallExpression').some((call) => calleeName(call) === name)
  const hasJsx = [...file.nodes('JSXElement'), ...file.nodes('JSXFragment')].some((element) => contains(fn, element))
  return isComponent && hasJsx && !isCalled
}

/** The statement of the function's own body that holds `node`. */
export function topStatementOf(fn: t.Function, node: t.Node): t.Statement | undefined {
  return fn.body.type === 'BlockStatement' ? fn.body.body.find((statement) => contains(statement, node)) : undefined
}

/** Whether a statement runs on every render: it is in the function's own body, above any early return. */
export function alwaysRuns(file: SourceFile, fn: t.Function, statement: t.Node): boolean {
  return (
    parentOf(statement) === fn.body &&
    !file.nodes('ReturnStatement').some((exit) => exit.end! <= statement.start! && enclosingFunction(exit) === fn)
  )
}
